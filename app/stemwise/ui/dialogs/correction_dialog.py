"""The speaker has the last word: approve a form, replace it, add a local one or hide it."""

from PySide6.QtWidgets import QButtonGroup, QRadioButton, QWidget

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Correction, Reading
from stemwise.lessons.correcting import make_correction
from stemwise.store.corrections import add_correction
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, line
from stemwise.ui.widgets.basic import column, label
from stemwise.ui.widgets.word_entry import WordEntry
from stemwise.ui.widgets.word_label import WordLabel

_CHOICES = {
    "approve": "It is &right",
    "replace": "It is &wrong: we say it another way",
    "variant": "It is right, and we &also say it another way",
    "hide": "&Nobody says this: hide it",
}


def correct(context: Context, form: Reading | str, parent: QWidget | None = None) -> Correction | None:
    """`form` is a reading, or an analysis, which may be of a gap in a table."""
    dialog = CorrectionDialog(context, form, parent)
    if dialog.ask():
        context.say("Your correction is saved. You can undo it in Teach, under Corrections.")
        context.reload_language()
    return dialog.saved


class CorrectionDialog(Dialog):
    def __init__(self, context: Context, form: Reading | str, parent: QWidget | None) -> None:
        super().__init__(parent, "Correct this form", "Save")
        self._context = context
        self._analysis = form if isinstance(form, str) else form.analysis
        self._reading = reading = next(iter(context.language.generate(form)), None) if isinstance(form, str) else form
        self.saved: Correction | None = None
        self.choices = {action: QRadioButton(text) for action, text in _CHOICES.items()}
        self._group = QButtonGroup(self)
        self.word = WordEntry(context, "The word as you say it", "The word as you say it")
        self.note = line("Note", "A note, if you like: who says it, or where", 300)
        self.problem = label("", "bad")
        self.problem.hide()
        for choice in self.choices.values():
            self._group.addButton(choice)
        self._group.buttonToggled.connect(self._follow_choice)
        if reading:
            heading = [WordLabel(context.word(reading)), label(context.language.english(reading), "large")]
            options = column(*self.choices.values(), spacing=2)
            self.word.edit.setText(context.word(reading))
        else:
            heading, options = [label("Stemwise knows no form here. Add yours.", "large")], column()
        self.choices["approve" if reading else "replace"].setChecked(True)
        reach = label("This holds everywhere in Stemwise, marked as a teacher’s.", "small")
        self.lay_out(column(*heading, spacing=0), options, self.word, self.note, self.problem, reach, letters=62)

    def accept(self) -> None:
        context = self._context
        action = next(action for action, choice in self.choices.items() if choice.isChecked())
        typed = context.language.convert(
            self.word.edit.text(), context.orthography, context.language.manifest.orthography
        )
        try:
            shown = self._reading.word if self._reading else ""
            correction = make_correction(context.language, self._analysis, shown, action, typed, self.note.text())
            add_correction(context.store, context.language.code, correction)
        except StemwiseError as error:
            self.problem.setText(str(error))
            self.problem.show()
            return
        self.saved = correction
        super().accept()

    def _follow_choice(self) -> None:
        self.word.setEnabled(self.choices["replace"].isChecked() or self.choices["variant"].isChecked())
