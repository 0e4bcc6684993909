"""Laying tiles in order: the parts of a word, or the words of a sentence."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from stemwise.study.rounds import Turn
from stemwise.ui.context import Context
from stemwise.ui.keyboard import keep_arrows_among
from stemwise.ui.learn.inputs.base import Input, tile
from stemwise.ui.widgets.basic import column, holder, label
from stemwise.ui.widgets.flow import flow


class TileInput(Input):
    missing = "Choose some tiles first."

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        self._laid: list[int] = []
        self._texts = [option.text for option in self.exercise.options]
        self._is_sentence = self.exercise.response == "order"
        self.numbered = [tile(self._shown(text), partial(self._toggle, at)) for at, text in enumerate(self._texts)]
        self._word = label("", "laid")
        self._word.setAccessibleName("Your answer")
        advice = label("Choose tiles in order; some are not needed. Choose one again to take it back.", "muted")
        self._tiles = holder(column(flow(*self.numbered, spacing=8), advice))
        self.setLayout(column(self._word, self._tiles))
        self.main = self.numbered[0]
        keep_arrows_among(self.numbered)

    def answers(self) -> dict[int, str]:
        return {0: (" " if self._is_sentence else "").join(self._texts[at] for at in self._laid)} if self._laid else {}

    def follow(self) -> None:
        laid = [self._texts[at] for at in self._laid]
        shown = self.context.show(" ".join(laid)) if self._is_sentence else " + ".join(self.context.show_parts(laid))
        self._word.setText(shown or " ")
        for at, each in enumerate(self.numbered):
            each.setChecked(at in self._laid)
        self.setVisible(not self.turn.settled)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Backspace and self._laid:
            self._toggle(self._laid[-1])
        else:
            super().keyPressEvent(event)

    def _shown(self, text: str) -> str:
        """An orthography may write the start of a word in a way of its own, which a later part must not get."""
        if self._is_sentence or self.exercise.answers[0].startswith(text):
            return self.context.show(text)
        return self.context.show(f"-{text}").removeprefix("-")

    def _toggle(self, at: int) -> None:
        self._laid = [each for each in self._laid if each != at] if at in self._laid else [*self._laid, at]
        self.follow()
