"""Rows under headings, sortable, with a way to save them for a spreadsheet."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from stemwise.sharing.tables import Grid, write_csv
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import VALUE, ask_where_to_save
from stemwise.ui.widgets.basic import tip

_WIDEST = 34  # letters


class _Cell(QTableWidgetItem):
    def __init__(self, value: str | int, source_row: int) -> None:
        super().__init__(str(value))
        self._key = (value, "") if isinstance(value, int) else (0, value.casefold())
        self.setData(VALUE, source_row)
        if isinstance(value, int):
            self.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        else:
            self.setToolTip(tip(value))

    def __lt__(self, other: QTableWidgetItem) -> bool:
        return isinstance(other, _Cell) and self._key < other._key


class GridView(QTableWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.grid = Grid((), ())
        self.setAccessibleName(name)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self._refit = QTimer(self, singleShot=True)
        self._refit.timeout.connect(self.resizeRowsToContents)  # long cells wrap
        self.horizontalHeader().sectionResized.connect(lambda: self._refit.start())
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)

    def show_grid(self, grid: Grid, columns: int | None = None) -> None:
        """`columns` leaves the later ones to the spreadsheet."""
        self.grid, headings = grid, grid.headings[:columns]
        self.setSortingEnabled(False)
        self.clear()
        self.setRowCount(len(grid.rows))
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels(headings)
        for i, values in enumerate(grid.rows):
            for j, value in enumerate(values[:columns]):
                self.setItem(i, j, _Cell(value, i))
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.resizeColumnsToContents()
        for j in range(len(headings)):
            self.setColumnWidth(j, min(self.columnWidth(j) + 12, _WIDEST * self.fontMetrics().averageCharWidth()))
        self._refit.start()
        self.setSortingEnabled(True)

    def chosen_rows(self) -> list[int]:
        """As indexes into the grid, however it is sorted on screen."""
        return sorted({item.data(VALUE) for item in self.selectedItems()})

    def export(self, context: Context, name: str) -> None:
        if path := ask_where_to_save(context, self, "Save as a table", name, ".csv"):
            write_csv(self.grid, path)
            context.say(f"Saved {path}.")
