"""The library's texts and recordings, and what a teacher can do with them."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from stemwise.errors import StemwiseError
from stemwise.library import catalogue
from stemwise.library.recordings import missing_sound
from stemwise.plurals import counted
from stemwise.store import library
from stemwise.store.library import TEXT, Size, Source
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.places import ToRead
from stemwise.ui.teach.library import adding
from stemwise.ui.teach.library.booth_setup import open_booth
from stemwise.ui.teach.library.lesson_dialog import LessonDialog
from stemwise.ui.teach.library.pack_dialog import make_pack
from stemwise.ui.teach.library.pairing_dialog import PairingDialog
from stemwise.ui.teach.library.rows import Rows
from stemwise.ui.teach.library.source_dialog import SourceDialog
from stemwise.ui.widgets.basic import STRETCH, button, card, column, holder, label
from stemwise.ui.widgets.flow import flow

_WELCOME = (
    "Recordings play wherever their word is shown, and bring listening exercises into the lessons. Add a folder or "
    "zip of sound files named after their words, a Common Voice download, an Anki deck, a LIFT dictionary or an ELAN "
    "file; or record a speaker here.",
    "Stories appear in Read with meanings under the words, and give the dictionary real sentences. Add a text, Word, "
    "OpenDocument, PDF or ELAN file, with its translation if there is one.",
    "A class pack then carries all of it, with your lessons, words and corrections, to every pupil on a USB stick.",
)


class LibraryTab(QWidget):
    edit_wanted = Signal(object)  # a lesson

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._sources: list[tuple[Source, Size]] = []
        self.add_files = button("Add files…", partial(adding.ask_for_files, context, self), "primary")
        self.add_folder = button("Add a folder…", partial(adding.ask_for_folder, context, self))
        self.record = button("Record a speaker…", partial(open_booth, context, self))
        self.pack = button("Make a class pack…", partial(make_pack, context, self))
        self.table = Rows("Texts and recordings", ("Title", "Holds", "Speaker", "Sharing"))
        self.table.narrow(3, "This computer only")
        self.table.moved.connect(self._follow_choice)
        self.table.activated.connect(self._describe)
        self.read = button("Read", lambda: context.go(ToRead(source=self._chosen.id)))
        self.pair = button("Check the pairing…", lambda: PairingDialog(context, self._chosen, self).ask())
        self.translate = button("Add a translation…", lambda: adding.add_translation(context, self, self._chosen))
        self.lesson = button("Make a lesson…", self._make_lesson)
        self.details, self.remove = button("Details…", self._describe), button("Remove…", self._remove)
        self.notice = label("", "notice")
        tools = flow(self.read, self.pair, self.translate, self.lesson, self.details, self.remove)
        self._filled = holder(column(self.table, tools))
        self._empty = holder(column(card(label("Real voices and real texts", "title"), *map(label, _WELCOME)), STRETCH))
        top = flow(self.add_files, self.add_folder, self.record, self.pack)
        layout = column(top, self.notice, self._filled, self._empty)
        for page in (self._filled, self._empty):
            layout.setStretchFactor(page, 1)
        self.setLayout(layout)

    def load(self) -> None:
        store = self._context.store
        sources = reversed(library.sources(store, self._context.language.code))
        self._sources = [(source, library.size(store, source.id)) for source in sources]
        self.table.show_rows([self._row(source, size) for source, size in self._sources])
        self._filled.setVisible(bool(self._sources))
        self._empty.setVisible(not self._sources)
        self.notice.setText(self._trouble())
        self.notice.setVisible(bool(self.notice.text()))

    @property
    def _chosen(self) -> Source:
        return self._sources[self.table.at][0]

    def _row(self, source: Source, size: Size) -> tuple[str, ...]:
        speakers = ", ".join(library.speakers_in(self._context.store, source.id)[:5])
        holds = catalogue.contents(source, size) + (f" ({size.unsure:,} unsure)" if size.unsure else "")
        sharing = "From a class pack" if source.pack else "May be shared" if source.shareable else "This computer only"
        return source.title, holds, speakers, sharing

    def _trouble(self) -> str:
        try:
            missing = missing_sound(self._context.store, self._context.language)
        except StemwiseError as error:
            return str(error)
        advice = "Open the class pack, add the files, or restore your own backup again."
        return f"The sound of {counted(missing, 'recording')} is not on this computer. {advice}" if missing else ""

    def _follow_choice(self) -> None:
        if 0 <= self.table.at < len(self._sources):
            source, size = self._sources[self.table.at]
            for each in (self.read, self.pair, self.translate):
                each.setEnabled(source.kind == TEXT)
            self.pair.setEnabled(source.kind == TEXT and size.translated > 0)
            self.translate.setText("Replace the translation…" if size.translated else "Add a translation…")
            self.lesson.setEnabled(size.lines > 0)

    def _describe(self) -> None:
        SourceDialog(self._context, self._chosen, self).ask()

    def _make_lesson(self) -> None:
        dialog = LessonDialog(self._context, self._chosen, self)
        if dialog.ask():
            self.edit_wanted.emit(dialog.make())

    def _remove(self) -> None:
        context, (source, size) = self._context, self._sources[self.table.at]
        question = f"Remove “{source.title}” ({catalogue.contents(source, size)})? This cannot be undone."
        if messages.choose(self, question, "Remove"):
            remove = partial(catalogue.remove, context.store, source)
            tasks.with_progress(self, "Removing…", lambda _: remove(), lambda _: context.library_changed.emit())
