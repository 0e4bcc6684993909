"""The library in Read: its texts, those that this learner can read best first, or one of them open."""

from functools import partial

from PySide6.QtWidgets import QListWidgetItem, QStackedWidget, QWidget

from stemwise.library import catalogue, indexing
from stemwise.library.reading_list import Listed, reading_list
from stemwise.store import library, progress
from stemwise.study.skills import PHRASE, WORD
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import VALUE, add_item, listing
from stemwise.ui.places import ToTeach
from stemwise.ui.read.story import StoryView
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import STRETCH, button, card, column, holder, label

_KNOWN = 0.5  # the strength from which a word counts as known
_EMPTY = (
    "There are no stories here yet. A teacher can add some, with their translations and sound, or give you a class "
    "pack to open with File > Open."
)


class LibraryPane(QStackedWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._task: Task | None = None
        self.story: StoryView | None = None
        self.list, self.about = listing("Texts"), label("", "muted")
        self.list.setSpacing(3)
        self.list.itemActivated.connect(self._open_item)
        self.list.itemClicked.connect(self._open_item)
        self._listed = holder(column(self.about, self.list))
        self._listed.setFocusProxy(self.list)
        add = button("Add texts and recordings", partial(context.go, ToTeach(library=True)), "primary")
        self._empty = holder(column(card(label("Stories to read", "title"), label(_EMPTY), add), STRETCH))
        self._empty.setFocusProxy(add)
        self.addWidget(self._empty)
        self.addWidget(self._listed)

    @property
    def has_texts(self) -> bool:
        return any(
            each.kind == library.TEXT for each in library.sources(self._context.store, self._context.language.code)
        )

    def load(self) -> None:
        """An open text stays open at its place, if it is still there."""
        story, sources = self.story, library.sources(self._context.store, self._context.language.code)
        if story and any(each.uid == story.source.uid for each in sources):
            self.open(story.source.id, story.first)
        else:
            self.show_list()

    def open(self, number: int, line: int = 0) -> None:
        context = self._context
        story = StoryView(context, library.source(context.store, context.language.code, number), line)
        story.closed.connect(self.show_list)
        self.addWidget(story)
        self._turn_to(story)
        self.story = story

    def show_list(self) -> None:
        self._turn_to(self._listed if self.has_texts else self._empty)
        if self._task:
            self._task.cancel()
        if self.has_texts:
            self._task = Task(self, partial(_list, self._context), failed=lambda error: self.about.setText(str(error)))
            self._task.produced.connect(lambda found: self._show(*found))

    def _turn_to(self, page: QWidget) -> None:
        had_focus = self.isAncestorOf(self.window().focusWidget())
        self.setCurrentWidget(page)
        self.setFocusProxy(page)
        if had_focus:
            page.setFocus()
        if self.story:
            self.removeWidget(self.story)
            self.story.deleteLater()
        self.story = None

    def _show(self, texts: list[Listed], is_current: bool) -> None:
        self.about.setText("The texts with most of your words come first." if is_current else "Counting your words…")
        at = max(self.list.currentRow(), 0)
        self.list.clear()
        for source, size, known in texts:
            share = f"You know {known:.0%} of its words. " if is_current else ""
            add_item(self.list, f"{source.title}\n{share}{catalogue.contents(source, size)}.", source.id)
        self.list.setCurrentRow(min(at, len(texts) - 1))

    def _open_item(self, item: QListWidgetItem) -> None:
        if not self.story:
            self.open(item.data(VALUE))


def _list(context: Context, task: Task) -> None:
    store, language = context.store, context.language
    skills = progress.skills(store, progress.current_profile(store), language.code)
    known = [each.name for each in skills if each.kind in (WORD, PHRASE) and each.strength >= _KNOWN]
    if not indexing.is_current(store, language):
        task.send((reading_list(store, language, ()), False))
        indexing.catch_up(store, language, task.report)
    task.send((reading_list(store, language, known), True))
