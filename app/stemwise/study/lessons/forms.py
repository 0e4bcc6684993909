"""Between a lesson's forms and the cells of a language's tables."""

from collections.abc import Iterable

from stemwise.errors import StemwiseError
from stemwise.grammar.building import layouts_that_fit
from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.study.lessons.model import NONE, Practice
from stemwise.study.lessons.syntax import tag_sets
from stemwise.study.lessons.words import Base, WordFinder

Tags = tuple[str, ...]


def cells_of(layout: Layout) -> list[Tags]:
    return [layout.tags + down + across for down in layout.rows for across in layout.columns]


def layouts_for(language: Language, base: Base) -> list[Layout]:
    return layouts_that_fit(language, base.stem, [suffix for suffix in base.suffixes if suffix.kind != "enclitic"])


def bases_of(finder: WordFinder, practice: Practice) -> list[Base]:
    """Each word with each suffix that fits it. What cannot be found is left out."""
    bases, forms = [], chosen_forms(finder, practice)
    for word in practice.words:
        for suffix in practice.suffixes or [NONE]:
            try:
                bases.append(finder.extend(finder.base(word, practice.suffixes, forms), suffix))
            except StemwiseError:
                continue
    return [base for base in bases if base]


def chosen_forms(finder: WordFinder, practice: Practice) -> list[Tags]:
    chosen: list[Tags] = []
    for form in practice.forms:
        try:
            chosen += [finder.tags(tags) for tags in tag_sets(form)]
        except StemwiseError:
            continue
    return list(dict.fromkeys(chosen))


def written(tags: Iterable[str]) -> str:
    return "+".join(tags) or NONE
