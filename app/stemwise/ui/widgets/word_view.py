"""A word as coloured parts with the meaning under each. A part looks the same on every screen."""

from collections.abc import Iterable
from functools import partial
from html import escape
from textwrap import fill

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QWidget

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Part, Reading
from stemwise.study.wording import listed_form
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import STRETCH, button, column, label, markup, tip
from stemwise.ui.widgets.flow import FlowLayout

_GLOSS_LINE, _GLOSS_LINES = 22, 3
_UNSURE = {
    "likely": "The parts fit, but people may use this word in another way. Ask a speaker before you learn it.",
    "doubtful": "The rules allow this reading, but it is far-fetched. Do not learn from it.",
}


def _as_stem(language: Language, morpheme: Morpheme) -> str:
    """A stem that is a whole word goes by its class instead."""
    if morpheme.origin == "guessed":
        return "guessed stem"
    return "" if any(target in language.manifest.finals for _, target in morpheme.slots) else "stem"


def tag_terms(language: Language, tags: Iterable[str]) -> str:
    """As a grammar book has them."""
    return ", ".join(language.tags[tag].term for tag in tags)


def word_link(context: Context, word: str | Reading) -> QPushButton:
    """A word that opens in Analyze."""
    text = context.show(word) if isinstance(word, str) else context.word(word)
    return button(text, partial(context.analyze, word), "link", "Take this word apart")


def phrase_link(context: Context, text: str, role: str) -> QLabel:
    """Like `word_link`, for what may need more than one line."""
    made = markup(f'<a href="#" style="text-decoration:none">{escape(context.show(text))}</a>', role)
    flags = Qt.TextInteractionFlag
    made.setTextInteractionFlags(flags.LinksAccessibleByMouse | flags.LinksAccessibleByKeyboard)
    made.linkActivated.connect(lambda: context.analyze(text))
    return made


def notices(reading: Reading) -> list[QLabel]:
    """What a learner must know before trusting this reading."""
    found = []
    if reading.status == "guessed":
        found.append(label("A guess: this stem is not in the dictionary, so do not learn from it.", "notice"))
    if reading.teacher:
        whose = {"approve": "A teacher approved this form.", "variant": "A teacher added this local form."}
        found.append(label(whose.get(reading.teacher, "A teacher gave this form."), "good"))
    if reading.flaw:
        found.append(label(reading.flaw, "bad"))
    if reading.doubt:
        found.append(label(reading.doubt, "notice"))
    if reading.odd and not (found or reading.phrase):
        found.append(label("This follows the rules, but it may not make sense.", "notice"))
    if not found and reading.status == "known" and reading.confidence != "sure":
        found.append(label(_UNSURE[reading.confidence], "notice"))
    return found


class PartView(QFrame):
    def __init__(self, context: Context, part: Part, text: str, compact: bool = False) -> None:
        super().__init__()
        language, morpheme = context.language, part.morpheme
        kind = language.kind_name(morpheme, _as_stem(language, morpheme))
        self.setProperty("part", "guess" if morpheme.origin == "guessed" else morpheme.kind)
        gloss = fill(part.gloss, _GLOSS_LINE, max_lines=_GLOSS_LINES, placeholder=" …")
        labels = [label(text or "–", "heading" if compact else "title", wrap=False), label(gloss, wrap=False)]
        if not compact:
            underlying = _underlying(context, part)
            caption = f"{kind} {underlying}" if underlying else kind if text else f"{kind}, no letters"
            labels.append(label(caption, "small", wrap=False))
        if context.shows_symbols:
            labels.append(label("  ".join((morpheme.form or "∅", *morpheme.tags)), "small", wrap=False))
        for each in labels:
            each.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        layout = column(*labels[:2], STRETCH, *labels[2:], spacing=0)
        layout.setContentsMargins(12, 2, 12, 4)
        self.setLayout(layout)
        self.setAccessibleName(f"{text}, {kind}: {part.gloss}")
        self.setToolTip(tip("\n".join(filter(None, _details(context, part, kind)))))


class WordView(QWidget):
    def __init__(self, context: Context, reading: Reading, compact: bool = False) -> None:
        super().__init__()
        texts = context.parts(reading)
        self.parts = [
            PartView(context, part, text, compact)
            for part, text in zip(reading.parts, texts, strict=True)
            if text or part.gloss
        ]
        self.setLayout(FlowLayout(*self.parts, spacing=4))
        self.setAccessibleName(f"The parts of {''.join(texts)}")


def _underlying(context: Context, part: Part) -> str:
    """The part as a grammar lists it, if the word has it in another shape."""
    language, morpheme = context.language, part.morpheme
    changed = language.alphabet.plain(morpheme.form).strip("-").lower() != part.text.strip("-").lower()
    return listed_form(language, morpheme, context.orthography) if changed else ""


def _details(context: Context, part: Part, kind: str) -> Iterable[str]:
    language, morpheme = context.language, part.morpheme
    plain = context.show(language.alphabet.plain(morpheme.form))
    yield f"{kind.capitalize()} {plain}: {part.gloss}"
    yield tag_terms(language, morpheme.tags)
    yield from (f"Also: {namesake.gloss}" for namesake in part.namesakes)
    yield morpheme.note
    notes = language.manifest.symbol_notes
    if context.shows_symbols:
        yield from (
            f"{symbol}  {notes[symbol]}" for symbol in language.alphabet.split(morpheme.form) if symbol in notes
        )
