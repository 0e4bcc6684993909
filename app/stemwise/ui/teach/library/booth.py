"""The recording booth: a speaker says, one after another, the words and phrases that have no sound yet."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPushButton, QWidget

from stemwise.errors import StemwiseError
from stemwise.library.booth import Sitting
from stemwise.library.takes import TOO_LOUD, peak
from stemwise.plurals import counted
from stemwise.study.exercises.spoken import Spoken
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import Page, button, card, column, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import stored_sound
from stemwise.ui.widgets.microphone import Meter
from stemwise.ui.widgets.word_label import WordLabel

_READY = "If the speaker would not say it this way, skip it, and correct it afterwards."


class Booth(BaseDialog):
    """Each take is saved as soon as it ends, so closing the booth loses nothing."""

    def __init__(self, context: Context, sitting: Sitting, script: Sequence[Spoken], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Recording with {sitting.speaker}")
        self._context, self._sitting, self._script, self.at = context, sitting, script, 0
        self.count, self.message, self._page, self.meter = label("", "muted"), label(), Page(), Meter()
        self.meter.full.connect(self._toggle)
        self.record = self._key("Space", self._toggle, "primary")
        self.hear, self.discard = self._key("H", self._hear), self._key("D", self._discard)
        self.back, self.next = self._key("B", lambda: self._go(-1)), self._key("N", lambda: self._go(1))
        for key in ("Return", "Enter", "Right"):
            QShortcut(QKeySequence(key), self).activated.connect(self.next.click)
        QShortcut(QKeySequence("Left"), self).activated.connect(self.back.click)
        self.hear.setText("▶ Hear it (H)")
        self.discard.setText("Discard it (D)")
        self.back.setText("Back (B)")
        layout = column(
            row(self.count, button("Finish (Esc)", self.accept)),
            self._page,
            self.meter,
            self.message,
            flow(self.record, self.hear, self.discard, self.back, self.next),
            spacing=10,
        )
        layout.setContentsMargins(18, 14, 18, 14)
        self.setLayout(layout)
        self.fit_to_parent(52)
        self.resize(self.width(), min(self.height(), 28 * self.fontInfo().pixelSize()))
        self.finished.connect(self._close)
        self._show_prompt()

    @property
    def _text(self) -> str:
        return self._script[self.at].text

    def _key(self, key: str, act: Callable[[], object], role: str = "") -> QPushButton:
        made = button("", act, role)
        QShortcut(QKeySequence(key), self, autoRepeat=False).activated.connect(made.click)
        return made

    def _toggle(self) -> None:
        try:
            if self.meter.recording:
                self._keep()
            else:
                self.meter.start()
                self.message.setText("Recording. Press Space when it has been said.")
        except StemwiseError as error:
            self.message.setText(str(error))
        self._show_state()

    def _keep(self) -> None:
        take = self.meter.finish()
        self._sitting.keep(self._text, take.wav())
        loud = " It is too loud: sit further from the microphone, and redo it." if peak(take.samples) > TOO_LOUD else ""
        self.message.setText(f"Saved, {take.seconds:.1f} seconds.{loud}")
        self._hear()

    def _hear(self) -> None:
        try:
            playback.play(self, stored_sound(self._context, self._sitting.kept[self._text]), self._complain)
        except StemwiseError as error:
            self._complain(str(error))

    def _complain(self, problem: str) -> None:
        if problem:
            self.message.setText(f"Saved, but it cannot be heard here. {problem}")

    def _discard(self) -> None:
        playback.stop(self)
        self._sitting.discard(self._text)
        self._show_prompt()

    def _go(self, step: int) -> None:
        playback.stop(self)
        if self.at + step == len(self._script):
            self.accept()
        else:
            self.at += step
            self._show_prompt()

    def _show_prompt(self) -> None:
        spoken = self._script[self.at]
        self._page.fill(card(WordLabel(self._context.show(spoken.text)), label(spoken.english, "large")))
        self.message.setText("Saved." if self._text in self._sitting.kept else _READY)
        self._show_state()

    def _show_state(self) -> None:
        busy, is_kept = self.meter.recording, self._text in self._sitting.kept
        self.count.setText(f"{self.at + 1:,} of {len(self._script):,}; {len(self._sitting.kept):,} saved")
        self.record.setText("■ Stop (Space)" if busy else "● Redo (Space)" if is_kept else "● Record (Space)")
        self.next.setText("Next (Enter)" if is_kept else "Skip (Enter)")
        self.next.setEnabled(not busy)
        self.back.setEnabled(not busy and self.at > 0)
        for each in (self.hear, self.discard):
            each.setEnabled(is_kept and not busy)
        self.record.setFocus()

    def _close(self) -> None:
        self.meter.release()
        playback.stop(self)
        if self._sitting.kept:
            self._context.say(f"Saved {counted(len(self._sitting.kept), 'recording')} by {self._sitting.speaker}.")
        self._context.library_changed.emit()
