"""Teach: the lessons, library, corrections and class tabs, or the editor in their place."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QStackedWidget

from stemwise.lessons.model import Lesson
from stemwise.sharing import progress
from stemwise.sharing.install import Installed, install
from stemwise.sharing.package import Package, read_package
from stemwise.sharing.packs.reading import is_pack
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.places import ToLearn
from stemwise.ui.screen import Screen
from stemwise.ui.teach.class_tab import ClassTab
from stemwise.ui.teach.corrections_tab import CorrectionsTab
from stemwise.ui.teach.editor import LessonEditor
from stemwise.ui.teach.lessons_tab import LessonsTab
from stemwise.ui.teach.library import LibraryTab
from stemwise.ui.teach.library.adding import add_paths
from stemwise.ui.teach.library.pack_opening import open_class_pack
from stemwise.ui.teach.tabs import Tabs
from stemwise.ui.widgets.basic import column


class TeachScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context, context.lessons_changed, context.library_changed, context.learner_changed)
        self.lessons, self.corrections, self.classroom = LessonsTab(context), CorrectionsTab(context), ClassTab(context)
        self.library = LibraryTab(context)
        self.library.edit_wanted.connect(self.edit)
        self.editor: LessonEditor | None = None
        self.tabs = Tabs(
            "Teach",
            {
                "Lessons": self.lessons,
                "Library": self.library,
                "Corrections": self.corrections,
                "Class": self.classroom,
            },
        )
        self.lessons.edit_wanted.connect(self.edit)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.tabs)
        self.setLayout(column(self._stack))

    def focusInEvent(self, event: QFocusEvent) -> None:
        (self.editor.tabs if self.editor else self.tabs).setFocus()

    def refresh(self, new_language: bool) -> None:
        if self.editor and self.editor.draft.lesson.language != self.context.language.code:
            if not self.close_editor() and self.editor:
                self.context.set_language(self.editor.draft.lesson.language)
        elif self.editor:
            self.editor.load()
        else:
            self.tabs.load()

    def can_close(self) -> bool:
        return self.editor is None or self.editor.can_close()

    def edit(self, lesson: Lesson) -> None:
        if self.close_editor():
            self.editor = LessonEditor(self.context, lesson)
            self.editor.done.connect(self.close_editor)
            self._stack.addWidget(self.editor)
            self._stack.setCurrentWidget(self.editor)
            self.editor.tabs.setFocus()

    def close_editor(self) -> bool:
        if not (editor := self.editor):
            return True
        if not editor.can_close():
            return False
        self.editor = None
        self._stack.removeWidget(editor)
        editor.deleteLater()
        editor.draft.finish()
        self.context.lessons_changed.emit()
        self.lessons.choose(editor.draft.lesson.id)
        self.lessons.tree.setFocus()
        return True

    def show_library(self) -> bool:
        if closed := self.close_editor():
            self.tabs.go(self.library)
        return closed

    def add_to_library(self, paths: Sequence[Path]) -> None:
        if self.show_library():
            add_paths(self.context, self, paths)

    def open_file(self, path: Path) -> None:
        """A class pack, a shared lesson or course, a lesson's text, a progress file, or a folder of progress files."""
        if not self.close_editor():
            return
        if path.is_dir() or progress.ENDING in path.name.lower():
            self.tabs.go(self.classroom)
            self.classroom.open_folder(path if path.is_dir() else path.parent)
        elif is_pack(path):
            open_class_pack(self.context, self, path)
        else:
            tasks.read_with_progress(self, f"Opening {path.name}…", lambda: read_package(path), self._install)

    def _install(self, package: Package, even_if_older: bool = False) -> None:
        tasks.with_progress(
            self,
            f"Adding “{package.title}”…",
            lambda task: install(self.context.store, package, even_if_older, task.report),
            lambda done: self._installed(package, done),
        )

    def _installed(self, package: Package, done: Installed) -> None:
        self.close_editor()
        self.context.set_language(package.language)
        first = package.lessons[0].lesson
        self.tabs.go(self.lessons)
        self.lessons.choose((package.course or first).id)
        start, older = "Start the lesson", "Use the older copy"
        text = f"{done.summary(package.title)} {package.notice}".strip()
        choice = messages.choose(self, text, start, *([older] if done.older else []), cancel="Close")
        if choice == older:
            self._install(package, even_if_older=True)
        elif choice == start:
            self.context.go(ToLearn(first.id))
