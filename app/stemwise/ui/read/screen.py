"""The Read screen: the library, or the user's own text, checked in the background, beside the word at the cursor."""

import time
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QFileDialog, QProgressBar, QSplitter, QTabWidget, QWidget

from stemwise.dictionary.spelling import CheckedWord, Checker
from stemwise.dictionary.tokens import read_passage
from stemwise.errors import StemwiseError
from stemwise.formats.sniffing import kind_of
from stemwise.library.interlinear import write_glossed
from stemwise.plurals import counted
from stemwise.ui.context import Context
from stemwise.ui.messages import warn
from stemwise.ui.read.library_pane import LibraryPane
from stemwise.ui.read.practice_dialog import PracticeDialog
from stemwise.ui.read.text_view import TextView
from stemwise.ui.read.word_panel import hover_text, word_views
from stemwise.ui.screen import Screen
from stemwise.ui.tasks import Task, read_with_progress, with_progress
from stemwise.ui.widgets.basic import Page, button, card, column, holder, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_entry import KeyBar

_PAUSE = 300  # ms after an edit
_TEXTS = "Texts (*.txt *.docx *.odt *.rtf *.pdf *.eaf);;All files (*)"
_BATCH = 0.15  # seconds of work between deliveries


class ReadScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context, context.learner_changed, context.library_changed)
        self._checker = Checker(context.language)
        self._task: Task | None = None
        self._title, self._kept_under, self._kept = "", "", ""
        self._faults = 0
        self._waiting = QTimer(self, singleShot=True, interval=_PAUSE)
        self._waiting.timeout.connect(self._check)
        self.practise = button("Practise these words…", self._send_to_practice)
        self.export = button("Export with glosses…", self._ask_where_to_export, hint="Save a web page to read or print")
        self.next = button("Next underlined (F8)", lambda: self.text.go_to_next_fault())
        self.next.setShortcut(QKeySequence("F8"))
        tools = flow(button("Open a text…", self._ask_for_file), self.next, self.practise, self.export)
        self.text = TextView(partial(hover_text, context))
        self.text.textChanged.connect(self._edited)
        self.text.word_changed.connect(self._show_word)
        self.text.refused.connect(partial(warn, self))
        self.summary, self.panel = label(role="muted"), Page()
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName("Checking the text")
        self._bar.setMaximumWidth(160)
        self._stop = button("Stop", self._stop_checking)
        status = row(self.summary, self._bar, self._stop)
        status.setStretch(0, 1)
        split = QSplitter(childrenCollapsible=False, handleWidth=12)
        split.addWidget(holder(column(self.text, KeyBar(context, self.text), status, spacing=4)))
        split.addWidget(self.panel)
        split.setSizes([5800, 4200])
        self.notice = label("", "notice")
        self.notice.hide()
        layout = column(tools, self.notice, split)
        layout.setStretchFactor(split, 1)
        self.library, self._own = LibraryPane(context), holder(layout)
        self._own.setFocusProxy(self.text)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setAccessibleName("What to read")
        self.tabs.tabBar().setDrawBase(False)
        for page, title in ((self.library, "Library"), (self._own, "Your own text")):
            page.setContentsMargins(0, 10, 0, 0)
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(lambda: self.setFocusProxy(self.tabs.currentWidget()))
        self.setLayout(column(self.tabs))
        self.setFocusProxy(self.library)
        self.setAcceptDrops(True)

    @property
    def busy(self) -> bool:
        return self._task is not None or self._waiting.isActive()

    def refresh(self, new_language: bool) -> None:
        language, font = self.context.language, self.font()
        font.setPointSizeF(font.pointSizeF() * 1.2)
        self.text.setFont(font)
        if self._checker.language is not language:
            self._checker = Checker(language)
        if new_language:
            self._keep()
            self._title, self._kept_under = "", f"read/{language.code}"
            self._kept = self.context.store.setting(self._kept_under)
            self.text.setPlaceholderText(f"Paste or type some {language.manifest.short_name} here.")
            self.text.setPlainText(self._kept)
            self.tabs.setCurrentWidget(self.library if self.library.has_texts else self._own)
        self.library.load()
        self.text.current = None
        self._show_word()
        self._check()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self.library.story:
            self.library.show_list()  # the learner may have practised since

    def can_close(self) -> bool:
        self._keep()
        return True

    def open_file(self, path: Path) -> None:
        self.catch_up()
        read_with_progress(
            self,
            f"Opening {path.name}…",
            partial(read_passage, path),
            lambda passage: self.set_text(passage.text, path.stem, passage.notice),
        )

    def open_story(self, source: int, line: int = 0) -> None:
        self.tabs.setCurrentWidget(self.library)
        self.library.open(source, line)

    def set_text(self, text: str, title: str = "", notice: str = "") -> None:
        self._title = title
        self.tabs.setCurrentWidget(self._own)
        self.notice.setText(notice)
        self.notice.setVisible(bool(notice))
        self.text.replace_all(text)
        self.text.setFocus()
        self._check()

    def export_to(self, path: Path) -> None:
        title, orthography = self._title or path.stem, self.context.orthography
        write = partial(write_glossed, self._checker, self.text.toPlainText(), title, orthography, path)
        with_progress(
            self,
            "Glossing the text…",
            lambda task: write(task.report),
            lambda _: self.context.say(f"Saved {path.name}."),
        )

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        event.setAccepted(len(urls) == 1 and urls[0].isLocalFile() and _is_a_text(Path(urls[0].toLocalFile())))

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def _edited(self) -> None:
        self._drop_task()
        self.text.forget_words()
        self._waiting.start()

    def _drop_task(self) -> None:
        if self._task:
            self._task.cancel()
        self._task = None

    def _keep(self) -> None:
        """The text is still here the next time."""
        if self._kept_under and (text := self.text.toPlainText()) != self._kept:
            self._kept = text
            self.context.remember(self._kept_under, text)

    def _check(self) -> None:
        self._waiting.stop()
        self._drop_task()
        self._keep()
        self.text.forget_words()
        checker, text = self._checker, self.text.text_as_counted()

        def work(task: Task) -> None:
            batch, sent = [], time.monotonic()
            for word in checker.check(text):
                if task.cancelled:
                    return
                batch.append(word)
                if time.monotonic() - sent > _BATCH:
                    task.send(batch)
                    batch, sent = [], time.monotonic()
            task.send(batch)

        self._faults = 0
        self._bar.setRange(0, len(text))
        self._bar.setValue(0)
        self._task = task = Task(self, work)
        task.produced.connect(self._add_words)
        task.ended.connect(lambda: self._ended(task))
        self._show_state()

    def _add_words(self, words: list[CheckedWord]) -> None:
        self._faults += sum(not word.correct for word in words)
        self.text.add_words(words)
        if words:
            self._bar.setValue(words[-1].end)
        self._show_state()

    def _ended(self, task: Task) -> None:
        if task is self._task:
            self._task = None
            self._show_state()
            if not self.text.current:
                self._show_word()

    def _stop_checking(self) -> None:
        self._drop_task()
        self._show_state()
        self.summary.setText(f"Stopped after {self.summary.text()} Edit the text to check it again.")

    def _show_state(self) -> None:
        count, slow = len(self.text.words), self._task is not None and self._bar.maximum() > 2000
        faults = f"{self._faults:,} not recognised" if self._faults else "none underlined"
        self.summary.setText(f"{counted(count, 'word')}, {faults}." if count else "")
        self._bar.setVisible(slow)
        self._stop.setVisible(slow)
        self.next.setEnabled(self._faults > 0)
        for needs_text in (self.practise, self.export):
            needs_text.setEnabled(not self.text.document().isEmpty())

    def _show_word(self) -> None:
        if self._checker.language is not self.context.language:
            return
        if word := self.text.current:
            self.panel.fill(*word_views(self.context, self._checker, word, partial(self.text.replace_word, word), self))
        else:
            self.panel.fill(self._welcome())

    def _welcome(self) -> QWidget:
        lines = [
            label("Read a text", "title"),
            label("Point at a word, click it, or move to it with the arrow keys, to see its parts and its meaning."),
            label("Words that Stemwise does not recognise are underlined. Click one for suggestions.", "muted"),
        ]
        manifest = self.context.language.manifest
        sample = self.context.show(manifest.sample_text or " ".join(manifest.examples))
        offer = [button("Try a sample", partial(self.set_text, sample), "primary")]
        return card(*lines, *(offer if self.text.document().isEmpty() else []))

    def _ask_for_file(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Open a text", "", _TEXTS)[0]:
            self.open_file(Path(name))

    def _ask_where_to_export(self) -> None:
        suggested = f"{self._title or 'text'}.html"
        if name := QFileDialog.getSaveFileName(self, "Export with glosses", suggested, "Web page (*.html)")[0]:
            self.export_to(Path(name))

    def _send_to_practice(self) -> None:
        dialog = PracticeDialog(self.context, self.text.words, self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()


def _is_a_text(path: Path) -> bool:
    """Anything else that is dropped is the window's to place."""
    try:
        return kind_of(path).family in ("text", "document")
    except StemwiseError:
        return False
