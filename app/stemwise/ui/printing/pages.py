"""Pieces of HTML set on pages: none cut in two unless it is longer than a page, and no page left mostly blank."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from PySide6.QtCore import QSizeF, QUrl
from PySide6.QtGui import QFont, QImage, QPaintDevice, QTextDocument

from stemwise.ui import theme

GREY = "#555555"
TABLE = 'border="1" cellpadding="3" style="border-collapse:collapse;border-style:solid;border-color:#888888"'
_GAP, _WIDEST_GAP = 9, 34
_SIZES = (0.82, 0.91, 1.0, 1.1, 1.2)  # the type may shrink to save a page, or grow to fill one
_FULL_ENOUGH = 0.5
_FOLD = f'<p align="center" style="color:{GREY}">{"– " * 18} fold here {" –" * 18}</p>'


@dataclass(frozen=True)
class Piece:
    html: str
    keep_with_next: bool = False
    # "page" starts a new page. So does "fold", unless the one before would stay mostly blank.
    starts: Literal["", "page", "fold"] = ""
    pictures: dict[str, QImage] = field(default_factory=dict)  # by the src that the HTML gives them


@dataclass(frozen=True)
class Printout:
    title: str
    pieces: Sequence[Piece]
    exact: bool = False  # keep the size of the type and leave no gaps, as cards that are cut apart need


@dataclass(frozen=True)
class Placed:
    """The slice of a document from `start`, `height` tall, drawn at `top`. Those two are in the page's pixels."""

    document: QTextDocument
    scale: float
    top: float
    height: float
    start: float = 0.0


Page = list[Placed]


def font(points: float) -> QFont:
    made = QFont(theme.load_fonts())
    made.setPixelSize(round(points * 96 / 72))
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # hinting moves marks off their letters
    return made


class Setter:
    """`device` measures the type, at 96 pixels to the inch."""

    def __init__(self, device: QPaintDevice, room: QSizeF) -> None:
        self._device, self._width, self._height = device, room.width(), room.height()

    def pages(self, printout: Printout) -> Iterator[Page]:
        if printout.exact:
            yield from self._set(printout.pieces, self._documents(printout.pieces), 1.0, gap=0)
            return
        waiting: list[Piece] = []
        pages: list[Page] = []
        for section in _sections(printout.pieces):
            if section[0].starts == "fold" and pages and self._filled(pages[-1]) < _FULL_ENOUGH:
                section = [*waiting, Piece(_FOLD, keep_with_next=True), *section]
            else:
                yield from pages
            waiting, pages = section, self._fitted(section)
        yield from pages

    def _fitted(self, pieces: Sequence[Piece]) -> list[Page]:
        """On as few pages as the smallest type allows, in the largest type and with the most room that fits them."""
        documents = self._documents(pieces)
        fewest = len(self._set(pieces, documents, _SIZES[0]))
        size = next(each for each in reversed(_SIZES) if len(self._set(pieces, documents, each)) <= fewest)
        gaps = range(_WIDEST_GAP, _GAP - 1, -5)
        return next(pages for gap in gaps if len(pages := self._set(pieces, documents, size, gap)) <= fewest)

    def _filled(self, page: Page) -> float:
        return (page[-1].top + page[-1].height) / self._height

    def _set(
        self, pieces: Sequence[Piece], documents: Sequence[QTextDocument], size: float, gap: int = _GAP
    ) -> list[Page]:
        scales = [self._flow(document, size) for document in documents]
        heights = [document.size().height() * scale for document, scale in zip(documents, scales, strict=True)]
        pages: list[Page] = [[]]
        top = 0.0
        for index, (document, scale, height) in enumerate(zip(documents, scales, heights, strict=True)):
            last = next((i for i in range(index, len(pieces)) if not pieces[i].keep_with_next), len(pieces) - 1)
            needed = sum(heights[index : last + 1]) + gap * (last - index)
            if top and top + (needed if needed <= self._height else height) > self._height:
                pages.append([])
                top = 0.0
            if height <= self._height:
                pages[-1].append(Placed(document, scale, top, height))
                top += height + gap
            else:
                pages[-1:] = self._sliced(document, scale)
                top = pages[-1][0].height + gap
        return pages

    def _sliced(self, document: QTextDocument, scale: float) -> list[Page]:
        step = self._height / scale
        document.setPageSize(QSizeF(document.textWidth(), step))
        root = document.documentLayout().frameBoundingRect(document.rootFrame())
        end = document.documentLayout().blockBoundingRect(document.lastBlock()).bottom() or root.bottom()
        return [
            [Placed(document, scale, 0, min(step, end - number * step) * scale, number * step)]
            for number in range(math.ceil(end / step))
        ]

    def _flow(self, document: QTextDocument, size: float) -> float:
        """The scale at which to draw it. A table of long words is shrunk, as a word must never be broken."""
        if document.pageSize() != QSizeF(self._width / size, -1):
            document.setTextWidth(self._width / size)
        return min(size, self._width / max(document.size().width(), 1))

    def _documents(self, pieces: Sequence[Piece]) -> list[QTextDocument]:
        documents = []
        for piece in pieces:
            document = QTextDocument()
            document.documentLayout().setPaintDevice(self._device)
            document.setUseDesignMetrics(True)
            document.setDefaultFont(font(11))
            document.setDocumentMargin(1)
            for name, picture in piece.pictures.items():
                document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
            document.setHtml(piece.html)
            documents.append(document)
        return documents


def _sections(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    starts = [index for index, piece in enumerate(pieces) if piece.starts or not index]
    for start, end in zip(starts, [*starts[1:], len(pieces)], strict=True):
        yield list(pieces[start:end])
