"""Rows under headings, for the screen and for spreadsheets."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

from stemwise.formats.files import write_atomically


class Percent(int):
    @classmethod
    def of(cls, part: float, whole: float) -> "Percent":
        return cls(round(100 * part / whole) if whole else 0)

    def __str__(self) -> str:
        return f"{int(self)}%"


@dataclass(frozen=True)
class Grid:
    headings: tuple[str, ...]
    rows: tuple[tuple[str | int, ...], ...]


def write_csv(grid: Grid, path: Path) -> None:
    """With a byte-order mark, without which Excel garbles every special letter."""
    text = io.StringIO()
    csv.writer(text).writerows([_as_text(str(value)) for value in row] for row in (grid.headings, *grid.rows))
    write_atomically(path, text.getvalue().encode("utf-8-sig"))


def _as_text(value: str) -> str:
    """A spreadsheet would run a name such as =1+1 as a formula."""
    return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value
