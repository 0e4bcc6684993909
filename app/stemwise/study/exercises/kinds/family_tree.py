"""Name the relative who is marked on a family tree."""

from collections.abc import Iterator

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.skills import AFFIX, ENDING, RULE, WORD

NAME = "family-tree"


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    if target.stem.kin and pool.language.settings(target.tags).number < 2:
        yield ask(pool, target, NAME, "type", "Name the relative who is marked")


def _prompt(asked: Asked) -> list[Line]:
    return [Line("instruction", asked.exercise.instruction), Line("tree"), Line("title", asked.exercise.prompt)]


KIND = Kind(
    NAME,
    "Name the family",
    each_form(NAME, _make),
    _prompt,
    one_word.paper,
    one_word.check,
    hinting.building,
    (WORD, AFFIX, ENDING, RULE),
    produces=True,
    suits=lambda stem: bool(stem.kin),
    needs="The family tree needs words for relatives.",
)
