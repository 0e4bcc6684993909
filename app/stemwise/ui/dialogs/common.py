"""What dialogs share: a frame with two buttons, lines, lists and the question of where to save."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QDialog, QFileDialog, QLineEdit, QListWidget, QListWidgetItem, QWidget

from stemwise.lessons.model import Lesson
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.widgets.basic import STRETCH, Item, Page, button, column, has_large_text, row, tip

VALUE = Qt.ItemDataRole.UserRole
_FOLDER = "teach/folder"
_TALLEST = 680  # pixels


class Dialog(BaseDialog):
    """Its content above a main button and Cancel."""

    def __init__(self, parent: QWidget | None, title: str, action: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.ok = button(action, self.accept, "primary")
        self.ok.setDefault(True)

    def lay_out(self, *items: Item, letters: int = 70, tall: bool = False) -> None:
        """`letters` is the width, so that it follows the text size. A `tall` one scrolls when the text is large."""
        cancel, scrolls = button("Cancel", self.reject), tall and has_large_text(self)
        if scrolls:
            items = (Page(column(*items)),)
        layout = column(*items, row(STRETCH, self.ok, cancel), spacing=10)
        layout.setContentsMargins(18, 14, 18, 14)
        self.setLayout(layout)
        width = min(letters * self.fontMetrics().averageCharWidth(), 1200)
        height = max(self.sizeHint().height(), self.heightForWidth(width))
        self.resize(width, _TALLEST if scrolls else min(height, _TALLEST))

    def ask(self) -> bool:
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return accepted


def line(name: str, placeholder: str = "", longest: int = 200) -> QLineEdit:
    made = QLineEdit()
    made.setAccessibleName(name)
    made.setPlaceholderText(placeholder)
    made.setMaxLength(longest)
    return made


def listing(name: str, several: bool = False) -> QListWidget:
    made = QListWidget()
    made.setAccessibleName(name)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    made.setUniformItemSizes(True)
    if several:
        made.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
    return made


def add_item(target: QListWidget, text: str, value: object, ticked: bool | None = None) -> QListWidgetItem:
    item = QListWidgetItem(text)
    item.setToolTip(tip(text))
    item.setData(VALUE, value)
    if ticked is not None:
        item.setCheckState(tick(ticked))
    target.addItem(item)
    return item


def tick(ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked


def ask_where_to_save(context: Context, parent: QWidget, title: str, name: str, ending: str) -> Path | None:
    safe = " ".join(re.sub(r'[\x00-\x1f/\\:*?"<>|]', " ", name).split()).strip(". ")[:60] or "Stemwise"
    suggestion = Path(context.store.setting(_FOLDER) or Path.home()) / f"{safe}{ending}"
    if not (chosen := QFileDialog.getSaveFileName(parent, title, str(suggestion), f"(*{ending})")[0]):
        return None
    path = Path(chosen if chosen.lower().endswith(ending) else chosen + ending)
    # The file dialog asked about the name as it was typed, not about this one.
    if path != Path(chosen) and path.exists() and not messages.choose(parent, f"{path.name} exists.", "Replace it"):
        return None
    context.remember(_FOLDER, str(path.parent))
    return path


def reported(task: tasks.Task, lessons: Sequence[Lesson]) -> Iterator[Lesson]:
    """Every writer takes all its lessons before it writes, so cancelling leaves no file."""
    for done, lesson in enumerate(lessons):
        task.report(done, len(lessons) + 1)
        yield lesson
    task.report(len(lessons), len(lessons) + 1)
