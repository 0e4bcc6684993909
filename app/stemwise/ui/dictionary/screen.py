"""The Dictionary screen: one search box, the entries that it finds, and the chosen one in full."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QComboBox, QSplitter, QWidget

from stemwise.dictionary.browsing import shelf, shelves
from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.entries import Entry
from stemwise.dictionary.search import Dictionary, Match, Results, dictionary_of
from stemwise.grammar.english import first_sense
from stemwise.grammar.model import LONGEST_WORD
from stemwise.saying.queries import with_inflected
from stemwise.store import progress
from stemwise.ui.context import Context
from stemwise.ui.dialogs.word_dialog import add_word
from stemwise.ui.dictionary.entry import entry_views
from stemwise.ui.dictionary.results import ResultList
from stemwise.ui.screen import Screen
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import button, card, column, holder, label, quoted, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.saying import SayingPage
from stemwise.ui.widgets.word_entry import WordEntry

_RESULTS = 50
_PAUSE = 120  # ms of quiet before an entry, with its tables, is drawn


class DictionaryScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context, context.learner_changed, context.library_changed)
        self.entry = WordEntry(context, "Search the dictionary")
        self.entry.edit.setMaxLength(LONGEST_WORD)
        self.entry.edit.setClearButtonEnabled(True)
        self.entry.edit.textChanged.connect(self._typed)
        self.entry.edit.returnPressed.connect(self._to_results)
        self.entry.edit.installEventFilter(self)
        actions = button("Add a word…", self._add), button("Import…", self.import_file, hint="Import a word list")
        self.shelves, self.summary = QComboBox(), label(role="muted")
        self.shelves.setAccessibleName("Words to browse")
        self.shelves.activated.connect(self._typed)
        self.results, self.page = ResultList(context), SayingPage(context, self.entry.edit, beside_list=True)
        self.results.chosen.connect(self._choose)
        self.match: Match | None = None
        self._dictionary: Dictionary | None = None
        self._task: Task | None = None
        self._wanted = ""  # the id of the entry to select when the results come
        self._drawing = QTimer(self, singleShot=True, interval=_PAUSE)
        self._drawing.timeout.connect(self._draw)
        split = QSplitter(childrenCollapsible=False, handleWidth=12)
        split.addWidget(holder(column(self.shelves, self.summary, self.results, spacing=4)))
        split.addWidget(self.page)
        split.setSizes([3200, 6800])
        top = row(self.entry, *actions)
        for action in actions:
            top.setAlignment(action, Qt.AlignmentFlag.AlignTop)
        layout = column(top, split, spacing=4)
        layout.setStretchFactor(split, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.entry.edit)

    @property
    def busy(self) -> bool:
        return self._task is not None or self._drawing.isActive() or self.page.busy

    def refresh(self, new_language: bool) -> None:
        language, chosen = self.context.language, self.shelves.currentData()
        self._wanted = self._wanted or (self.match.entry.id if self.match and not new_language else "")
        self.entry.edit.setPlaceholderText(f"English, or any form of a word in {language.manifest.short_name}")
        self.shelves.clear()
        for identity, title in shelves(language).items():
            self.shelves.addItem(title, identity)
        self.shelves.setCurrentIndex(0 if new_language else max(0, self.shelves.findData(chosen)))
        self.match = None
        if new_language:
            self.results.fill(None, ())
            self.entry.edit.clear()
            self.page.fill(self._welcome())
        self._start()

    def search(self, text: str) -> None:
        self.catch_up()
        self.entry.edit.setText(text)

    def show_entry(self, entry: Entry) -> None:
        self.search(self.context.show(dictionary_of(self.context.language).headword(entry)))
        self._wanted = entry.id
        self._start()

    def import_file(self, path: Path | None = None) -> None:
        from stemwise.ui.dictionary.import_dialog import ImportDialog

        dialog = ImportDialog(self.context, self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()
        if path:
            dialog.load(path)

    def hideEvent(self, event: QHideEvent) -> None:
        self._stale |= not event.spontaneous()  # other screens star words too
        super().hideEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys move through the results without leaving the search box."""
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key()
        if pressed in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self.results.select(self.results.currentIndex().row() + (1 if pressed == Qt.Key.Key_Down else -1))
            return True
        return False

    def _query(self) -> str:
        return self.entry.edit.text().strip()

    def _typed(self) -> None:
        self._wanted = ""
        self._start()

    def _start(self) -> None:
        """One search runs at a time. One that is overtaken is cancelled, and the next starts when it ends."""
        self._drawing.stop()
        if self._task:
            self._task.cancel()
            return
        language, query, browsed = self.context.language, self._query(), self.shelves.currentData()
        starred = progress.starred_ids(self.context.store, language) if not query else []

        def work(task: Task) -> None:
            dictionary = dictionary_of(language)
            if not query:
                task.send((dictionary, Results(tuple(shelf(dictionary, browsed, starred)))))
                dictionary.prepare()
                return
            quick = with_inflected(language, query, dictionary.search(query, _RESULTS, slips=False), as_said=False)
            if quick.matches:
                task.send((dictionary, quick))
            if not task.cancelled and all(match.how == "begun" for match in quick.matches):
                task.send((dictionary, dictionary.search(query, _RESULTS)))

        self._task = Task(self, work)
        self._task.produced.connect(self._show_results)
        self._task.ended.connect(self._ended)

    def _ended(self) -> None:
        task, self._task = self._task, None
        if task and task.cancelled and self.isVisible():
            self._start()

    def _show_results(self, found: tuple[Dictionary, Results]) -> None:
        self._dictionary, results = found
        if self._dictionary.language is not self.context.language:
            return
        self.match, query = None, self._query()
        self.results.fill(self._dictionary, results.matches or results.near)
        self.shelves.setVisible(not query)
        self.summary.setVisible(bool(query) or not results.matches)
        self.summary.setText(_summary(results) if query else "Nothing here yet.")
        wanted = next((at for at, match in enumerate(results.matches) if match.entry.id == self._wanted), None)
        if wanted is not None or (query and results.matches):
            self.results.select(wanted or 0)
        else:
            self.page.fill(self._nothing(results) if query else self._welcome())
        self._wanted = ""

    def _choose(self, match: Match) -> None:
        self.match = match
        self._drawing.start()

    def _draw(self) -> None:
        if self.match and self._dictionary and self._dictionary.language is self.context.language:
            self.page.fill(*entry_views(self.context, self._dictionary, self.match, self._query(), self))

    def _to_results(self) -> None:
        if self.results.matches:
            self.results.setFocus()

    def _add(self) -> None:
        unknown = self._query() if not self.match or self.match.how in ("near", "slip", "begun") else ""
        if stem := add_word(self.context, self, text=unknown):
            self.show_entry(stem)

    def _welcome(self) -> QWidget:
        context, language = self.context, self.context.language
        classes = language.manifest.classes
        everyday = (stem for stem in language.grammar.stems if stem.level == 1 and classes[stem.stem_class].guess)
        english = [first_sense(stem.gloss) for stem in list(everyday)[::25][:3]]
        tries = [*map(context.show, language.manifest.examples[:3]), *english]
        return card(
            label("Look up any form of a word", "title"),
            label(
                "Type a word just as you met it, endings and all, or type some English. "
                "If you cannot type the special letters, leave them plain."
            ),
            flow(label("Try:", wrap=False), *(button(text, partial(self.search, text), "link") for text in tries)),
            label("Stemwise comes with everyday words. For a full dictionary, import a word list.", "muted"),
        )

    def _nothing(self, results: Results) -> QWidget:
        actions = [button("Add this word…", self._add)]
        if not all(map(is_english, self._query().split())):
            actions.append(button("Guess its parts", partial(self.context.analyze, self._query())))
        advice = "The list has some near matches. " if results.near else ""
        return card(
            label(f"Nothing found for {quoted(self._query())}", "heading"),
            label(f"{advice}Check the spelling and the language, or try a simpler English word."),
            flow(*actions),
        )


def _summary(results: Results) -> str:
    if not results.matches:
        return "Nothing found. Near matches:" if results.near else "Nothing found."
    if all(match.how == "slip" for match in results.matches):
        return "Not found as typed. Did you mean:"
    count = len(results.matches)
    return f"The best {count} entries" if count == _RESULTS else f"{count} {'entry' if count == 1 else 'entries'}"
