"""What will be printed, page by page, beside the choices that change it."""

import random
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice

from PySide6.QtCore import QLocale, Qt, QTimer
from PySide6.QtGui import QImage, QPageSize, QPixmap
from PySide6.QtWidgets import QCheckBox, QComboBox, QLabel, QSpinBox, QWidget

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.plurals import counted
from stemwise.ui import printing, tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.dialogs.common import ask_where_to_save, reported
from stemwise.ui.widgets.basic import STRETCH, Page, button, column, holder, label, row
from stemwise.ui.widgets.flow import flow

SHEETS = {"worksheet": "Worksheet with answer key", "cards": "Picture cards", "charts": "Charts of every form"}
_LETTER_PAPER = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.AnyCountry)
_LESSONS_SHOWN, _PAGES_SHOWN, _PAGE_WIDTH = 3, 10, 660

Maker = Callable[[Iterable[Lesson]], printing.Printout]


class PrintPreview(BaseDialog):
    def __init__(self, context: Context, parent: QWidget, name: str, lessons: Sequence[Lesson], sheet: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Print “{name}”")
        self._context, self._name, self._lessons = context, name, lessons
        self._seed = 0
        self._task: tasks.Task | None = None
        self.pictures: list[QImage] = []
        self._make_choices(sheet)
        self.status, self.pages = label("", "muted"), Page()
        self.pages.setAccessibleName("The pages")
        self.pages.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.print, self.save = button("Print…", self._print, "primary"), button("Save as PDF…", self._save)
        self._of_worksheet = flow(
            holder(row(label("Questions", wrap=False), self.count)),
            self.explained,
            button("Other questions", self._shuffle),
        )
        actions = row(self.status, STRETCH, self.print, self.save, button("Close", self.reject))
        actions.setStretch(0, 3)
        layout = column(flow(self.sheet, self.paper), self._of_worksheet, self.pages, actions)
        layout.setContentsMargins(16, 14, 16, 12)
        self.setLayout(layout)
        self.fit_to_parent(50)
        self._waiting = QTimer(self, singleShot=True, interval=250)
        self._waiting.timeout.connect(self._show)
        for signal in (self.sheet.activated, self.paper.activated, self.count.valueChanged, self.explained.toggled):
            signal.connect(lambda: self._waiting.start())
        self._show()

    def _make_choices(self, sheet: str) -> None:
        self.sheet, self.paper, self.count = QComboBox(), QComboBox(), QSpinBox()
        for key, title in SHEETS.items():
            self.sheet.addItem(title, key)
        self.sheet.setCurrentIndex(self.sheet.findData(sheet))
        self.sheet.setAccessibleName("What to print")
        for name in printing.PAPERS:
            self.paper.addItem(f"{name.capitalize()} paper", name)
        self.paper.setCurrentIndex(
            self.paper.findData("letter" if QLocale.system().territory() in _LETTER_PAPER else "a4")
        )
        self.paper.setAccessibleName("Paper")
        self.count.setRange(1, 200)
        self.count.setValue(printing.QUESTIONS)
        self.count.setAccessibleName("Questions for each lesson")
        self.explained = QCheckBox("With the explanation and words")
        self.explained.setChecked(True)

    def _maker(self) -> Maker:
        """Holds the choices as they are now, for another thread."""
        context, sheet = self._context, self.sheet.currentData()
        shelf = Shelf(context.store, context.language)
        if sheet == "worksheet":
            count, explained = self.count.value(), self.explained.isChecked()
            return partial(
                printing.worksheet,
                shelf,
                orthography=context.orthography,
                count=count,
                seed=self._seed,
                explained=explained,
            )
        return partial(printing.cards if sheet == "cards" else printing.charts, shelf, orthography=context.orthography)

    def _shuffle(self) -> None:
        self._seed = random.randrange(1, 10**6)
        self._show()

    def _show(self) -> None:
        make, paper, lessons = self._maker(), self.paper.currentData(), self._lessons[:_LESSONS_SHOWN]
        width = round(_PAGE_WIDTH * self.devicePixelRatio())

        def work(task: tasks.Task) -> None:
            try:
                task.send(list(islice(printing.page_pictures(make(lessons), paper, width), _PAGES_SHOWN + 1)))
            except StemwiseError as error:
                task.send(error)

        self._of_worksheet.setVisible(self.sheet.currentData() == "worksheet")
        self.status.setText("Setting the pages…")
        if self._task:
            self._task.cancel()
        self._task = tasks.Task(self, work)
        self._task.produced.connect(self._arrived)

    def _arrived(self, pictures: list[QImage] | StemwiseError) -> None:
        is_part = len(self._lessons) > _LESSONS_SHOWN
        for action in (self.print, self.save):
            action.setEnabled(is_part or isinstance(pictures, list))
        if isinstance(pictures, StemwiseError):
            self.pictures = []
            self.status.setText("")
            self.pages.fill(label(str(pictures), "notice"))
            return
        self.pictures = pictures[:_PAGES_SHOWN]
        is_part = is_part or len(pictures) > _PAGES_SHOWN
        self.status.setText("These are the first pages." if is_part else counted(len(pictures), "page"))
        self.pages.fill(*(self._page(picture, number) for number, picture in enumerate(self.pictures, 1)))

    def _page(self, picture: QImage, number: int) -> QLabel:
        pixmap, shown = QPixmap.fromImage(picture), QLabel()
        pixmap.setDevicePixelRatio(picture.width() / _PAGE_WIDTH)
        shown.setPixmap(pixmap)
        shown.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        shown.setAccessibleName(f"Page {number}")
        return shown

    def _save(self) -> None:
        make, paper, name = self._maker(), self.paper.currentData(), f"{self._name} {self.sheet.currentData()}"
        if path := ask_where_to_save(self._context, self, "Save as PDF", name, ".pdf"):
            self._output(make, partial(printing.write_pdf, path, paper=paper), f"Saved {path}.")

    def _print(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # slow to load, as it looks for printers

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(printing.PAPERS[self.paper.currentData()]))
        printer.setDocName(self._name)
        dialog = QPrintDialog(printer, self)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        if dialog.exec():
            printer.setFullPage(True)
            self._output(self._maker(), partial(printing.print_on, printer), "Sent to the printer.")

    def _output(self, make: Maker, put: Callable[..., None], done: str) -> None:
        lessons = self._lessons

        def work(task: tasks.Task) -> None:
            put(make(reported(task, lessons)), check=partial(task.report, len(lessons), len(lessons) + 1))

        def finished(_: None) -> None:
            self._context.say(done)
            self.accept()

        tasks.with_progress(self, "Setting the pages…", work, finished)
