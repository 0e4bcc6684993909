"""Every exercise that a lesson can give, and a varied choice among them."""

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from stemwise.grammar.language import Language
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.lessons.targets import Group, Target, groups
from stemwise.study.exercises import makers
from stemwise.study.exercises.model import KINDS, Exercise
from stemwise.study.exercises.next_step import next_step
from stemwise.study.exercises.pool import Pool, base_of, target_for
from stemwise.study.skills import SkillId, parts_skills

RECOGNISE, RECALL = object(), object()  # the two shelves of vocabulary

_UNSEEN = 4.0
_MAKERS: dict[str, makers.Maker] = {
    "choose-meaning": makers.choose_meaning,
    "break-down": makers.break_down,
    "assemble": makers.assemble,
    "type-form": makers.type_form,
    "transform": makers.transform,
    "next-step": next_step,
    "family-tree": makers.family_tree,
}


@dataclass(frozen=True, eq=False)
class Offer:
    """Exercises that are not made until they are wanted, as a round needs a dozen out of hundreds."""

    kind: str
    target: Target | None
    make: Callable[[], Iterable[Exercise]]
    shelf: tuple[object, ...] = ()  # a round takes from each shelf in turn
    lesson: str = ""
    struck: Collection[str] = ()

    def exercises(self) -> list[Exercise]:
        return [replace(each, lesson=self.lesson) for each in self.make() if each.key not in self.struck]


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


def choose(
    offers: Iterable[Offer], chance: random.Random, strengths: Mapping[SkillId, float] | None = None
) -> Iterator[Exercise]:
    """From each shelf in turn, the exercise whose word and form have come up least and are known least well."""
    known = dict(strengths or {})
    shelves: dict[tuple[object, ...], list[tuple[Offer, list[SkillId], float]]] = {}
    for offer in offers:
        skills = parts_skills(offer.target.stem, offer.target.reading) if offer.target else []
        skills = skills[:1] if offer.kind == "vocabulary" else skills
        strength = sum(known.get(skill, 0.0) for skill in skills) / max(len(skills), 1)
        shelves.setdefault((offer.kind, *offer.shelf), []).append((offer, skills, 2 * strength + chance.random()))
    uses: Counter[SkillId] = Counter()
    seen: set[object] = set()

    def take(name: tuple[object, ...]) -> Iterator[Exercise]:
        shelf = shelves[name]
        while shelf:
            # A word is recognised before it has to be recalled.
            costs = [
                cost + (_UNSEEN * (skills[0] not in known) if RECALL in name else sum(uses[each] for each in skills))
                for _, skills, cost in shelf
            ]
            offer, skills, cost = shelf.pop(costs.index(min(costs)))
            if made := [each for each in offer.exercises() if seen.isdisjoint(_identities(each))]:
                exercise = chance.choice(made)
                seen.update(_identities(exercise))
                uses.update(skills)
                known.update(dict.fromkeys(skills if RECOGNISE in name else (), 0.0))
                shelf += [(offer, skills, cost)] if len(made) > 1 else []
                yield exercise
                return

    turns = sorted(chance.sample(list(shelves), len(shelves)), key=lambda name: RECALL in name)
    while turns := [name for name in turns if shelves[name]]:
        for name in turns:
            yield from take(name)
            if RECOGNISE in name and any(skills[0] not in known for _, skills, _ in shelves[name]):
                yield from take(name)  # new words are quick to ask, and none should be left out


def _identities(exercise: Exercise) -> tuple[object, object]:
    """Two kinds can come to the same question, as when a word with no ending is to be typed."""
    return exercise.key, (exercise.instruction, exercise.prompt, exercise.answers)


def offers_of(language: Language, lesson: Lesson) -> list[Offer]:
    offers = []
    for number, (practice, group) in enumerate(zip(lesson.practice, groups(language, lesson), strict=True)):
        words = _vocabulary(language, practice, group) if "vocabulary" in group.kinds else []
        made = word_offers(language, words) + form_offers(language, group.targets, group.kinds)
        offers += [replace(offer, shelf=(*offer.shelf, lesson.id, number)) for offer in made]
    offers += [Offer("sentence", None, partial(_sentence, language, sentence)) for sentence in lesson.sentences]
    struck = frozenset(lesson.struck)
    return [replace(offer, lesson=lesson.id, struck=struck) for offer in offers]


def word_offers(language: Language, words: Sequence[Target]) -> list[Offer]:
    pool = Pool(language, words)
    both = {RECOGNISE: makers.recognise_word, RECALL: makers.recall_word}
    return [Offer("vocabulary", word, partial(both[way], pool, word), (way,)) for way in both for word in words]


def form_offers(language: Language, targets: Sequence[Target], kinds: Collection[str]) -> list[Offer]:
    pool = Pool(language, targets)
    offers = [
        Offer(kind, target, partial(make, pool, target))
        for kind, make in _MAKERS.items()
        if kind in kinds
        for target in targets
    ]
    for forms in pool.by_base.values() if "fill-table" in kinds else ():
        tables = makers.tables(pool, forms)
        offers += [Offer("fill-table", cells[-1][2], partial(makers.fill_table, pool, cells)) for cells in tables]
    return offers


def _vocabulary(language: Language, practice: Practice, group: Group) -> list[Target]:
    """Each word in its dictionary form or, where that is no word on its own, in the first form that is drilled."""
    firsts: dict[object, Target] = {}
    for target in group.targets:
        # The group's suffixes are its subject. Any others belong to the word.
        firsts.setdefault(base_of(target)[:2] if practice.suffixes else base_of(target), target)
    words = []
    for first in firsts.values():
        citation = language.manifest.classes[first.stem.stem_class].citation
        plain = bool(citation and (practice.suffixes or (practice.forms and not first.suffixes)))
        words.append((target_for(language, first.stem, citation) if plain and not first.stem.tags else None) or first)
    return words


def _sentence(language: Language, sentence: Sentence) -> Iterator[Exercise]:
    """The teacher's answers stand whatever the grammar says. If it knows the word, it can explain mistakes too."""
    readings = language.analyze(sentence.answers[0], 1, respell=False, guess=False)
    forms = tuple(reading for reading in readings if reading.drillable)
    yield Exercise(
        "sentence",
        f"sentence:{' '.join(sentence.text.split())}",
        "type",
        "Fill in the missing word",
        f"{sentence.before}____{sentence.after}",
        sentence.answers,
        forms,
        sentence=sentence,
    )
