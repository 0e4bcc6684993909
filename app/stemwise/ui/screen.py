"""The base of every screen in the side bar."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from stemwise.ui.context import Context


class Screen(QWidget):
    """`refresh` runs when the screen is first shown, and after the context changes, but never while it is hidden."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self._stale = True
        self._code = ""
        context.changed.connect(self._context_changed)

    def refresh(self, new_language: bool) -> None:
        """Redraw. With `new_language`, also drop whatever belonged to the language before."""
        raise NotImplementedError

    def can_close(self) -> bool:
        """Asked before the window closes or the data is replaced. Save what is unsaved here."""
        return True

    def showEvent(self, event: QShowEvent) -> None:
        self.catch_up()
        super().showEvent(event)

    def catch_up(self) -> None:
        if self._stale:
            before, self._code, self._stale = self._code, self.context.language.code, False
            self.refresh(before != self._code)

    def _context_changed(self) -> None:
        self._stale = True
        if self.isVisible():
            self.catch_up()
