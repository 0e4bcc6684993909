"""stemwise paradigm"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import groupby

from stemwise.cli.analyze import remarks
from stemwise.cli.common import Answer, add_language, answer_each, open_language
from stemwise.cli.generate import marked
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "STEM")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)
    answer_each(arguments, lambda stem: {"cells": _cells(language, stem)}, _for_people)


def _bases(language: Language, text: str) -> list[tuple[Morpheme, list[Morpheme]]]:
    """A stem by its name; failing that, the base of a word, such as a dictionary's citation form."""
    if stems := language.lexicon.distinct(language.lexicon.named(text.strip().removesuffix("-"))):
        return [(stem, []) for stem in stems if not stem.variant]
    readings = language.analyze(text, 1, respell=False, guess=False)
    return [(r.stem, [m for m in r.morphemes if m.kind == "suffix" and m.name]) for r in readings]


def _cells(language: Language, text: str) -> list[Answer]:
    cells: dict[tuple[str, str], Answer] = {}
    for stem, suffixes in _bases(language, text):
        for table in language.paradigm(stem, suffixes):
            for cell in (cell for row in table.cells for cell in row if cell.forms):
                answer = {
                    "analysis": cell.analysis,
                    "forms": [form.word for form in cell.forms],
                    "english": language.english(cell.forms[0]),
                    "table": table.layout.title,
                    "remarks": [remarks(form) for form in cell.forms],
                }
                cells.setdefault((cell.analysis, cell.forms[0].word), answer)
    return list(cells.values())


def _for_people(answer: Answer) -> Iterator[str]:
    yield answer["input"] + ("" if answer["cells"] else ": no paradigm")
    for title, cells in groupby(answer["cells"], lambda cell: cell["table"]):
        yield f"  {title}"
        yield from (f"    {', '.join(marked(cell)):<28} {cell['english']}" for cell in cells)
