"""An exercise as plain text, for previews, worksheets, decks and the command line."""

from stemwise.grammar.language import Language
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import Exercise
from stemwise.study.exercises.registry import KINDS


def on_paper(language: Language, exercise: Exercise, orthography: str = "") -> tuple[str, str]:
    """The question and its answer. Each may run to several lines."""
    return KINDS[exercise.kind].paper(Asked(language, exercise, 0, orthography))
