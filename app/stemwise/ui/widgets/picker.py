"""A searchable list of morphemes."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QWidget

from stemwise.grammar.model import Morpheme
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import column, label, tip
from stemwise.ui.widgets.word_entry import WordEntry


class Picker(QWidget):
    """`find` gives the morphemes for a search, and `describe` the line for each."""

    picked = Signal(object)

    def __init__(
        self,
        context: Context,
        name: str,
        find: Callable[[str], Sequence[Morpheme]],
        describe: Callable[[Morpheme], str],
    ) -> None:
        super().__init__()
        self._find, self._describe = find, describe
        self.offered: Sequence[Morpheme] = ()
        self.entry = WordEntry(context, f"Search for {name}", "Search by spelling or meaning")
        self.entry.edit.setProperty("role", "")
        self.list = QListWidget()
        self.list.setAccessibleName(f"Choices for {name}")
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._nothing = label("", "muted")
        self.entry.edit.textChanged.connect(self.fill)
        self.entry.edit.returnPressed.connect(self._pick)
        self.list.itemClicked.connect(self._pick)
        for widget, keys, action in (
            (self.list, ("Return", "Enter"), self._pick),
            (self.entry, ("Down",), self.list.setFocus),
        ):
            for key in keys:
                shortcut = QShortcut(QKeySequence(key), widget)
                shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
                shortcut.activated.connect(action)
        self.setLayout(column(self.entry, self._nothing, self.list, spacing=4))
        self.setFocusProxy(self.entry)

    def fill(self) -> None:
        query = self.entry.edit.text().strip()
        self.offered = self._find(query)
        self.list.clear()
        for index, text in enumerate(map(self._describe, self.offered)):
            self.list.addItem(text)
            self.list.item(index).setToolTip(tip(text))
        self.list.setCurrentRow(0)
        self._nothing.setText("Nothing matches." if query else "Nothing can be added here.")
        self._nothing.setVisible(not self.offered)

    def _pick(self) -> None:
        if self.offered:
            self.picked.emit(self.offered[max(self.list.currentRow(), 0)])
