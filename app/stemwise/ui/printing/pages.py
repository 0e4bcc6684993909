"""Pieces of HTML set on pages, with no piece cut in two unless it is longer than a page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)
from PySide6.QtWidgets import QApplication

from stemwise.formats.files import write_atomically
from stemwise.ui import theme

PAPERS = {"letter": QPageSize.PageSizeId.Letter, "a4": QPageSize.PageSizeId.A4}
GREY = "#555555"
TABLE = 'border="1" cellpadding="3" style="border-collapse:collapse;border-style:solid;border-color:#888888"'
_DOTS = 96  # to the inch, so that a pixel in HTML is what it is on a screen
_GAP, _FOOT = 9, 26
_application: QApplication | None = None


@dataclass(frozen=True)
class Piece:
    html: str
    keep_with_next: bool = False
    new_page: bool = False
    pictures: dict[str, QImage] = field(default_factory=dict)  # by the src that the HTML gives them


def start_qt() -> None:
    """For a command. Fonts need an application, though no display."""
    global _application
    if QApplication.instance() is None:
        _application = QApplication(["stemwise", "-platform", "offscreen"])


def write_pdf(path: Path, title: str, pieces: Sequence[Piece], paper: str = "letter") -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Stemwise")
    writer.setResolution(_DOTS)
    margins = QMarginsF(50, 42, 50, 30)
    writer.setPageLayout(QPageLayout(QPageSize(PAPERS[paper]), QPageLayout.Orientation.Portrait, margins))
    painter = QPainter(writer)
    try:
        _Sheets(writer, painter, title).set(pieces)
    finally:
        painter.end()
    write_atomically(path, bytes(buffer.data().data()))


class _Sheets:
    def __init__(self, writer: QPdfWriter, painter: QPainter, title: str) -> None:
        self._writer, self._painter, self._title = writer, painter, title
        self._width, self._height = writer.width(), writer.height() - _FOOT
        self._top, self._number = 0.0, 1

    def set(self, pieces: Sequence[Piece]) -> None:
        documents = [self._document(piece) for piece in pieces]
        heights = [document.size().height() * self._scale(document) for document in documents]
        for index, (piece, document) in enumerate(zip(pieces, documents, strict=True)):
            last = next((i for i in range(index, len(pieces)) if not pieces[i].keep_with_next), len(pieces) - 1)
            needed = sum(heights[index : last + 1]) + _GAP * (last - index)
            needed = needed if needed <= self._height else heights[index]
            if self._top and (piece.new_page or self._top + needed > self._height):
                self._turn()
            self._draw(document, heights[index] > self._height)
        self._foot()

    def _document(self, piece: Piece) -> QTextDocument:
        document = QTextDocument()
        document.documentLayout().setPaintDevice(self._writer)
        document.setUseDesignMetrics(True)
        document.setDefaultFont(self._font(11))
        document.setDocumentMargin(1)
        for name, picture in piece.pictures.items():
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        document.setHtml(piece.html)
        document.setTextWidth(self._width)
        return document

    def _scale(self, document: QTextDocument) -> float:
        """A table of long words is shrunk, as a word must never be broken."""
        return min(1.0, self._width / max(document.size().width(), 1))

    def _draw(self, document: QTextDocument, several_pages: bool) -> None:
        scale, width = self._scale(document), document.size().width()
        page = self._height / scale
        if several_pages:
            document.setPageSize(QSizeF(self._width, page))
        for number in range(math.ceil(document.size().height() / page) if several_pages else 1):
            if number:
                self._turn()
            context = QAbstractTextDocumentLayout.PaintContext()
            context.palette = QPalette(QColor("white"), QColor("white"))  # black text, even in the dark scheme
            context.palette.setColor(QPalette.ColorRole.Text, QColor("black"))
            context.clip = QRectF(0, number * page, width, page)
            self._painter.save()
            self._painter.translate(0, self._top)
            self._painter.scale(scale, scale)
            self._painter.translate(0, -number * page)
            self._painter.setClipRect(context.clip)
            document.documentLayout().draw(self._painter, context)
            self._painter.restore()
        self._top += self._height if several_pages else document.size().height() * scale + _GAP

    def _turn(self) -> None:
        self._foot()
        self._writer.newPage()
        self._top, self._number = 0.0, self._number + 1

    def _foot(self) -> None:
        self._painter.setFont(self._font(8))
        self._painter.setPen(QColor(GREY))
        title = self._painter.fontMetrics().elidedText(self._title, Qt.TextElideMode.ElideRight, self._width - 60)
        area = QRectF(0, self._height, self._width, _FOOT)
        for text, side in ((title, Qt.AlignmentFlag.AlignLeft), (str(self._number), Qt.AlignmentFlag.AlignRight)):
            self._painter.drawText(area, side | Qt.AlignmentFlag.AlignBottom, text)

    def _font(self, points: int) -> QFont:
        font = QFont(theme.load_fonts(), points)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # hinting moves marks off their letters
        return font
