"""One entry in full."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.dictionary import entries
from stemwise.dictionary.entries import Entry
from stemwise.dictionary.examples import Shape, shapes_of
from stemwise.dictionary.search import Dictionary, Match
from stemwise.grammar.model import Reading
from stemwise.ui.context import Context
from stemwise.ui.dialogs.correction_dialog import correct_entry
from stemwise.ui.dialogs.word_dialog import edit_word, remove_word
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import Item, button, card, clear, column, holder, label, quoted, row, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.paradigm import ParadigmView
from stemwise.ui.widgets.phrase_view import opened_views
from stemwise.ui.widgets.real_examples import real_examples
from stemwise.ui.widgets.star import star_button
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import notices, tag_terms, word_link


def entry_views(context: Context, dictionary: Dictionary, match: Match, query: str, parent: QWidget) -> Iterator[Item]:
    entry, reading = match.entry, match.reading
    headword = dictionary.headword(entry)
    if match.how in ("respelled", "slip") and (reading or match.how == "respelled"):
        spelt = context.show(reading.word if reading else headword)
        advice = f"The standard spelling is {spelt}." if match.how == "respelled" else f"Did you mean {spelt}?"
        yield label(f"You typed {quoted(query)}. {advice}", "notice")
    elif match.how in ("slip", "near"):
        yield label(f"{quoted(query)} is not in the dictionary. This entry is only a near match.", "notice")
    phrases = dictionary.phrase_readings(entry)
    if reading and reading.word.lower() not in (headword.lower(), *(each.word for each in phrases)):
        yield _breakdown(context, reading)
    yield card(*_heading(context, dictionary, entry, parent), spacing=4)
    for phrase in phrases:
        if opened := opened_views(context, phrase, compact=True):
            yield card(*opened, spacing=4)
    yield from real_examples(context, entry)
    if built := dictionary.words_built_on(entry):
        yield card(label("Words built on it", "heading"), *(_example(context, word) for word in built), spacing=2)
    if entry.kind != "stem":
        yield ShapesView(context, entry)
    elif context.language.layouts(entry):
        plain = reading is not None and sum(bool(morpheme.name) for morpheme in reading.morphemes) == 1
        yield card(
            label("Forms", "heading"), ParadigmView(context, entry, start=reading.tags if reading and plain else ())
        )


class ShapesView(QWidget):
    """An affix's shapes, each with examples. They are generated in the background."""

    def __init__(self, context: Context, affix: Entry) -> None:
        super().__init__()
        self._context, self._affix, language = context, affix, context.language
        self._body = column(label("Making examples…", "muted"))
        self.setLayout(column(card(label("Shapes and examples", "heading"), self._body)))
        Task(self, lambda _: shapes_of(language, affix), self._show)

    def _show(self, shapes: list[Shape]) -> None:
        context, side = self._context, "starts with" if self._affix.kind == "prefix" else "ends in"
        clear(self._body)
        if not shapes:
            self._body.addWidget(label("No example could be made from the words that come with Stemwise.", "muted"))
        for shape in shapes:
            title = label(context.show(shape.text) if shape.text != "∅" else "no letters", "heading")
            where = label(f"Seen where the stem {side} {context.show(', '.join(shape.beside))}", "muted")
            examples = [_example(context, example) for example in shape.examples]
            self._body.addLayout(column(title, *([where] if len(shapes) > 1 else []), *examples, spacing=0))


def _example(context: Context, reading: Reading) -> Item:
    line = row(
        word_link(context, reading),
        *listen(context, reading.word, compact=True),
        label(context.language.hedged(context.language.rated(reading))),
    )
    line.setStretch(line.count() - 1, 1)
    return line


def _breakdown(context: Context, reading: Reading) -> QWidget:
    return card(
        label(f"{context.word(reading)}: {context.language.hedged(reading)}", "heading"),
        *listen(context, reading.word),
        *notices(reading),
        *opened_views(context, reading, compact=True),
        button("Open in Analyze", partial(context.analyze, reading), "link"),
        spacing=4,
    )


def _heading(context: Context, dictionary: Dictionary, entry: Entry, parent: QWidget) -> Iterator[Item]:
    language = context.language
    limits = entries.limits(language, entry) if entry.kind == "stem" else []
    title = WordLabel(context.show(dictionary.headword(entry)))
    kind = label("; ".join([language.kind_name(entry), *limits]), "muted")
    meaning = label(entries.meaning(language, entry) or "(no meaning given)", "large")
    meaning.setToolTip(tip(tag_terms(language, entry.tags)))
    yield from (title, kind, meaning)
    if entry.kind == "stem":
        yield from listen(context, dictionary.headword(entry), entry.name, language.alphabet.plain(entry.form))
    cited = _citation_form(context, entry)
    if cited and (cited.teacher or (cited.doubt and not entry.uncertain)):
        yield from notices(cited)
    elif entry.uncertain:
        yield label("Uncertain. The sources are not sure of this entry, so it is never drilled.", "notice")
    if entry.note and all(entry.note != each.note for each in language.phrasebook.find(entry.name)):
        yield label(context.prose(entry.note))
    if context.shows_symbols:
        yield label(
            "  ".join([" | ".join(shape.form or "∅" for shape in dictionary.shapes(entry)), *entry.tags]), "small"
        )
    yield label(entries.source(language, entry), "small")
    for other in dictionary.repeats(entry)[:4]:
        if other.gloss != entry.gloss:
            yield holder(
                column(label(f"Also: {other.gloss}"), label(entries.source(language, other), "small"), spacing=0)
            )
    if entry.kind == "stem":
        yield flow(*_actions(context, entry, cited, parent))
    if entry.origin == "bundled" and entry.gloss:
        correct = partial(correct_entry, context, entry, context.show(dictionary.headword(entry)), parent)
        yield button("Correct the meaning…", correct, "link", "For teachers: say what it means where you live")


def _citation_form(context: Context, entry: Entry) -> Reading | None:
    if entry.kind != "stem":
        return None
    if context.language.phrasebook.is_only_a_phrase(entry):
        return next(iter(context.language.analyze(entry.name, 1, respell=False, guess=False)), None)
    citation = context.language.manifest.classes[entry.stem_class].citation
    return next(iter(context.language.inflect(entry, entry.tags or citation)), None)


def _actions(context: Context, stem: Entry, cited: Reading | None, parent: QWidget) -> Iterator[QWidget]:
    if entries.can_be_starred(context.language, stem):
        yield star_button(context, stem)
    if cited:
        yield button("Open in Analyze", partial(context.analyze, cited))
    if stem.origin != "bundled":
        yield button("Edit…", partial(edit_word, context, parent, stem))
        yield button("Remove…", partial(remove_word, context, parent, stem))
