"""Every correction, to look over, undo, share, or send to the grammar's maintainers."""

from PySide6.QtWidgets import QWidget

from stemwise.lessons.shelf import Shelf
from stemwise.plurals import counted
from stemwise.sharing.corrections import corrections_table
from stemwise.sharing.packs.layout import ENDING
from stemwise.sharing.packs.writing import Choice, write_pack
from stemwise.store.corrections import StoredCorrection, list_corrections, remove_corrections
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import ask_where_to_save
from stemwise.ui.places import ToAnalyze
from stemwise.ui.teach.grid_view import GridView
from stemwise.ui.widgets.basic import button, column, label
from stemwise.ui.widgets.flow import flow

_HOW = (
    "Where Stemwise is wrong, you have the last word. Find the form in Analyze, in a table or among a lesson’s "
    "exercises, and choose “Correct this form”. To change a meaning, find the word in Dictionary."
)
_ON_SCREEN = 7  # columns; the rest are for a linguist


class CorrectionsTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._stored: list[StoredCorrection] = []
        self.table = GridView("Corrections")
        self.undo = button("Undo the chosen corrections", self._undo)
        self.share = button("Share them…", self._share, hint="One file with every correction and nothing else")
        self.export = button("Save as a table…", self._export, hint="A spreadsheet for the grammar’s maintainers")
        self._empty = label("There are no corrections yet.", "muted")
        self.table.itemSelectionChanged.connect(self._follow_selection)
        find = button("Find a form in Analyze", lambda: context.go(ToAnalyze()))
        self.setLayout(column(label(_HOW), flow(find, self.undo, self.share, self.export), self._empty, self.table))

    def load(self) -> None:
        language = self._context.language
        self._stored = list_corrections(self._context.store, language.code)
        self.table.show_grid(corrections_table(language, self._stored), _ON_SCREEN)
        self._empty.setVisible(not self._stored)
        for action in (self.share, self.export):
            action.setEnabled(bool(self._stored))
        self._follow_selection()

    def _follow_selection(self) -> None:
        self.undo.setEnabled(bool(self.table.chosen_rows()))

    def _undo(self) -> None:
        ids = [self._stored[index].id for index in self.table.chosen_rows()]
        remove_corrections(self._context.store, ids)
        self._context.say(f"{counted(len(ids), 'correction')} undone.")
        self._context.reload_language()

    def _share(self) -> None:
        context = self._context
        title = f"{context.language.manifest.short_name} corrections"
        if path := ask_where_to_save(context, self, "Share the corrections", title, ENDING):
            write_pack(Shelf(context.store, context.language), Choice(title=title, corrections=True), path)
            context.say(f"Saved {path}. Others open it with File > Open.")

    def _export(self) -> None:
        self.table.export(self._context, f"{self._context.language.manifest.short_name} corrections")
