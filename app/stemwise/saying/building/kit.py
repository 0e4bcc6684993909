"""What building a saying needs of a language, and the steps that nouns and verbs share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.grammar.sense import features_after, judge
from stemwise.saying.building.plans import NounStem, Plan, Word
from stemwise.saying.meanings.persons import Persons, PersonTag
from stemwise.saying.meanings.templates import Templates
from stemwise.saying.meanings.vocabulary import Vocabulary
from stemwise.saying.model import Choice
from stemwise.saying.patterns import Patterns, Way
from stemwise.saying.reading.trees import MANY, Person

T = TypeVar("T")

ODD = 2.5  # the cost of a word that is grammatical but senseless
_UNFIT = 0.5
_ANOTHER_PERSON, _A_FURTHER_ONE = 1.5, 0.2
_SEVERAL_OF_YOU = 0.8  # people who mean several say "you all"
_HOW_MANY = {1: "one", 2: "two", MANY: "three or more"}


@dataclass(frozen=True)
class Kit:
    language: Language
    patterns: Patterns
    vocabulary: Vocabulary
    templates: Templates
    persons: Persons
    chosen: Mapping[str, str] = field(default_factory=dict)  # the user's answers to choices
    # Many readings of one sentence ask for the same noun. A copy of the kit starts with none.
    noun_stems: dict[tuple[str, ...], list[tuple[NounStem, Plan]]] = field(default_factory=dict, init=False)

    def choose(self, about: str, options: Sequence[tuple[str, float, T]]) -> list[tuple[T, Plan]]:
        """Each option's value with a plan that records it; only the user's, once they have chosen."""
        labels = tuple(dict.fromkeys(label for label, _, _ in options))
        if len(labels) < 2:
            return [(value, Plan(cost=cost)) for _, cost, value in options]
        if self.chosen.get(about) in labels:
            options = [(label, 0.0, value) for label, _, value in options if label == self.chosen[about]]
        return [(value, Plan(cost=cost, choices=(Choice(about, labels, label),))) for label, cost, value in options]

    def person_tags(self, slot: str, person: Person) -> list[tuple[PersonTag, Plan]]:
        tags = self.persons.tags(slot, person)
        by_number = len({tag.number for tag in tags}) == len(tags)
        options = [
            (_HOW_MANY[tag.number] if by_number else tag.tag.name, _cost_of_rank(rank, person), tag)
            for rank, tag in enumerate(tags)
        ]
        return self.choose(person.word, sorted(options, key=lambda option: option[2].number))

    def listed(self, way: Way) -> Word | None:
        """The word that the patterns name."""
        stems = self.language.lexicon.named(way.stem)
        inflected = [stem for stem in stems if not stem.tags]
        return Word((inflected or stems)[0], tags=way.tags, by_name=True, begins=way.begins) if stems else None

    def categories(self, word: Word) -> frozenset[str]:
        if word.affixes:
            return frozenset(target for _, target in word.affixes[-1].slots)
        stems = self.language.lexicon.named(word.stem.name) if word.by_name else [word.stem]
        return frozenset(target for stem in stems for _, target in stem.slots)

    def extended(self, word: Word, affix: Morpheme) -> Word | None:
        """The word with one more affix, if that can follow it."""
        if affix.kind != "enclitic" and self.categories(word).isdisjoint(source for source, _ in affix.slots):
            return None
        return word._replace(affixes=(*word.affixes, affix))

    def following(self, word: Word, way: Way) -> Word | None:
        """The word with a way's parts."""
        for name in (*way.suffixes, *way.enclitics):
            after = self.categories(word) if name in way.suffixes else frozenset(self.language.manifest.finals)
            affix = self.templates.named(name, after)
            if affix is None:
                return None
            word = word._replace(affixes=(*word.affixes, affix))
        return self.tagged(word, way.tags)._replace(respell=way.respell or word.respell)

    def suits(self, way: Way, word: Word) -> bool:
        return not way.only_with or set(way.only_with) <= {*word.tags, *word.stem.features, *self.categories(word)}

    def tagged(self, word: Word, tags: Sequence[str]) -> Word:
        """A word has one tag of a group, so each new tag takes the place of any rival."""
        known = self.language.tags
        groups = {known[tag].group for tag in tags}
        return word._replace(tags=(*(tag for tag in word.tags if known[tag].group not in groups), *tags))

    def oddness(self, word: Word) -> float | None:
        """What the word's features make it cost; None if they rule it out.

        A suffix's `needs` do not count: the user asked for this meaning, and an imported word has no features.
        """
        features, cost = word.stem.features, 0.0
        for affix in word.affixes:
            cost += 0.0 if set(affix.unfit).isdisjoint(features) else _UNFIT
            features = features_after(features, affix)
        whole = Morpheme("", "stem", "", "", (), tags=word.tags, features=features)
        flaw, odd = judge([whole], self.language.manifest.features)
        return None if flaw else cost + (ODD if odd else 0.0)


def _cost_of_rank(rank: int, person: Person) -> float:
    if rank == 0:
        return 0.0
    return _ANOTHER_PERSON + _A_FURTHER_ONE * (rank - 1) + (_SEVERAL_OF_YOU if person.number == 0 else 0.0)


def plan_of(way: Way) -> Plan:
    return Plan(cost=way.cost, notes=(way.note,) if way.note else ())


def cheapest(options: Iterable[tuple[T, Plan]], most: int) -> list[tuple[T, Plan]]:
    return sorted(options, key=lambda option: option[1].cost)[:most]
