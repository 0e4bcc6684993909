"""Pick what a form means, among meanings that differ in one thing."""

from collections.abc import Iterator
from itertools import chain, islice

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask, chance_for, with_meanings
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.skills import AFFIX, ENDING

NAME = "choose-meaning"


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, NAME, "choose", "What does this word mean?")
    chance = chance_for(exercise)
    near, far = pool.neighbours(target, chance), pool.other_stems(target, chance)
    # With other stems alone among the options, the ending would not have to be read.
    spare = pool.outside_neighbours(target)
    rivals = chain(near or islice(spare, 2), far, spare, pool.similar_words(target))
    yield from with_meanings(pool, exercise, rivals, chance)


def _prompt(asked: Asked) -> list[Line]:
    return [*one_word.prompt(asked), Line("media", asked.reading.word)]


KIND = Kind(
    NAME,
    "Choose the meaning",
    each_form(NAME, _make),
    _prompt,
    one_word.paper,
    one_word.check,
    hinting.reading,
    (AFFIX, ENDING),
)
