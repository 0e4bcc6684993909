"""CSV and TSV, as spreadsheets write them and as people type them."""

import csv
import re
from collections import Counter

from stemwise.formats.typed_lists import without_bullet
from stemwise.formats.wordlists.sheet import Row, Sheet, trimmed

_SAMPLE = 300
_MOST_LINES_IN_A_ROW = 30
# "word: meaning", a run of spaces, and "word (meaning)". Each has what follows the gap as its group.
_TYPED_GAPS = [re.compile(pattern) for pattern in (r": +(\w)", r"(?<=[^\s.]) {2,}(\w)", r" \(([^()]+)\)$")]


def read_delimited(text: str, name: str, separator: str = "") -> Sheet:
    lines = text.split("\n")
    declared = re.fullmatch(r'"?sep=([^\w"])"?\s*', lines[0], re.IGNORECASE)
    is_known = bool(declared or separator)
    separator = declared[1] if declared else separator or _separator(lines)
    if not is_known and (gap := _typed_gap(lines, separator)):
        lines, separator = [gap.sub(r"\t\1", line.strip(), count=1) for line in lines], "\t"
    rows, index = [], int(bool(declared))
    while index < len(lines):
        cells, used = _record(lines, index, separator)
        if trimmed(cells):
            rows.append(Row(index + 1, cells))
        index += used
    return Sheet(name, rows, separator)


def _separator(lines: list[str]) -> str:
    """The one that comes first in most lines: meanings are full of commas and semicolons, but words have none."""
    sample = [re.sub(r'"[^"]*"', "x", line[:500]) for line in [line for line in lines if line.strip()][:_SAMPLE]]
    if 2 * sum("\t" in line.strip() for line in sample) >= len(sample):
        return "\t"
    matches = (re.search(r"[\t,;|]| [-–—=] ", line) for line in sample)
    firsts = Counter(match[0] for match in matches if match)
    # If the meanings come first, the separator is still the only mark that is in every line.
    return max(firsts, key=lambda mark: (sum(mark in line for line in sample), firsts[mark]), default="\t")


def _typed_gap(lines: list[str], separator: str) -> re.Pattern[str] | None:
    """What stands before the meaning in nearly every line, if that is not the separator."""
    sample = [without_bullet(line[:500]).strip() for line in lines[:_SAMPLE] if line.strip()]
    for gap in _TYPED_GAPS:
        found = [match.string[: match.start()] for match in map(gap.search, sample) if match]
        if 4 * sum(separator not in word for word in found) >= 3 * len(sample) > 0:
            return gap
    return None


def _record(lines: list[str], index: int, separator: str) -> tuple[list[str], int]:
    """The cells and the number of lines that they take. Quotes that do not enclose a whole cell are part of it."""
    line = lines[index]
    if '"' in line and len(separator) == 1:
        following = (lines[at].rstrip(" ") + "\n" for at in range(index, min(len(lines), index + _MOST_LINES_IN_A_ROW)))
        reader = csv.reader(following, delimiter=separator, strict=True, skipinitialspace=separator != " ")
        try:
            cells = next(reader)
        except csv.Error:
            return line.split(separator), 1
        # One stray quote and another further down must not swallow the rows between them.
        swallowed = lines[index + 1 : index + reader.line_num]
        looks_like_a_row = rf"[^\s{re.escape(separator)}]+{re.escape(separator)}\S"
        if not swallowed or not all(re.match(looks_like_a_row, each.partition('"')[0]) for each in swallowed):
            return cells, reader.line_num
    return line.split(separator), 1
