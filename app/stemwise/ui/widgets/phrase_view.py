"""A word or a set phrase, opened into its parts."""

from PySide6.QtWidgets import QWidget

from stemwise.grammar.model import Phrase, Reading
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import column, holder, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_view import WordView, word_link


def opened_views(context: Context, reading: Reading, compact: bool = False) -> list[QWidget]:
    """Its coloured parts. A phrase also says what they mean literally, when it is used, and how to answer it."""
    phrase = reading.phrase
    if phrase is None:
        return [WordView(context, reading, compact)]
    literally = context.language.literally(reading)
    views: list[QWidget] = [label(f"Literally: {literally}", "muted")] if literally else []
    if " " in reading.word:
        views += [_word(context, word, each) for word, each in context.language.words_of(phrase)]
    elif len(reading.parts) > 1:
        views.append(WordView(context, reading, compact))
    if phrase.note:
        views.append(label(context.prose(phrase.note)))
    return views + _replies(context, phrase)


def _word(context: Context, word: str, reading: Reading | None) -> QWidget:
    if reading is None:
        return flow(word_link(context, word))
    line = row(word_link(context, reading), label(context.language.english(reading), "muted"))
    line.setStretch(1, 1)
    return holder(column(line, *([WordView(context, reading, True)] if len(reading.parts) > 1 else []), spacing=0))


def _replies(context: Context, phrase: Phrase) -> list[QWidget]:
    views: list[QWidget] = [label("You can answer:", "muted")] if phrase.replies else []
    for text in phrase.replies:
        meanings = [each.english for each in context.language.phrasebook.find(text)]
        line = row(word_link(context, text), label(meanings[0] if meanings else ""))
        line.setStretch(1, 1)
        views.append(holder(line))
    return views
