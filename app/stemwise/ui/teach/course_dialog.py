"""Arranging lessons into a course."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QAbstractItemView, QListWidget, QWidget

from stemwise.lessons.model import Course
from stemwise.lessons.shelf import Shelf
from stemwise.ui.dialogs.common import VALUE, Dialog, add_item, line, listing
from stemwise.ui.widgets.basic import button, column, label, row
from stemwise.ui.widgets.flow import flow


class CourseDialog(Dialog):
    def __init__(self, shelf: Shelf, course: Course | None, parent: QWidget) -> None:
        super().__init__(parent, "Course", "Save")
        self._shelf = shelf
        self._course = course or Course("", shelf.language.code, "")
        self.title = line("The course’s title", "My course", 120)
        self.title.setText(self._course.title)
        self.offered, self.chosen = listing("Other lessons", several=True), listing("Lessons in the course, in order")
        self.chosen.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        lessons = {lesson.id: lesson for lesson in [*shelf.own(), *shelf.lessons()]}
        bundled = {lesson.id for lesson in shelf.bundled()}
        titles = {each.id: each.title + (" (from Stemwise)" if each.id in bundled else "") for each in lessons.values()}
        for lesson_id in self._course.lessons:
            if lesson := lessons.pop(lesson_id, None):
                add_item(self.chosen, titles[lesson.id], lesson.id)
        for lesson in lessons.values():
            add_item(self.offered, titles[lesson.id], lesson.id)
        self.offered.setCurrentRow(0)
        self.offered.setMinimumHeight(min(10 * self.fontMetrics().height(), 280))
        add, remove = partial(_move, self.offered, self.chosen), partial(_move, self.chosen, self.offered)
        self.offered.itemDoubleClicked.connect(lambda: add())
        self.add = button("Add →", add)
        self.up, self.down = button("Move up", partial(self._shift, -1)), button("Move down", partial(self._shift, 1))
        left = column(label("Other lessons", "heading"), self.offered, flow(self.add))
        right = column(
            label("In the course", "heading"), self.chosen, flow(button("Take out", remove), self.up, self.down)
        )
        sides = row(left, right, spacing=14)
        sides.setStretch(0, 1)
        sides.setStretch(1, 1)
        self.lay_out(row(label("Title", "heading", wrap=False), self.title), sides, letters=96)

    def save(self) -> Course:
        title = " ".join(self.title.text().split()) or self.title.placeholderText()
        lessons = tuple(self.chosen.item(index).data(VALUE) for index in range(self.chosen.count()))
        identity = self._course.id or self._shelf.new_id(title)
        return self._shelf.save_course(replace(self._course, id=identity, title=title, lessons=lessons))

    def _shift(self, by: int) -> None:
        index = self.chosen.currentRow()
        if index >= 0 and 0 <= index + by < self.chosen.count():
            self.chosen.insertItem(index + by, self.chosen.takeItem(index))
            self.chosen.setCurrentRow(index + by)


def _move(source: QListWidget, target: QListWidget) -> None:
    for item in sorted(source.selectedItems(), key=source.row):
        target.addItem(source.takeItem(source.row(item)))
        target.setCurrentItem(item)
    if source.currentItem():
        source.currentItem().setSelected(True)
