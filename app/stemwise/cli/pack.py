"""stemwise pack"""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from stemwise.cli.common import add_language, emit
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.packs.writing import USUAL_TITLE, everything, write_pack
from stemwise.store.database import Store
from stemwise.store.languages import open_language

_PARTS: dict[str, dict[str, Any]] = {
    "lessons": {"lessons": ()},
    "words": {"own_words": False},
    "dictionaries": {"dictionaries": ()},
    "corrections": {"corrections": False},
    "library": {"sources": ()},
}


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser)
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, help="the pack to write, such as class.stemwise-pack")
    add("--name", default=USUAL_TITLE, help="a pack replaces an older one of the same name")
    add("--without", choices=_PARTS, action="append", default=[], help="leave a part out (default: everything is in)")


def run(arguments: Namespace) -> None:
    store = Store.open()
    shelf = Shelf(store, open_language(arguments.language, store))
    choice = everything(shelf, arguments.name)
    for part in arguments.without:
        choice = replace(choice, **_PARTS[part])
    written = write_pack(shelf, choice, arguments.file)
    emit(
        arguments, {"file": str(arguments.file), **vars(written)}, lambda a: [f"Wrote {a['file']}. {written.summary()}"]
    )
