"""A word list as rows of cells, whichever kind of file it came in."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE

LARGEST_FILE = 50 * MEGABYTE
MOST_ROWS = 500_000
MOST_COLUMNS = 100
_ALL_CELLS = 400 * MEGABYTE  # of memory, roughly
_PER_ROW, _PER_CELL = 200, 8  # bytes, besides the text


class Example(NamedTuple):
    text: str
    english: str = ""
    sounds: tuple[str, ...] = ()


class Row(NamedTuple):
    line: int
    cells: list[str]  # as written, without the empty ones at the end
    sounds: tuple[str, ...] = ()  # of the word: file names as the list gives them, which may lead anywhere
    examples: tuple[Example, ...] = ()
    quoted: tuple[int, ...] = ()  # the cells that were typed with an apostrophe first, which a spreadsheet hides


class Skipped(NamedTuple):
    line: int
    reason: str
    text: str = ""


@dataclass(frozen=True)
class Sheet:
    file_name: str
    rows: list[Row]  # none is empty
    separator: str = ""  # of a text file
    notices: tuple[str, ...] = ()
    tabs: tuple[str, ...] = ()  # of a workbook, the one that was read first
    skipped: tuple[Skipped, ...] = ()
    needs_meanings: bool = True
    encoding: str = ""  # of a text file
    has_header: bool = False  # the first row is known to name the columns; otherwise that is guessed


class Room:
    """For all the rows of one file, of a kind in which a few bytes can stand for a great many cells."""

    def __init__(self, name: str) -> None:
        self._name, self._left = name, _ALL_CELLS

    def take(self, cells: list[str]) -> None:
        self._left -= _PER_ROW + _PER_CELL * len(cells) + sum(map(len, cells))
        if self._left < 0:
            raise StemwiseError(f"{self._name} holds too much to read at once: split it.")


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1].strip():
        cells.pop()
    return cells


def rows_of(lines: Iterable[tuple[int, list[str]]], name: str) -> list[Row]:
    rows = []
    for line, cells in lines:
        if kept := trimmed(cells[:MOST_COLUMNS]):
            rows.append(Row(line, kept))
        if len(rows) > MOST_ROWS or line > 4 * MOST_ROWS:
            raise too_many_rows(name)
    return rows


def too_many_rows(name: str) -> StemwiseError:
    return StemwiseError(f"{name} has more than {MOST_ROWS:,} rows: split it.")


def one_tab(tabs: Mapping[str, list[Row]], name: str, tab: str, noun: str = "sheet") -> Sheet:
    """The tab of that name, or else the one with the most rows."""
    wanted = [title for title in tabs if not tab or title.casefold() == tab.casefold()]
    if not wanted:
        choice = f"no {noun} {tab!r}: choose {', '.join(tabs)}" if tabs else "no words in it"
        raise StemwiseError(f"{name} has {choice}.")
    chosen = max(wanted, key=lambda title: len(tabs[title]))
    left = [title for title in wanted if title != chosen and tabs[title]]
    notices = (f"The {noun} “{chosen}” was read. Import the others one at a time: {', '.join(left)}.",) if left else ()
    return Sheet(name, tabs[chosen], notices=notices, tabs=(chosen, *(title for title in tabs if title != chosen)))
