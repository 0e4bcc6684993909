"""Cutting a word into its parts."""

from PySide6.QtWidgets import QComboBox, QGridLayout, QPushButton

from stemwise.study.exercises.model import SEPARATOR
from stemwise.study.grading.slips import letters_of
from stemwise.study.rounds import Turn
from stemwise.study.wording import written_parts
from stemwise.ui.context import Context
from stemwise.ui.keyboard import keep_arrows_among
from stemwise.ui.learn.inputs.base import Input, tile
from stemwise.ui.widgets.basic import clear, column, holder, label, row
from stemwise.ui.widgets.flow import FlowLayout


class CutInput(Input):
    """First the cuts, then a meaning for each piece."""

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self._parts = written_parts(context.language, self.exercise.forms[0], context.orthography)
        self.letters = [letter for text, _ in self._parts for letter in letters_of(context.language.alphabet, text)]
        self.gaps: list[QPushButton] = []
        self.meanings: list[QComboBox] = []
        self._column = column()
        self.setLayout(self._column)
        line = FlowLayout(label(self.letters[0], "word", wrap=False), spacing=2)
        for at, letter in enumerate(self.letters[1:], 1):
            gap = tile("·", self._mark_gaps, "gap")
            gap.setAccessibleName(f"Cut between {''.join(self.letters[:at])} and {''.join(self.letters[at:])}")
            self.gaps.append(gap)
            line.addWidget(holder(row(gap, label(letter, "word", wrap=False), spacing=2)))
        self._column.addWidget(holder(line))
        self._column.addWidget(label("Click between the letters. Or use the arrow keys, and Space to cut.", "muted"))
        self.main = self.gaps[0]
        keep_arrows_among(self.gaps)

    @property
    def missing(self) -> str:  # type: ignore[override]
        return "Give every part a meaning first." if self.meanings else "Make a cut first."

    def answers(self) -> dict[int, str]:
        if self.meanings:
            chosen = [box.currentText() for box in self.meanings]
            return {1: SEPARATOR.join(chosen)} if all(chosen) else {}
        marks = ["", *(SEPARATOR if gap.isChecked() else "" for gap in self.gaps)]
        return {0: "".join(map(str.__add__, marks, self.letters))} if any(marks) else {}

    def follow(self) -> None:
        if self.turn.questions[0].settled and not self.meanings:
            self._ask_meanings()
        self.setVisible(not self.turn.settled)

    def _mark_gaps(self) -> None:
        for gap in self.gaps:
            gap.setText("|" if gap.isChecked() else "·")

    def _ask_meanings(self) -> None:
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        for line, (text, part) in enumerate(self._parts):
            piece, box = label(f" {text} ", "title", wrap=False), QComboBox()
            piece.setProperty("part", part.morpheme.kind)
            box.setAccessibleName(f"The meaning of {text}")
            box.setPlaceholderText("Choose its meaning")
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.addItems([option.text for option in self.exercise.options])
            self.meanings.append(box)
            grid.addWidget(piece, line, 0)
            grid.addWidget(box, line, 1)
        self.main = self.meanings[0]
        clear(self._column)
        self.gaps = []
        self._column.addLayout(grid)
        for box in self.meanings:
            box.show()
