"""Phrases, sentences and passages, with a gloss under each word."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby
from textwrap import fill

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from stemwise.lessons.speech import Scene, Utterance, Word
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import STRETCH, Fold, button, card, column, has_large_text, holder, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.word_view import phrase_link

_GLOSS_LINE = 26  # letters


def glossed(context: Context, line: Utterance) -> QWidget:
    """Each word opens in Analyze. A set phrase is glossed as a whole."""
    runs = groupby(enumerate(line.words), key=lambda pair: pair[1].phrase or pair[0])
    pieces = [_piece(context, [word for _, word in run]) for _, run in runs]
    return flow(*pieces, *listen(context, line.text, compact=True), spacing=8)


def _piece(context: Context, words: Sequence[Word]) -> QWidget:
    first, text = words[0], context.show(" ".join(word.written for word in words))
    opens = first.phrase.text if first.phrase else first.reading
    shown = button(text, partial(context.analyze, opens), "link") if opens else label(text, "heading", wrap=False)
    shown.setProperty("big", True)
    shown.setContentsMargins(5, 2, 5, 2)  # a name lines up with the links beside it
    shown.setAccessibleDescription(first.gloss)
    gloss = label(fill(first.gloss, _GLOSS_LINE), "small", wrap=False)
    gloss.setContentsMargins(5, 0, 0, 0)
    return holder(column(shown, gloss, STRETCH, spacing=0))


def passage_lines(context: Context, scene: Scene, glosses: bool) -> QWidget:
    """Speakers take turns in two colours, and are named too."""
    grid, speakers = QGridLayout(), list(dict.fromkeys(line.speaker for line in scene.lines))
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(4)
    grid.setColumnStretch(1, 1)
    if not (glosses or any(speakers)):
        return label(context.show(" ".join(line.text for line in scene.lines)), "large")
    for at, line in enumerate(scene.lines):
        words = glossed(context, line) if glosses else label(context.show(line.text), "large")
        if line.speaker:
            bubble, inside = QFrame(), column(words)
            inside.setContentsMargins(12, 1, 12, 3)
            bubble.setLayout(inside)
            bubble.setProperty("role", "reply" if speakers.index(line.speaker) % 2 else "speech")
            grid.addWidget(label(line.speaker, "muted", wrap=False), at, 0, Qt.AlignmentFlag.AlignRight)
            words = bubble
        grid.addWidget(words, at, 1)
    return holder(grid)


def passage_card(context: Context, scene: Scene) -> QWidget:
    def english() -> QWidget:
        return label("\n".join(f"{line.speaker}: {line.english}".removeprefix(": ") for line in scene.lines))

    heading = column(label(scene.title, "heading"), label(scene.label, "small"), spacing=0)
    return card(heading, passage_lines(context, scene, glosses=True), Fold("In English", english))


def phrases_card(context: Context, phrases: Iterable[Utterance]) -> QWidget:
    grid, is_narrow = QGridLayout(), has_large_text(label())
    grid.setHorizontalSpacing(18)
    grid.setColumnStretch(0, 2)
    grid.setColumnStretch(1, 3)
    for at, said in enumerate(phrases):
        text, sound = phrase_link(context, said.text, "heading"), listen(context, said.text, compact=True)
        heard = row(text, *sound, STRETCH) if sound else row(text)
        meaning = column(label(said.english), *phrase_notes(context, said), spacing=0)
        if is_narrow:  # two columns would not fit
            grid.addLayout(column(heard, meaning, spacing=0), at, 0, 1, 2)
        else:
            grid.addLayout(heard, at, 0, Qt.AlignmentFlag.AlignTop)
            grid.addLayout(meaning, at, 1)
    return card(grid)


def phrase_notes(context: Context, said: Utterance) -> list[QWidget]:
    phrase = said.phrase
    literally = f"Literally “{phrase.literally}”." if phrase and phrase.literally else ""
    text = f"{literally} {context.prose(phrase.note) if phrase else ''}".strip()
    return [label(text, "small")] if text else []
