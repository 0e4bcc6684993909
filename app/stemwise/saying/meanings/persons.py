"""The tags for "we", "your" or "them", found by what their settings say."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from stemwise.grammar.model import Tag
from stemwise.saying.reading.trees import MANY, PLURAL, Person

SLOTS = ("subject", "object", "possessor")
_FIRST, _SECOND = {"i", "me", "my", "we", "us", "our"}, {"you", "your"}
_SEVERAL = {"we", "us", "our", "they", "them", "their"}
_GENDERS = {"he": "he", "him": "he", "his": "he", "she": "she", "her": "she", "it": "it", "its": "it"}


@dataclass(frozen=True)
class PersonTag:
    tag: Tag
    person: int
    numbers: frozenset[int]
    genders: frozenset[str]  # none if it is for any
    same: bool  # the same one as the subject of the sentence

    @property
    def number(self) -> int:
        return max(self.numbers)


class Persons:
    def __init__(self, tags: Mapping[str, Tag]) -> None:
        self._by_slot = {slot: _read(tags, slot) for slot in SLOTS}
        self._numbers = {tag.settings.number: tag.tag for tag in reversed(list(tags.values())) if tag.settings.number}

    def number_tags(self, number: int) -> tuple[str, ...]:
        """A language with no dual uses its plural for two, and may leave the singular unmarked."""
        tag = self._numbers.get(number) or (self._numbers.get(MANY) if number == 2 else None)
        return (tag,) if tag else ()

    def has_number(self, number: int) -> bool:
        return number in self._numbers

    def tags(self, slot: str, person: Person) -> list[PersonTag]:
        """Every tag that could stand for the person, the commonest first."""
        numbers = {0: {1, 2, MANY}, PLURAL: {2, MANY}}.get(person.number, {person.number})
        same = person.own and person.person == 3
        found = [tag for tag in self._by_slot[slot] if tag.person == person.person and tag.numbers & numbers]
        found = [tag for tag in found if tag.same == same] or [tag for tag in found if not tag.same]
        # Where no tag is for "it" alone, the one for "he/she" serves.
        gendered = [tag for tag in found if person.gender in tag.genders]
        return sorted(gendered or found, key=lambda tag: tag.tag.weight)


def _read(tags: Mapping[str, Tag], slot: str) -> list[PersonTag]:
    said = {
        tag.tag: re.findall("[a-z]+", " ".join([getattr(tag.settings, slot), *tag.settings.notes]).lower())
        for tag in tags.values()
        if getattr(tag.settings, slot)
    }
    counted = {words[0] for words in said.values() if "two" in words}
    found = []
    for name, words in said.items():
        first = words[0]
        person = 1 if first in _FIRST else 2 if first in _SECOND else 3
        pronouns = getattr(tags[name].settings, slot).split(" ")[0].split("/")
        genders = frozenset(_GENDERS[word] for word in pronouns if word in _GENDERS)
        same = "same" in words or "own" in words
        found.append(PersonTag(tags[name], person, _numbers(words, first in counted), genders, same))
    return found


def _numbers(words: list[str], has_dual: bool) -> frozenset[int]:
    first = words[0]
    if "two" in words:
        return frozenset({2, MANY} if "more" in words and "three" not in words else {2})
    if first in _SEVERAL or {"all", "three"} & set(words):
        return frozenset({MANY} if has_dual and not {"males", "females", "things"} & set(words) else {2, MANY})
    return frozenset({1, 2, MANY} if first in _SECOND and not has_dual else {1})
