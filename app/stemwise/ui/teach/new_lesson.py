"""Choosing what a new lesson starts from."""

from PySide6.QtWidgets import QWidget

from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.templates import Template, templates
from stemwise.ui.dialogs.common import Dialog, add_item, line, listing
from stemwise.ui.widgets.basic import label


class NewLessonDialog(Dialog):
    def __init__(self, shelf: Shelf, parent: QWidget) -> None:
        super().__init__(parent, "New lesson", "Start")
        self._shelf = shelf
        copies = [Template(f"A copy of “{each.title}”", each.summary, each) for each in shelf.lessons()]
        self._templates = [*templates(shelf.language), *copies]
        self.title = line("The lesson’s title", longest=120)
        self.choices = listing("What to start from")
        self._about = label("", "muted")
        for index, template in enumerate(self._templates):
            add_item(self.choices, template.name, index)
        self.choices.currentRowChanged.connect(self._describe)
        self.choices.itemDoubleClicked.connect(self.accept)
        self.choices.setCurrentRow(0)
        self.choices.setMinimumHeight(min(9 * self.fontMetrics().height(), 260))
        self.lay_out(label("Title", "heading"), self.title, label("Start from", "heading"), self.choices, self._about)

    def make(self) -> Lesson:
        model = self._templates[self.choices.currentRow()].lesson
        return self._shelf.copy(model, self.title.text().strip() or model.title)

    def _describe(self, index: int) -> None:
        self._about.setText(self._templates[index].about)
        self.title.setPlaceholderText(self._templates[index].lesson.title)
