"""A word list as rows of cells, whichever kind of file it came in."""

from dataclasses import dataclass
from typing import NamedTuple

from stemwise.formats.textfile import MEGABYTE

LARGEST_FILE = 50 * MEGABYTE
MOST_ROWS = 500_000
MOST_COLUMNS = 100


class Row(NamedTuple):
    line: int
    cells: list[str]  # as written, without the empty ones at the end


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


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1].strip():
        cells.pop()
    return cells
