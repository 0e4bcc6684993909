"""A text of the library: a page at a time, with meanings under the words, and its English and sound on request."""

from functools import partial
from textwrap import fill

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QSplitter, QWidget

from stemwise.dictionary.spelling import Checker
from stemwise.grammar.english import first_sense
from stemwise.library.keys import key_of, words_in
from stemwise.library.pairing import passage_of
from stemwise.library.recordings import playable
from stemwise.store import library
from stemwise.store.library import Recording, Source
from stemwise.ui.context import Context
from stemwise.ui.read.word_panel import word_views
from stemwise.ui.widgets.basic import STRETCH, Fold, Item, Page, button, card, column, holder, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import Listen, listen
from stemwise.ui.widgets.real_examples import as_chosen

_PAGE = 12  # sentences
_GLOSS_LINE, _GLOSS_LINES = 20, 3
_ABOUT = (
    "Click a word to see its parts.",
    "The meanings under the words are Stemwise’s own, and take no account of the sentence. One with a ? is only "
    "likely, and a word that Stemwise does not know has none.",
)


class StoryView(QWidget):
    closed = Signal()

    def __init__(self, context: Context, source: Source, line: int = 0) -> None:
        super().__init__()
        self._context, self.source, self._checker = context, source, Checker(context.language)
        self._lines, self.first = library.lines(context.store, source.id), line
        self._sounds: dict[str, Recording] = {}
        for each in playable(context.store, library.recordings_in(context.store, source.id)):
            self._sounds.setdefault(each.key, each)
        self.meanings, self.english = QCheckBox("Meanings"), QCheckBox("Translation")
        self.meanings.setChecked(context.store.setting("read/meanings") != "no")
        self.meanings.toggled.connect(lambda on: context.remember("read/meanings", "yes" if on else "no"))
        self.english.setEnabled(any(each.english for each in self._lines))
        for box in (self.meanings, self.english):
            box.toggled.connect(self._show_page)
        self.page, self.panel = Page(), Page(card(label(_ABOUT[0]), label(_ABOUT[1], "muted")))
        self.earlier = button("← Earlier", partial(self._turn, -_PAGE))
        self.later = button("Later →", partial(self._turn, _PAGE))
        self._where = label("", "muted")
        self._where.setAlignment(Qt.AlignmentFlag.AlignCenter)
        split = QSplitter(childrenCollapsible=False, handleWidth=12)
        split.addWidget(holder(column(self.page, row(self.earlier, self._where, self.later))))
        split.addWidget(self.panel)
        split.setSizes([6500, 3500])
        self.back = button("← All texts", self.closed.emit, "link")
        top = row(self.back, label(source.title, "heading"), self.meanings, self.english)
        top.setStretch(1, 1)
        whole = [Listen(context, [self._sounds[""]], secret=True)] if "" in self._sounds else []
        layout = column(top, *whole, split)
        layout.setStretchFactor(split, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.back)
        self._show_page()

    def _turn(self, step: int) -> None:
        self.first = max(0, self.first + step)
        self._show_page()

    def _show_page(self) -> None:
        last = min(self.first + _PAGE, len(self._lines))
        paragraphs: dict[int, list[Item]] = {}
        for at in range(self.first, last):
            paragraphs.setdefault(self._lines[at].paragraph, []).append(self._sentence(at))
        self.page.fill(*(card(*sentences, spacing=10) for sentences in paragraphs.values()))
        self._where.setText(f"Sentences {self.first + 1:,} to {last:,} of {len(self._lines):,}")
        self.earlier.setEnabled(self.first > 0)
        self.later.setEnabled(last < len(self._lines))

    def _sentence(self, at: int) -> Item:
        context, text = self._context, self._lines[at].text
        words = list(words_in(context.language, text))
        # Punctuation stays with the word before it, and what opens a quotation with the word after.
        starts = [0, *(len(text[: word.start].rstrip(" “‘«([")) for word in words[1:]), len(text)]
        cells = [self._word(word.text, text[starts[n] : starts[n + 1]].strip()) for n, word in enumerate(words)]
        own = self._sounds.get(key_of(context.language, text))
        sound = [Listen(context, [own])] if own else listen(context, text)
        return column(flow(*cells, spacing=4) if cells else label(text), *sound, *self._translation(at), spacing=0)

    def _word(self, word: str, written: str) -> QWidget:
        shown = button(as_chosen(self._context, written), partial(self._explain, word), "text")
        gloss = self._gloss(word) if self.meanings.isChecked() else ""
        shown.setAccessibleName(f"{word}: {gloss}" if gloss else word)
        below = label(fill(gloss, _GLOSS_LINE, max_lines=_GLOSS_LINES, placeholder=" …"), "small", wrap=False)
        below.setContentsMargins(5, 0, self.fontMetrics().averageCharWidth(), 0)
        return holder(column(shown, *([below] if gloss else []), STRETCH, spacing=0))

    def _gloss(self, word: str) -> str:
        language = self._context.language
        for reading in language.analyze(word, 1, respell=False, guess=False):
            if reading.confidence != "doubtful" and not reading.flaw:
                return ("" if reading.confidence == "sure" else "? ") + first_sense(language.english(reading))
        return ""

    def _translation(self, at: int) -> list[QWidget]:
        passage = passage_of(self._lines, at)
        if not passage.english:
            return []
        title = "English" if passage.first == passage.last else "English, with that of the sentences nearby"
        if not self.english.isChecked():
            return [Fold(title, partial(label, passage.english))]
        # With all of it showing, each sentence of English stands once, where it most likely belongs.
        line = self._lines[at]
        note = "" if line.sure else " (may belong to a sentence nearby)"
        return [label(line.english.replace("\n", " ") + note)] if line.english else []

    def _explain(self, word: str) -> None:
        if checked := next(self._checker.check(word), None):
            self.panel.fill(*word_views(self._context, self._checker, checked, None, self))
