"""Step 1: the words, found by search, pasted as a list, or new."""

from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from stemwise.dictionary.search import dictionary_of
from stemwise.errors import StemwiseError
from stemwise.grammar.model import Morpheme
from stemwise.lessons import explanation
from stemwise.lessons.forms import chosen_forms
from stemwise.lessons.model import Said
from stemwise.lessons.pasting import PastedWord, match_list, save_new_words
from stemwise.lessons.speech import speech_of
from stemwise.lessons.templates import first_words
from stemwise.lessons.words import Base
from stemwise.plurals import counted
from stemwise.ui import tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, add_item, listing
from stemwise.ui.dialogs.word_dialog import WordDialog
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.groups import GroupBar
from stemwise.ui.widgets.basic import button, clear, column, holder, label, row
from stemwise.ui.widgets.flow import FlowLayout, flow
from stemwise.ui.widgets.picker import Picker
from stemwise.ui.widgets.word_entry import KeyBar

_OFFERED = 150


def describe(context: Context, base: Base) -> str:
    language = context.language
    word = context.show(dictionary_of(language).headword(base.stem))
    meaning = " + ".join(part.gloss for part in (base.stem, *base.suffixes))
    return f"{word}  ‘{meaning}’" + (" (uncertain, so never drilled)" if base.stem.uncertain else "")


def find_stems(context: Context, query: str) -> list[Morpheme]:
    """With nothing typed, the easiest words."""
    return dictionary_of(context.language).stems(query, 40) if query else first_words(context.language)[:_OFFERED]


def _tally(words: int, phrases: int) -> str:
    counts = [counted(count, noun) for count, noun in ((words, "word"), (phrases, "phrase")) if count]
    return " and ".join(counts) or "nothing yet"


class WordsPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, context = draft, draft.context
        self._missing: list[PastedWord] = []
        self.groups = GroupBar(draft, self.load)
        self.picker = Picker(
            context, "a word", partial(find_stems, context), lambda stem: describe(context, Base(stem))
        )
        self.picker.picked.connect(self._picked)
        self.chosen = listing("The lesson’s words", several=True)
        self._heading = label("", "heading")
        self.paste = button("Paste a list…", self._paste)
        self.new_word = button(
            "New word…", lambda: self._add_new(self.picker.entry.edit.text()), hint="One that the dictionary lacks"
        )
        self.remove = button("Take out", self._remove)
        self.chosen.itemSelectionChanged.connect(lambda: self.remove.setEnabled(bool(self.chosen.selectedItems())))
        QShortcut(QKeySequence.StandardKey.Delete, self.chosen, self._remove, context=Qt.ShortcutContext.WidgetShortcut)
        self.missing, self.news = FlowLayout(), label("", "muted")
        self.news.hide()
        another = button(
            "Add a second group", self.groups.add, "link", "Other words, with their own forms and exercises"
        )
        self._another = another
        sides = row(
            column(label("Click a word to add it", "heading"), self.picker, flow(self.paste, self.new_word)),
            column(self._heading, self.chosen, self.news, holder(self.missing), flow(self.remove, another)),
            spacing=16,
        )
        sides.setStretch(0, 1)
        sides.setStretch(1, 1)
        self.setLayout(column(self.groups, sides))

    def load(self) -> None:
        self.groups.load()
        self.picker.fill()
        self._show_chosen()

    def add(self, bases: Iterable[Base], phrases: Sequence[Said] = ()) -> None:
        """As one step to undo. A phrase that the lesson has already takes its new meaning."""
        finder, added = self._draft.finder, list(bases)
        names = {base.stem.name for base in added}
        by_text = {each.text: each for each in (*self._draft.lesson.phrases, *phrases)}
        # A word that gains a namesake must now say which of the two it is.
        words = [finder.name(finder.base(item)) if item in names else item for item in self._draft.practice.words]
        words += map(finder.name, added)
        self._draft.change_practice({"phrases": tuple(by_text.values())}, words=tuple(dict.fromkeys(words)))
        self._show_chosen()
        self.chosen.scrollToBottom()

    def _picked(self, stem: Morpheme) -> None:
        phrases = self._draft.language.phrasebook.find(stem.name) if " " in stem.name else []
        self.add([] if phrases else [Base(stem)], [Said(phrase.text) for phrase in phrases[:1]])
        self.picker.entry.edit.selectAll()  # ready for the next word

    def _show_chosen(self) -> None:
        draft, practice = self._draft, self._draft.practice
        finder, context = draft.finder, draft.context
        forms = chosen_forms(finder, practice)
        self.chosen.clear()
        for index, item in enumerate((*practice.words, *practice.also)):
            try:
                if index < len(practice.words):
                    text = describe(context, finder.base(item, practice.suffixes, forms))
                else:
                    word = explanation.inline_word(finder, item)
                    text = f"{context.show(word.word)}  ‘{word.meaning}’ (this form only)"
            except StemwiseError:
                text = f"{item}   (not in the dictionary)"
            add_item(self.chosen, text, index)
        speech = speech_of(draft.language, draft.lesson)
        for phrase in draft.lesson.phrases:
            meaning = phrase.english or speech.read_phrase(phrase).english
            add_item(self.chosen, f"{context.show(phrase.text)}  ‘{meaning}’", self.chosen.count())
        self._heading.setText(
            f"In the lesson: {_tally(len(practice.words) + len(practice.also), len(draft.lesson.phrases))}"
        )
        self._another.setText("Add another group" if len(draft.lesson.practice) > 1 else "Add a second group")
        self.remove.setEnabled(False)
        clear(self.missing)
        if self._missing:
            self.missing.addWidget(label("Not in the dictionary. Click one to add it:", "notice", wrap=False))
        for each in self._missing[:12]:
            self.missing.addWidget(button(each.text[:40], partial(self._add_new, each.text, each.meaning), "link"))

    def _remove(self) -> None:
        draft, practice = self._draft, self._draft.practice
        gone = {self.chosen.row(item) for item in self.chosen.selectedItems()}
        words = tuple(item for i, item in enumerate(practice.words) if i not in gone)
        also = tuple(item for i, item in enumerate(practice.also, len(practice.words)) if i not in gone)
        first_phrase = len(practice.words) + len(practice.also)
        phrases = tuple(item for i, item in enumerate(draft.lesson.phrases, first_phrase) if i not in gone)
        draft.change_practice({"phrases": phrases}, words=words, also=also)
        self._show_chosen()
        self.chosen.setCurrentRow(min([*gone, self.chosen.count() - 1]))

    def _add_new(self, text: str, meaning: str = "") -> None:
        dialog = WordDialog(self._draft.context, self, text=text.strip())
        dialog.meaning.setText(meaning)
        dialog.exec()
        dialog.deleteLater()
        if stem := dialog.saved:
            self._missing = [each for each in self._missing if each.text != text]
            self.add([Base(stem)])

    def _paste(self) -> None:
        context, language = self._draft.context, self._draft.language
        dialog = PasteDialog(context, self)
        if dialog.ask():
            match = partial(match_list, language, dialog.text.toPlainText(), context.orthography)
            tasks.with_progress(self, "Looking the words up…", lambda task: match(task.report), self._pasted)
        self.paste.setFocus()

    def _pasted(self, pasted: Sequence[PastedWord]) -> None:
        draft = self._draft
        new = [each for each in pasted if each.new]
        if new:
            pasted = save_new_words(draft.context.store, draft.language.code, pasted)
            draft.context.reload_language()
        self._missing = [each for each in pasted if not (each.base or each.said)]
        self.add([each.base for each in pasted if each.base], [each.said for each in pasted if each.said])
        taught = counted(len(pasted) - len(self._missing), "line")
        self.news.setText(f"{taught} added, as typed." + (f" New in your dictionary: {len(new)}." if new else ""))
        self.news.show()
        self.chosen.setFocus()


class PasteDialog(Dialog):
    def __init__(self, context: Context, parent: QWidget) -> None:
        super().__init__(parent, "Paste a list", "Add them all")
        self.text = QPlainTextEdit()
        self.text.setAccessibleName("The list of words")
        self.text.setTabChangesFocus(True)
        name = context.language.manifest.short_name
        how = (
            f"One word or phrase a line: the {name}, a dash, and what it means. Each is taught just as you type it. "
            f"A word alone, in {name} or in English, is looked up."
        )
        self.lay_out(label(how), self.text, KeyBar(context, self.text))
