"""Spreadsheets: Excel's, new and old, and LibreOffice's. Each reader gives the rows of every visible tab."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.formats import safe_xml
from stemwise.formats.archive import zip_of
from stemwise.formats.documents.opendocument import cells_of, content_of
from stemwise.formats.wordlists.sheet import MOST_COLUMNS, MOST_ROWS, Row, rows_of, too_many_rows, trimmed

_MOST_REPEATS = 100  # of a row with words in it


def read_xlsx(data: bytes, name: str) -> dict[str, list[Row]]:
    import openpyxl

    archive = zip_of(data, name)
    has_hidden_quotes = b"quotePrefix" in archive.start_of("xl/styles.xml", 20 * len(data))
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            pages = [page for page in book.worksheets if page.sheet_state == "visible"]
            return {page.title: rows_of(enumerate(_xlsx_rows(page, has_hidden_quotes), 1), name) for page in pages}
    except StemwiseError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile, zlib and the XML parser raise
        raise _unreadable(name) from error


def _xlsx_rows(page: Any, has_hidden_quotes: bool) -> Iterator[list[str]]:
    page.reset_dimensions()  # some programs write a wrong size
    if not has_hidden_quotes:
        yield from ([_text(value) for value in row[:MOST_COLUMNS]] for row in page.iter_rows(values_only=True))
        return
    for row in page.iter_rows():
        cells = row[:MOST_COLUMNS]
        yield [_text(cell.value, cell.value is not None and cell.style_array.quotePrefix) for cell in cells]


def read_xls(data: bytes, name: str) -> dict[str, list[Row]]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
        quoted = _quoted_formats(data)
        pages = [page for page in book.sheets() if not page.visibility]
        return {page.name: rows_of(enumerate(_xls_rows(page, quoted), 1), name) for page in pages}
    except StemwiseError:
        raise
    except Exception as error:  # as does xlrd, with whatever struct and its own assertions raise
        if "encrypted" in str(error):
            raise StemwiseError(f"{name} is a workbook with a password. Save a copy without it.") from error
        raise _unreadable(name) from error


def _xls_rows(page: Any, quoted: list[bool]) -> Iterator[list[str]]:
    from xlrd import XL_CELL_BOOLEAN, XL_CELL_ERROR

    def text(cell: Any) -> str:
        value = {XL_CELL_BOOLEAN: bool(cell.value), XL_CELL_ERROR: None}.get(cell.ctype, cell.value)
        return _text(value, cell.xf_index < len(quoted) and quoted[cell.xf_index])

    return ([text(cell) for cell in row[:MOST_COLUMNS]] for row in page.get_rows())


def _quoted_formats(data: bytes) -> list[bool]:
    """For each cell format, whether it has the hidden apostrophe. xlrd passes over that bit of the XF record."""
    from xlrd.compdoc import CompDoc

    stream = CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    quoted, at = [], 0
    while (record := stream[at : at + 2]) not in (b"", b"\x0a\0"):  # to the end of the workbook's own records
        if record == b"\xe0\0":
            quoted.append(bool(stream[at + 8] & 8))
        at += 4 + int.from_bytes(stream[at + 2 : at + 4], "little")
    return quoted


def read_ods(data: bytes, name: str) -> dict[str, list[Row]]:
    tabs: dict[str, list[Row]] = {}
    hidden_styles: set[str | None] = set()
    rows: list[Row] = []
    line = 0
    for element in safe_xml.elements(content_of(data, name), name, ("style", "table-row"), also=("table",)):
        if element.tag == "table-row":
            repeats, cells = safe_xml.number(element, "number-rows-repeated", 1, MOST_ROWS), trimmed(cells_of(element))
            rows += [Row(line + 1 + more, list(cells)) for more in range(min(repeats, _MOST_REPEATS) if cells else 0)]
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


def _text(value: object, is_quoted: bool = False) -> str:
    """A spreadsheet hides an apostrophe typed first, as a sign that text follows. Before a letter, it is a letter."""
    if isinstance(value, bool):  # what Excel makes of the meanings "true" and "false"
        return str(value).lower()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = "" if value is None else str(value).replace("_x000D_", " ")
    is_letter = is_quoted and text[:1].isalpha() and not re.fullmatch("true|false", text, re.IGNORECASE)
    return "'" + text if is_letter else text


def _unreadable(name: str) -> StemwiseError:
    return StemwiseError(f"{name} is a workbook that is damaged or oddly made: open it and save it again as .xlsx.")
