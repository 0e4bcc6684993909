"""Checking which English goes with which sentence, and shifting it."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QPushButton, QWidget

from stemwise.library import pairing
from stemwise.store import library
from stemwise.store.library import Line, Source
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog
from stemwise.ui.teach.library.rows import Rows
from stemwise.ui.widgets.basic import button, label
from stemwise.ui.widgets.flow import flow

Change = Callable[[Sequence[Line], int], list[Line]]
_UNSURE = "? unsure"


class PairingDialog(Dialog):
    def __init__(self, context: Context, source: Source, parent: QWidget) -> None:
        super().__init__(parent, f"The pairing of “{source.title}”", "Save")
        self._context, self._source = context, source
        self.lines = library.lines(context.store, source.id)
        self._earlier: list[list[Line]] = []
        self.state = label("", "muted")
        self.table = Rows(
            "Sentences and their English", (context.language.manifest.short_name, "English", ""), wrap=True
        )
        self.table.narrow(2, _UNSURE)
        self.right = _tool("This one is right", "Alt+R", self._confirm)
        self.up = _tool("↑ First sentence", "Alt+Up", partial(self._change, partial(pairing.move_sentence, step=-1)))
        self.down = _tool("↓ Last sentence", "Alt+Down", partial(self._change, partial(pairing.move_sentence, step=1)))
        self.all_up = _tool(
            "↑ All from here", "Alt+Shift+Up", partial(self._change, partial(pairing.shift_rest, step=-1))
        )
        self.all_down = _tool(
            "↓ All from here", "Alt+Shift+Down", partial(self._change, partial(pairing.shift_rest, step=1))
        )
        self.undo = _tool("Undo", "Ctrl+Z", self._undo)
        self.next = _tool("Next unsure", "F8", self._go_to_unsure)
        shifts = flow(label("Move its English:", wrap=False), self.up, self.down, self.all_up, self.all_down)
        self.lay_out(self.state, self.table, shifts, flow(self.right, self.next, self.undo))
        self.fit_to_parent(72)
        self._show()
        if self.lines and self.lines[0].sure:
            self._go_to_unsure()
        self.table.setFocus()

    def accept(self) -> None:
        if self._earlier:
            library.replace_lines(self._context.store, self._source.id, self.lines)
            self._context.library_changed.emit()
        super().accept()

    def _change(self, change: Change) -> None:
        if self.table.at >= 0 and (changed := change(self.lines, self.table.at)) != self.lines:
            self._earlier.append(self.lines)
            self.lines = changed
            self._show()

    def _confirm(self) -> None:
        self._change(pairing.confirm)
        self._go_to_unsure()

    def _undo(self) -> None:
        self.lines = self._earlier.pop()
        self._show()

    def _go_to_unsure(self) -> None:
        if unsure := [at for at, each in enumerate(self.lines) if not each.sure]:
            self.table.go_to(next((at for at in unsure if at > self.table.at), unsure[0]))

    def _show(self) -> None:
        unsure = sum(not each.sure for each in self.lines)
        self.table.show_rows([(each.text, each.english, "" if each.sure else _UNSURE) for each in self.lines])
        doubts = (
            f"Unsure: {unsure:,} of {len(self.lines):,}. Learners see the English of the whole paragraph for those."
        )
        sharing = "A sentence with no English of its own shares that of the one above it."
        self.state.setText(f"{doubts if unsure else 'No pairing is marked unsure.'} {sharing}")
        self.undo.setEnabled(bool(self._earlier))
        self.next.setEnabled(unsure > 0)


def _tool(text: str, keys: str, act: Callable[[], object]) -> QPushButton:
    made = button(text, act, hint=keys)
    made.setShortcut(QKeySequence(keys))
    return made
