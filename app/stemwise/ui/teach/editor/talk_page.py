"""Phrases, whole sentences, a dialogue with its questions, and how letters sound: each a list of typed lines."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox, QWidget

from stemwise.errors import StemwiseError
from stemwise.ui.dialogs.common import add_item, line, listing
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.talk_parts import Part, Row, parts_of
from stemwise.ui.widgets.basic import button, column, label
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_entry import KeyBar

_MOST_FIELDS = 3


class TalkPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._parts: list[Part] = []
        self._editing: int | None = None
        self.chooser = QComboBox()
        self.chooser.setAccessibleName("What to write")
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chooser.activated.connect(self._start_afresh)
        self.fields = [line("", longest=400) for _ in range(_MOST_FIELDS)]
        self._about, self.problem = label("", "muted"), label("", "bad")
        self.add = button("Add it", self._store, "primary")
        self.list = listing("The lines so far")
        self.change, self.remove = button("Change", self._change), button("Take out", self._remove)
        self.up = button("Move up", self._move_up)
        for field in self.fields:
            field.returnPressed.connect(self._store)
        self.list.currentRowChanged.connect(self._follow_choice)
        self.list.itemActivated.connect(self._change)
        keys, actions = KeyBar(draft.context, *self.fields), flow(self.change, self.up, self.remove)
        top = column(flow(self.chooser), self._about, *self.fields, keys, self.problem, flow(self.add), spacing=6)
        self.setLayout(column(top, self.list, actions, spacing=6))

    @property
    def _part(self) -> Part:
        return self._parts[self.chooser.currentIndex()]

    def load(self) -> None:
        lesson, before = self._draft.lesson, self.chooser.currentIndex()
        self._parts, self._editing = list(parts_of(lesson)), None
        self.chooser.clear()
        for part in self._parts:
            count = len(part.rows(lesson))
            self.chooser.addItem(f"{part.title} ({count})" if count else part.title)
        self.chooser.setCurrentIndex(max(0, min(before, len(self._parts) - 1)))
        self._about.setText(self._part.about)
        for edit, field in zip(self.fields, self._part.fields, strict=True):
            edit.setAccessibleName(field.name)
            edit.setPlaceholderText(field.name)
        self.add.setText("Add it")
        self.problem.hide()
        self.list.clear()
        for index, row in enumerate(self._part.rows(lesson)):
            add_item(self.list, "   ·   ".join(filter(None, self._shown(self._with_meaning(row)))), index)
        self._follow_choice()

    def _start_afresh(self) -> None:
        for edit in self.fields:
            edit.clear()
        self.load()

    def _with_meaning(self, row: Row) -> Row:
        """A phrase that was picked from the dictionary leaves its meaning to the dictionary."""
        known = self._draft.language.phrasebook.find(row[0]) if self._part.fields[0].is_language else ()
        return (row[0], known[0].english, *row[2:]) if known and not row[1] else row

    def _shown(self, row: Row) -> list[str]:
        show = self._draft.context.show
        return [show(text) if field.is_language else text for text, field in zip(row, self._part.fields, strict=True)]

    def _typed(self) -> Row:
        language, orthography, row = self._draft.language, self._draft.context.orthography, []
        for edit, field in zip(self.fields, self._part.fields, strict=True):
            text = " ".join(edit.text().split())
            if field.is_needed and not text:
                edit.setFocus()
                raise StemwiseError(f"Still missing: {field.name[0].lower()}{field.name[1:]}.")
            if field.is_language:  # square brackets would mark a gap in the lesson's file
                text = language.convert(text, orthography, language.manifest.orthography).translate(
                    str.maketrans("[]", "()")
                )
            row.append(text)
        return tuple(row)

    def _store(self) -> None:
        def change(rows: list[Row]) -> None:
            place = len(rows) if self._editing is None else self._editing
            rows[place : place + 1] = [self._typed()]

        if self._apply(change):
            self._start_afresh()
            self.fields[0].setFocus()

    def _change(self) -> None:
        self._editing = self.list.currentRow()
        row = self._with_meaning(self._part.rows(self._draft.lesson)[self._editing])
        for edit, text in zip(self.fields, self._shown(row), strict=True):
            edit.setText(text)
        self.add.setText("Keep the change")
        self.fields[0].setFocus()

    def _remove(self) -> None:
        at = self.list.currentRow()
        self._apply(lambda rows: rows.pop(at))
        self.list.setCurrentRow(min(at, self.list.count() - 1))

    def _move_up(self) -> None:
        at = self.list.currentRow()
        self._apply(lambda rows: rows.insert(at - 1, rows.pop(at)))
        self.list.setCurrentRow(at - 1)

    def _apply(self, change: Callable[[list[Row]], object]) -> bool:
        rows = self._part.rows(self._draft.lesson)
        try:
            change(rows)
            self._draft.change(**self._part.changes(self._draft.lesson, rows))
        except StemwiseError as error:
            self.problem.setText(str(error))
            self.problem.show()
            return False
        self.load()
        return True

    def _follow_choice(self) -> None:
        at = self.list.currentRow()
        for action in (self.change, self.remove):
            action.setEnabled(at >= 0)
        self.up.setEnabled(at > 0)
