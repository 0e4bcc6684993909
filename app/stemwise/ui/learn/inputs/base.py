"""What the ways of answering have in common."""

from collections.abc import Callable, Sequence
from textwrap import wrap

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from stemwise.study.rounds import Turn
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button


class Input(QWidget):
    submitted = Signal()
    missing = "Type an answer first."
    checks_itself = False  # a choice is its own Check

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__()
        self.context, self.turn, self.exercise = context, turn, turn.exercise
        self.main: QWidget = self  # takes the focus
        self.numbered: Sequence[QPushButton] = ()  # pressed by the keys 1 to 9

    def answers(self) -> dict[int, str]:
        """By question. What is not filled in is left out."""
        raise NotImplementedError

    def follow(self) -> None:
        """Show how the turn stands now."""
        raise NotImplementedError

    def question(self) -> int:
        """The one that a hint would be for."""
        return next((at for at, each in enumerate(self.turn.questions) if not each.settled), 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        number = event.key() - Qt.Key.Key_1
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if not event.isAutoRepeat():
                self.submitted.emit()
        elif 0 <= number < min(len(self.numbered), 9):
            self.numbered[number].click()
        else:
            super().keyPressEvent(event)


def tile(text: str, clicked: Callable[[], object], role: str = "tile") -> QPushButton:
    """Space presses it. Enter is left for checking the answer."""
    made = button(text, clicked, role)
    made.setCheckable(True)
    made.setAutoDefault(False)
    return made


def set_verdict(widget: QWidget, verdict: str) -> None:
    if (widget.property("verdict") or "") != verdict:
        widget.setProperty("verdict", verdict)
        widget.style().polish(widget)


class Wrapping(QPushButton):
    """An option. It takes the width that it is given and wraps its text, which a plain button does not."""

    def __init__(self, clicked: Callable[[], object]) -> None:
        super().__init__()
        self._mark = ""
        self.setProperty("role", "option")
        self.setAutoDefault(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: clicked())

    def show_text(self, mark: str, text: str) -> None:
        self._mark = mark
        self.setAccessibleName(text)
        letter = self.fontMetrics().horizontalAdvance(text) // max(len(text), 1) + 1
        lines = wrap(text, max(self.width() // letter - 7, 12))
        self.setText((f"{mark}    " + "\n      ".join(lines)).replace("&", "&&"))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.show_text(self._mark, self.accessibleName())
