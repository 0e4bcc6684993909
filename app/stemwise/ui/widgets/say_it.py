"""How to say a word, for someone who does not read phonetic symbols."""

from html import escape

from PySide6.QtWidgets import QWidget

from stemwise.lessons.pronouncing import Guide
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import Fold, column, holder, label, markup


def say_it(context: Context, guide: Guide) -> QWidget:
    def details() -> QWidget:
        lines = [label(context.prose(why), "muted") for why in guide.reasons]
        symbols = [label(f"In phonetic symbols: {guide.phonetic}", "muted")] if guide.phonetic else []
        return holder(column(*lines, *symbols, spacing=2))

    letters = [
        markup(f"<b>{escape(context.prose(f'`{each.letter}`'))}</b> &nbsp; {escape(context.prose(each.sound))}")
        for each in guide.letters
    ]
    key = [label(guide.key, "small")] if guide.key else []
    more = [Fold("Why", details)] if guide.reasons or guide.phonetic else []
    return holder(column(label(guide.text, "large"), *key, *letters, *more, spacing=2))
