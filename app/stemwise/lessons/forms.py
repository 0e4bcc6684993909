"""Between a lesson's forms and the cells of a language's tables."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import product

from stemwise.errors import StemwiseError
from stemwise.grammar.generation.building import layouts_that_fit
from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.lessons.model import NONE, Practice
from stemwise.lessons.syntax import tag_sets
from stemwise.lessons.words import Base, WordFinder

Tags = tuple[str, ...]


def cells_of(layout: Layout) -> list[Tags]:
    return [layout.tags + down + across for down in layout.rows for across in layout.columns]


def layouts_for(language: Language, base: Base) -> list[Layout]:
    return layouts_that_fit(language, base.stem, [suffix for suffix in base.suffixes if suffix.kind != "enclitic"])


def words_of(finder: WordFinder, practice: Practice) -> list[Base]:
    """What cannot be found is left out, here and below."""
    words, forms = [], chosen_forms(finder, practice)
    for word in practice.words:
        with suppress(StemwiseError):
            words.append(finder.base(word, practice.suffixes, forms))
    return words


def bases_of(finder: WordFinder, practice: Practice) -> list[Base]:
    """Each word with each suffix that fits it."""
    bases = []
    for word, suffix in product(words_of(finder, practice), practice.suffixes or [NONE]):
        with suppress(StemwiseError):
            bases.append(finder.extend(word, suffix))
    return [base for base in bases if base]


def chosen_forms(finder: WordFinder, practice: Practice) -> list[Tags]:
    chosen: list[Tags] = []
    for form in practice.forms:
        with suppress(StemwiseError):
            chosen += [finder.tags(tags) for tags in tag_sets(form)]
    return list(dict.fromkeys(chosen))


def written(tags: Iterable[str]) -> str:
    return "+".join(tags) or NONE
