"""Choosing a word or a table for the explanation."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from stemwise.grammar.model import Layout, Reading
from stemwise.lessons.explanation import Directive
from stemwise.lessons.forms import bases_of, cells_of, chosen_forms, layouts_for, written
from stemwise.lessons.syntax import join_fields
from stemwise.lessons.targets import groups
from stemwise.lessons.words import Base
from stemwise.ui.dialogs.common import Dialog, add_item, listing
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.words_page import describe, find_stems
from stemwise.ui.widgets.basic import STRETCH, label, row
from stemwise.ui.widgets.word_entry import WordEntry

_STYLES = {
    "word": "In coloured parts",
    "steps": "In parts, with each sound change",
    "say": "With how to say it",
    "": "As a word in my sentence",
}
_OFFERED = 200


class ExampleDialog(Dialog):
    """Offers the lesson's own forms, and any word that is typed."""

    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(parent, "Insert an example", "Insert")
        self._draft = draft
        self._own = [target.reading for group in groups(draft.language, draft.lesson) for target in group.targets]
        self._offered: list[Reading] = []
        self.search = WordEntry(draft.context, "Search for a word", "Type any word, or search by meaning")
        self.choices = listing("Words")
        self.style_chooser = QComboBox()
        self.style_chooser.setAccessibleName("How to show it")
        for command, title in _STYLES.items():
            if command != "say" or draft.language.grammar.cascade.pronouncing:
                self.style_chooser.addItem(title, command)
        self.search.edit.textChanged.connect(self._offer)
        self.choices.itemDoubleClicked.connect(self.accept)
        self._offer()
        self.lay_out(self.search, self.choices, row(label("Show it", wrap=False), self.style_chooser, STRETCH))

    def command(self) -> str:
        return str(self.style_chooser.currentData())

    def item(self) -> str:
        return self._draft.finder.name_of_form(self._offered[self.choices.currentRow()])

    def _offer(self) -> None:
        context, language, finder = self._draft.context, self._draft.language, self._draft.finder
        query = self.search.edit.text().strip()
        found = [r for r in language.analyze(query, 5, guess=False) if not r.flaw]
        found += [
            r for r in self._own[:1000] if query.lower() in f"{context.show(r.word)} {language.english(r)}".lower()
        ]
        if query or not found:
            for stem in find_stems(context, query)[:20]:
                found += finder.inflect(Base(stem), finder.citation(Base(stem)))[:1]
        self._offered = list({(r.analysis, r.stem.gloss): r for r in found}.values())[:_OFFERED]
        self.choices.clear()
        for index, reading in enumerate(self._offered):
            add_item(self.choices, f"{context.word(reading)}  ‘{language.english(reading)}’", index)
        self.choices.setCurrentRow(0)
        self.ok.setEnabled(bool(self._offered))


class TableDialog(Dialog):
    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(parent, "Insert a table", "Insert")
        self._draft, finder = draft, draft.finder
        self._own = list(dict.fromkeys(base for each in draft.lesson.practice for base in bases_of(finder, each)))
        self._ticked = {frozenset(tags) for each in draft.lesson.practice for tags in chosen_forms(finder, each)}
        self._offered: list[Base] = []
        self._layouts: list[Layout] = []
        self.search = WordEntry(draft.context, "Search for a word", "Search for another word")
        self.choices = listing("Words")
        self.tables = QComboBox()
        self.tables.setAccessibleName("Table")
        self.tables.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.only_ticked = QCheckBox("Only the rows and columns that the lesson practises")
        self.only_ticked.setChecked(bool(self._ticked))
        self.only_ticked.setEnabled(bool(self._ticked))
        self.search.edit.textChanged.connect(self._offer)
        self.choices.currentRowChanged.connect(self._offer_tables)
        self._offer()
        self.lay_out(self.search, self.choices, row(label("Table", wrap=False), self.tables, STRETCH), self.only_ticked)

    def directive(self) -> Directive:
        name = self._draft.finder.name(self._offered[self.choices.currentRow()])
        layout = self._layouts[self.tables.currentIndex()]
        used = [(r, c) for r in layout.rows for c in layout.columns if frozenset(layout.tags + r + c) in self._ticked]
        if not (used and self.only_ticked.isChecked()):
            return Directive("table", join_fields(name, layout.id))
        rows, columns = (" ".join(map(written, dict.fromkeys(axis))) for axis in zip(*used, strict=True))
        return Directive("table", join_fields(name, written(layout.tags), rows, columns))

    def _offer(self) -> None:
        context, query = self._draft.context, self.search.edit.text().strip()
        bases = self._own if self._own and not query else [Base(stem) for stem in find_stems(context, query)[:40]]
        self._offered = [base for base in bases[:_OFFERED] if layouts_for(context.language, base)]
        self.choices.clear()
        for index, base in enumerate(self._offered):
            add_item(self.choices, describe(context, base), index)
        self.choices.setCurrentRow(0)
        self.ok.setEnabled(bool(self._offered))

    def _offer_tables(self, index: int) -> None:
        self._layouts = (
            layouts_for(self._draft.language, self._offered[index]) if 0 <= index < len(self._offered) else []
        )
        self.tables.clear()
        self.tables.addItems([layout.title for layout in self._layouts])
        used = (i for i, each in enumerate(self._layouts) if self._ticked & set(map(frozenset, cells_of(each))))
        self.tables.setCurrentIndex(next(used, 0))
