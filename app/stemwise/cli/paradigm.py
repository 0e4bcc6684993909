"""stemwise paradigm"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import groupby

from stemwise.cli.analyze import remarks
from stemwise.cli.common import Answer, add_language, answer_each, open_language
from stemwise.cli.generate import marked
from stemwise.grammar.generation.paradigms import cells_of
from stemwise.grammar.language import Language


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "STEM")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)
    answer_each(arguments, lambda stem: {"cells": _cells(language, stem)}, _for_people)


def _cells(language: Language, text: str) -> list[Answer]:
    return [
        {
            "analysis": cell.analysis,
            "forms": [form.word for form in cell.forms],
            "english": language.english(cell.forms[0]),
            "table": title,
            "remarks": [remarks(form) for form in cell.forms],
        }
        for title, cell in cells_of(language, text)
    ]


def _for_people(answer: Answer) -> Iterator[str]:
    yield answer["input"] + ("" if answer["cells"] else ": no paradigm")
    for title, cells in groupby(answer["cells"], lambda cell: cell["table"]):
        yield f"  {title}"
        yield from (f"    {', '.join(marked(cell)):<28} {cell['english']}" for cell in cells)
