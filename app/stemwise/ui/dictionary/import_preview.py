"""The parts of the import dialog that name a list's columns and show what its first rows would become."""

from collections.abc import Callable

from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTableWidget, QTableWidgetItem, QWidget

from stemwise.dictionary import entries
from stemwise.dictionary.wordlists.columns import Columns
from stemwise.dictionary.wordlists.rows import RowReader
from stemwise.formats.wordlists.sheet import Row, Sheet, Skipped
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import column, holder, label
from stemwise.ui.widgets.flow import FlowLayout

_TITLES = {
    "stem": "Word",
    "gloss": "Meaning",
    "pos": "Part of speech",
    "class": "Class",
    "note": "Note",
    "source": "Source",
    "": "Leave out",
}
_ROWS = 30
_ROWS_IN_VIEW = 8


def captioned(caption: str, widget: QWidget) -> QWidget:
    widget.setAccessibleName(caption)
    return holder(column(label(caption, "small", wrap=False), widget, spacing=0))


class ColumnMapper(QWidget):
    def __init__(self, columns: Columns, changed: Callable[[], None]) -> None:
        super().__init__()
        self.choosers: list[QComboBox] = []
        layout = FlowLayout(spacing=8)
        for at, field in enumerate(columns.fields):
            chooser = QComboBox()
            for value, title in ({field: "Extra detail"} | _TITLES if field not in _TITLES else _TITLES).items():
                chooser.addItem(title, value)
            chooser.setCurrentIndex(chooser.findData(field))
            chooser.currentIndexChanged.connect(lambda: changed())
            self.choosers.append(chooser)
            sample = columns.headings[at][:20] if at < len(columns.headings) else ""
            layout.addWidget(captioned(f"Column {at + 1}" + (f": {sample}" if sample else ""), chooser))
        self.setLayout(layout)

    def fields(self) -> tuple[str, ...]:
        return tuple(chooser.currentData() for chooser in self.choosers)


class PreviewTable(QTableWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.setAccessibleName("The first rows, and what each becomes")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setMaximumSectionSize(17 * self.fontInfo().pixelSize())
        self.horizontalHeader().setStretchLastSection(True)
        line = self.fontMetrics().height() + 4
        self.verticalHeader().setDefaultSectionSize(line)
        self.setMinimumHeight((_ROWS_IN_VIEW + 2) * line)

    def fill(self, sheet: Sheet, columns: Columns, pos: str, read: bool) -> None:
        rows = sheet.rows[columns.start : columns.start + _ROWS]
        reader = RowReader(self._context.language, sheet, columns, pos) if read else None
        self.clear()
        self.setRowCount(len(rows))
        self.setColumnCount(len(columns.fields) + 1)
        titles = [f"{at}: {_TITLES.get(field, field)}" for at, field in enumerate(columns.fields, 1)]
        self.setHorizontalHeaderLabels(["Becomes", *titles])
        self.setVerticalHeaderLabels([str(row.line) for row in rows])
        for down, row in enumerate(rows):
            texts = [
                "; ".join(self._outcome(reader, each) for each in reader.split(row)) if reader else "",
                *row.cells[: len(columns.fields)],
            ]
            for across, text in enumerate(texts):
                self.setItem(down, across, QTableWidgetItem(" ".join(text[:200].split())))
        self.resizeColumnsToContents()

    def _outcome(self, reader: RowReader, row: Row) -> str:
        result, language = reader.read(row), self._context.language
        if isinstance(result, Skipped):
            return f"Skipped: {result.reason}"
        headword = self._context.show(entries.headword(language, result.stem))
        return f"{headword} ({language.kind_name(result.stem)})"
