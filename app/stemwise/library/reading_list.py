"""The library's texts, those that a learner can read best first."""

from collections.abc import Iterable
from typing import NamedTuple

from stemwise.grammar.language import Language
from stemwise.library.keys import key_of
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import TEXT, Size, Source
from stemwise.store.word_index import open_index


class Listed(NamedTuple):
    source: Source
    size: Size
    known: float  # the share of its words that are built on a stem that the learner knows


def reading_list(store: Store, language: Language, known: Iterable[str]) -> list[Listed]:
    """`known` has the ids of stems, and phrases. Of texts that are known equally well, the shorter comes first."""
    by_id = {stem.id: stem.name for stem in language.lexicon.stems}
    names = {language.alphabet.normalise(by_id[each]) if each in by_id else key_of(language, each) for each in known}
    with open_index(store.path, language.code) as index:
        shares = index.shares_known(names - {""})
    texts = [each for each in library.sources(store, language.code) if each.kind == TEXT]
    listed = [Listed(each, library.size(store, each.id), shares.get(each.id, 0.0)) for each in texts]
    return sorted(listed, key=lambda each: (-round(each.known, 2), each.size.lines, each.source.title))
