"""Choosing an ending in plain English: a table of the paradigm, then its row and its column."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.study.wording import tag_names
from stemwise.ui.widgets.basic import tip
from stemwise.ui.widgets.flow import FlowLayout
from stemwise.ui.widgets.word_view import tag_terms

Tags = tuple[str, ...]


class EndingChooser(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._language: Language | None = None
        self._layouts: Sequence[Layout] = ()
        self.tables, self.rows, self.columns = QComboBox(), QComboBox(), QComboBox()
        for box in (self.tables, self.rows, self.columns):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.setMaxVisibleItems(20)
        self.tables.setAccessibleName("Kind of ending")
        self.tables.activated.connect(self._table_chosen)
        self.rows.activated.connect(self._cell_chosen)
        self.columns.activated.connect(self._cell_chosen)
        self.tags: Tags = ()
        self.setLayout(FlowLayout(self.tables, self.rows, self.columns))

    @property
    def table(self) -> Layout | None:
        return self._layouts[self.tables.currentIndex()] if self._layouts else None

    def offer(self, language: Language, layouts: Sequence[Layout], wanted: Tags) -> None:
        """Choose the ending that is most like the one wanted."""
        self._language, self._layouts = language, layouts
        self.tables.clear()
        self.tables.addItems([layout.title for layout in layouts])
        self.setVisible(bool(layouts))
        self.tags = ()
        if layouts:
            likeness = [
                _likeness(each.tags + _nearest(each.rows, wanted) + _nearest(each.columns, wanted), wanted)
                for each in layouts
            ]
            self.tables.setCurrentIndex(likeness.index(max(likeness)) if max(likeness) > 0 else 0)
            self._fill_table(wanted)

    def _fill_table(self, wanted: Tags) -> None:
        assert self._language
        layout, language = self._layouts[self.tables.currentIndex()], self._language
        for box, options in ((self.rows, layout.rows), (self.columns, layout.columns)):
            groups = " and ".join(dict.fromkeys(language.tags[tag].group for tags in options for tag in tags))
            box.clear()
            box.setAccessibleName(groups)
            box.setToolTip(tip(groups))
            for index, tags in enumerate(options):
                box.addItem(tag_names(language, tags) or f"no {groups}")
                box.setItemData(index, tip(tag_terms(language, tags)), Qt.ItemDataRole.ToolTipRole)
            box.setCurrentIndex(options.index(_nearest(options, wanted)))
            box.setVisible(len(options) > 1)
        self._read()

    def _read(self) -> None:
        layout = self._layouts[self.tables.currentIndex()]
        self.tags = layout.tags + layout.rows[self.rows.currentIndex()] + layout.columns[self.columns.currentIndex()]

    def _table_chosen(self) -> None:
        self._fill_table(self.tags)
        self.changed.emit()

    def _cell_chosen(self) -> None:
        self._read()
        self.changed.emit()


def _likeness(tags: Tags, wanted: Tags) -> float:
    return len(set(tags) & set(wanted)) / (len({*tags, *wanted}) or 1)


def _nearest(options: Sequence[Tags], wanted: Tags) -> Tags:
    return max(options, key=lambda tags: _likeness(tags, wanted))
