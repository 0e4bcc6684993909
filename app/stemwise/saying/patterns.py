"""A language's sentence patterns: its sentences.toml, which docs/saying.md describes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.folder.tables import read_toml, split_tags

FILE, FORMAT = "sentences.toml", 1
SECTIONS = ("roles", "moods", "times", "objects", "prepositions", "words")
PLACES = ("asking", "time", "subject", "object", "place", "manner", "verb")
_TIMES = ("past", "future")
_A_LATER_WAY = 1.0


@dataclass(frozen=True)
class Way:
    """One way to say something: the parts that it adds to a word, or a whole word if it has a stem."""

    stem: str = ""
    suffixes: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    enclitics: tuple[str, ...] = ()
    asking: str = ""  # a word that follows the verb to make it a question
    only_with: tuple[str, ...] = ()  # tags, features, a category or a time that the word or its verb must have
    respell: tuple[str, ...] = ()  # a pattern and its replacement in the finished word
    begins: str = ""  # how the form that is wanted begins, where an analysis has several
    note: str = ""
    cost: float = 0.0


Ways = Mapping[str, tuple[Way, ...]]


@dataclass(frozen=True)
class Patterns:
    order: tuple[str, ...] = PLACES
    free_order: bool = False
    owner_first: bool = True
    sentences: bool = False  # whether several words may be put together at all
    roles: Ways = field(default_factory=dict)
    moods: Ways = field(default_factory=dict)
    times: Ways = field(default_factory=dict)
    objects: Ways = field(default_factory=dict)
    prepositions: Ways = field(default_factory=dict)
    words: Ways = field(default_factory=dict)

    def role_tags(self, role: str) -> tuple[str, ...]:
        return next((way.tags for way in self.roles.get(role, ())), ())


@cache
def patterns_of(grammar: Grammar) -> Patterns:
    """With no file, a language still gets its phrases and single words."""
    path = grammar.folder / FILE
    if not path.exists():
        return Patterns()
    data = read_toml(path)
    try:
        return _patterns(data, grammar)
    except (ValueError, TypeError, AttributeError, re.error) as error:
        raise StemwiseError(f"{path}: {error}.") from error


def faults(grammar: Grammar) -> list[str]:
    """What is wrong with the file, for `stemwise check`."""
    try:
        patterns = patterns_of(grammar)
    except StemwiseError as error:
        return [str(error)]
    ways = [way for section in SECTIONS for each in getattr(patterns, section).values() for way in each]
    unknown = {name for way in ways for name in (way.stem, way.asking) if name} - {stem.name for stem in grammar.stems}
    return [f"{grammar.folder / FILE}: no stem is named {name!r}." for name in sorted(unknown)]


def _patterns(data: dict[str, Any], grammar: Grammar) -> Patterns:
    if data.pop("format", None) != FORMAT:
        raise ValueError(f"this version reads only `format = {FORMAT}`")
    if unknown := set(data) - {"order", *SECTIONS}:
        raise ValueError(f"there is no section [{min(unknown)}]")
    for name, section in data.items():
        if not section.pop("source", ""):
            raise ValueError(f"[{name}] needs a source")
        for key, ways in section.items():
            if name != "order" and not isinstance(ways, list):
                raise ValueError(f"{key} must be a list")
    order = data.pop("order", {})
    usual = tuple(order.get("usual", PLACES))
    if sorted(usual) != sorted(PLACES):
        raise ValueError(f"the usual order must list each of {', '.join(PLACES)}")
    sections = {
        name: {key: tuple(_way(each, rank, grammar) for rank, each in enumerate(ways)) for key, ways in section.items()}
        for name, section in data.items()
    }
    return Patterns(usual, order.get("free", False), order.get("owner_first", True), bool(order), **sections)


def _way(given: str | dict[str, Any], rank: int, grammar: Grammar) -> Way:
    fields = {"say": given} if isinstance(given, str) else given
    if unknown := set(fields) - {"say", "asking", "with", "respell", "begins", "note", "cost"}:
        raise ValueError(f"a way has no field {min(unknown)!r}")
    (stem, *suffixes), tags, enclitics = notation.parse(fields.get("say", ""))
    only_with = split_tags(fields.get("with", ""))
    if unknown := set(tags) - set(grammar.tags):
        raise ValueError(f"{min(unknown)} is not in tags.tsv")
    categories = {target for each in grammar.manifest.classes.values() for _, target in each.slots}
    if unknown := set(only_with) - {*grammar.tags, *grammar.manifest.features, *categories, *_TIMES}:
        raise ValueError(f"{min(unknown)} is no tag, feature, category or time")
    if unknown := {name.partition("#")[0] for name in (*suffixes, *enclitics)} - {
        affix.name for affix in grammar.affixes
    }:
        raise ValueError(f"no affix is named {min(unknown)!r}")
    respell = tuple(fields.get("respell", ()))
    if respell:
        pattern, replacement = respell
        re.sub(pattern, replacement, "")
    cost = float(fields.get("cost", rank * _A_LATER_WAY))
    asking, begins, note = (fields.get(name, "") for name in ("asking", "begins", "note"))
    return Way(stem, tuple(suffixes), tags, enclitics, asking, only_with, respell, begins, note, cost)
