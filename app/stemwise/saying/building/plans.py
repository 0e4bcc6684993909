"""A plan is a saying whose words are chosen but not yet spelt: spelling is the slow step, so it comes last."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from stemwise.grammar.model import Morpheme
from stemwise.saying.model import Choice

MISSING = 6.0  # the cost of an English word that is left out
IN_THE_VERB = -1  # as a word's phrase: it counts or describes a noun that the verb has taken in
BEAM = 12  # how many plans for a part of a sentence are kept


class Word(NamedTuple):
    stem: Morpheme
    affixes: tuple[Morpheme, ...] = ()
    tags: tuple[str, ...] = ()
    by_name: bool = False  # any stem of this name will do, as for "who", which has several
    respell: tuple[str, ...] = ()
    begins: str = ""
    role: str = ""  # one of patterns.PLACES
    part: str = "head"  # of its phrase: head, owner, describer, or the word that makes it a question
    phrase: int = 0  # 0 for a subject or object that the verb agrees with; the others are numbered
    clause: int = 0


@dataclass(frozen=True)
class NounStem:
    word: Word
    number: int = 0  # the one that the language always says it in
    describers: tuple[Word, ...] = ()  # they take the noun's case and number


@dataclass(frozen=True)
class Plan:
    words: tuple[Word, ...] = ()
    cost: float = 0.0
    missing: tuple[str, ...] = ()
    loose: bool = False  # a word means only nearly what was asked
    notes: tuple[str, ...] = ()
    choices: tuple[Choice, ...] = ()

    def __add__(self, other: "Plan") -> "Plan":
        return Plan(
            self.words + other.words,
            self.cost + other.cost,
            self.missing + other.missing,
            self.loose or other.loose,
            self.notes + other.notes,
            self.choices + other.choices,
        )

    def placed(self, role: str, phrase: int = 0) -> "Plan":
        return self.with_words([word._replace(role=role, phrase=phrase) for word in self.words])

    def as_part(self, part: str) -> "Plan":
        return self.with_words([word._replace(part=part) if word.part == "head" else word for word in self.words])

    def with_words(self, words: Iterable[Word]) -> "Plan":
        return Plan(tuple(words), self.cost, self.missing, self.loose, self.notes, self.choices)


def lacking(words: Iterable[str]) -> Plan:
    missing = tuple(word.replace("-", " ") for word in words)
    return Plan(cost=MISSING * len(missing), missing=missing)


def best(plans: Iterable[Plan], most: int = BEAM) -> list[Plan]:
    found: dict[tuple[Word, ...], Plan] = {}
    for plan in sorted(plans, key=lambda plan: plan.cost):
        if len(found) == most:
            break
        found.setdefault(plan.words, plan)
    return list(found.values())


def joined(firsts: list[Plan], seconds: list[Plan], most: int = BEAM) -> list[Plan]:
    """The cheapest ways to follow one of the first plans with one of the second."""
    pairs = sorted((a.cost + b.cost, i, j) for i, a in enumerate(firsts) for j, b in enumerate(seconds))
    return [firsts[i] + seconds[j] for _, i, j in pairs[:most]]
