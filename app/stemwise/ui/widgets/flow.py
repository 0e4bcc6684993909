"""A layout that wraps like words in a paragraph."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QLayout, QLayoutItem, QWidget


class FlowLayout(QLayout):
    """The items of a line are all given its height."""

    def __init__(self, *widgets: QWidget, spacing: int = 6) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(0, 0, 0, 0)
        self.setSpacing(spacing)
        for widget in widgets:
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max((place.bottom() + 1 for _, place in self._places(width)), default=0)

    def sizeHint(self) -> QSize:
        hints = [item.sizeHint() for item in self._items]
        return QSize(sum(h.width() + self.spacing() for h in hints), max((h.height() for h in hints), default=0))

    def minimumSize(self) -> QSize:
        return QSize(0, max((item.minimumSize().height() for item in self._items), default=0))

    def setGeometry(self, area: QRect) -> None:
        super().setGeometry(area)
        for item, place in self._places(area.width()):
            item.setGeometry(place.translated(area.topLeft()))

    def _places(self, width: int) -> list[tuple[QLayoutItem, QRect]]:
        lines: list[list[tuple[QLayoutItem, int, int]]] = [[]]
        left = 0
        for item in (item for item in self._items if not item.isEmpty()):
            wanted = min(item.sizeHint().width(), width)
            if left and left + wanted > width:
                lines.append([])
                left = 0
            lines[-1].append((item, left, wanted))
            left += wanted + self.spacing()
        places, top = [], 0
        for line in filter(None, lines):
            height = max(i.heightForWidth(w) if i.hasHeightForWidth() else i.sizeHint().height() for i, _, w in line)
            places += [(item, QRect(x, top, wanted, height)) for item, x, wanted in line]
            top += height + self.spacing()
        return places


def flow(*widgets: QWidget, spacing: int = 6) -> QWidget:
    holder = QWidget()
    holder.setLayout(FlowLayout(*widgets, spacing=spacing))
    return holder
