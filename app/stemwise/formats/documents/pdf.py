"""The text of a PDF file. It holds only placed lines, so paragraphs are found again from where the lines lie."""

import re
import threading
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, zip_longest
from statistics import median_low

import pypdfium2

from stemwise.errors import StemwiseError
from stemwise.formats.documents.model import Document, of_blocks
from stemwise.formats.documents.pdf_lines import BROKEN_WORD, Line, lines_of

MOST_PAGES = 3000
_PARAGRAPH_GAP = 1.25  # times the usual step from line to line
_LOST = re.compile("[\x00-\x01\x03-\x08\x0b-\x1f\ue000-\uf8ff\ufffd]")
_ONE_AT_A_TIME = threading.Lock()  # PDFium is not safe in two threads


def read_pdf(data: bytes, name: str) -> Document:
    pages = _pages(data, name)
    text = "".join(line.text for page in pages for line in page)
    if not any(map(str.isalpha, text)):
        raise StemwiseError(
            f"{name} is a PDF file with no text, such as a scan. Use a program that recognises text (OCR) first."
        )
    lost = len(_LOST.findall(text))
    if 5 * lost > len(text):
        raise StemwiseError(f"{name} is a PDF file whose fonts do not say which letters they draw. Use its original.")
    notices = []
    if lost:
        notices.append(f"{lost:,} letters of {name} could not be read from its fonts, and are shown as \ufffd.")
    if empty := sum(not page for page in pages):
        notices.append(f"{name} has no text on {empty} of its {len(pages)} pages. Pictures of text are not read.")
    return of_blocks((_LOST.sub("\ufffd", each) for each in _paragraphs(_without_margins(pages))), " ".join(notices))


def _pages(data: bytes, name: str) -> list[list[Line]]:
    try:
        with _ONE_AT_A_TIME, pypdfium2.PdfDocument(data) as document:
            if len(document) > MOST_PAGES:
                raise StemwiseError(f"{name} has more than {MOST_PAGES:,} pages: split it.")
            return [lines_of(page) for page in document]
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower():
            raise StemwiseError(f"{name} is a PDF file with a password. Save a copy without it.") from error
        raise StemwiseError(f"{name} is damaged or was only partly copied. Ask for it again.") from error


def _without_margins(pages: list[list[Line]]) -> list[list[Line]]:
    """Without page numbers, and headers or footers that most pages repeat."""

    def ends(page: list[Line]) -> set[Line]:
        return {min(page, key=lambda line: line.bottom), max(page, key=lambda line: line.bottom)} if page else set()

    def shape(line: Line) -> str:
        return re.sub(r"\d+", "0", line.text)

    seen = Counter(each for page in pages for each in {shape(line) for line in ends(page)})
    repeated = {each for each, count in seen.items() if count > max(2, len(pages) // 3)} | {"0", "- 0 -"}
    margins = [{line for line in ends(page) if shape(line) in repeated and len(page) > 1} for page in pages]
    return [[line for line in page if line not in margin] for page, margin in zip(pages, margins, strict=True)]


def _paragraphs(pages: list[list[Line]]) -> Iterator[str]:
    steps = [above.bottom - below.bottom for page in pages for above, below in pairwise(page)]
    steps = sorted(step for step in steps if step > 1) or [0]
    step = median_low(steps[: len(steps) // 2 + 1])
    lines = [line for page in pages for line in page]
    reaches: dict[int, list[float]] = {}
    for line in lines:
        reaches.setdefault(_column(line), []).append(line.right)
    # How far right each column goes. A few lines, such as those of a wide table, may go further.
    edges = {column: sorted(rights, reverse=True)[len(rights) // 20] for column, rights in reaches.items()}
    text = ""
    for line, following in zip_longest(lines, lines[1:]):
        text += line.text
        if text[-1] in BROKEN_WORD:
            text = text[:-1] + "-"  # kept: these languages write hyphens, and no word processor can hyphenate them
        elif following and _runs_on(line, following, step, edges[_column(line)]):
            text += " "
        else:
            yield text
            text = ""


def _column(line: Line) -> int:
    return int(line.left // 150) if abs(line.left) < 1e6 else 0


def _runs_on(line: Line, following: Line, step: float, edge: float) -> bool:
    """A line was wrapped if the next word would not have fitted on it."""
    letter = (line.right - line.left) / len(line.text)
    needed = letter * (len(following.text.split()[0]) + 3)
    is_full = len(line.text) > 25 and line.right + needed > edge and edge - line.left > 170
    drop = line.bottom - following.bottom
    is_indented = drop > 0 and following.left > line.left + 2 * letter
    return is_full and not is_indented and drop <= step * _PARAGRAPH_GAP
