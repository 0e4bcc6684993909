"""Paradigm charts: for each word of a lesson, the whole of every table that the lesson draws on."""

from collections.abc import Iterable, Iterator
from html import escape

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.lessons.explanation import make_table
from stemwise.lessons.forms import cells_of, layouts_for
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import groups
from stemwise.lessons.words import Base
from stemwise.ui.printing.blocks import Typesetter
from stemwise.ui.printing.pages import Piece, Printout


def charts(shelf: Shelf, lessons: Iterable[Lesson], orthography: str = "") -> Printout:
    pieces: list[Piece] = []
    for lesson in lessons:
        setter = Typesetter(shelf, lesson, orthography)
        tables = [
            piece
            for base, layout in _wanted(shelf.language, lesson)
            for piece in setter.table(base, make_table(setter.finder, base, layout))
        ]
        pieces += (
            [Piece(f"<h1>{escape(setter.prose(lesson.title))}</h1>", keep_with_next=True), *tables] if tables else []
        )
    if not pieces:
        raise StemwiseError("There are no charts to print: choose some words that take endings first.")
    return Printout(f"{shelf.language.name} · Charts", pieces)


def _wanted(language: Language, lesson: Lesson) -> Iterator[tuple[Base, Layout]]:
    drilled: dict[Base, set[frozenset[str]]] = {}
    for group in groups(language, lesson):
        for target in group.targets:
            drilled.setdefault(Base(target.stem, target.suffixes), set()).add(frozenset(target.tags))
        for stem in set(group.stems) - {target.stem for target in group.targets}:
            drilled.setdefault(Base(stem), set())
    for base, forms in drilled.items():
        layouts = layouts_for(language, base)
        used = [layout for layout in layouts if forms & set(map(frozenset, cells_of(layout)))]
        yield from ((base, layout) for layout in used or layouts[:1])
