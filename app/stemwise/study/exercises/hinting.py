"""Hints on one word. Each starts from what the learner has typed, and none is the answer."""

from rapidfuzz.distance import Prefix

from stemwise.grammar.model import LONGEST_WORD, Part
from stemwise.grammar.rules.explain import FINISH, TEACHER
from stemwise.study.exercises.kind import Asked
from stemwise.study.wording import part_name, written_parts


def spelling(asked: Asked, typed: str, answer: str = "") -> list[str]:
    """For what is learnt by heart: a letter or two more than the learner has right, but never the last."""
    split = asked.language.alphabet.split_word
    answer = answer or asked.language.show(asked.exercise.answers[asked.question], asked.orthography)
    letters, right = split(answer), len(split(_right_start(asked, typed, answer)))
    most = len(letters) - 1
    if right and right >= most:
        return ["You have nearly all of it. Look at how it ends."]
    opening = f"{''.join(letters[:right])}… is right so far. It goes on" if right else "It starts with"
    sizes = dict.fromkeys(min(size, most) for size in (right + 1, max(right + 2, len(letters) // 2)))
    return [f"{opening} {''.join(letters[:size])}…" for size in sizes if size > right]


def building(asked: Asked, typed: str) -> list[str]:
    """What to put together, then the same form of another word, then the rules."""
    if not asked.forms:
        return spelling(asked, typed)
    reading = asked.reading
    parts = written_parts(asked.language, reading, asked.orthography)
    if reading.teacher in ("replace", "variant") or reading.stem.replaces:
        return [f"This one has to be learnt by heart. {hint}" for hint in spelling(asked, typed)[:1]]
    if len(parts) < 2:
        return [*spelling(asked, typed)[:1], *_without_answer(asked, _rules(asked)), *spelling(asked, typed)[1:]]
    return [_plan(asked, parts, typed), *_without_answer(asked, [*_model(asked), *_rules(asked)])]


def reading(asked: Asked, typed: str) -> list[str]:
    """For a word whose meaning is to be chosen."""
    parts = written_parts(asked.language, asked.reading, asked.orthography)
    if len(parts) < 2:
        return []
    return [f"The parts are {' + '.join(text for text, _ in parts)}.", *_model(asked)]


def _plan(asked: Asked, parts: list[tuple[str, Part]], typed: str) -> str:
    right = _right_start(asked, typed, "".join(text for text, _ in parts))
    done = ""
    while len(parts) > 1 and right.startswith(done + parts[0][0]):
        done, parts = done + parts[0][0], parts[1:]
    wanted = ", then ".join(part_name(asked.language, part) for _, part in parts)
    if right == done + parts[0][0]:
        return "Nothing is missing. Look at how your word ends."
    if len(right) > len(done) > 0:
        return f"{right}… is right so far. Finish {wanted}."
    return f"{done}… is right so far. Next comes {wanted}." if done else f"You need {wanted}."


def _model(asked: Asked) -> list[str]:
    model = asked.exercise.model
    return [f"Compare {asked.word(model)}, which is “{asked.language.english(model)}”."] if model else []


def _rules(asked: Asked) -> list[str]:
    steps = asked.language.explain(asked.reading)
    whys = dict.fromkeys(asked.prose(step.marked_why) for step in steps if step.rule not in (FINISH, TEACHER))
    return [" ".join(whys)] if whys else []


def _without_answer(asked: Asked, hints: list[str]) -> list[str]:
    words = {word for form in asked.forms for word in (form.word, asked.word(form))}
    return [hint for hint in hints if words.isdisjoint(piece.strip("`.,;()“”") for piece in hint.split())]


def _right_start(asked: Asked, typed: str, answer: str) -> str:
    """As much of the answer as has been typed rightly, in whole letters."""
    alphabet = asked.language.alphabet
    letters = alphabet.split_word(answer)
    given = alphabet.split_word(alphabet.normalise(typed[:LONGEST_WORD]).lower())
    return "".join(letters[: Prefix.similarity([letter.lower() for letter in letters], given)])
