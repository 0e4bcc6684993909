"""A word list in a document: its tables, or lines such as "kuvyaq - fishnet"."""

from collections import Counter
from dataclasses import replace

from stemwise.formats.documents.model import Document, Table
from stemwise.formats.wordlists.delimited import read_delimited
from stemwise.formats.wordlists.sheet import Row, Sheet, one_tab, rows_of
from stemwise.plurals import counted

_OUTSIDE = "The lines outside tables"


def read_tables(document: Document, name: str, tab: str = "") -> Sheet:
    """Tables of one width make one list, since teachers start a new table for each topic."""
    typed = read_delimited("\n".join(block for block in document.blocks if isinstance(block, str)), name)
    by_width: dict[int, list[Row]] = {}
    count = 0
    for table in (block for block in document.blocks if not isinstance(block, str)):
        rows = rows_of(((line, each) for line, cells in enumerate(table, count + 1) for each in _stacked(cells)), name)
        by_width.setdefault(_width(table), []).extend(rows)
        count += len(table)
    tabs = {f"Tables of {counted(width, 'column')}": rows for width, rows in by_width.items() if rows}
    sheet = typed
    if tabs:
        # Instructions and titles round a table are no list.
        if (
            4 * sum(len(row.cells) > 1 and len(row.cells[0].split()) < 4 for row in typed.rows)
            >= 3 * len(typed.rows)
            > 3
        ):
            tabs[_OUTSIDE] = typed.rows
        sheet = one_tab(tabs, name, tab, "part")
        sheet = replace(sheet, separator=typed.separator) if sheet.tabs[0] == _OUTSIDE else sheet
    return replace(sheet, notices=tuple(filter(None, (document.notice, *sheet.notices))))


def _width(table: Table) -> int:
    return max(Counter(map(len, table)).items(), key=lambda pair: pair[::-1], default=(0, 0))[0]


def _stacked(cells: list[str]) -> list[list[str]]:
    """Some people make one row, and type a word on each line of its cells."""
    lines = [cell.split("\n") for cell in cells]
    heights = [len(each) for each in lines if each != [""]]
    if len(heights) < 2 or len(set(heights)) > 1:
        return [cells]
    return [[each[at] if at < len(each) else "" for each in lines] for at in range(heights[0])]
