"""Small builders for labels, buttons and layouts. Text given to them is shown as text, never as markup."""

from collections.abc import Callable
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

STRETCH = None
Item = QWidget | QLayout | None


def label(text: str = "", role: str = "", wrap: bool = True) -> QLabel:
    """Roles: title, heading, word, large, muted, small, good, bad, notice."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    return made


def markup(html: str, role: str = "", wrap: bool = True) -> QLabel:
    """The caller escapes whatever it did not write itself."""
    made = label("", role, wrap)
    made.setTextFormat(Qt.TextFormat.RichText)
    made.setText(html)
    return made


def tip(text: str) -> str:
    """Text for a tool tip, which Qt would otherwise read as markup if it looked like any."""
    return "<p>" + escape(text).replace("\n", "<br>") + "</p>" if text else ""


def quoted(typed: str) -> str:
    """What the user typed, short enough to repeat in a message."""
    return f"“{typed}”" if len(typed) <= 40 else f"“{typed[:32]}…”"


def button(text: str, clicked: Callable[[], object] | None = None, role: str = "", hint: str = "") -> QPushButton:
    """Roles: primary, link, key. Enter presses it when it has the focus."""
    made = QPushButton(text.replace("&", "&&"))
    made.setProperty("role", role)
    made.setAutoDefault(True)
    made.setToolTip(tip(hint))
    made.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
    made.setCursor(Qt.CursorShape.PointingHandCursor)
    if clicked:
        made.clicked.connect(lambda: clicked())
    return made


def row(*items: Item, spacing: int = 8) -> QHBoxLayout:
    layout = QHBoxLayout()
    _fill(layout, items, spacing)
    return layout


def column(*items: Item, spacing: int = 8) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, items, spacing)
    return layout


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def card(*items: Item, spacing: int = 8) -> QFrame:
    frame, layout = QFrame(), column(*items, spacing=spacing)
    layout.setContentsMargins(16, 12, 16, 12)
    frame.setLayout(layout)
    frame.setProperty("role", "card")
    return frame


class Page(QScrollArea):
    """A scrolling column whose content is replaced whole."""

    def __init__(self, *items: Item) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.fill(*items)

    def fill(self, *items: Item) -> None:
        if old := self.takeWidget():
            old.deleteLater()  # not at once: one of its buttons may be what asked for this
        layout = column(*items, STRETCH, spacing=12)
        layout.setContentsMargins(0, 0, 6, 0)
        self.setWidget(holder(layout))


class Fold(QWidget):
    """A heading that opens onto content, which is made when it is first opened."""

    def __init__(self, title: str, make: Callable[[], QWidget], opened: bool = False) -> None:
        super().__init__()
        self._title, self._make = title.replace("&", "&&"), make
        self.content: QWidget | None = None
        self.toggle = button("", role="fold")
        self.toggle.setCheckable(True)
        self.toggle.setAccessibleName(title)
        self.toggle.toggled.connect(self._set_open)
        self._column = column(self.toggle, spacing=4)
        self.setLayout(self._column)
        self._set_open(False)
        self.toggle.setChecked(opened)

    def _set_open(self, opened: bool) -> None:
        self.toggle.setText(f"{'▾' if opened else '▸'} {self._title}")
        if opened and self.content is None:
            self.content = self._make()
            self._column.addWidget(self.content)
        if self.content:
            self.content.setVisible(opened)


def has_large_text(widget: QWidget) -> bool:
    """From about 150%, where a small display has no room for extras."""
    return widget.fontMetrics().height() >= 34


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.setParent(None)
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)


def _fill(layout: QBoxLayout, items: tuple[Item, ...], spacing: int) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for item in items:
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
