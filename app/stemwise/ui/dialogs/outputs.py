"""Saving lessons as a file to share, on paper or as a deck."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from stemwise.lessons.model import Course, Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.reporting import Progress
from stemwise.sharing import package
from stemwise.ui import tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import ask_where_to_save, reported
from stemwise.ui.widgets.basic import button

Chosen = tuple[Sequence[Lesson], Course | None]


class Outputs:
    """`chosen` gives the lessons at the moment that an output is asked for."""

    def __init__(self, context: Context, parent: QWidget, chosen: Callable[[], Chosen]) -> None:
        self._context, self._parent, self._chosen = context, parent, chosen

    def buttons(self) -> tuple[QPushButton, QPushButton]:
        share = button("Share…", self.share, hint="One file, with its words, corrections, pictures and recordings")
        others = button("Print or export")
        menu = QMenu(others)
        menu.addAction("&Worksheet with answer key…", partial(self.print, "worksheet"))
        menu.addAction("&Picture cards…", partial(self.print, "cards"))
        menu.addAction("&Charts of every form…", partial(self.print, "charts"))
        menu.addAction("&Anki deck…", self.deck)
        others.setMenu(menu)
        return share, others

    def share(self) -> None:
        def write(shelf: Shelf, lessons: Iterable[Lesson], path: Path, report: Progress) -> None:
            package.write_package(package.pack(shelf, lessons, course), path, report)

        course = self._chosen()[1]
        self._save("Share", package.ENDING, write, "Learners open it with File > Open, or drop it on the window.")

    def print(self, sheet: str) -> None:
        from stemwise.ui.dialogs.print_preview import PrintPreview

        lessons, course = self._chosen()
        preview = PrintPreview(self._context, self._parent, (course or lessons[0]).title, lessons, sheet)
        preview.exec()
        preview.deleteLater()

    def deck(self) -> None:
        from stemwise.sharing.deck import write_deck  # genanki is slow to load

        def write(shelf: Shelf, lessons: Iterable[Lesson], path: Path, report: Progress) -> None:
            write_deck(shelf, lessons, path, orthography)

        orthography = self._context.orthography
        self._save("Save the deck", ".apkg", write, "In Anki, choose File > Import.")

    def _save(
        self,
        title: str,
        ending: str,
        write: Callable[[Shelf, Iterable[Lesson], Path, Progress], None],
        advice: str = "",
    ) -> None:
        context, (lessons, course) = self._context, self._chosen()
        name = (course or lessons[0]).title
        if path := ask_where_to_save(context, self._parent, title, name, ending):
            shelf = Shelf(context.store, context.language)
            tasks.with_progress(
                self._parent,
                f"Saving {path.name}…",
                lambda task: write(shelf, reported(task, lessons), path, task.report),
                lambda _: context.say(f"Saved {path}. {advice}"),
            )
