"""Judge the answer to one question of an exercise, and give hints towards it.

An answer is always text: what was typed, the option chosen, the tiles joined, the word with `SEPARATOR` at each cut,
or the meanings with `SEPARATOR` between them.
"""

from collections.abc import Sequence
from itertools import accumulate

from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Part, Reading
from stemwise.grammar.rules.explain import FINISH, TEACHER
from stemwise.study.exercises import Exercise
from stemwise.study.grading import Verdict, diagnose, slips
from stemwise.study.wording import listed_form, part_meaning, part_name, show_hyphenated

SEPARATOR = "\t"


def check(language: Language, exercise: Exercise, given: str, question: int = 0, orthography: str = "") -> Verdict:
    if exercise.sentence:
        return _sentence(language, exercise, given, orthography)
    if exercise.response == "choose":
        return _choice(language, exercise, given, orthography)
    if exercise.response == "cut":
        parts = written_parts(language, exercise.forms[0], orthography)
        pieces = given.split(SEPARATOR)
        return _meanings(parts, pieces) if question else _cuts(language, parts, pieces, orthography)
    return diagnose(language, exercise.forms_for(question), given, synonyms=True, orthography=orthography)


def right_answer(language: Language, exercise: Exercise, question: int = 0, orthography: str = "") -> str:
    if exercise.response == "cut":
        parts = written_parts(language, exercise.forms[0], orthography)
        return SEPARATOR.join(part.gloss if question else text for text, part in parts)
    answer = exercise.answers[question]
    return language.show(answer, orthography) if exercise.response in ("type", "table") else answer


def written_parts(language: Language, reading: Reading, orthography: str) -> list[tuple[str, Part]]:
    """The parts that have letters, each with those letters in this orthography."""
    texts = language.show_parts([part.text for part in reading.parts], orthography)
    return [(text, part) for text, part in zip(texts, reading.parts, strict=True) if text]


def hints(language: Language, exercise: Exercise, question: int = 0, orthography: str = "") -> list[str]:
    """The parts, then the rule. Showing the answer is the step after the last of these."""
    forms = exercise.forms_for(question)
    if exercise.step and exercise.step.rule == FINISH:
        return [exercise.step.why]
    if exercise.step:
        return [f"The rule is called “{exercise.step.title}”.", exercise.step.why]
    if exercise.response == "cut":
        parts = written_parts(language, forms[0], orthography)
        if question:
            return [f"{parts[0][0]} is “{parts[0][1].gloss}”."]
        listed = " + ".join(listed_form(language, part.morpheme, orthography) for _, part in parts)
        return [f"It has {len(parts)} parts.", f"Before they are joined, they are {listed}."]
    several = bool(forms) and sum(bool(part.morpheme.form) for part in forms[0].parts) > 1
    if exercise.response == "choose":
        return _reading_hints(language, forms[0], orthography) if several and exercise.kind != "vocabulary" else []
    if not forms or exercise.kind == "vocabulary" or not (several or (exercise.kind == "type-form" and forms[0].tags)):
        letters = language.alphabet.split_word(right_answer(language, exercise, question, orthography))
        sizes = dict.fromkeys(size for size in (1, (len(letters) + 1) // 2) if size < len(letters))
        return [f"It starts with {''.join(letters[:size])}…" for size in sizes]
    return _building_hints(language, forms[0], orthography)


def _building_hints(language: Language, reading: Reading, orthography: str) -> list[str]:
    parts = [
        f"{listed_form(language, part.morpheme, orthography) or 'no letters for'} “{part_meaning(part)}”"
        for part in reading.parts
        if part.morpheme.form or part.gloss
    ]
    whys = dict.fromkeys(step.why for step in language.explain(reading) if step.rule not in (FINISH, TEACHER))
    if reading.teacher in ("replace", "variant") or reading.stem.replaces:
        return [f"This one has to be learnt by heart. It starts with {language.show(reading.word, orthography)[:2]}…"]
    return [f"The parts are {' + '.join(parts)}.", " ".join(whys) or "Nothing changes. Write the parts together."]


def _reading_hints(language: Language, reading: Reading, orthography: str) -> list[str]:
    parts = written_parts(language, reading, orthography)
    meanings = [f"{text} is “{part_meaning(part)}”" for text, part in parts if part.gloss]
    return [f"The parts are {' + '.join(text for text, _ in parts)}.", "; ".join(meanings) + "."]


def _choice(language: Language, exercise: Exercise, given: str, orthography: str) -> Verdict:
    if given in exercise.answers:
        return Verdict(True, f"Right. {exercise.step.why}" if exercise.step else "Right.")
    option = next((option for option in exercise.options if option.text == given), None)
    if exercise.step:
        opening = f"Not {show_hyphenated(language, given, orthography)}."
        if given == exercise.prompt:
            opening = "Something does change here."
        reason = option.why_not if option and option.why_not else exercise.step.why
        rule = "" if exercise.step.rule == FINISH else exercise.step.rule
        return Verdict(False, f"{opening} {reason}", "rule" if rule else "unknown", rule)
    if option is None or option.reading is None:
        return Verdict(False, "Choose one of the meanings.", "unknown")
    word = language.show(option.reading.word, orthography)
    return Verdict(False, f"Not that one: “{given}” is {word}.", "other-form", other=option.reading)


def _cuts(language: Language, parts: Sequence[tuple[str, Part]], pieces: Sequence[str], orthography: str) -> Verdict:
    cuts = list(accumulate(map(len, pieces)))[:-1]
    places = [_cut_places(language, parts, at, orthography) for at in range(1, len(parts))]
    if len(cuts) == len(places) and all(cut in place for cut, place in zip(cuts, places, strict=True)):
        return Verdict(True, "Right. Now say what each part means.")
    count = "" if len(cuts) == len(places) else f"This word has {len(parts)} parts, and you made {len(pieces)}. "
    missed = next((at for at, place in enumerate(places) if not place.intersection(cuts)), None)
    advice = "" if missed is None else f"Look for where {part_name(language, parts[missed][1])} ends."
    return Verdict(False, f"{count}{advice}".strip(), "unknown")


def _cut_places(language: Language, parts: Sequence[tuple[str, Part]], at: int, orthography: str) -> set[int]:
    """A letter that a rule has added or changed at a join may fairly be counted to either side."""
    exact = sum(len(text) for text, _ in parts[:at])
    places = {exact}
    for (text, part), edge, direction in ((parts[at - 1], -1, -1), (parts[at], 0, 1)):
        letters = language.alphabet.split_word(text)
        listed = listed_form(language, part.morpheme, orthography).strip("-")
        own = text in listed or (listed.endswith(letters[edge]) if edge else listed.startswith(letters[edge]))
        if len(letters) > 1 and (not own or letters[edge] == "-"):
            places.add(exact + direction * len(letters[edge]))
    return places


def _meanings(parts: Sequence[tuple[str, Part]], given: Sequence[str]) -> Verdict:
    padded = [*given, *[""] * len(parts)]
    wrong = [(text, meaning) for (text, part), meaning in zip(parts, padded, strict=False) if meaning != part.gloss]
    if not wrong:
        return Verdict(True, "Right.")
    sentences = [f"{text} is not “{meaning}”." if meaning else f"{text} needs a meaning." for text, meaning in wrong]
    return Verdict(False, " ".join(sentences), "unknown")


def _sentence(language: Language, exercise: Exercise, given: str, orthography: str) -> Verdict:
    def level(text: str) -> str:
        return " ".join(language.alphabet.normalise(text).split()).strip(".,!?")

    typed = level(given)
    spellings = [
        level(language.show(a, name)) for name in (orthography, *language.orthographies) for a in exercise.answers
    ]
    if typed in spellings:
        return Verdict(True, "Right.", typed=typed)
    if exercise.forms:
        return diagnose(language, exercise.forms, given, orthography=orthography)
    for word in spellings if len(typed) <= LONGEST_WORD else ():
        if slips.distance(language.alphabet, typed, word) == 1 or slips.bare(typed) == slips.bare(word):
            found = slips.find(language.alphabet, typed, word)
            marks = tuple((slip.start, slip.end) for slip in found)
            return Verdict(False, f"Nearly. {slips.describe(found)}", "spelling", typed=typed, marks=marks)
    return Verdict(False, "That is not the missing word.", "unknown", typed=typed[:LONGEST_WORD])
