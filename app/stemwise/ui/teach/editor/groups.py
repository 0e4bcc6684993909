"""Choosing which group of words a page is about."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox, QWidget

from stemwise.lessons.model import Practice
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.widgets.basic import button
from stemwise.ui.widgets.flow import FlowLayout


class GroupBar(QWidget):
    """Out of sight until a lesson has a second group."""

    def __init__(self, draft: Draft, reload: Callable[[], None]) -> None:
        super().__init__()
        self._draft, self._reload = draft, reload
        self.chooser = QComboBox()
        self.chooser.setAccessibleName("Group of words")
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chooser.activated.connect(self._choose)
        self.setLayout(FlowLayout(self.chooser, button("Remove this group", self._remove, "link")))

    def load(self) -> None:
        number = len(self._draft.lesson.practice)
        self.chooser.clear()
        self.chooser.addItems([f"Group {index + 1} of {number}" for index in range(number)])
        self.chooser.setCurrentIndex(self._draft.group)
        self.setVisible(number > 1)

    def add(self) -> None:
        self._draft.change(practice=(*(self._draft.lesson.practice or [Practice()]), Practice()))
        self._choose(len(self._draft.lesson.practice) - 1)

    def _choose(self, index: int) -> None:
        self._draft.group = index
        self._reload()

    def _remove(self) -> None:
        draft = self._draft
        draft.change(practice=tuple(each for i, each in enumerate(draft.lesson.practice) if i != draft.group))
        self._reload()
