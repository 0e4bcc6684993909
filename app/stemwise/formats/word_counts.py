"""Lists of words with how often each occurs."""

import re
from collections import Counter
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.textfile import read_text


def read_counts(path: Path) -> Counter[str]:
    """Columns headed `word` and `count`; or, with no header, just those two in either order."""
    lines = enumerate(read_text(path).text.split("\n"), 1)
    split = ((number, _cells(line)) for number, line in lines if not line.startswith("#"))
    rows = [(number, cells) for number, cells in split if any(cells)]
    columns: list[int] = []
    for index, (_, cells) in enumerate(rows[:20]):
        if {"word", "count"} <= set(names := [cell.lower() for cell in cells]):
            columns, rows = [names.index("word"), names.index("count")], rows[index + 1 :]
            break
    counts: Counter[str] = Counter()
    for number, cells in rows:
        pair = (
            [cells[at] for at in columns if at < len(cells)] if columns else sorted(filter(None, cells), key=_is_count)
        )
        if len(pair) != 2 or not pair[0] or not _is_count(pair[1]):
            raise StemwiseError(
                f"{path}, line {number}: expected a word and a count in plain digits, as in “qayaq 12”."
            )
        counts[pair[0]] += int(pair[1])
    if not (counts := +counts):
        raise StemwiseError(f"{path} has no words with counts.")
    return counts


def _cells(line: str) -> list[str]:
    separator = next((mark for mark in "\t;,|" if mark in line), None)
    return [cell.strip().strip('"').strip() for cell in line.split(separator)]


def _is_count(text: str) -> bool:
    return bool(re.fullmatch(r"\d{1,12}", text))
