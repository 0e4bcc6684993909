"""A printout drawn as a PDF, on a printer, or as pictures of its pages."""

from collections.abc import Callable, Iterator
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QImage,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
)
from PySide6.QtWidgets import QApplication

from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically
from stemwise.ui.printing.pages import GREY, Page, Printout, Setter, font

PAPERS = {"letter": QPageSize.PageSizeId.Letter, "a4": QPageSize.PageSizeId.A4}
_DOTS = 96  # to the inch, so that a pixel in HTML is what it is on a screen
_MARGINS = QMarginsF(66, 56, 66, 40)
_FOOT = 26
_application: QApplication | None = None


def start_qt() -> None:
    """For a command. Fonts need an application, though no display."""
    global _application
    if QApplication.instance() is None:
        _application = QApplication(["stemwise", "-platform", "offscreen"])


def write_pdf(path: Path, printout: Printout, paper: str = "letter", check: Callable[[], object] = tuple) -> None:
    """`check` is called before each page, and may raise to stop with nothing written."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(printout.title)
    writer.setCreator("Stemwise")
    writer.setResolution(_DOTS)
    writer.setPageLayout(QPageLayout(QPageSize(PAPERS[paper]), QPageLayout.Orientation.Portrait, QMarginsF()))
    print_on(writer, printout, check)
    write_atomically(path, bytes(buffer.data().data()))


def print_on(device: QPagedPaintDevice, printout: Printout, check: Callable[[], object] = tuple) -> None:
    """The device has no margins of its own."""
    sheet, painter = _Sheet(device.pageLayout().pageSize(), printout), QPainter()
    if not painter.begin(device):
        raise StemwiseError("The printer did not take the pages. Save them as a PDF, and print that.")
    try:
        painter.scale(device.logicalDpiX() / _DOTS, device.logicalDpiY() / _DOTS)
        for number, page in enumerate(sheet.pages(), 1):
            check()
            if number > 1:
                device.newPage()
            sheet.draw(painter, page, number)
    finally:
        painter.end()


def page_pictures(printout: Printout, paper: str, width: int) -> Iterator[QImage]:
    sheet = _Sheet(QPageSize(PAPERS[paper]), printout)
    scale = width / sheet.size.width()
    for number, page in enumerate(sheet.pages(), 1):
        picture = QImage((sheet.size * scale).toSize(), QImage.Format.Format_RGB32)
        picture.fill(QColor("white"))
        with QPainter(picture) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.scale(scale, scale)
            sheet.draw(painter, page, number)
        yield picture


class _Sheet:
    def __init__(self, paper: QPageSize, printout: Printout) -> None:
        self._printout = printout
        self.size = QSizeF(paper.sizePixels(_DOTS))
        self._room = self.size.shrunkBy(_MARGINS) - QSizeF(0, _FOOT)
        self._measure = QImage(1, 1, QImage.Format.Format_RGB32)
        self._measure.setDotsPerMeterX(round(_DOTS / 0.0254))
        self._measure.setDotsPerMeterY(round(_DOTS / 0.0254))

    def pages(self) -> Iterator[Page]:
        return Setter(self._measure, self._room).pages(self._printout)

    def draw(self, painter: QPainter, page: Page, number: int) -> None:
        for placed in page:
            context = QAbstractTextDocumentLayout.PaintContext()
            context.palette = QPalette(QColor("white"), QColor("white"))  # black text, even in the dark scheme
            context.palette.setColor(QPalette.ColorRole.Text, QColor("black"))
            context.clip = QRectF(0, placed.start, placed.document.size().width(), placed.height / placed.scale)
            painter.save()
            painter.translate(_MARGINS.left(), _MARGINS.top() + placed.top)
            painter.scale(placed.scale, placed.scale)
            painter.translate(0, -placed.start)
            painter.setClipRect(context.clip)
            placed.document.documentLayout().draw(painter, context)
            painter.restore()
        painter.setFont(font(8))
        painter.setPen(QColor(GREY))
        area = QRectF(_MARGINS.left(), _MARGINS.top() + self._room.height(), self._room.width(), _FOOT)
        title = painter.fontMetrics().elidedText(
            self._printout.title, Qt.TextElideMode.ElideRight, int(area.width()) - 60
        )
        for text, side in ((title, Qt.AlignmentFlag.AlignLeft), (str(number), Qt.AlignmentFlag.AlignRight)):
            painter.drawText(area, side | Qt.AlignmentFlag.AlignBottom, text)
