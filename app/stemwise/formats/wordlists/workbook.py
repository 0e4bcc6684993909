"""Spreadsheets: Excel's, new and old, and LibreOffice's. Each reader gives the rows of every visible tab."""

import io
import warnings
from collections.abc import Iterator
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.formats import safe_xml
from stemwise.formats.archive import zip_of
from stemwise.formats.documents.opendocument import cells_of, content_of
from stemwise.formats.wordlists.sheet import (
    LARGEST_FILE,
    MOST_COLUMNS,
    MOST_ROWS,
    Room,
    Row,
    rows_of,
    too_many_rows,
    trimmed,
)

_Cells = list[tuple[object, bool]]  # each value, and whether an apostrophe is hidden before it
_MOST_REPEATS = 100  # of a row with words in it
_LONGEST_CELL = 32_767  # characters: Excel's own limit


def read_xlsx(data: bytes, name: str) -> dict[str, list[Row]]:
    import openpyxl

    archive, room = zip_of(data, name), Room(name)
    has_hidden_quotes = b"quotePrefix" in archive.start_of("xl/styles.xml", LARGEST_FILE)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            pages = [page for page in book.worksheets if page.sheet_state == "visible"]
            return {page.title: _rows(_xlsx_cells(page, has_hidden_quotes), name, room) for page in pages}
    except StemwiseError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile, zlib and the XML parser raise
        raise _unreadable(name) from error


def _xlsx_cells(page: Any, has_hidden_quotes: bool) -> Iterator[_Cells]:
    page.reset_dimensions()  # some programs write a wrong size
    if has_hidden_quotes:  # slower, since it makes an object of each cell
        for row in page.iter_rows():
            yield [(cell.value, bool(cell.value and cell.style_array.quotePrefix)) for cell in row[:MOST_COLUMNS]]
    else:
        yield from ([(value, False) for value in row[:MOST_COLUMNS]] for row in page.iter_rows(values_only=True))


def read_xls(data: bytes, name: str) -> dict[str, list[Row]]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
        quoted, room = _quoted_formats(data), Room(name)
        pages = [page for page in book.sheets() if not page.visibility]
        return {page.name: _rows(_xls_cells(page, quoted), name, room) for page in pages}
    except StemwiseError:
        raise
    except Exception as error:  # as does xlrd, with whatever struct and its own assertions raise
        if "encrypted" in str(error):
            raise StemwiseError(f"{name} is a workbook with a password. Save a copy without it.") from error
        raise _unreadable(name) from error


def _xls_cells(page: Any, quoted: set[int]) -> Iterator[_Cells]:
    from xlrd import XL_CELL_BOOLEAN, XL_CELL_ERROR

    def value(cell: Any) -> object:
        return {XL_CELL_BOOLEAN: bool(cell.value), XL_CELL_ERROR: None}.get(cell.ctype, cell.value)

    return ([(value(cell), cell.xf_index in quoted) for cell in row[:MOST_COLUMNS]] for row in page.get_rows())


def _quoted_formats(data: bytes) -> set[int]:
    """The cell formats that have the hidden apostrophe. xlrd passes over that bit of the XF record."""
    from xlrd.compdoc import CompDoc

    stream = CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    quoted, at = [], 0
    while (record := stream[at : at + 2]) not in (b"", b"\x0a\0"):  # to the end of the workbook's own records
        if record == b"\xe0\0":
            quoted.append(bool(stream[at + 8] & 8))
        at += 4 + int.from_bytes(stream[at + 2 : at + 4], "little")
    return {index for index, is_quoted in enumerate(quoted) if is_quoted}


def read_ods(data: bytes, name: str) -> dict[str, list[Row]]:
    tabs: dict[str, list[Row]] = {}
    hidden_styles: set[str | None] = set()
    rows: list[Row] = []
    line, room = 0, Room(name)
    for element in safe_xml.elements(content_of(data, name), name, ("style", "table-row"), also=("table",)):
        if element.tag == "table-row":
            repeats, cells = safe_xml.number(element, "number-rows-repeated", 1, MOST_ROWS), trimmed(cells_of(element))
            for more in range(min(repeats, _MOST_REPEATS) if cells else 0):
                room.take(cells)
                rows.append(Row(line + 1 + more, list(cells)))
            line += repeats
            if len(rows) > MOST_ROWS:
                raise too_many_rows(name)
        elif element.tag == "table":
            if element.get("style-name") not in hidden_styles:
                tabs[element.get("name", "")] = rows
            rows, line = [], 0
        elif element.find("table-properties[@display='false']") is not None:
            hidden_styles.add(element.get("name"))
    return tabs


def _rows(page: Iterator[_Cells], name: str, room: Room) -> list[Row]:
    quoted: dict[int, tuple[int, ...]] = {}

    def lines() -> Iterator[tuple[int, list[str]]]:
        for line, cells in enumerate(page, 1):
            if places := tuple(at for at, (_, is_quoted) in enumerate(cells) if is_quoted):
                quoted[line] = places
            if texts := trimmed([_text(value) for value, _ in cells]):
                room.take(texts)
            yield line, texts

    return [row._replace(quoted=quoted[row.line]) if row.line in quoted else row for row in rows_of(lines(), name)]


def _text(value: object) -> str:
    if isinstance(value, bool):  # what Excel makes of the meanings "true" and "false"
        return str(value).lower()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)[:_LONGEST_CELL].replace("_x000D_", " ")


def _unreadable(name: str) -> StemwiseError:
    return StemwiseError(f"{name} is a workbook that is damaged or oddly made: open it and save it again as .xlsx.")
