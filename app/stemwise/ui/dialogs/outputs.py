"""Saving lessons as a file to share, on paper or as a deck, and a learner's progress for the teacher."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QCheckBox, QComboBox, QMenu, QPushButton, QSpinBox, QWidget

from stemwise.lessons.model import Course, Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.sharing import package, progress
from stemwise.store.progress import current_profile
from stemwise.ui import printing, tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, ask_where_to_save
from stemwise.ui.widgets.basic import STRETCH, button, label, row

Chosen = tuple[Sequence[Lesson], Course | None]
_LETTER_PAPER = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.AnyCountry)


class Outputs:
    """`chosen` gives the lessons at the moment that an output is asked for."""

    def __init__(self, context: Context, parent: QWidget, chosen: Callable[[], Chosen]) -> None:
        self._context, self._parent, self._chosen = context, parent, chosen

    def buttons(self) -> tuple[QPushButton, QPushButton]:
        share = button("Share…", self.share, hint="One file, with its words, corrections, pictures and recordings")
        others = button("Print or export")
        menu = QMenu(others)
        menu.addAction("&Worksheet with answer key (PDF)…", self.worksheet)
        menu.addAction("&Charts of every form (PDF)…", self.charts)
        menu.addAction("&Anki deck…", self.deck)
        others.setMenu(menu)
        return share, others

    def share(self) -> None:
        def write(shelf: Shelf, lessons: Iterable[Lesson], path: Path) -> None:
            package.write_package(package.pack(shelf, lessons, course), path)

        course = self._chosen()[1]
        self._save("Share", "", package.ENDING, write, "Learners open it with File > Open, or drop it on the window.")

    def worksheet(self) -> None:
        dialog = WorksheetDialog(self._parent)
        if dialog.ask():
            write = partial(
                printing.write_worksheet,
                orthography=self._context.orthography,
                count=dialog.count.value(),
                seed=random.randrange(1, 10**6) if dialog.fresh.isChecked() else 0,
                paper=dialog.paper.currentText().lower(),
                explained=dialog.explained.isChecked(),
            )
            self._save("Save the worksheet", " worksheet", ".pdf", write, "The answer key is at the end.")

    def charts(self) -> None:
        write = partial(printing.write_charts, orthography=self._context.orthography, paper=_usual_paper().lower())
        self._save("Save the charts", " charts", ".pdf", write)

    def deck(self) -> None:
        from stemwise.sharing.deck import write_deck  # genanki is slow to load

        write = partial(write_deck, orthography=self._context.orthography)
        self._save("Save the deck", "", ".apkg", write, "In Anki, choose File > Import.")

    def _save(
        self,
        title: str,
        tail: str,
        ending: str,
        write: Callable[[Shelf, Iterable[Lesson], Path], None],
        advice: str = "",
    ) -> None:
        context, (lessons, course) = self._context, self._chosen()
        name = (course or lessons[0]).title + tail
        if path := ask_where_to_save(context, self._parent, title, name, ending):
            shelf = Shelf(context.store, context.language)
            tasks.with_progress(
                self._parent,
                f"Saving {path.name}…",
                lambda task: write(shelf, _reported(task, lessons), path),
                lambda _: context.say(f"Saved {path}. {advice}"),
            )


class WorksheetDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, "Worksheet", "Save…")
        self.count, self.paper = QSpinBox(), QComboBox()
        self.count.setRange(1, 200)
        self.count.setValue(printing.QUESTIONS)
        self.count.setAccessibleName("Questions for each lesson")
        self.paper.addItems([name.capitalize() for name in printing.PAPERS])
        self.paper.setCurrentText(_usual_paper())
        self.paper.setAccessibleName("Paper")
        self.explained, self.fresh = (
            QCheckBox("Start with the explanation"),
            QCheckBox("Other questions than last time"),
        )
        self.explained.setChecked(True)
        sizes = row(label("Questions", wrap=False), self.count, label("Paper", wrap=False), self.paper, STRETCH)
        self.lay_out(sizes, self.explained, self.fresh, letters=48)


def export_progress(context: Context, parent: QWidget) -> None:
    """Save the current learner's progress as a file for their teacher."""
    profile = current_profile(context.store)
    if path := ask_where_to_save(
        context, parent, "Save my progress", f"{profile.name} {date.today()}", progress.ENDING
    ):
        progress.write_report(progress.report_of(context.store, profile), path)
        context.say(f"Saved {path}. Give this file to your teacher.")


def _reported(task: tasks.Task, lessons: Sequence[Lesson]) -> Iterator[Lesson]:
    """Every writer takes all its lessons before it writes, so cancelling leaves no file."""
    for done, lesson in enumerate(lessons):
        task.report(done, len(lessons) + 1)
        yield lesson
    task.report(len(lessons), len(lessons) + 1)


def _usual_paper() -> str:
    return "Letter" if QLocale.system().territory() in _LETTER_PAPER else "A4"
