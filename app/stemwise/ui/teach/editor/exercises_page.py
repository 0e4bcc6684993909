"""Step 3: the kinds of exercise, and every exercise that results, to look over and strike out."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Reading
from stemwise.lessons.model import Fault, Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.plurals import counted
from stemwise.study import exercises
from stemwise.study.lesson_faults import lesson_faults
from stemwise.ui import tasks
from stemwise.ui.dialogs.common import VALUE, tick
from stemwise.ui.dialogs.correction_dialog import correct
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.groups import GroupBar
from stemwise.ui.widgets.basic import button, column, label, tip
from stemwise.ui.widgets.flow import flow


@dataclass(frozen=True)
class Row:
    kind: str
    key: str
    question: str
    answer: str
    reading: Reading | None


class ExercisesPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.rows: list[Row] = []
        self._items: list[QTreeWidgetItem] = []
        self._task: tasks.Task | None = None
        self.groups = GroupBar(draft, self.load)
        self.kinds = {name: QCheckBox(kind.title) for name, kind in exercises.KINDS.items() if kind.named}
        for box in self.kinds.values():
            box.clicked.connect(self._store_kinds)
        self.summary, self.faults = label("", "heading"), label("", "notice")
        self.faults.hide()
        self.preview = QTreeWidget()
        self.preview.setAccessibleName("Every exercise. Space strikes one out.")
        self.preview.setHeaderLabels(["Question", "Answer"])
        self.preview.setUniformRowHeights(True)
        self.preview.setMinimumHeight(6 * self.fontMetrics().height())
        self.preview.header().setStretchLastSection(False)
        self.preview.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.preview.setColumnWidth(1, min(34 * self.fontMetrics().averageCharWidth(), 340))
        self.preview.itemChanged.connect(self._ticked)
        self.preview.currentItemChanged.connect(self._follow_choice)
        self.correct = button(
            "Correct this form…", self._correct, hint="Approve, replace or hide it, or add a local form"
        )
        self.strike_form = button("Strike out every exercise on this form", self._strike_form)
        self._left_out = button("Put back the forms that the first author left out", self._put_back, "link")
        self.setLayout(
            column(
                self.groups,
                flow(*self.kinds.values(), spacing=10),
                self.summary,
                self.faults,
                self.preview,
                flow(self.correct, self.strike_form, self._left_out),
            )
        )

    def load(self) -> None:
        draft = self._draft
        self.groups.load()
        for kind, box in self.kinds.items():
            box.setChecked(kind in draft.practice.exercises)
            box.setVisible(any(map(exercises.KINDS[kind].suits, draft.language.grammar.stems)))
        self._left_out.setVisible(bool(draft.practice.never or draft.practice.without_rules))
        self.summary.setText("Making the exercises…")
        self.preview.setEnabled(False)
        if self._task:
            self._task.cancel()
        shelf, lesson, orthography = draft.shelf, draft.lesson, draft.context.orthography
        self._task = tasks.Task(self, lambda task: task.send(_preview(shelf, lesson, orthography, task)))
        self._task.produced.connect(lambda made: self._show(*made))

    def _show(self, rows: list[Row], faults: Sequence[Fault]) -> None:
        before, position = self._chosen(), self.preview.verticalScrollBar().value()
        self.preview.blockSignals(True)
        self.preview.clear()
        self.rows, self._items = rows, []
        branches = {name: QTreeWidgetItem([kind.title]) for name, kind in exercises.KINDS.items()}
        for index, each in enumerate(rows):
            item = QTreeWidgetItem(
                branches[each.kind], [" ".join(text.split("\n")) for text in (each.question, each.answer)]
            )
            item.setData(0, VALUE, index)
            item.setToolTip(0, tip(each.question))
            item.setToolTip(1, tip(each.answer))
            self._items.append(item)
        for branch in (branch for branch in branches.values() if branch.childCount()):
            font = branch.font(0)
            font.setBold(True)
            branch.setFont(0, font)
            branch.setText(0, f"{branch.text(0)} ({branch.childCount()})")
            self.preview.addTopLevelItem(branch)
        self.preview.expandAll()
        self.preview.setEnabled(True)
        if same := [item for item, each in zip(self._items, rows, strict=True) if before and each.key == before.key]:
            self.preview.setCurrentItem(same[0])
        self.preview.verticalScrollBar().setValue(position)
        self.preview.blockSignals(False)
        self.faults.setText("\n".join(fault.message for fault in faults[:3]) + ("\n…" if faults[3:] else ""))
        self.faults.setVisible(bool(faults))
        self._mark_struck()
        self._follow_choice()

    def _mark_struck(self) -> None:
        struck = set(self._draft.lesson.struck)
        self.preview.blockSignals(True)
        for item, each in zip(self._items, self.rows, strict=True):
            font = item.font(0)
            if font.strikeOut() != (each.key in struck) or item.data(0, Qt.ItemDataRole.CheckStateRole) is None:
                font.setStrikeOut(each.key in struck)
                item.setCheckState(0, tick(each.key not in struck))
                item.setFont(0, font)
                item.setFont(1, font)
        self.preview.blockSignals(False)
        out = sum(each.key in struck for each in self.rows)
        asked = counted(len(self.rows) - out, "exercise") + (f", and {out} struck out" if out else "")
        nothing = "No exercises yet. Choose words, tick forms for any verbs, and tick a kind above."
        self.summary.setText(f"{asked}. Untick any that should not be asked." if self.rows else nothing)

    def _chosen(self) -> Row | None:
        item = self.preview.currentItem()
        return self.rows[item.data(0, VALUE)] if item and item.parent() else None

    def _follow_choice(self) -> None:
        chosen = self._chosen()
        for each in (self.correct, self.strike_form):
            each.setEnabled(bool(chosen and chosen.reading))

    def _ticked(self, item: QTreeWidgetItem) -> None:
        self._strike([self.rows[item.data(0, VALUE)].key], item.checkState(0) != tick(True))

    def _strike_form(self) -> None:
        if (chosen := self._chosen()) and (reading := chosen.reading):
            self._strike(
                [row.key for row in self.rows if row.reading and row.reading.analysis == reading.analysis], True
            )

    def _strike(self, keys: list[str], out: bool) -> None:
        kept = [key for key in self._draft.lesson.struck if key not in keys]
        self._draft.change(struck=tuple(kept + keys * out))
        self._mark_struck()

    def _correct(self) -> None:
        if (chosen := self._chosen()) and chosen.reading:
            correct(self._draft.context, chosen.reading, self)

    def _store_kinds(self) -> None:
        self._draft.change_practice(exercises=tuple(kind for kind, box in self.kinds.items() if box.isChecked()))
        self.load()

    def _put_back(self) -> None:
        self._draft.change_practice(never=(), without_rules=())
        self.load()


def _preview(shelf: Shelf, lesson: Lesson, orthography: str, task: tasks.Task) -> tuple[list[Row], list[Fault]]:
    language, rows = shelf.language, list[Row]()
    for exercise in exercises.exercises_of(language, lesson, struck=True):
        task.report(len(rows), 0)
        question, answer = exercises.on_paper(language, exercise, orthography)
        reading = None if exercise.blanks else exercise.reading
        answer += " ✓ a teacher’s form" if reading and reading.teacher else ""
        rows.append(Row(exercise.kind, exercise.key, question, answer, reading))

    def require_media(file: str) -> None:
        if shelf.media(lesson, file) is None:
            raise StemwiseError(f"The file “{file}” is missing. Attach it again.")

    return rows, lesson_faults(language, lesson, require_media)
