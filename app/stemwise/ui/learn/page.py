"""What the pages of Learn have in common."""

from collections.abc import Callable
from typing import Protocol

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from stemwise.study.learner import Learner
from stemwise.study.rounds import Round
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import STRETCH, Page, column, row


class Host(Protocol):
    """What a page may ask of the screen that shows it."""

    context: Context
    learner: Learner

    def go_home(self) -> None: ...
    def leave_welcome(self) -> None: ...
    def open_lesson(self, lesson_id: str) -> None: ...
    def open_progress(self) -> None: ...
    def start(self, plan: Callable[[], Round]) -> None: ...
    def play(self, practice: Round) -> None: ...
    def sum_up(self, practice: Round) -> None: ...


class LearnPage(QWidget):
    """`main` is the control that takes the focus."""

    main: QWidget
    body: Page

    def lay_out(self, body: Page, back: QWidget, *onward: QWidget) -> None:
        """A body that scrolls, above buttons that stay in sight. The last button is the main one."""
        self.body, self.main = body, (back, *onward)[-1]
        body.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(column(body, row(back, STRETCH, *onward)))
