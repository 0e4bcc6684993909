"""What the pages of Learn have in common."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from stemwise.ui.widgets.basic import STRETCH, Page, column, row


class LearnPage(QWidget):
    """`main` is the control that takes the focus."""

    main: QWidget
    body: Page

    def lay_out(self, body: Page, back: QWidget, *onward: QWidget) -> None:
        """A body that scrolls, above buttons that stay in sight. The last button is the main one."""
        self.body, self.main = body, (back, *onward)[-1]
        body.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(column(body, row(back, STRETCH, *onward)))
