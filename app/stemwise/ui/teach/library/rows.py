"""A table for thousands of rows, which are drawn only as they come into view."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from stemwise.ui.widgets.basic import tip

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Model(QAbstractTableModel):
    edited = Signal(int, str)

    def __init__(self, headings: Sequence[str], editable: int | None) -> None:
        super().__init__()
        self._headings, self._editable = headings, editable
        self.rows: Sequence[Sequence[str]] = ()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        is_wanted = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._headings[section] if is_wanted else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return self.rows[index.row()][index.column()]
        return tip(self.rows[index.row()][index.column()]) if role == Qt.ItemDataRole.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        usual = super().flags(index)
        return usual | Qt.ItemFlag.ItemIsEditable if index.column() == self._editable else usual

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if value != self.data(index):
            self.edited.emit(index.row(), str(value))
        return True


class Rows(QTableView):
    moved = Signal()  # to another row

    def __init__(self, name: str, headings: Sequence[str], editable: int | None = None, wrap: bool = False) -> None:
        super().__init__()
        self._model, self._wrap = _Model(headings, editable), wrap
        self._model.setParent(self)
        self.edited = self._model.edited
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(wrap)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().currentRowChanged.connect(lambda: self.moved.emit())
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)
        self.horizontalHeader().sectionResized.connect(self._fit_rows)

    @property
    def rows(self) -> Sequence[Sequence[str]]:
        return self._model.rows

    @property
    def at(self) -> int:
        """-1 if no row is chosen."""
        return self.currentIndex().row()

    def narrow(self, column: int, sample: str) -> None:
        self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
        self.setColumnWidth(column, self.fontMetrics().horizontalAdvance(sample) + 24)

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        """The same row stays chosen."""
        at, model = self.at, self._model
        if rows and len(rows) == len(model.rows):
            model.rows = rows
            model.dataChanged.emit(model.index(0, 0), model.index(len(rows) - 1, model.columnCount() - 1))
        else:
            model.beginResetModel()
            model.rows = rows
            model.endResetModel()
            self.go_to(min(max(at, 0), len(rows) - 1))
        self._fit_rows()
        self.moved.emit()

    def go_to(self, row: int) -> None:
        self.setCurrentIndex(self._model.index(row, max(self.currentIndex().column(), 0)))

    def _fit_rows(self) -> None:
        """Only those in view, or a long text would take seconds."""
        first = max(self.rowAt(0), 0)
        for row in range(first, min(first + 30, len(self.rows))) if self._wrap else ():
            self.resizeRowToContents(row)
