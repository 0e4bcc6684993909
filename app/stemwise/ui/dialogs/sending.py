"""Saving a learner's progress as a file for their teacher."""

from datetime import date

from PySide6.QtWidgets import QWidget

from stemwise.errors import StemwiseError
from stemwise.sharing import progress
from stemwise.store.progress import FIRST_NAME, LONGEST_NAME, current_profile, rename_profile
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, ask_where_to_save, line
from stemwise.ui.widgets.basic import label


def export_progress(context: Context, parent: QWidget) -> None:
    """Asks for the name each time: a computer that was set up from a copy starts with someone else's."""
    dialog, window = NameDialog(context, parent), parent.window()
    if not dialog.ask():
        return
    name = f"{dialog.profile.name} {date.today()}"
    if path := ask_where_to_save(context, window, "Save my progress", name, progress.ENDING):
        progress.send_report(context.store, dialog.profile, path)
        context.say(f"Saved {path}. Give this file to your teacher.")
    if dialog.renamed:
        context.learner_changed.emit()


class NameDialog(Dialog):
    def __init__(self, context: Context, parent: QWidget) -> None:
        super().__init__(parent, "Send to my teacher", "Save the file…")
        self._store, self.renamed = context.store, False
        self.profile = current_profile(context.store)
        self.name = line("Your name", "As your teacher knows you", LONGEST_NAME)
        self.problem = label("", "bad")
        self.problem.hide()
        self.name.textChanged.connect(lambda text: self.ok.setEnabled(bool(text.strip())))
        self.ok.setEnabled(False)
        self.name.setText("" if self.profile.name == FIRST_NAME else self.profile.name)
        what = label(
            "The file holds your name, your scores and what you found hard, but nothing that you typed.", "muted"
        )
        self.lay_out(label("What is your name?", "heading"), self.name, self.problem, what, letters=48)

    def accept(self) -> None:
        try:
            if self.name.text().strip() != self.profile.name:
                self.profile, self.renamed = rename_profile(self._store, self.profile, self.name.text()), True
        except StemwiseError as error:
            self.problem.setText(str(error))
            self.problem.show()
            return
        super().accept()
