"""An icon on a coloured disc, with a ring round it for how much is done."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from stemwise.grammar.model import Reading
from stemwise.ui import theme
from stemwise.ui.icons import draw_icon, picture_of

# White stands out on each of them, in either scheme.
HUES = ("#0f7b8a", "#c2501b", "#7149c6", "#2b7d3b", "#bf3372", "#2563c4")
_LARGEST_LINE = 30  # pixels; beyond this, large text needs the room more than a picture does


class Badge(QWidget):
    """`lines` is its width in lines of text. It adds nothing to what the text beside it says, so it has no name."""

    def __init__(self, name: str, hue: str = "", lines: float = 2.4, share: float | None = None) -> None:
        super().__init__()
        self.name, self._hue, self._share = name, hue, share
        size = round(min(self.fontMetrics().height(), _LARGEST_LINE) * lines)
        self.setFixedSize(size, size)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, whole = QPainter(self), QRectF(self.rect())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self._share is not None:
            width = whole.width() / 14
            ring = _inset(whole, width / 2 + 1)
            for colour, share in ((theme.colour("line"), 1.0), (self._hue, self._share)):
                painter.setPen(QPen(QColor(colour), width, c=Qt.PenCapStyle.FlatCap))
                painter.drawArc(ring, 90 * 16, -round(share * 360 * 16))
            whole = _inset(whole, 2 * width)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._hue or theme.colour("hover")))
        painter.drawEllipse(whole)
        colour = "#ffffff" if self._hue else theme.colour("accent")
        draw_icon(painter, self.name, colour, _inset(whole, whole.width() * 0.17))


def picture(reading: Reading | None, lines: float = 2.4) -> list[Badge]:
    """A word's picture, or nothing. Never show it where the meaning is what is asked."""
    name = picture_of(reading) if reading else ""
    return [Badge(name, lines=lines)] if name else []


def _inset(rect: QRectF, by: float) -> QRectF:
    return rect.adjusted(by, by, -by, -by)
