"""Choosing one of a few options."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from stemwise.study.rounds import Turn
from stemwise.study.wording import show_hyphenated
from stemwise.ui.context import Context
from stemwise.ui.learn.inputs.base import Input, Wrapping, set_verdict
from stemwise.ui.widgets.basic import column


class ChoiceInput(Input):
    missing = "Choose one first."
    checks_itself = True

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self._chosen = ""
        self._texts = [option.text for option in self.exercise.options]
        self.numbered = self._buttons = [Wrapping(partial(self._choose, text)) for text in self._texts]
        self.setLayout(column(*self.numbered, spacing=6))
        # Enter that was meant for the page before must not choose the first option.
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(f"{self.exercise.instruction} {self.exercise.prompt}")

    def answers(self) -> dict[int, str]:
        return {0: self._chosen} if self._chosen else {}

    def follow(self) -> None:
        state, context = self.turn.questions[0], self.context
        for number, (text, each) in enumerate(zip(self._texts, self._buttons, strict=True), 1):
            right = text in self.exercise.answers
            mark = "✓" if right and state.settled else "✗" if text in state.wrong else str(number)
            shown = (
                show_hyphenated(context.language, text, context.orthography)
                if self.exercise.native_options
                else context.prose(text)
            )
            shown = shown or text  # a letter that this orthography does not write
            note = self.exercise.options[number - 1].note
            shown += f"  ({note})" if note else ""
            each.show_text(mark, shown)
            each.setEnabled(not state.settled and text not in state.wrong)
            each.setVisible(not state.settled or right)
            set_verdict(each, {"✓": "good", "✗": "bad"}.get(mark, ""))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up) and self.hasFocus() and not self.turn.settled:
            next(each for each in self.numbered if each.isEnabled()).setFocus()
        else:
            super().keyPressEvent(event)

    def _choose(self, text: str) -> None:
        self._chosen = text
        self.setFocus()
        self.submitted.emit()
        self._chosen = ""
