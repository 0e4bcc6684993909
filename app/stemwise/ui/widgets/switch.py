"""A drop-down list whose choice changes the whole window."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox

_KEYS = Qt.Key
_MOVING = {_KEYS.Key_Up, _KEYS.Key_Down, _KEYS.Key_Left, _KEYS.Key_Right, _KEYS.Key_Home, _KEYS.Key_End}
_PAGING = {_KEYS.Key_PageUp, _KEYS.Key_PageDown}


class Switch(QComboBox):
    """It changes only through its open list, so that a stray key or turn of the wheel loses nobody's place."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # the wheel must not take the focus either

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _PAGING:
            event.ignore()  # they scroll the page
        elif event.key() in _MOVING or (event.text().strip() and event.text().isprintable()):
            self.showPopup()
        else:
            super().keyPressEvent(event)
