"""The lines of one page of a PDF file, with special letters and marks put back where they are seen.

A letter that the main font lacks is often drawn after the rest of its line, and a mark from a point past the next
letter. PDFium gives them in that order, so k̓adayu would come out as "ka̓ dayu", or as "adayu" with k̓ at the line's end.
"""

import ctypes
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple
from unicodedata import combining

from pypdfium2 import raw

BROKEN_WORD = "\x02\ufffe"  # what PDFium puts for a hyphen that ends a line
_WORD = re.compile(r"\S+")
_LEAST_DROP = 7.0  # points from one line to the next
_NARROWEST_SPACE, _FURTHEST_MARK = 0.11, 0.3  # times the height of a letter's box


class Line(NamedTuple):
    text: str
    left: float
    right: float
    bottom: float


@dataclass
class _Letter:
    at: int  # in PDFium's order
    text: str  # with its marks
    left: float
    right: float
    height: float


def lines_of(page: Any) -> list[Line]:
    signs = page.get_textpage()
    text = "".join(_character(signs, at) for at in range(signs.count_chars()))
    lines = []
    for span in _spans(signs, text):
        first, last = (_letter(signs, text, at) for at in (span[0], span[-1]))
        given, bottom = text[span.start : span.stop], _origin(signs, first.at)[1]
        is_level = abs(bottom - _origin(signs, last.at)[1]) < first.height
        letters = _as_seen(signs, text, span) if is_level and not given.isascii() else []
        if letters:
            first, last = letters[0], letters[-1]
        whole = (_spaced(letters) or given).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        lines.append(Line(whole, first.left, last.right, bottom))
    page.close()
    return lines


def _spans(signs: Any, text: str) -> Iterator[range]:
    """PDFium marks most ends of lines. At some it puts only a space, and the next word is lower."""
    for match in re.finditer(rf"\S(?:[^\r\n{BROKEN_WORD}]*\S)?", text):
        start = match.start()
        words = [(word, _origin(signs, word.start())) for word in _WORD.finditer(text, *match.span())]
        for (word, (x, y)), (following, (next_x, next_y)) in pairwise(words):
            if y - next_y > _LEAST_DROP and (next_x < x or _origin(signs, word.end() - 1)[0] > x):
                yield range(start, word.end())
                start = following.start()
        yield range(start, match.end())


def _character(signs: Any, at: int) -> str:
    is_unknown = raw.FPDFText_HasUnicodeMapError(signs, at) == 1
    return "\ufffd" if is_unknown else chr(min(raw.FPDFText_GetUnicode(signs, at), 0x10FFFF))


def _letter(signs: Any, text: str, at: int) -> _Letter:
    left, bottom, right, top = signs.get_charbox(at, loose=True)
    return _Letter(at, text[at], left, right, top - bottom)


def _origin(signs: Any, at: int) -> tuple[float, float]:
    x, y = ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetCharOrigin(signs, at, x, y)
    return x.value, y.value


def _as_seen(signs: Any, text: str, line: range) -> list[_Letter]:
    """From left to right, without the spaces that PDFium guessed."""
    drawn = [at for at in line if text[at] != " " or raw.FPDFText_IsGenerated(signs, at) != 1]
    letters = {at: _letter(signs, text, at) for at in drawn if not combining(text[at])}
    in_order = sorted(letters.values(), key=lambda letter: letter.left)
    bases = [letter for letter in in_order if letter.text != " "]
    if not bases:
        return []
    base = bases[0]
    for at in drawn:
        if at in letters:
            base = base if text[at] == " " else letters[at]
            continue
        left, _, right, _ = signs.get_charbox(at)
        middle = (left + right) / 2
        if not base.left <= middle <= base.right + _FURTHEST_MARK * base.height:
            base = bases[max(0, bisect_right(bases, middle, key=lambda letter: letter.left) - 1)]
        base.text, base.right = base.text + text[at], max(base.right, right)
    return in_order


def _spaced(letters: list[_Letter]) -> str:
    text = ""
    for before, letter in zip([None, *letters], letters, strict=False):
        if before and not (letter.at == before.at + 1 and len(before.text + letter.text) == 2):
            text += " " if letter.left - before.right > _NARROWEST_SPACE * before.height else ""
        text += letter.text
    return " ".join(text.split())
