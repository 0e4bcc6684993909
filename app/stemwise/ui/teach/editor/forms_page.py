"""Step 2: tick the forms in a table, and choose suffixes."""

import re
from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QBoxLayout,
    QComboBox,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from stemwise.grammar.model import Layout, Reading
from stemwise.lessons.forms import Tags, bases_of, cells_of, chosen_forms, layouts_for, written
from stemwise.lessons.words import Base, WordFinder
from stemwise.plurals import counted
from stemwise.study.wording import tag_names
from stemwise.ui.dialogs.common import tick
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.groups import GroupBar
from stemwise.ui.teach.editor.suffix_chooser import SuffixChooser
from stemwise.ui.widgets.basic import STRETCH, button, column, holder, label, row, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_view import tag_terms

_SIDE_BY_SIDE = 110  # letters across the window
_SAMPLES = 6  # words tried for each cell's example


class FormsPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._layouts: dict[Layout, list[Base]] = {}
        self._cells: dict[tuple[int, int], Tags] = {}
        self._toggled = False
        self.groups = GroupBar(draft, self.load)
        self.chooser = QComboBox()
        self.chooser.setAccessibleName("Table of forms")
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chooser.activated.connect(self._show_table)
        self.grid = QTableWidget()
        self.grid.setAccessibleName("Forms to practise. Space ticks one.")
        self.grid.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.grid.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.grid.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.grid.setTabKeyNavigation(False)
        self.grid.setWordWrap(False)
        self.grid.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.grid.itemChanged.connect(self._ticked)
        self.grid.itemPressed.connect(lambda: setattr(self, "_toggled", False))
        self.grid.itemClicked.connect(self._clicked)
        self.grid.verticalHeader().sectionClicked.connect(lambda i: self._toggle(c for c in self._cells if c[0] == i))
        self.grid.horizontalHeader().sectionClicked.connect(lambda j: self._toggle(c for c in self._cells if c[1] == j))
        self.summary = label("", "muted")
        self.suffixes = SuffixChooser(draft, self._show_tables)
        whole = button("Tick the whole table", lambda: self._toggle(self._cells), "link")
        self._tools = flow(self.chooser, whole, button("Untick everything", self._clear, "link"))
        self._gap = holder(column(STRETCH))  # in place of the table, when there is none
        self._sides = sides = row(
            column(label("Tick the forms to practise", "heading"), self._tools, self.grid, self.summary, self._gap),
            self.suffixes,
            spacing=16,
        )
        sides.setStretch(0, 7)
        sides.setStretch(1, 3)
        self.setLayout(column(self.groups, sides))

    def load(self) -> None:
        self.groups.load()
        self.suffixes.load()
        self._show_tables()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """With large text the table needs the whole width."""
        narrow = self.window().width() < _SIDE_BY_SIDE * self.fontMetrics().averageCharWidth()
        self._sides.setDirection(QBoxLayout.Direction.TopToBottom if narrow else QBoxLayout.Direction.LeftToRight)
        self.grid.setMinimumHeight(8 * self.fontMetrics().height())
        self.grid.verticalHeader().setMaximumWidth(self.width() // 3)

    def _show_tables(self) -> None:
        draft, before = self._draft, self.chooser.currentData()
        self._layouts = {}
        # The examples are of the word with the shortest meaning, which keeps the table narrow.
        for base in sorted(bases_of(draft.finder, draft.practice), key=lambda base: len(base.stem.gloss)):
            for layout in layouts_for(draft.language, base):
                self._layouts.setdefault(layout, []).append(base)
        self.chooser.clear()
        for layout in self._layouts:
            self.chooser.addItem(layout.title, layout.id)
        ticked = self._count_ticks()
        index = self.chooser.findData(before)
        self.chooser.setCurrentIndex(index if index >= 0 else next((i for i, n in enumerate(ticked) if n), 0))
        for widget in (self._tools, self.grid):
            widget.setVisible(bool(self._layouts))
        self._gap.setVisible(not self._layouts)
        self._show_table()

    def _show_table(self) -> None:
        draft, grid = self._draft, self.grid
        finder, language = draft.finder, draft.language
        chosen = set(chosen_forms(finder, draft.practice))
        grid.blockSignals(True)
        grid.clear()
        self._cells = {}
        layout = list(self._layouts)[self.chooser.currentIndex()] if self._layouts else Layout("", "", (), (), (), ())
        grid.setRowCount(len(layout.rows))
        grid.setColumnCount(len(layout.columns))
        for put, axis in ((grid.setVerticalHeaderItem, layout.rows), (grid.setHorizontalHeaderItem, layout.columns)):
            for index, tags in enumerate(axis):
                put(index, heading := QTableWidgetItem(tag_names(language, tags) or "plain"))
                heading.setToolTip(tip(f"{tag_terms(language, tags)}\nClick to tick them all.".strip()))
        for place, given in enumerate(cells_of(layout)):
            (i, j), tags = divmod(place, len(layout.columns)), finder.tags(given)
            item = QTableWidgetItem("—")
            if example := _example(finder, self._layouts[layout], tags):
                self._cells[i, j] = tags
                english = language.english(example)
                brief = re.sub(r" \([^()]*\)$", "", english)  # the headings say what the remark would
                item.setText(f"{brief}\n{draft.context.word(example)}")
                item.setToolTip(tip(english))
                item.setCheckState(tick(tags in chosen))
            else:
                item.setToolTip(tip("These words have no such form, or it is uncertain or makes little sense."))
            grid.setItem(i, j, item)
        grid.horizontalHeader().setVisible(any(layout.columns))
        grid.verticalHeader().setDefaultSectionSize(2 * grid.fontMetrics().height() + 4)
        for j in range(len(layout.columns)):
            cells = filter(None, (grid.item(i, j) for i in range(len(layout.rows))))
            lines = [text for cell in cells for text in cell.text().split("\n")]
            lines.append(tag_names(language, layout.columns[j]))
            widest = max(grid.fontMetrics().horizontalAdvance(text) for text in lines)
            grid.setColumnWidth(j, widest + 3 * grid.fontMetrics().height() // 2)  # and room for the box
        grid.blockSignals(False)

    def _count_ticks(self) -> list[int]:
        draft = self._draft
        chosen = set(map(frozenset, chosen_forms(draft.finder, draft.practice)))
        ticked = [chosen & set(map(frozenset, cells_of(layout))) for layout in self._layouts]
        for index, (layout, forms) in enumerate(zip(self._layouts, ticked, strict=True)):
            self.chooser.setItemText(index, f"{layout.title}  ({len(forms)} ticked)" if forms else layout.title)
        if not draft.practice.words:
            summary = "Choose some words first."
        elif not self._layouts:
            summary = "These words take no endings, so they are practised as they are."
        elif chosen and not any(ticked):
            summary = "The forms that were ticked are in none of these tables. Tick some here."
        elif chosen:
            summary = f"{counted(len(chosen), 'form')} ticked. Each is practised on every word that it fits."
        else:
            summary = "With nothing ticked, nouns are practised as the dictionary lists them. Verbs need a form."
        self.summary.setText(summary)
        return list(map(len, ticked))

    def _clicked(self, item: QTableWidgetItem) -> None:
        """Anywhere in the cell, not only on its small box."""
        if not self._toggled and (item.row(), item.column()) in self._cells:
            item.setCheckState(tick(item.checkState() != tick(True)))

    def _ticked(self, item: QTableWidgetItem) -> None:
        self._toggled = True
        self._set([self._cells[item.row(), item.column()]], item.checkState() == tick(True))

    def _toggle(self, places: Iterable[tuple[int, int]]) -> None:
        forms = [self._cells[place] for place in places]
        self._set(forms, not set(forms) <= set(chosen_forms(self._draft.finder, self._draft.practice)))
        self._show_table()

    def _set(self, forms: list[Tags], wanted: bool) -> None:
        kept = [tags for tags in chosen_forms(self._draft.finder, self._draft.practice) if tags not in forms]
        self._draft.change_practice(forms=tuple(map(written, kept + forms if wanted else kept)))
        self._count_ticks()

    def _clear(self) -> None:
        self._draft.change_practice(forms=())
        self._show_tables()


def _example(finder: WordFinder, bases: list[Base], tags: Tags) -> Reading | None:
    firsts = (form for base in bases[:_SAMPLES] for form in finder.inflect(base, tags)[:1])
    return next((form for form in firsts if form.drillable), None)
