"""The base of every dialog."""

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog

from stemwise.ui import keyboard


class BaseDialog(QDialog):
    """Takes keys as the main window does."""

    def fit_to_parent(self, ems: int) -> None:
        """Grow with the text size, but never outgrow the window."""
        parent = self.parentWidget()
        room = parent.window().size() if parent else self.screen().availableSize()
        em = self.fontInfo().pixelSize()
        self.resize(min(ems * em, max(640, room.width() - 40)), min(44 * em, max(480, room.height() - 40)))

    def focusNextPrevChild(self, forward: bool) -> bool:
        return keyboard.move_focus(self, forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not keyboard.scroll_page(self, event):
            super().keyPressEvent(event)
