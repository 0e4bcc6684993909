"""Every exercise that a lesson can give, and a varied choice among them."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from stemwise.grammar.language import Language
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.study.exercises.kind import Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise
from stemwise.study.exercises.registry import KINDS
from stemwise.study.skills import SkillId, parts_skills

_UNSEEN = 4.0  # the cost of asking to recall what has not been recognised
_STRENGTH = 2.0  # the cost of asking what is known perfectly


def offers_of(language: Language, lesson: Lesson, shelf: Shelf | None = None) -> list[Offer]:
    """With a shelf, also the kinds that need the user's recordings."""
    return offers_from(Material(language, lesson, shelf))


def offers_from(material: Material) -> list[Offer]:
    lesson, struck = material.lesson.id, frozenset(material.lesson.struck)
    offers = (offer for kind in KINDS.values() for offer in kind.offers(material))
    return [replace(offer, lesson=lesson, struck=struck) for offer in offers]


def exercises_of(language: Language, lesson: Lesson, struck: bool = False) -> Iterator[Exercise]:
    """With `struck`, also those that a teacher has struck out."""
    seen: set[str] = set()
    for offer in offers_of(language, replace(lesson, struck=()) if struck else lesson):
        for exercise in offer.exercises():
            if exercise.key not in seen:
                seen.add(exercise.key)
                yield exercise


def sample(language: Language, lesson: Lesson, count: int, chance: random.Random) -> list[Exercise]:
    """A mix of the lesson's kinds, words and forms, the easiest kinds first. Fewer if it has no more."""
    return easiest_first(islice(choose(offers_of(language, lesson), chance), count))


def easiest_first(exercises: Iterable[Exercise]) -> list[Exercise]:
    order = list(KINDS)
    return sorted(exercises, key=lambda exercise: (order.index(exercise.kind), exercise.response != "choose"))


def skills_of(offer: Offer) -> tuple[SkillId, ...]:
    return offer.skills or (tuple(parts_skills(offer.target.stem, offer.target.reading)) if offer.target else ())


def choose(
    offers: Iterable[Offer], chance: random.Random, strengths: Mapping[SkillId, float] | None = None
) -> Iterator[Exercise]:
    """From each shelf in turn, the exercise whose word and form have come up least and are known least well."""
    return _Chooser(offers, chance, strengths or {}).exercises()


class _Waiting(NamedTuple):
    offer: Offer
    skills: tuple[SkillId, ...]
    cost: float


class _Chooser:
    def __init__(self, offers: Iterable[Offer], chance: random.Random, strengths: Mapping[SkillId, float]) -> None:
        self._chance, self._met = chance, set(strengths)
        self._uses: Counter[SkillId] = Counter()
        self._seen: set[object] = set()
        shelves: dict[object, list[_Waiting]] = {}
        for offer in offers:
            skills = skills_of(offer)
            strength = sum(strengths.get(skill, 0.0) for skill in skills) / max(len(skills), 1)
            name = offer.kind, offer.later, offer.lesson, offer.shelf
            shelves.setdefault(name, []).append(_Waiting(offer, skills, _STRENGTH * strength + chance.random()))
        mixed = chance.sample(list(shelves.values()), len(shelves))
        # Every kind has a turn before any has a second, so that a lesson with many groups still reaches its sentences.
        counts: Counter[tuple[str, bool]] = Counter()
        ranks = []
        for shelf in mixed:
            kind = shelf[0].offer.kind, shelf[0].offer.later
            ranks.append((counts[kind], shelf[0].offer.later))
            counts[kind] += 1
        self._shelves = [shelf for _, shelf in sorted(zip(ranks, mixed, strict=True), key=lambda pair: pair[0])]

    def exercises(self) -> Iterator[Exercise]:
        while any(self._shelves):
            for shelf in self._shelves:
                for _ in range(KINDS[shelf[0].offer.kind].turns if shelf else 0):
                    yield from self._take(shelf)

    def _take(self, shelf: list[_Waiting]) -> Iterator[Exercise]:
        while shelf:
            costs = [self._cost(each) for each in shelf]
            waiting = shelf.pop(costs.index(min(costs)))
            made = [each for each in waiting.offer.exercises() if self._seen.isdisjoint(_identities(each))]
            if made:
                exercise = self._chance.choice(made)
                self._seen.update(_identities(exercise))
                self._uses.update(waiting.skills)
                self._met.update(waiting.skills if waiting.offer.introduces else ())
                shelf += [waiting] if len(made) > 1 else []
                yield exercise
                return

    def _cost(self, waiting: _Waiting) -> float:
        if waiting.offer.later:
            return waiting.cost + (0 if self._is_met(waiting) else _UNSEEN)
        return waiting.cost + sum(self._uses[skill] for skill in waiting.skills)

    def _is_met(self, waiting: _Waiting) -> bool:
        return self._met.issuperset(waiting.skills)


def _identities(exercise: Exercise) -> tuple[object, ...]:
    """Two kinds can come to the same question, as when a word with no ending is to be typed."""
    return exercise.key, (exercise.instruction, exercise.prompt, exercise.answers)
