"""Typing a word, a sentence or the cells of a table."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from stemwise.study.checking import right_answer
from stemwise.study.rounds import Turn
from stemwise.ui.context import Context
from stemwise.ui.learn.inputs.base import Input, set_verdict
from stemwise.ui.widgets.basic import column, label
from stemwise.ui.widgets.word_entry import KeyBar


class TypedInput(Input):
    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self.main = self.edit = QLineEdit(turn.questions[0].given)
        self.edit.setProperty("role", "large")
        self.edit.setAccessibleName(f"{self.exercise.instruction}: {self.exercise.prompt}")
        self._keys = KeyBar(context, self.edit)
        self.setLayout(column(self.edit, self._keys, spacing=4))

    def answers(self) -> dict[int, str]:
        return {0: text} if (text := self.edit.text().strip()) else {}

    def follow(self) -> None:
        self.edit.setReadOnly(self.turn.settled)
        self._keys.setVisible(not self.turn.settled)
        # A wrong spelling should not stay on the screen beside the right one.
        self.setVisible(not self.turn.questions[0].revealed)


class TableInput(Input):
    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        grid, exercise = QGridLayout(), self.exercise
        grid.setHorizontalSpacing(16)
        grid.setVerticalSpacing(4)

        def place(meaning: QWidget, word: QWidget, line: int, across: int) -> None:
            if any(blank.column for blank in exercise.blanks):
                grid.addWidget(meaning, 2 * line, across, Qt.AlignmentFlag.AlignBottom)
                grid.addWidget(word, 2 * line + 1, across)
                grid.setColumnStretch(across, 1)
            else:
                grid.addWidget(meaning, line, 0)
                grid.addWidget(word, line, 1)
                grid.setColumnStretch(0, 1)
                grid.setColumnStretch(1, 2)

        if given := exercise.given:
            place(label(context.language.english(given)), label(context.word(given), "large"), 0, 0)
        self.edits = [QLineEdit(state.given) for state in turn.questions]
        self._labels = [label(blank.label) for blank in exercise.blanks]
        self._last = 0
        for at, (blank, edit) in enumerate(zip(exercise.blanks, self.edits, strict=True)):
            edit.setProperty("role", "large")
            edit.setAccessibleName(blank.label)
            edit.cursorPositionChanged.connect(partial(self._visit, at))
            place(self._labels[at], edit, blank.row, blank.column)
        self._keys = KeyBar(context, *self.edits)
        self.setLayout(column(grid, self._keys))

    def answers(self) -> dict[int, str]:
        texts = (edit.text().strip() for edit in self.edits)
        return {at: text for at, text in enumerate(texts) if text}

    def question(self) -> int:
        focused = next((at for at, edit in enumerate(self.edits) if edit.hasFocus()), self._last)
        return super().question() if self.turn.questions[focused].settled else focused

    def follow(self) -> None:
        context = self.context
        for at, (state, edit) in enumerate(zip(self.turn.questions, self.edits, strict=True)):
            if state.revealed:
                edit.setText(right_answer(context.language, self.exercise, at, context.orthography))
            verdict = "" if state.revealed or not state.verdict else "good" if state.verdict.correct else "bad"
            self._labels[at].setText({"good": "✓ ", "bad": "✗ ", "": ""}[verdict] + self.exercise.blanks[at].label)
            edit.setReadOnly(state.settled)
            set_verdict(edit, verdict)
        self._keys.setVisible(not self.turn.settled)
        self.main = self.edits[self.question()]

    def _visit(self, at: int, *_: int) -> None:
        self._last = at
