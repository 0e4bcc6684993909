"""Predict the next step of a derivation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.language import Language
from stemwise.grammar.model import Step
from stemwise.grammar.readings import share_out
from stemwise.grammar.rules.explain import FINISH, TEACHER, hyphenate
from stemwise.lessons.targets import Target
from stemwise.study.exercises.asking import OPTIONS, ask, chance_for, lettered, shuffled
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Line, Option
from stemwise.study.exercises.pool import Pool
from stemwise.study.grading import Verdict
from stemwise.study.skills import RULE, SkillId
from stemwise.study.wording import listed_form, part_meaning

NAME = "next-step"
_NO_CHANGE = "No rule changes anything in this word."
_BRACKET = re.compile(r"\(([^()]*)\)")


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    language = pool.language
    steps = language.explain(target.reading)
    for number, step in enumerate(steps, 1):
        before, after = hyphenate(step.before_parts), hyphenate(step.after_parts)
        # A word in which nothing changes is asked too, or "no change" could always be ruled out.
        plain = len(steps) == 1 and step.rule == FINISH and len(step.before_parts) > 1
        if not plain and (step.rule in (FINISH, TEACHER) or _joined(before) == _joined(after)):
            continue
        step = replace(step, why=_NO_CHANGE, marked_why=_NO_CHANGE) if plain else step
        exercise = ask(pool, target, NAME, "choose", "What is the next step?", str(number))
        chance = chance_for(exercise)
        wrong = _wrong_options(language, target, steps, number)
        if wrong:
            options = shuffled([Option(after), *wrong[: OPTIONS - 1]], chance)
            options = tuple(replace(each, note="no change") if each.text == before else each for each in options)
            skills = () if plain else (SkillId(RULE, step.rule),)
            exercise = replace(exercise, prompt=before, answers=(after,), options=options, native_options=True)
            yield replace(exercise, step=step, skills=skills)


def _wrong_options(language: Language, target: Target, steps: Sequence[Step], number: int) -> list[Option]:
    """A learner cannot know the order of the rules, so nothing that leads towards a right form may be called wrong."""
    step = steps[number - 1]
    words = [_joined(form.word) for form in target.forms] + [_joined(later.after) for later in steps[number - 1 :]]
    distance = Levenshtein.distance(_joined(hyphenate(step.before_parts)), words[0])
    wrong: dict[str, Option] = {}
    for option in (*_outranked(step), *_rivals(language, step)):
        text = _joined(option.text)
        later = number < len(steps) - 1 and Levenshtein.distance(text, words[0]) < distance and not option.why_not
        if text and text not in words and not later:
            wrong.setdefault(text, option)
    return list(wrong.values())


def _outranked(step: Step) -> Iterator[Option]:
    for rival in step.tableau.candidates if step.tableau else ():
        if step.tableau and rival.lost_on is not None:
            text = hyphenate(share_out(rival.word, step.after_parts))
            yield Option(text, why_not=step.tableau.constraints[rival.lost_on][1])


def _rivals(language: Language, step: Step) -> Iterator[Option]:
    """Other things that might happen at the place that changes, the likeliest first."""
    old, new = step.before_parts, step.after_parts
    at = next((i for i, (was, now) in enumerate(zip(old, new, strict=False)) if was != now), _last_base(old))
    bracket = _BRACKET.search(old[at])
    if bracket and old[at].count("(") > new[at].count("("):
        for choice in ("", *bracket[1].split("/")):
            yield _changed(old, at, _BRACKET.sub(choice, old[at], count=1))
        return
    yield Option(hyphenate(old))
    split = language.alphabet.split_word
    letters, changed = split(old[at]), split(new[at])
    place = next((i for i, (a, b) in enumerate(zip(letters, changed, strict=False)) if a != b), len(changed))
    place = min(place, len(letters) - 1)
    if len(letters) > 1 and not bracket:
        yield _changed(old, at, "".join(letters[:place] + letters[place + 1 :]))
    yield from _neighbours_cut(language, old, at)
    if letters and not bracket:
        for letter in _confusable(language, changed[place] if place < len(changed) else letters[place]):
            yield _changed(old, at, "".join([*letters[:place], letter, *letters[place + 1 :]]))


def _neighbours_cut(language: Language, old: Sequence[str], at: int) -> Iterator[Option]:
    """The part after this one loses its first letter, or the part before its last."""
    split = language.alphabet.split_word
    following = next((i for i in range(at + 1, len(old)) if old[i]), None)
    if following is not None and len(rest := split(old[following])) > 1 and "(" not in old[following]:
        yield _changed(old, following, "".join(rest[1:]))
    if at and len(earlier := split(old[at - 1])) > 1 and "(" not in old[at - 1]:
        yield _changed(old, at - 1, "".join(earlier[:-1]))


def _last_base(parts: Sequence[str]) -> int:
    """The part before the last join."""
    return [at for at, part in enumerate(parts) if part][-2:][0]


def _confusable(language: Language, letter: str) -> list[str]:
    """What people write for this letter, and what they write it for."""
    mistypes = language.manifest.mistypes
    found = [*mistypes.get(letter, ()), *(typed for typed, meant in mistypes.items() if letter in meant)]
    return [other for other in found if other in language.alphabet.letters]


def _changed(parts: Sequence[str], at: int, text: str) -> Option:
    return Option(hyphenate([*parts[:at], text, *parts[at + 1 :]]))


def _joined(text: str) -> str:
    return text.replace("-", "")


def _prompt(asked: Asked) -> list[Line]:
    parts = [part for part in asked.reading.parts if part.morpheme.form]
    listed = " + ".join(
        f"{listed_form(asked.language, part.morpheme, asked.orthography)} “{part_meaning(part)}”" for part in parts
    )
    return [
        Line("instruction", f"We are making “{asked.english}” from {listed}. So far we have"),
        Line("word", asked.show(asked.exercise.prompt)),
        Line("instruction", asked.exercise.instruction),
    ]


def _paper(asked: Asked) -> tuple[str, str]:
    exercise = asked.exercise
    options = lettered(asked.show(option.text) for option in exercise.options)
    question = f"On the way to “{asked.english}”, what comes next after {asked.show(exercise.prompt)}?\n{options}"
    return question, f"{asked.answer} ({_step(asked).why})"


def _check(asked: Asked, given: str) -> Verdict:
    exercise, step = asked.exercise, _step(asked)
    if given in exercise.answers:
        return Verdict(True, f"Right. {asked.prose(step.marked_why)}")
    opening = "Something does change here." if given == exercise.prompt else f"Not {asked.show(given)}."
    reason = next((option.why_not for option in exercise.options if option.text == given), "") or step.marked_why
    rule = "" if step.rule == FINISH else step.rule
    return Verdict(False, f"{opening} {asked.prose(reason)}", "rule" if rule else "unknown", rule)


def _hints(asked: Asked, typed: str) -> list[str]:
    step = _step(asked)
    if step.rule == FINISH:
        return ["Say the parts together. Does any rule that you know fit these letters?"]
    return [f"The rule is called “{asked.prose(step.title)}”.", asked.prose(step.marked_why)]


def _step(asked: Asked) -> Step:
    assert asked.exercise.step
    return asked.exercise.step


KIND = Kind(NAME, "Predict the next step", each_form(NAME, _make), _prompt, _paper, _check, _hints, (RULE,))
