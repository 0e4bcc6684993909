"""How a class is doing, from a folder of progress files and the learners on this computer."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QFileDialog, QWidget

from stemwise.errors import StemwiseError
from stemwise.plurals import counted
from stemwise.sharing import classroom
from stemwise.sharing.classroom import ClassFolder
from stemwise.sharing.progress import Report, report_of
from stemwise.store.progress import profiles
from stemwise.ui import tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.sending import export_progress
from stemwise.ui.teach.grid_view import GridView
from stemwise.ui.widgets.basic import button, column, label
from stemwise.ui.widgets.flow import flow

_VIEWS = {
    "By learner": classroom.by_learner,
    "By word": classroom.by_word,
    "By rule": classroom.by_rule,
    "By lesson": classroom.by_lesson,
}
_HOW = "Each learner saves a progress file. Put the files in one folder, and open it here."
_SETTING = "teach/class-folder"


class ClassTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._reports: list[Report] = []
        self._task: tasks.Task | None = None
        self.view = QComboBox()
        self.view.setAccessibleName("How to show the class")
        self.view.addItems(list(_VIEWS))
        self.view.currentIndexChanged.connect(self._show)
        self.table = GridView("The class")
        self.summary, self.problems = label(_HOW), label("", "notice")
        self.problems.hide()
        self.export = button(
            "Save as a table…", lambda: self.table.export(context, f"Class {self.view.currentText().lower()}")
        )
        own = button("Save my own progress…", lambda: export_progress(context, self), "link", "For a learner")
        choose = button("Open a folder of progress files…", self._choose_folder, "primary")
        self.setLayout(column(flow(choose, self.view, self.export, own), self.summary, self.problems, self.table))

    def open_folder(self, folder: Path) -> None:
        self._context.remember(_SETTING, str(folder))
        self._read(folder)

    def load(self) -> None:
        remembered = self._context.store.setting(_SETTING)
        self._read(Path(remembered) if remembered else None)

    def _choose_folder(self) -> None:
        start = self._context.store.setting(_SETTING)
        if name := QFileDialog.getExistingDirectory(self, "Open a folder of progress files", start):
            self.open_folder(Path(name))

    def _read(self, folder: Path | None) -> None:
        store = self._context.store

        def work(task: tasks.Task) -> ClassFolder:
            try:
                found = classroom.read_folder(folder, task.report) if folder else ClassFolder()
            except StemwiseError as error:
                found = ClassFolder(problems=(str(error),))
            task.send(found)
            return found

        def arrived(found: ClassFolder) -> None:
            self._reports = [*found.reports, *(report_of(store, profile) for profile in profiles(store))]
            untold = len(found.problems[2:])
            more = f" And {counted(untold, 'more file')} could not be read." if untold else ""
            self.problems.setText((" ".join(found.problems[:2]) + more + self._left_out(found)).strip())
            self.problems.setVisible(bool(self.problems.text()))
            number = len(classroom.learners(self._reports, self._context.language.code))
            files = counted(len(found.reports), "file")
            name = self._context.language.manifest.short_name
            whom = f"{counted(number, 'learner')} of {name}"
            self.summary.setText(f"{whom}, from this computer and {files} in “{folder.name}”." if folder else _HOW)
            self._show()

        if self._task:
            self._task.cancel()
        self._task = tasks.Task(self, work)
        self._task.produced.connect(arrived)

    def _left_out(self, found: ClassFolder) -> str:
        language = self._context.language
        others = sum(all(work.language != language.code for work in report.languages) for report in found.reports)
        advice = "To see another language, choose it at the top left."
        return (
            f" Left out: {counted(others, 'file')} with no {language.manifest.short_name}. {advice}" if others else ""
        )

    def _show(self) -> None:
        self.table.show_grid(_VIEWS[self.view.currentText()](self._context.language, self._reports))
        self.export.setEnabled(bool(self.table.grid.rows))
