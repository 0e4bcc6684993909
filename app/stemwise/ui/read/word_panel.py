"""What Read says about one word: beside the text, and under the pointer."""

from collections.abc import Callable, Iterator
from functools import partial
from html import escape

from PySide6.QtWidgets import QWidget

from stemwise.dictionary.entries import can_be_starred
from stemwise.dictionary.spelling import CheckedWord, Checker
from stemwise.grammar.english import first_sense
from stemwise.grammar.model import Reading
from stemwise.ui import theme
from stemwise.ui.context import Context
from stemwise.ui.dialogs.word_dialog import add_word
from stemwise.ui.places import ToDictionary
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import Item, button, card, clear, column, label, row, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.phrase_view import opened_views
from stemwise.ui.widgets.star import star_button
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import notices

_VERDICTS = {
    "number": "A number.",
    "name": "Taken as a name, and not checked.",
    "english": "Taken as English or a name, and not checked.",
    "doubtful": "I don't know this word. The rules can read it, but only in a far-fetched way.",
    "misspelt": "This looks misspelt.",
    "unknown": "Not in the dictionary, though it is spelt like a possible word.",
    "impossible": "The spelling rules allow no word like this.",
}
_SUGGESTIONS = 5
_LIKELY = 4.0  # a reading that costs this much more than the best is left for Analyze


def _verdict(word: CheckedWord) -> str:
    return (word.status == "doubtful" and word.readings[0].flaw) or _VERDICTS[word.status]


def hover_text(context: Context, word: CheckedWord) -> str:
    if word.status != "known":
        return tip(_verdict(word) + ("" if word.correct else " Click it for suggestions."))
    reading = word.readings[0]
    cells = "".join(
        f'<td align="center" bgcolor="{theme.colour(part.morpheme.kind)}"><b>{escape(text) or "–"}</b><br>'
        f"{escape(first_sense(part.gloss) if part.morpheme.kind == 'stem' else part.gloss)}</td>"
        for part, text in zip(reading.parts, context.parts(reading), strict=True)
    )
    table = f'<table cellspacing="3" cellpadding="4"><tr>{cells}</tr></table>'
    literally = context.language.literally(reading)
    remark = f"Literally: {literally}" if literally else reading.flaw or reading.doubt
    parts = "" if reading.phrase and len(reading.parts) == 1 else table
    return tip(context.language.hedged(reading)) + parts + tip(remark)


def word_views(
    context: Context, checker: Checker, word: CheckedWord, replace: Callable[[str], None] | None, parent: QWidget
) -> Iterator[QWidget]:
    """With no way to `replace` the word, no other spellings are suggested."""
    if word.status == "known":
        yield card(*_known(context, word), spacing=6)
        return
    lines: list[Item] = [WordLabel(word.text[:100], "title"), label(_verdict(word))]
    lines += listen(context, word.text)
    if replace and not word.correct:
        lines.append(Suggestions(context, checker, word, replace))
    if word.status != "number":
        guess = word.readings[0] if word.readings else None
        stem = guess.stem if guess and guess.status == "guessed" else None
        actions = [button("Add this word…", partial(add_word, context, parent, stem, word.text))]
        if guess:
            actions.append(button("Guess its parts", partial(context.analyze, word.text)))
        lines.append(flow(*actions))
    yield card(*lines, spacing=6)


class Suggestions(QWidget):
    def __init__(self, context: Context, checker: Checker, word: CheckedWord, replace: Callable[[str], None]) -> None:
        super().__init__()
        self._context, self._checker, self._word, self._replace = context, checker, word, replace
        self._column = column(label("Looking for suggestions…", "muted"), spacing=2)
        self.setLayout(self._column)
        Task(self, lambda _: checker.suggestions(word.text, _SUGGESTIONS), self._show)

    def _show(self, readings: list[Reading]) -> None:
        clear(self._column)
        self._column.addWidget(label("Change it to:" if readings else "No known word is close to it.", "muted"))
        for reading in readings:
            text = self._checker.like(self._word.text, reading)
            english = self._checker.language.english(reading) + (" (uncertain)" if reading.doubt else "")
            change = button(text, partial(self._replace, text), "link")
            change.setAccessibleName(f"Change to {text}: {english}")
            line = row(change, label(english, "muted"))
            line.setStretch(1, 1)
            self._column.addLayout(line)


def _known(context: Context, word: CheckedWord) -> Iterator[Item]:
    language, (reading, *others) = context.language, word.readings
    english = language.english(reading)
    yield WordLabel(context.word(reading), "title")
    yield label(language.hedged(reading), "large")
    yield from listen(context, reading.word)
    yield from notices(reading)
    yield from opened_views(context, reading, compact=True)
    meanings = dict.fromkeys(language.english(other) for other in others if _is_likely(other, reading))
    if rest := [meaning for meaning in meanings if meaning != english]:
        yield label("Or: " + "; ".join(rest), "muted")
    actions = [
        button("Open in Analyze", partial(context.analyze, reading)),
        button("Look it up", partial(_look_up, context, reading)),
    ]
    yield flow(*actions, *([star_button(context, reading.stem)] if can_be_starred(language, reading.stem) else []))


def _is_likely(other: Reading, best: Reading) -> bool:
    return other.confidence != "doubtful" and other.cost < best.cost + _LIKELY


def _look_up(context: Context, reading: Reading) -> None:
    entry = context.language.phrasebook.stem_of(reading.phrase) if reading.phrase else reading.stem
    context.go(ToDictionary(entry=entry))
