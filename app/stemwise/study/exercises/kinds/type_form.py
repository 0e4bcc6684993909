"""Type the form for a meaning, starting from its stem."""

from collections.abc import Iterator

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.skills import AFFIX, ENDING, RULE

NAME = "type-form"


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    yield ask(pool, target, NAME, "type", "Type the word for")


def _prompt(asked: Asked) -> list[Line]:
    start = one_word.start_of(asked)
    return [*one_word.prompt(asked), *([Line("note", f"Start from {start}")] if start else [])]


def _paper(asked: Asked) -> tuple[str, str]:
    question, answer = one_word.paper(asked)
    start = one_word.start_of(asked)
    return f"{question} Start from {start}." if start else question, answer


KIND = Kind(
    NAME,
    "Type the word",
    each_form(NAME, _make),
    _prompt,
    _paper,
    one_word.check,
    hinting.building,
    (AFFIX, ENDING, RULE),
    produces=True,
)
