"""Step 4: the explanation, with live examples and tables."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QWidget

from stemwise.lessons.explanation import Directive
from stemwise.lessons.media import media_kind
from stemwise.ui.dialogs.common import line
from stemwise.ui.teach.editor import attaching
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.inserting import ExampleDialog, TableDialog
from stemwise.ui.teach.editor.rich_text import RichText
from stemwise.ui.widgets.basic import button, column
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_entry import KeyBar


class ExplanationPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._loading = False
        self.summary = line("Summary", "One line on what the lesson teaches")
        self.summary.textEdited.connect(lambda text: draft.change("summary", summary=text))
        self.text = text = RichText(draft)
        text.setMinimumHeight(6 * self.fontMetrics().height())
        text.textChanged.connect(self._store)
        styles = []
        for title, keys, action in (
            ("Bold", "Ctrl+B", text.toggle_bold),
            ("Italic", "Ctrl+I", text.toggle_italic),
            ("Heading", "Ctrl+Shift+H", text.toggle_heading),
            ("List", "Ctrl+Shift+L", text.toggle_list),
        ):
            styles.append(button(title, partial(self._apply, action), hint=keys))
            QShortcut(QKeySequence(keys), text, action, context=Qt.ShortcutContext.WidgetShortcut)
        self.example = button("Insert an example…", self._insert_example, "primary")
        self.table = button("Insert a table…", self._insert_table)
        more = button("Insert more")
        self.menu = menu = QMenu(more)
        menu.addAction("The lesson’s &words", partial(self._insert, Directive("list")))
        menu.addAction("The &alphabet", partial(self._insert, Directive("letters")))
        menu.addAction("A &picture…", partial(self._insert_media, attaching.attach_picture))
        menu.addAction("A recording from a &file…", partial(self._insert_media, attaching.attach_recording))
        menu.addAction("&Record a speaker…", partial(self._insert_media, attaching.record))
        more.setMenu(menu)
        tools = flow(*styles, self.example, self.table, more)
        self.setLayout(column(self.summary, tools, text, KeyBar(draft.context, text, self.summary), spacing=6))

    def load(self) -> None:
        lesson = self._draft.lesson
        if self.summary.text() != lesson.summary:
            self.summary.setText(lesson.summary)
        self._loading = True
        try:
            self.text.set_markdown(lesson.explanation)
        finally:
            self._loading = False

    def _store(self) -> None:
        if not self._loading:
            self._draft.change("explanation", explanation=self.text.markdown())

    def _apply(self, action: Callable[[], None]) -> None:
        action()
        self.text.setFocus()

    def _insert(self, directive: Directive) -> None:
        self.text.insert_block(directive)
        self._draft.follow_dictionary()
        self.text.setFocus()

    def _insert_example(self) -> None:
        dialog = ExampleDialog(self._draft, self)
        if not dialog.ask():
            return
        if dialog.command():
            self._insert(Directive(dialog.command(), dialog.item()))
        else:
            self._apply(partial(self.text.insert_word, dialog.item()))

    def _insert_table(self) -> None:
        dialog = TableDialog(self._draft, self)
        if dialog.ask():
            self._insert(dialog.directive())

    def _insert_media(self, get: Callable[[Draft, QWidget], str | None]) -> None:
        if file := get(self._draft, self):
            self._insert(Directive(media_kind(file), file))
