"""How a plain question on one word is shown, printed and judged: its meaning is chosen, or it is written."""

from stemwise.study.exercises.asking import lettered
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import Line
from stemwise.study.grading import Verdict, diagnose
from stemwise.study.wording import listed_form, short_gloss


def prompt(asked: Asked) -> list[Line]:
    exercise = asked.exercise
    shown = (
        Line("word", asked.word(asked.reading)) if exercise.response == "choose" else Line("english", exercise.prompt)
    )
    return [Line("instruction", exercise.instruction), shown]


def paper(asked: Asked) -> tuple[str, str]:
    exercise = asked.exercise
    if exercise.response == "choose":
        options = lettered(option.text for option in exercise.options)
        return f"What does {asked.show(exercise.prompt)} mean?\n{options}", exercise.answers[0]
    return f"Write the word for “{asked.english}”.", asked.answer


def check(asked: Asked, given: str) -> Verdict:
    exercise = asked.exercise
    if exercise.response != "choose":
        return diagnose(asked.language, asked.forms, given, synonyms=True, orthography=asked.orthography)
    if given in exercise.answers:
        return Verdict(True, "Right.")
    other = next((option.reading for option in exercise.options if option.text == given), None)
    if other is None:
        return Verdict(False, "Choose one of the meanings.", "unknown")
    return Verdict(False, f"Not that one: “{given}” is {asked.word(other)}.", "other-form", other=other)


def start_of(asked: Asked) -> str:
    """The stem, which is given where the pattern is being tested and not the word: angyar- “boat”."""
    exercise, stem = asked.exercise, asked.exercise.stem
    if stem is None or stem.tags:
        return ""
    if asked.language.alphabet.plain(stem.form) in exercise.answers and not exercise.blanks:
        return ""  # the stem would be the answer
    return f"{listed_form(asked.language, stem, asked.orthography)} “{short_gloss(stem)}”"
