"""The base of every screen in the side bar."""

from PySide6.QtCore import SignalInstance
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from stemwise.ui.context import Context


class Screen(QWidget):
    """`refresh` runs when the screen is first shown and after a change, but never while it is hidden.

    Every screen follows the language, its words and the display. `follows` names what else it shows.
    """

    def __init__(self, context: Context, *follows: SignalInstance) -> None:
        super().__init__()
        self.context = context
        self._stale = True
        self._code = ""
        for signal in (context.language_changed, context.words_changed, context.display_changed, *follows):
            signal.connect(self._context_changed)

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
