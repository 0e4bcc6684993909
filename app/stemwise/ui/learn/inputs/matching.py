"""Matching pairs against the clock. When the time is up the learner simply goes on."""

import time
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QProgressBar

from stemwise.plurals import counted
from stemwise.study.rounds import Turn
from stemwise.ui.context import Context
from stemwise.ui.learn.inputs.base import Input, Wrapping, set_verdict
from stemwise.ui.widgets.basic import column, label, row

SECONDS_A_PAIR = 6
_TICK = 100  # milliseconds


class MatchInput(Input):
    missing = "Choose the meaning of the word that is marked."
    checks_itself = True

    def __init__(self, context: Context, turn: Turn) -> None:
        super().__init__(context, turn)
        pairs, options = self.exercise.pairs, self.exercise.options
        self._word, self._chosen = 0, ""
        self.words = [Wrapping(partial(self._mark, at)) for at in range(len(pairs))]
        self.numbered = self._meanings = [Wrapping(partial(self._choose, option.text)) for option in options]
        grid = QGridLayout()
        for at, (word, meaning) in enumerate(zip(self.words, self._meanings, strict=True)):
            word.setCheckable(True)
            grid.addWidget(word, at, 0)
            grid.addWidget(meaning, at, 1)
        self._allowed, self._started = SECONDS_A_PAIR * len(pairs), time.monotonic()
        self._bar, self.clock, self._timer = QProgressBar(), label("", "muted", wrap=False), QTimer(self)
        self._bar.setRange(0, self._allowed * 1000)
        self._bar.setTextVisible(False)
        self._bar.setProperty("role", "clock")
        self._bar.setAccessibleName("Time left")
        self._timer.timeout.connect(self._tick)
        self._timer.start(_TICK)
        self.setLayout(column(row(self._bar, self.clock), grid))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._tick()

    def answers(self) -> dict[int, str]:
        return {self.question(): self._chosen} if self._chosen else {}

    def question(self) -> int:
        return super().question() if self.turn.questions[self._word].settled else self._word

    def follow(self) -> None:
        current, states = self.question(), self.turn.questions
        matched = {pair.meaning for pair, state in zip(self.exercise.pairs, states, strict=True) if state.settled}
        for at, (pair, word) in enumerate(zip(self.exercise.pairs, self.words, strict=True)):
            done = states[at].settled
            _show(word, "✓" if done else "▸" if at == current else " ", self.context.show(pair.text), done)
            word.setChecked(at == current and not done)
        for number, (option, meaning) in enumerate(zip(self.exercise.options, self._meanings, strict=True), 1):
            _show(meaning, "✓" if option.text in matched else str(number), option.text, option.text in matched)
        self.setAccessibleName(f"What does {self.words[current].accessibleName()} mean?")
        if self.turn.settled and self._timer.isActive():
            self._timer.stop()
            seconds = time.monotonic() - self._started
            beaten = seconds < self._allowed and not any(state.revealed for state in states)
            self.clock.setText(f"{counted(round(seconds), 'second')}{'. You beat the clock!' if beaten else ''}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps = {int(Qt.Key.Key_Down): 1, int(Qt.Key.Key_Up): -1}
        waiting = [at for at, state in enumerate(self.turn.questions) if not state.settled]
        if event.key() in steps and waiting:
            self._mark(waiting[(waiting.index(self.question()) + steps[event.key()]) % len(waiting)])
        else:
            super().keyPressEvent(event)

    def _mark(self, at: int) -> None:
        self._word = at
        self.follow()

    def _choose(self, meaning: str) -> None:
        self._chosen = meaning
        self.setFocus()
        self.submitted.emit()
        self._chosen = ""

    def _tick(self) -> None:
        left = max(self._allowed - (time.monotonic() - self._started), 0)
        self._bar.setValue(round(left * 1000))
        self.clock.setText(f"{left:.0f} s" if left else "Time is up. Finish at your own pace.")


def _show(button: Wrapping, mark: str, text: str, done: bool) -> None:
    button.show_text(mark, text)
    button.setEnabled(not done)
    set_verdict(button, "good" if done else "")
