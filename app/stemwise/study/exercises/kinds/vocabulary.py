"""Learn a word: first pick its meaning, later type it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from stemwise.lessons.model import VOCABULARY
from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask, chance_for, with_meanings
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise
from stemwise.study.exercises.pool import Pool
from stemwise.study.skills import WORD, SkillId

NAME = VOCABULARY


def word_offers(pool: Pool) -> list[Offer]:
    def offer(word: Target, later: bool) -> Offer:
        make = partial(_recall if later else _recognise, pool, word)
        return Offer(NAME, word, make, introduces=not later, later=later, skills=(SkillId(WORD, word.stem.id),))

    return [offer(word, later) for later in (False, True) for word in pool.targets]


def _offers(material: Material) -> Iterator[Offer]:
    for number in material.asking_for(NAME):
        yield from (replace(offer, shelf=(number,)) for offer in word_offers(material.words(number)))


def _recall(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, NAME, "type", "Type the word for", "recall")
    yield replace(exercise, skills=(SkillId(WORD, target.stem.id),))


def _recognise(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, NAME, "choose", "What does this word mean?", "recognise")
    exercise = replace(exercise, skills=(SkillId(WORD, target.stem.id),))
    chance = chance_for(exercise)
    others = chance.sample(pool.targets, len(pool.targets))
    alike = sorted(others, key=lambda other: other.tags != target.tags)
    yield from with_meanings(pool, exercise, chain(alike, pool.similar_words(target)), chance)


def _hints(asked: Asked, typed: str) -> list[str]:
    return hinting.spelling(asked, typed) if asked.exercise.response == "type" else []


KIND = Kind(
    NAME, "Learn the words", _offers, one_word.prompt, one_word.paper, one_word.check, _hints, (WORD,), by_heart=True
)
