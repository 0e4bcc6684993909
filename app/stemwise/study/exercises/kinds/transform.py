"""Turn one form of a word into another."""

from collections.abc import Iterator
from dataclasses import replace

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask, chance_for
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool, base_of
from stemwise.study.skills import AFFIX, ENDING, RULE

NAME = "transform"


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, NAME, "type", "Change it so that it means")
    for source in (*pool.neighbours(target, chance_for(exercise)), *pool.by_base[base_of(target)]):
        if source.reading.word not in exercise.answers and pool.english(source.reading) != exercise.prompt:
            yield replace(exercise, given=source.reading)
            return


def _example(asked: Asked) -> Line:
    given = asked.exercise.given
    assert given
    return Line("example", asked.word(given), asked.language.english(given))


def _prompt(asked: Asked) -> list[Line]:
    return [_example(asked), *one_word.prompt(asked)]


def _paper(asked: Asked) -> tuple[str, str]:
    given = _example(asked)
    return f"{given.text} is “{given.meaning}”. Change it to “{asked.english}”.", asked.answer


KIND = Kind(
    NAME,
    "Turn one form into another",
    each_form(NAME, _make),
    _prompt,
    _paper,
    one_word.check,
    hinting.building,
    (AFFIX, ENDING, RULE),
    produces=True,
)
