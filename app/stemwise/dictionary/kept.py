"""Indexes that are kept between runs, in the data folder's `cache`, which may be deleted at any time.

A file's first line has the format, a checksum of all that the index was made from, and one of the index itself. A file
that is stale or damaged does not match, and is made again. Where it cannot be written, the index is made on every run.
"""

import os
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from stemwise.grammar.folder.source import Grammar
from stemwise.store.location import data_file

FORMAT = 1
WORTH_KEEPING = 8000  # entries; a smaller dictionary is indexed in a moment

Keep = Callable[[str, Iterable[str], Callable[[], bytes]], bytes]  # the index's name, its sources, how to make it


def unkept(name: str, sources: Iterable[str], make: Callable[[], bytes]) -> bytes:
    return make()


def keeper(grammar: Grammar, entries: int) -> Keep:
    if entries < WORTH_KEEPING or not data_file().is_file():
        return unkept

    def keep(name: str, sources: Iterable[str], make: Callable[[], bytes]) -> bytes:
        path = data_file().parent / "cache" / f"{grammar.folder.name}.{name}"
        source = "\n".join([*_makers(grammar), *sources]).encode(errors="replace")
        heading = f"{FORMAT} {len(source)} {zlib.crc32(source)}"
        with suppress(OSError):
            first_line, _, index = path.read_bytes().partition(b"\n")
            if first_line == _first_line(heading, index):
                return index
        index = make()
        with suppress(OSError):  # a file that was cut short, or written by two at once, fails its checksum
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(_first_line(heading, index) + b"\n" + index)
        return index

    return keep


def _first_line(heading: str, index: bytes) -> bytes:
    return f"{heading} {zlib.crc32(index)}".encode()


def _makers(grammar: Grammar) -> list[str]:
    """An index also depends on the alphabet, and on the code that folds letters. A bundle has no source files."""
    package = Path(__file__).parents[1]
    modules = "dictionary/by_spelling dictionary/concordance dictionary/folding formats/cleaning grammar/alphabet"
    paths = [grammar.folder / "manifest.toml", *(package / f"{name}.py" for name in modules.split())]
    return [str(os.path.getmtime(path)) for path in paths if path.exists()]
