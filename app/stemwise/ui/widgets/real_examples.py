"""Sentences from the library that hold a word or an affix."""

from functools import partial
from html import escape

from PySide6.QtWidgets import QWidget

from stemwise.dictionary.folding import in_standard_spelling
from stemwise.errors import StemwiseError
from stemwise.grammar.model import Morpheme
from stemwise.library import indexing
from stemwise.library.examples import Example, examples_for
from stemwise.store import library
from stemwise.ui.context import Context
from stemwise.ui.places import ToRead
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import Fold, button, card, clear, column, holder, label, markup
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen

_AT_FIRST, _MOST = 3, 15


def real_examples(context: Context, wanted: Morpheme) -> list["RealExamples"]:
    """Nothing if the library is empty."""
    return [RealExamples(context, wanted)] if library.sources(context.store, context.language.code) else []


def as_chosen(context: Context, text: str) -> str:
    """A text of the library as it was written, unless the user has chosen another orthography."""
    language = context.language
    if context.orthography == language.manifest.orthography:
        return text
    return context.show(" ".join(in_standard_spelling(language, word) for word in text.split(" ")))


class RealExamples(QWidget):
    """Takes no room until some are found."""

    def __init__(self, context: Context, wanted: Morpheme) -> None:
        super().__init__()
        self._context, self._body = context, column()
        self.examples: list[Example] = []
        self.setLayout(self._body)
        self.hide()
        store, language = context.store, context.language

        def find() -> list[Example]:
            return examples_for(store, language, wanted, _MOST)

        def work(task: Task) -> None:
            task.send(find())  # at once, even if the index is behind
            if not indexing.is_current(store, language):
                indexing.catch_up(store, language, task.report)
                task.send(find())

        task = Task(self, work, failed=self._complain)
        task.produced.connect(self._show)
        self.destroyed.connect(task.cancel)

    def _show(self, examples: list[Example]) -> None:
        if examples == self.examples:
            return
        self.examples = examples
        clear(self._body)
        first, rest = examples[:_AT_FIRST], examples[_AT_FIRST:]
        more = [Fold(f"{len(rest)} more", lambda: holder(column(*map(self._view, rest))))] if rest else []
        self._body.addWidget(card(label("In real sentences", "heading"), *map(self._view, first), *more))
        self.setVisible(bool(examples))

    def _complain(self, error: StemwiseError) -> None:
        self._body.addWidget(label(f"The library’s sentences cannot be shown. {error}", "notice"))
        self.show()

    def _view(self, example: Example) -> QWidget:
        context, (start, stop) = self._context, example.span
        start, stop = (at + example.passage.find(example.text) for at in (start, stop))
        pieces = example.passage[:start], example.passage[start:stop], example.passage[stop:]
        text = markup("{}<b>{}</b>{}".format(*(escape(as_chosen(context, piece)) for piece in pieces)))
        source, title = example.source, example.source.title[:60]
        origin: QWidget = label(f"From “{title}”", "small", wrap=False)
        if source.kind == library.TEXT:
            origin = button(f"Read it in “{title}”", partial(context.go, ToRead("", source.id, example.line)), "link")
        english = [label(example.english, "muted")] if example.english else []
        return holder(column(text, *english, *listen(context, example.text), flow(origin), spacing=0))
