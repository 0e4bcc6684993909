"""The speaker has the last word: approve a form, replace it, add a local one, hide it, or say what it means."""

from PySide6.QtWidgets import QButtonGroup, QCheckBox, QRadioButton, QWidget

from stemwise.dictionary.own_words import first_forms
from stemwise.errors import StemwiseError
from stemwise.grammar.model import Correction, Morpheme, Reading
from stemwise.lessons.correcting import LONGEST_MEANING, correct_meaning, entry_of, make_correction, respelt_stem
from stemwise.lessons.respelling import respell_whole_word
from stemwise.store.corrections import add_correction
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, line
from stemwise.ui.keyboard import bring_into_view
from stemwise.ui.widgets.basic import column, label
from stemwise.ui.widgets.word_entry import WordEntry
from stemwise.ui.widgets.word_label import WordLabel

_CHOICES = {
    "approve": "It is &right",
    "replace": "It is &wrong: we say it another way",
    "variant": "It is right, and we &also say it another way",
    "meaning": "It is right, but it &means something else",
    "hide": "&Nobody says this: hide it",
}
_REACH = "This holds everywhere in Stemwise, marked as a teacher’s."
_SAVED = "Your correction is saved. You can undo it in Teach, under Corrections."
_FORMS_SHOWN = 3


def correct(context: Context, form: Reading | str, parent: QWidget | None = None) -> Correction | None:
    """`form` is a reading, or an analysis, which may be of a gap in a table."""
    dialog = CorrectionDialog(context, form, parent)
    if dialog.ask():
        context.say(_SAVED)
        context.reload_language()
    return dialog.saved


def correct_entry(context: Context, entry: Morpheme, headword: str, parent: QWidget | None = None) -> None:
    if MeaningDialog(context, entry, headword, parent).ask():
        context.say(_SAVED)
        context.reload_language()


class _Correcting(Dialog):
    def __init__(self, context: Context, parent: QWidget | None, title: str) -> None:
        super().__init__(parent, title, "Save")
        self._context = context
        self.meaning = line("What it means", "What it means, in English", LONGEST_MEANING)
        self.note = line("Note", "A note, if you like: who says it, or where", 300)
        self.problem = label("", "bad")
        self.problem.hide()

    def accept(self) -> None:
        try:
            with self._context.store.transaction():
                self._save()
        except StemwiseError as error:
            self.problem.setText(str(error))
            self.problem.show()
            bring_into_view(self.problem)
            return
        super().accept()

    def _save(self) -> None:
        raise NotImplementedError

    def _save_meaning(self, what: Reading | Morpheme) -> Correction:
        context = self._context
        corrections = correct_meaning(context.language, what, self.meaning.text(), self.note.text())
        for correction in corrections:
            add_correction(context.store, context.language.code, correction)
        return corrections[-1]


class MeaningDialog(_Correcting):
    def __init__(self, context: Context, entry: Morpheme, headword: str, parent: QWidget | None) -> None:
        super().__init__(context, parent, "Correct the meaning")
        self._entry = entry
        self.meaning.setText(entry.gloss)
        self.meaning.selectAll()
        how = label("Put the usual sense first, with ; between senses.", "muted")
        self.lay_out(
            WordLabel(headword), self.meaning, how, self.note, self.problem, label(_REACH, "small"), letters=62
        )

    def _save(self) -> None:
        self._save_meaning(self._entry)


class CorrectionDialog(_Correcting):
    def __init__(self, context: Context, form: Reading | str, parent: QWidget | None) -> None:
        super().__init__(context, parent, "Correct this form")
        language = context.language
        self._analysis = form if isinstance(form, str) else form.analysis
        self._reading = reading = next(iter(language.generate(form)), None) if isinstance(form, str) else form
        self._stem: Morpheme | None = None  # as it would be for the whole word
        self.saved: Correction | None = None
        self.choices = {action: QRadioButton(text) for action, text in _CHOICES.items()}
        self._group = QButtonGroup(self)
        self.word = WordEntry(context, "The word as you say it", "The word as you say it")
        self.whole, self._follows = QCheckBox("We say the w&hole word this way, in every form"), label("", "muted")
        self.whole.setChecked(True)
        for choice in self.choices.values():
            self._group.addButton(choice)
        if reading:
            heading = [WordLabel(context.word(reading)), label(language.english(reading), "large")]
            options = column(*self.choices.values(), spacing=2)
            self.word.edit.setText(context.word(reading))
            entry = entry_of(language, reading)
            self.meaning.setText(entry.gloss if entry else language.english(reading))
        else:
            heading, options = [label("Stemwise knows no form here. Add yours.", "large")], column()
        self.choices["approve" if reading else "replace"].setChecked(True)
        whole = column(self.whole, self._follows, spacing=0)
        last = self.note, self.problem, label(_REACH, "small")
        self.lay_out(column(*heading, spacing=0), options, self.word, whole, self.meaning, *last, letters=62, tall=True)
        self._group.buttonToggled.connect(self._follow_choice)
        self.word.edit.textChanged.connect(self._follow_choice)
        self._follow_choice()

    def _action(self) -> str:
        return next((action for action, choice in self.choices.items() if choice.isChecked()), "approve")

    def _typed(self) -> str:
        language = self._context.language
        return language.convert(self.word.edit.text(), self._context.orthography, language.manifest.orthography)

    def _save(self) -> None:
        context, reading = self._context, self._reading
        if reading and self._action() == "meaning":
            self.saved = self._save_meaning(reading)
            return
        shown = reading.word if reading else ""
        made = make_correction(context.language, self._analysis, shown, self._action(), self._typed(), self.note.text())
        if reading and self._stem and self.whole.isChecked():
            respell_whole_word(context.store, context.language, reading.stem, self._stem, made.note)
            # An earlier correction of this one form would still stand in the way.
            is_needed = reading.stem.origin == "bundled" and bool(context.language.corrections.of(self._analysis))
        else:
            is_needed = True
        if is_needed:
            add_correction(context.store, context.language.code, made)
        self.saved = made

    def _follow_choice(self) -> None:
        action, language = self._action(), self._context.language
        self.word.setVisible(action != "meaning")
        self.word.setEnabled(action in ("replace", "variant"))
        self.meaning.setVisible(action == "meaning")
        word = language.alphabet.normalise(self._typed().strip())
        self._stem = respelt_stem(language, self._reading, word) if self._reading and action == "replace" else None
        for widget in (self.whole, self._follows):
            widget.setVisible(self._stem is not None)
        if self._stem:
            others = [form for form in first_forms(language, self._stem) if form != word][:_FORMS_SHOWN]
            self._follows.setText(f"Then also: {self._context.show(', '.join(others))}…" if others else "")
