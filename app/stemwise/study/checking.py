"""Judge the answer to one question of an exercise, and give hints towards it.

An answer is always text: what was typed, the option chosen, the tiles joined, the word with `SEPARATOR` at each cut,
or the meanings with `SEPARATOR` between them.
"""

from stemwise.grammar.language import Language
from stemwise.study.exercises import KINDS, Exercise
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import SEPARATOR
from stemwise.study.grading import Verdict
from stemwise.study.wording import written_parts


def check(language: Language, exercise: Exercise, given: str, question: int = 0, orthography: str = "") -> Verdict:
    return KINDS[exercise.kind].check(Asked(language, exercise, question, orthography), given)


def hints(
    language: Language, exercise: Exercise, question: int = 0, orthography: str = "", typed: str = ""
) -> list[str]:
    """Each tells more than the last. Showing the answer is the step after them."""
    return KINDS[exercise.kind].hints(Asked(language, exercise, question, orthography), typed)


def right_answer(language: Language, exercise: Exercise, question: int = 0, orthography: str = "") -> str:
    if exercise.response == "cut":
        parts = written_parts(language, exercise.forms[0], orthography)
        return SEPARATOR.join(part.gloss if question else text for text, part in parts)
    answer = exercise.answers[question]
    return language.show(answer, orthography) if exercise.response in ("type", "table", "order") else answer
