"""Lists of words with how often each occurs."""

import re
from collections import Counter
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.textfile import read_text


def read_counts(path: Path) -> Counter[str]:
    """A word and a count on each line, in either order. Lines before the first count are a title or a header."""
    counts: Counter[str] = Counter()
    for number, line in enumerate(read_text(path).text.split("\n"), 1):
        separator = next((mark for mark in "\t;,|" if mark in line), None)
        cells = [cell for raw in line.split(separator) if (cell := raw.strip().strip('"').strip())]
        numbers = [cell for cell in cells if re.fullmatch(r"[0-9]{1,12}", cell)]
        if len(cells) == 2 and numbers:
            cells.remove(numbers[0])
            counts[cells[0]] += int(numbers[0])
        elif counts and cells and not line.startswith("#"):
            raise StemwiseError(f"{path}, line {number}: expected one word and one whole number, such as “qayaq 12”.")
    if not (counts := +counts):
        raise StemwiseError(f"{path} has no line with one word and its count.")
    return counts
