"""A stem's forms as a table, in which each cell opens its derivation."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from stemwise.grammar.generation.tables import first_sensible
from stemwise.grammar.model import Cell, Layout, Morpheme, Reading, Table
from stemwise.study.wording import tag_names
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button, card, clear, column, label, tip
from stemwise.ui.widgets.derivation import DerivationView
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.word_view import WordView, notices, tag_terms, word_link

_GAP = "—"
_KEY = {"?": "uncertain", "°": "not usually said of this word", "✓": "a teacher's", _GAP: "no form is known"}


def correct_button(context: Context, reading: Reading | str, parent: QWidget) -> QWidget:
    def correct() -> None:
        from stemwise.ui.dialogs import correction_dialog

        correction_dialog.correct(context, reading, parent.window())

    return button("Correct this form…", correct, "link", "For teachers: approve, replace or hide it, or add a variant")


class FormsTable(QTableWidget):
    """As tall as its rows, so that the page scrolls and the table does not. Empty rows and columns are left out."""

    def __init__(self, context: Context, table: Table) -> None:
        rows = [i for i, cells in enumerate(table.cells) if any(cell.forms for cell in cells)]
        columns = [j for j in range(len(table.layout.columns)) if any(cells[j].forms for cells in table.cells)]
        super().__init__(len(rows), len(columns))
        self.cells = [[table.cells[i][j] for j in columns] for i in rows]
        self.setAccessibleName(table.layout.title)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        for index, source in enumerate(rows):
            self.setVerticalHeaderItem(index, _header(context, table.layout.rows[source]))
        for index, source in enumerate(columns):
            self.setHorizontalHeaderItem(index, _header(context, table.layout.columns[source]))
        for i, cells in enumerate(self.cells):
            for j, cell in enumerate(cells):
                self.setItem(i, j, _item(context, cell))
        across, down = self.horizontalHeader(), self.verticalHeader()
        across.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        across.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        across.setVisible(any(table.layout.columns))
        down.setVisible(any(table.layout.rows))
        down.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.ensurePolished()
        down.setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalScrollBar().rangeChanged.connect(self._fit)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Spare width is shared among the columns."""
        super().resizeEvent(event)
        across, columns = self.horizontalHeader(), range(self.columnCount())
        needed = [max(self.sizeHintForColumn(j), across.sectionSizeHint(j)) + 12 for j in columns]
        spare = max(self.viewport().width() - sum(needed), 0)
        for j in columns:
            across.resizeSection(j, needed[j] + spare // len(columns))

    def _fit(self) -> None:
        bar, across = self.horizontalScrollBar(), self.horizontalHeader()
        extra = (bar.sizeHint().height() if bar.maximum() else 0) + (
            0 if across.isHidden() else across.sizeHint().height()
        )
        self.setFixedHeight(self.verticalHeader().length() + extra + 2 * self.frameWidth() + 2)


class ParadigmView(QWidget):
    """One table at a time, made when it is chosen. `start` picks the first table by a word's tags."""

    def __init__(
        self, context: Context, stem: Morpheme, suffixes: Sequence[Morpheme] = (), start: Sequence[str] = ()
    ) -> None:
        super().__init__()
        self._context, self._stem, self._suffixes = context, stem, suffixes
        self._layouts = context.language.layouts(stem, suffixes)
        self.table: FormsTable | None = None
        self.chooser = QComboBox()
        self.chooser.setAccessibleName("Table of forms")
        self.chooser.addItems([layout.title for layout in self._layouts])
        asked = (at for at, layout in enumerate(self._layouts) if _has(layout, start))
        self.chooser.setCurrentIndex(next(asked, first_sensible(context.language, self._layouts, stem, suffixes)))
        self.chooser.currentIndexChanged.connect(self._show_table)
        self._body, self._detail = column(), column()
        if not self._layouts:
            self.setLayout(column(label("This word takes no endings.", "muted")))
            return
        self.setLayout(column(flow(self.chooser), self._body, self._detail))
        self._show_table(self.chooser.currentIndex())

    def _show_table(self, index: int) -> None:
        clear(self._body)
        clear(self._detail)
        table = self._context.language.table(self._stem, self._layouts[index], self._suffixes)
        self.chooser.setToolTip(tip(tag_terms(self._context.language, table.layout.tags)))
        self.table = FormsTable(self._context, table)
        cells = [cell for cells in self.table.cells for cell in cells]
        if not cells:
            self._body.addWidget(label("This word has no forms in this table.", "muted"))
            return
        self.table.currentCellChanged.connect(self._show_cell)
        self.table.cellActivated.connect(self._open_cell)
        marks = {_mark(cell.forms[0]).strip() if cell.forms else _GAP for cell in cells}
        key = ["Choose a form to see how it is built.", *(f"{mark} {_KEY[mark]}" for mark in _KEY if mark in marks)]
        self._body.addWidget(self.table)
        self._body.addWidget(label("     ".join(key), "small"))

    def _open_cell(self, i: int, j: int) -> None:
        if self.table and (forms := self.table.cells[i][j].forms):
            self._context.analyze(forms[0])

    def _show_cell(self, i: int, j: int) -> None:
        clear(self._detail)
        if not self.table or i < 0:
            return
        context, cell = self._context, self.table.cells[i][j]
        if not cell.forms:
            gap = label("The sources give no form here.", "muted")
            self._detail.addWidget(card(gap, correct_button(context, cell.analysis, self)))
            return
        form, others = context.language.rated(cell.forms[0]), cell.forms[1:]
        also = [label("Also:", "muted", wrap=False), *(_variant(context, other) for other in others)] if others else []
        self._detail.addWidget(
            card(
                label(f"{context.word(form)}: {context.language.hedged(form)}", "heading"),
                *listen(context, form.word),
                *notices(form),
                WordView(context, form, compact=True),
                DerivationView(context, form),
                flow(
                    *also,
                    button("Open in Analyze", partial(context.analyze, form), "link"),
                    correct_button(context, form, self),
                ),
            )
        )


def _has(layout: Layout, tags: Sequence[str]) -> bool:
    return any({*layout.tags, *across, *down} == set(tags) for down in layout.rows for across in layout.columns)


def _mark(form: Reading) -> str:
    return " ✓" if form.teacher else " ?" if form.doubt else " °" if form.odd else ""


def _variant(context: Context, form: Reading) -> QWidget:
    link = word_link(context, form)
    link.setText(link.text() + _mark(form))
    return link


def _header(context: Context, tags: tuple[str, ...]) -> QTableWidgetItem:
    item = QTableWidgetItem(tag_names(context.language, tags) or "plain")
    item.setToolTip(tip(tag_terms(context.language, tags)))
    return item


def _item(context: Context, cell: Cell) -> QTableWidgetItem:
    if not cell.forms:
        return QTableWidgetItem(_GAP)
    form = cell.forms[0]
    item, english = QTableWidgetItem(context.word(form) + _mark(form)), context.language.english(form)
    item.setToolTip(tip(english))
    item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, english)
    return item
