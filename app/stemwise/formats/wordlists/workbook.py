"""Excel workbooks."""

import io
import warnings
import zipfile
from typing import Any

import openpyxl

from stemwise.errors import StemwiseError
from stemwise.formats.textfile import MEGABYTE
from stemwise.formats.wordlists.sheet import LARGEST_FILE, MOST_COLUMNS, MOST_ROWS, Row, Sheet, trimmed

_LARGEST_UNPACKED = 4 * LARGEST_FILE


def read_workbook(data: bytes, name: str, tab: str = "") -> Sheet:
    """The tab of that name, or else the visible one with the most rows."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
                raise StemwiseError(f"{name} unpacks to more than {_LARGEST_UNPACKED // MEGABYTE} MB: split it.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            pages = {page.title: page for page in book.worksheets if page.sheet_state == "visible"}
            wanted = [title for title in pages if not tab or title.casefold() == tab.casefold()]
            if tab and not wanted:
                raise StemwiseError(f"{name} has no sheet {tab!r}: choose {', '.join(pages)}.")
            rows = {title: _rows(pages[title], name) for title in wanted}
            chosen = max(rows, key=lambda title: len(rows[title]))
    except StemwiseError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile, zlib and the XML parser raise
        raise StemwiseError(
            f"{name} is not an Excel workbook, or is damaged: save it again as .xlsx or CSV."
        ) from error
    left = [title for title in rows if title != chosen and rows[title]]
    notices = (f"The sheet “{chosen}” was read. Import the others one at a time: {', '.join(left)}.",) if left else ()
    return Sheet(name, rows[chosen], notices=notices, tabs=(chosen, *(title for title in pages if title != chosen)))


def _rows(page: Any, name: str) -> list[Row]:
    page.reset_dimensions()  # some programs write a wrong size
    rows = []
    for line, values in enumerate(page.iter_rows(values_only=True), 1):
        if cells := trimmed([_text(value) for value in values[:MOST_COLUMNS]]):
            rows.append(Row(line, cells))
        if len(rows) > MOST_ROWS or line > 4 * MOST_ROWS:
            raise StemwiseError(f"{name} has more than {MOST_ROWS:,} rows: split it.")
    return rows


def _text(value: object) -> str:
    if isinstance(value, bool):  # what Excel makes of the meanings "true" and "false"
        return str(value).lower()
    return "" if value is None else str(value).replace("_x000D_", " ")
