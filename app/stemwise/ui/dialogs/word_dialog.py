"""Adding, editing and removing a word of one's own, with a live preview of its forms."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QListWidget, QWidget

from stemwise.dictionary import own_words
from stemwise.dictionary.new_words import guess_part_of_speech
from stemwise.dictionary.own_words import Option
from stemwise.dictionary.wordlists.rows import LONGEST_CELL
from stemwise.errors import StemwiseError
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.grammar.model import LONGEST_WORD, Morpheme
from stemwise.lessons.respelling import save_edited_word
from stemwise.store import words
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.messages import choose
from stemwise.ui.widgets.basic import STRETCH, Page, button, clear, column, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.paradigm import FormsTable
from stemwise.ui.widgets.word_entry import WordEntry

_KINDS = {"noun": "Noun: a person, place or thing", "verb": "Verb: doing or being", "word": "Another word, or a phrase"}


def add_word(context: Context, parent: QWidget, stem: Morpheme | None = None, text: str = "") -> Morpheme | None:
    """Start from a guessed stem or from what was typed. Returns the word if the user saved it."""
    return _ask(WordDialog(context, parent, stem, text))


def edit_word(context: Context, parent: QWidget, stem: Morpheme) -> Morpheme | None:
    return _ask(WordDialog(context, parent, stem, editing=True))


def remove_word(context: Context, parent: QWidget, stem: Morpheme) -> None:
    headword = context.show(context.language.headword(stem))
    if choose(parent, f"Remove “{headword}” from your dictionary? Lessons that use it will lose it.", "Remove"):
        words.remove_word(context.store, context.language.code, stem)
        context.reload_language()
        context.say(f"Removed {headword}.")


def _ask(dialog: "WordDialog") -> Morpheme | None:
    dialog.exec()
    dialog.deleteLater()
    return dialog.saved


def _form(fields: dict[str, QWidget]) -> QFormLayout:
    form = QFormLayout()
    for name, field in fields.items():
        form.addRow(name, field)
        field.setAccessibleName(name.replace("&", ""))
    return form


class WordDialog(BaseDialog):
    def __init__(
        self, context: Context, parent: QWidget, stem: Morpheme | None = None, text: str = "", editing: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle("Edit a word" if editing else "Add a word")
        self.saved: Morpheme | None = None
        self._context, self._original, self._editing = context, stem, editing
        self._options: list[Option] = []
        self._kind_chosen = stem is not None
        self._make_fields()
        language = context.language
        if stem:
            text = context.show(language.headword(stem))
            self.kind.setCurrentIndex(self.kind.findData(own_words.kind_of(language, stem)))
        if stem and editing:
            for field, value in ((self.meaning, stem.gloss), (self.note, stem.note), (self.source, stem.source)):
                field.setText(value)
        self._first_text = text
        self.word.edit.setText(text)
        self._waiting = QTimer(self, singleShot=True, interval=200)
        self._waiting.timeout.connect(self.update_options)
        for edit in (self.word.edit, self.meaning):
            edit.textChanged.connect(lambda: self._waiting.start())
        self.kind.activated.connect(self._kind_activated)
        self.options.currentRowChanged.connect(self._option_changed)
        self.restriction.activated.connect(self._show_table)
        self.tables.activated.connect(self._show_table)
        self._lay_out()
        self.update_options()
        (self.meaning if text else self.word).setFocus()

    def update_options(self) -> None:
        self._waiting.stop()
        self._say("")
        language, given, before = self._context.language, self._given(), self._option()
        if not self._kind_chosen and given["stem"]:
            guess = {"N": "noun", "V": "verb"}.get(guess_part_of_speech(language, given), "word")
            self.kind.setCurrentIndex(max(0, self.kind.findData(guess)))
        found = self._found_options(given) if given["stem"] else []
        # What the user chose survives their typing on.
        same = (
            at for at, each in enumerate(found) if before and each.title == before.title and before != self._options[0]
        )
        kept = next(same, 0)
        restriction = self.restriction.currentData() if before and self._stem() != before.stem else None
        self.options.clear()
        self._options = found
        self.options.addItems([f"{self._context.show(',  '.join(o.forms))}    ({o.title})" for o in found])
        self.options.setFixedHeight(max(1, min(len(found), 4)) * max(self.options.sizeHintForRow(0), 20) + 6)
        self.options.setCurrentRow(kept)
        if restriction is not None and (at := self.restriction.findData(restriction)) >= 0:
            self.restriction.setCurrentIndex(at)
            self._show_table()
        self._prompt.setText("Which of these forms sound right?" if len(found) > 1 else "Check its forms")
        for widget in (self._prompt, self.options):
            widget.setVisible(bool(found))
        if not found:
            self._option_changed()

    def _found_options(self, given: dict[str, str]) -> list[Option]:
        """Says why, if there are none."""
        first = self._original if self.word.edit.text() == self._first_text else None
        try:
            found = own_words.options(self._context.language, given, self.kind.currentData(), first)
        except SkippedRow as reason:
            self._say(f"This cannot be added: {reason}.")
            return []
        if not found:
            self._say(f"The rules cannot give this word endings. Check its spelling, or choose “{_KINDS['word']}”.")
        return found

    def save(self) -> None:
        if self._waiting.isActive():
            self.update_options()
        context, given, stem = self._context, self._given(), self._stem()
        if not given["stem"] or not given["gloss"]:
            self._say("Give both the word and its meaning.")
            (self.meaning if given["stem"] else self.word).setFocus()
        elif stem:
            # A rendering template belongs to the meaning that it was written for.
            english = stem.english if self._original and self._original.gloss == given["gloss"] else ""
            stem = stem._replace(note=given["note"], source=given["source"], english=english)
            twins = [each for each in context.language.lexicon.named(stem.name) if each.origin != "imported"]
            if not self._editing and words.fingerprint(stem) in map(words.fingerprint, twins):
                self._say("The dictionary already has this word with this meaning.")
                return
            try:
                self.saved = self._store(words.Word(stem, given))
            except StemwiseError as error:
                self._say(str(error))
                return
            self.accept()
            context.reload_language()
            context.say(f"Saved {context.show(context.language.headword(self.saved))}.")

    def _store(self, word: words.Word) -> Morpheme:
        context = self._context
        if self._editing and self._original:
            return save_edited_word(context.store, context.language, word, self._original)
        return words.save_word(context.store, context.language.code, word)

    def _make_fields(self) -> None:
        self.word = WordEntry(self._context, "Word", "As a dictionary prints it, or its stem")
        self.word.edit.setMaxLength(LONGEST_WORD)
        self.meaning = QLineEdit(placeholderText="In English, such as “boat” or “to paddle”")
        self.note = QLineEdit(placeholderText="Optional")
        self.source = QLineEdit(placeholderText="Optional: who said it, or where it is printed")
        self.kind, self.restriction, self.tables, self.options = QComboBox(), QComboBox(), QComboBox(), QListWidget()
        for kind in own_words.kinds(self._context.language):
            self.kind.addItem(_KINDS[kind], kind)
        for edit in (self.meaning, self.note, self.source):
            edit.setMaxLength(LONGEST_CELL)
        self.options.setAccessibleName("Ways to inflect the word")
        self.restriction.setAccessibleName("Limit on its endings")
        self.tables.setAccessibleName("Table of forms")
        self.problem, self._prompt, self._table = label(role="bad"), label(role="heading"), column()

    def _lay_out(self) -> None:
        first = _form({"&Word": self.word, "&Meaning": self.meaning, "&Kind": self.kind})
        last = _form({"&Note": self.note, "S&ource": self.source})
        page = Page(first, self._prompt, self.options, flow(self.tables, self.restriction), self._table, last)
        save = button("Save", self.save, "primary")
        layout = column(page, self.problem, row(STRETCH, save, button("Cancel", self.reject)))
        layout.setContentsMargins(16, 16, 12, 12)
        self.setLayout(layout)
        save.setDefault(True)
        self.fit_to_parent(46)

    def _given(self) -> dict[str, str]:
        fields = {"stem": self.word.edit, "gloss": self.meaning, "note": self.note, "source": self.source}
        return {name: " ".join(field.text().split()) for name, field in fields.items()}

    def _option(self) -> Option | None:
        at = self.options.currentRow()
        return self._options[at] if 0 <= at < len(self._options) else None

    def _stem(self) -> Morpheme | None:
        if not (option := self._option()):
            return None
        chosen = self.restriction.currentData() or ""
        if chosen == self._restriction_of(option.stem):
            return option.stem
        free = [name for name in option.stem.features if self.restriction.findData(name) < 0]
        return option.stem._replace(features=(*free, *chosen.split()))

    def _restriction_of(self, stem: Morpheme) -> str:
        return next((name for name in stem.features if self.restriction.findData(name) >= 0), "")

    def _kind_activated(self) -> None:
        self._kind_chosen = True
        self.update_options()

    def _option_changed(self) -> None:
        language, option = self._context.language, self._option()
        self.restriction.clear()
        self.tables.clear()
        if option:
            self.restriction.addItem("Takes any ending", "")
            for feature in own_words.restrictions(language, option.stem.stem_class):
                self.restriction.addItem(feature.name[:1].upper() + feature.name[1:], feature.id)
            self.restriction.setCurrentIndex(self.restriction.findData(self._restriction_of(option.stem)))
            self.tables.addItems([layout.title for layout in language.layouts(option.stem)])
        self.tables.setVisible(self.tables.count() > 0)
        self.restriction.setVisible(self.tables.count() > 0 and self.restriction.count() > 1)
        self._show_table()

    def _show_table(self) -> None:
        clear(self._table)
        language = self._context.language
        if (stem := self._stem()) and (layouts := language.layouts(stem)):
            table = language.table(stem, layouts[self.tables.currentIndex()])
            filled = any(cell.forms for cells in table.cells for cell in cells)
            self._table.addWidget(
                FormsTable(self._context, table) if filled else label("No forms in this table.", "muted")
            )

    def _say(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
