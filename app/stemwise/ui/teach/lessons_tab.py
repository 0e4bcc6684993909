"""The teacher's lessons and courses, and what can be done with each."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from stemwise.lessons.model import Course, Lesson
from stemwise.lessons.shelf import BUNDLED_COURSE, Shelf
from stemwise.plurals import counted
from stemwise.ui import messages
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import VALUE
from stemwise.ui.dialogs.outputs import Chosen, Outputs
from stemwise.ui.teach.course_dialog import CourseDialog
from stemwise.ui.teach.new_lesson import NewLessonDialog
from stemwise.ui.widgets.basic import button, column, row, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.lesson_view import LessonView

_OWN, _BUNDLED, _REMOVED, _COURSE, _BUNDLED_COURSE, _BIN, _HEADING = range(7)


class LessonsTab(QWidget):
    edit_wanted = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._rows: list[tuple[int, Lesson | Course | None]] = []
        self.tree = QTreeWidget()
        self.tree.setAccessibleName("Lessons and courses")
        self.tree.setHeaderHidden(True)
        self.tree.currentItemChanged.connect(self._follow_choice)
        self.tree.itemActivated.connect(self._activated)
        self.preview = LessonView(context)
        self.new = button("New lesson…", self.new_lesson, "primary")
        self.new_course = button(
            "New course…", lambda: self._arrange(None), hint="Put lessons in order, to share as one"
        )
        self.edit, self.remove = button("Edit", self._edit), button("Delete", self._remove)
        self.outputs = Outputs(context, self, self._chosen_lessons)
        self.share, self.others = self.outputs.buttons()
        sides = row(
            column(flow(self.new, self.new_course), self.tree),
            column(flow(self.edit, self.share, self.others, self.remove), self.preview),
            spacing=16,
        )
        sides.setStretch(0, 2)
        sides.setStretch(1, 3)
        self.setLayout(sides)

    @property
    def _shelf(self) -> Shelf:
        return Shelf(self._context.store, self._context.language)

    def load(self) -> None:
        shelf, before = self._shelf, self._chosen()[1]
        own = {lesson.id: lesson for lesson in shelf.own()}
        bundled = {lesson.id: lesson for lesson in shelf.bundled()}
        known = bundled | own
        self.tree.clear()
        self._rows = []

        def branch(title: str, kind: int, course: Course | None, lessons: Sequence[Lesson]) -> None:
            parent = self._add(self.tree.invisibleRootItem(), title, kind, course)
            font = parent.font(0)
            font.setBold(True)
            parent.setFont(0, font)
            for each in lessons:
                self._add(parent, each.title, _REMOVED if kind == _BIN else _OWN if each.id in own else _BUNDLED, each)
            parent.setExpanded(kind != _BIN)

        if own:
            branch("My lessons", _HEADING, None, list(own.values()))
        for course in shelf.own_courses():
            branch(f"Course: {course.title}", _COURSE, course, [known[i] for i in course.lessons if i in known])
        for course in shelf.courses():
            if course.id == BUNDLED_COURSE:
                branch("Lessons that come with Stemwise", _BUNDLED_COURSE, course, [known[i] for i in course.lessons])
        if removed := shelf.own(removed=True):
            branch("Bin", _BIN, None, removed)
        self.choose(before.id if before else "")

    def new_lesson(self) -> None:
        dialog = NewLessonDialog(self._shelf, self)
        if dialog.ask():
            self.edit_wanted.emit(dialog.make())

    def _add(self, parent: QTreeWidgetItem, title: str, kind: int, value: Lesson | Course | None) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [title])
        item.setToolTip(0, tip(title))
        item.setData(0, VALUE, len(self._rows))
        self._rows.append((kind, value))
        return item

    def choose(self, identity: str) -> None:
        tops = list(filter(None, map(self.tree.topLevelItem, range(self.tree.topLevelItemCount()))))
        items = [item for top in tops for item in (top, *map(top.child, range(top.childCount())))]
        usable = [(i, v) for i, (kind, v) in zip(items, self._rows, strict=True) if v and kind != _REMOVED]
        wanted = [i for i, v in usable if v.id == identity] or [i for i, v in usable if isinstance(v, Lesson)]
        if wanted and wanted[0]:
            self.tree.setCurrentItem(wanted[0])
        else:
            self._follow_choice()

    def _chosen(self) -> tuple[int, Lesson | Course | None]:
        item = self.tree.currentItem()
        return self._rows[item.data(0, VALUE)] if item else (_HEADING, None)

    def _chosen_lessons(self) -> Chosen:
        value = self._chosen()[1]
        if isinstance(value, Course):
            return list(filter(None, map(self._shelf.find, value.lessons))), value
        return [value] if value else [], None

    def _follow_choice(self) -> None:
        kind, value = self._chosen()
        lessons = self._chosen_lessons()[0]
        self.edit.setText({_BUNDLED: "Edit a copy", _COURSE: "Arrange…", _REMOVED: "Bring it back"}.get(kind, "Edit"))
        self.edit.setEnabled(kind in (_OWN, _BUNDLED, _COURSE, _REMOVED))
        self.remove.setText("Empty the bin…" if kind == _BIN else "Delete")
        self.remove.setEnabled(kind in (_OWN, _COURSE, _BIN))
        for each in (self.share, self.others):
            each.setEnabled(bool(lessons) and kind != _REMOVED)
        if isinstance(value, Lesson):
            self.preview.set_lesson(value)
        elif value:
            self.preview.set_text(value.title, f"{counted(len(lessons), 'lesson')}. Share or print them all at once.")
        else:
            self.preview.set_text("Your own lessons", "Choose a lesson on the left, or start a new one.")

    def _activated(self) -> None:
        if self._chosen()[0] == _OWN:
            self._edit()

    def _edit(self) -> None:
        kind, value = self._chosen()
        if isinstance(value, Course):
            self._arrange(value)
        elif value and kind == _REMOVED:
            self._shelf.restore(value.id)
            self._changed(value.id)
        elif value:
            self.edit_wanted.emit(value if kind == _OWN else self._shelf.copy(value, f"{value.title} (my copy)"))

    def _arrange(self, course: Course | None) -> None:
        dialog = CourseDialog(self._shelf, course, self)
        if dialog.ask():
            self._changed(dialog.save().id)

    def _remove(self) -> None:
        value = self._chosen()[1]
        if isinstance(value, Lesson):
            self._shelf.remove(value.id)
            self._context.say(f"“{value.title}” is in the bin, from which you can bring it back.")
        elif value and messages.choose(self, f"Delete the course “{value.title}”? Its lessons stay.", "Delete"):
            self._shelf.remove_course(value.id)
        elif not value and messages.choose(self, "Delete the lessons in the bin for good?", "Empty the bin"):
            self._shelf.empty_bin()
        self._changed()

    def _changed(self, choose: str = "") -> None:
        self._context.lessons_changed.emit()
        if choose:
            self.choose(choose)
