"""How an analysis is written: stem-suffix-suffix+Tag+Tag=enclitic."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from stemwise.grammar.model import Morpheme


class Analysis(NamedTuple):
    names: tuple[str, ...]
    tags: tuple[str, ...]
    enclitics: tuple[str, ...] = ()

    def __str__(self) -> str:
        return "=".join(("+".join(("-".join(self.names), *self.tags)), *self.enclitics))

    def key(self) -> "Analysis":
        """The same for two analyses that differ only in the order of their tags."""
        return Analysis(("-".join(self.names),), tuple(sorted(self.tags)), self.enclitics)


def parse(text: str) -> Analysis:
    body, *enclitics = unicodedata.normalize("NFC", text.strip()).split("=")
    names, *tags = body.split("+")
    return Analysis(tuple(names.split("-")), tuple(filter(None, tags)), tuple(enclitics))


def describe(morphemes: Sequence[Morpheme]) -> Analysis:
    names: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    enclitics: tuple[str, ...] = ()
    for morpheme in morphemes:
        tags += morpheme.tags
        if morpheme.name and morpheme.kind == "enclitic":
            enclitics += (morpheme.name,)
        elif morpheme.name:
            names += (morpheme.name,)
    return Analysis(names, tags, enclitics)


def write(names: Iterable[str], tags: Iterable[str], enclitics: Iterable[str] = ()) -> str:
    return str(Analysis(tuple(names), tuple(tags), tuple(enclitics)))


def loosely(name: str) -> str:
    """A name without what people often leave out: optional letters, apostrophes and second shapes."""
    return re.sub(r"\([^)]*\)|['’ʼ]", "", name.lower()).split("/")[0]
