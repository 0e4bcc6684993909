"""The ways of giving an answer: typing, choosing, laying tiles, filling a table and cutting a word."""

from collections.abc import Callable, Sequence
from functools import partial
from textwrap import wrap

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QPushButton, QSizePolicy, QWidget

from stemwise.study.checking import right_answer
from stemwise.study.exercises.model import SEPARATOR
from stemwise.study.grading.slips import letters_of
from stemwise.study.rounds import Turn
from stemwise.study.wording import show_hyphenated, written_parts
from stemwise.ui.context import Context
from stemwise.ui.keyboard import keep_arrows_among
from stemwise.ui.widgets.basic import button, clear, column, holder, label, row
from stemwise.ui.widgets.flow import FlowLayout, flow
from stemwise.ui.widgets.word_entry import KeyBar


class Input(QWidget):
    submitted = Signal()
    missing = "Type an answer first."

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__()
        self.context, self.turn, self.exercise = context, turn, turn.exercise
        self.main: QWidget = self  # takes the focus
        self.numbered: Sequence[QPushButton] = ()  # pressed by the keys 1 to 9

    def answers(self) -> dict[int, str]:
        """By question. What is not filled in is left out."""
        raise NotImplementedError

    def follow(self) -> None:
        """Show how the turn stands now."""
        raise NotImplementedError

    def question(self) -> int:
        """The one that a hint would be for."""
        return next((at for at, each in enumerate(self.turn.questions) if not each.settled), 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        number = event.key() - Qt.Key.Key_1
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if not event.isAutoRepeat():
                self.submitted.emit()
        elif 0 <= number < min(len(self.numbered), 9):
            self.numbered[number].click()
        else:
            super().keyPressEvent(event)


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


class ChoiceInput(Input):
    missing = "Choose one first."

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self._chosen = ""
        self._texts = [option.text for option in self.exercise.options]
        self.numbered = [button("", partial(self._choose, text), "option") for text in self._texts]
        for each in self.numbered:
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(column(*self.numbered, spacing=6))
        # Enter that was meant for the page before must not choose the first option.
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(f"{self.exercise.instruction} {self.exercise.prompt}")

    def answers(self) -> dict[int, str]:
        return {0: self._chosen} if self._chosen else {}

    def follow(self) -> None:
        state, context = self.turn.questions[0], self.context
        for number, (text, each) in enumerate(zip(self._texts, self.numbered, strict=True), 1):
            right = text in self.exercise.answers
            mark = "✓" if right and state.settled else "✗" if text in state.wrong else str(number)
            shown = (
                show_hyphenated(context.language, text, context.orthography) if self.exercise.native_options else text
            )
            note = self.exercise.options[number - 1].note
            shown += f"  ({note})" if note else ""
            room = max(self.width() // (each.fontMetrics().horizontalAdvance(shown) // max(len(shown), 1) + 1) - 7, 20)
            lines = wrap(shown, room)  # a button does not wrap its text
            each.setText((f"{mark}    " + "\n      ".join(lines)).replace("&", "&&"))
            each.setAccessibleName(shown)
            each.setEnabled(not state.settled and text not in state.wrong)
            each.setVisible(not state.settled or right)
            _set_verdict(each, {"✓": "good", "✗": "bad"}.get(mark, ""))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up) and self.hasFocus() and not self.turn.settled:
            next(each for each in self.numbered if each.isEnabled()).setFocus()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.follow()

    def _choose(self, text: str) -> None:
        self._chosen = text
        self.setFocus()
        self.submitted.emit()
        self._chosen = ""


class TileInput(Input):
    missing = "Choose some tiles first."

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self._laid: list[int] = []
        self._texts = [option.text for option in self.exercise.options]
        self.numbered = [_tile(context.show(text), partial(self._toggle, at)) for at, text in enumerate(self._texts)]
        self._word = label("", "word")
        self._word.setAccessibleName("Your word")
        advice = label("Choose tiles in order; some are not needed. Choose one again to take it back.", "muted")
        self._tiles = holder(column(flow(*self.numbered, spacing=8), advice))
        self.setLayout(column(self._word, self._tiles))
        self.main = self.numbered[0]
        keep_arrows_among(self.numbered)

    def answers(self) -> dict[int, str]:
        return {0: "".join(self._texts[at] for at in self._laid)} if self._laid else {}

    def follow(self) -> None:
        pieces = self.context.show_parts([self._texts[at] for at in self._laid])
        self._word.setText(" + ".join(pieces) or "…")
        for at, tile in enumerate(self.numbered):
            tile.setChecked(at in self._laid)
        self.setVisible(not self.turn.settled)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Backspace and self._laid:
            self._toggle(self._laid[-1])
        else:
            super().keyPressEvent(event)

    def _toggle(self, at: int) -> None:
        self._laid = [each for each in self._laid if each != at] if at in self._laid else [*self._laid, at]
        self.follow()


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
        return {at: text for at, edit in enumerate(self.edits) if (text := edit.text().strip())}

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
            _set_verdict(edit, verdict)
        self._keys.setVisible(not self.turn.settled)
        self.main = self.edits[self.question()]

    def _visit(self, at: int, *_: int) -> None:
        self._last = at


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
            gap = _tile("·", self._mark_gaps, "gap")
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


INPUTS: dict[str, Callable[[Context, Turn], Input]] = {
    "type": TypedInput,
    "choose": ChoiceInput,
    "tiles": TileInput,
    "table": TableInput,
    "cut": CutInput,
}


def _tile(text: str, clicked: Callable[[], object], role: str = "tile") -> QPushButton:
    """Space presses it. Enter is left for checking the answer."""
    tile = button(text, clicked, role)
    tile.setCheckable(True)
    tile.setAutoDefault(False)
    return tile


def _set_verdict(widget: QWidget, verdict: str) -> None:
    if (widget.property("verdict") or "") != verdict:
        widget.setProperty("verdict", verdict)
        widget.style().polish(widget)
