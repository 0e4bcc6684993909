"""Choosing which sentences of a text go into a lesson, and which word of each is left out."""

from functools import cache, partial

from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from stemwise.lessons.from_text import MOST_LINES, Gap, gaps_in, lesson_from
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.plurals import counted
from stemwise.store import library
from stemwise.store.library import Source
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog
from stemwise.ui.teach.library.rows import Rows
from stemwise.ui.widgets.basic import label, row
from stemwise.ui.widgets.flow import flow

_USUAL_LINES = 20
_PRIVATE = "This text is for this computer only. A lesson holds a copy of it, which goes wherever the lesson goes."


class LessonDialog(Dialog):
    def __init__(self, context: Context, source: Source, parent: QWidget) -> None:
        super().__init__(parent, f"A lesson from “{source.title}”", "Make the lesson")
        self._context, self._source, self._lines = context, source, library.lines(context.store, source.id)
        self._gaps = cache(partial(gaps_in, context.language))
        self._chosen: dict[int, Gap | None] = {}
        self._offered: list[Gap | None] = []
        self.first, self.count = QSpinBox(minimum=1, maximum=len(self._lines)), QSpinBox(minimum=1, maximum=MOST_LINES)
        self.first.setAccessibleName("The first sentence")
        self.count.setAccessibleName("How many sentences")
        self.count.setValue(min(_USUAL_LINES, len(self._lines)))
        self.table = Rows("The lesson’s sentences", ("Sentence", "Word to fill in"), wrap=True)
        self.table.narrow(1, "m" * 14)
        self.gap, self.state = QComboBox(), label("", "muted")
        self.gap.setAccessibleName("The word to fill in")
        self.gap.activated.connect(self._choose_gap)
        self.table.moved.connect(self._offer_gaps)
        for box in (self.first, self.count):
            box.valueChanged.connect(self._show)
        span = flow(label("Start at sentence", wrap=False), self.first, label("and take", wrap=False), self.count)
        gap = row(label("In the chosen sentence, leave out", wrap=False), self.gap)
        gap.setStretch(1, 1)
        self.lay_out(*([] if source.shareable else [label(_PRIVATE, "notice")]), span, self.table, gap, self.state)
        self.fit_to_parent(64)
        self._show()

    def make(self) -> Lesson:
        language, title = self._context.language, self._source.title
        lesson = lesson_from(language, title, self._lines, [(at, self._gap_at(at)) for at in self._places()])
        return Shelf(self._context.store, language).copy(lesson, title)

    def _places(self) -> range:
        return range(self.first.value() - 1, min(self.first.value() - 1 + self.count.value(), len(self._lines)))

    def _gap_at(self, at: int) -> Gap | None:
        """Unless the teacher chooses, only a word that Stemwise can explain, in a sentence whose English is sure."""
        if at in self._chosen:
            return self._chosen[at]
        return next((gap for gap in self._gaps(self._lines[at].text)[:1] if gap.reading and self._lines[at].sure), None)

    def _show(self) -> None:
        gaps = [(self._lines[at].text, self._gap_at(at)) for at in self._places()]
        self.table.show_rows([(text, gap.word if gap else "") for text, gap in gaps])
        count = counted(sum(gap is not None for _, gap in gaps), "gap")
        self.state.setText(f"{count} to fill in. The lesson also shows the text, and teaches its commonest words.")

    def _offer_gaps(self) -> None:
        self.gap.clear()
        if 0 <= self.table.at < len(self._places()):
            at = self._places()[self.table.at]
            self._offered = [None, *sorted(self._gaps(self._lines[at].text), key=lambda gap: gap.start)]
            self.gap.addItems([gap.word if gap else "(nothing)" for gap in self._offered])
            self.gap.setCurrentIndex(self._offered.index(self._gap_at(at)))

    def _choose_gap(self, index: int) -> None:
        self._chosen[self._places()[self.table.at]] = self._offered[index]
        self._show()
