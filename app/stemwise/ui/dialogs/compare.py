"""A learner says a word, and hears themself beside the speaker. Nothing is kept, and nothing is marked."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.errors import StemwiseError
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import STRETCH, button, column, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.microphone import Meter
from stemwise.ui.widgets.playback import Sound
from stemwise.ui.widgets.word_label import WordLabel


class CompareDialog(BaseDialog):
    def __init__(self, parent: QWidget, text: str, speaker: str, model: Sound) -> None:
        super().__init__(parent)
        self.setWindowTitle("Say it yourself")
        self._model = model
        self.mine: list[Sound] = []
        self.meter = Meter()
        self.meter.full.connect(self._toggle)
        self.record = button("● Record", self._toggle, "primary")
        self.me = button("▶ Me", lambda: self._play(self.mine))
        self.both = button("▶ One after the other", lambda: self._play([model, *self.mine]))
        self._hear = flow(
            button("▶ The speaker", partial(self._play, [model])),
            button("Slowly", partial(self._play, [model], True)),
            self.me,
            self.both,
        )
        self.message = label("Listen, press Record, say it, then press Stop. Your recording is not kept.", "muted")
        layout = column(
            WordLabel(text, "title"),
            label(speaker, "muted"),
            self._hear,
            row(self.record, self.meter),
            self.message,
            STRETCH,
            row(STRETCH, button("Close", self.reject)),
            spacing=10,
        )
        layout.setContentsMargins(18, 14, 18, 14)
        self.setLayout(layout)
        self.setMinimumWidth(64 * self.fontMetrics().averageCharWidth())
        self.finished.connect(self._release)
        self._show_state()
        self.record.setFocus()

    def _toggle(self) -> None:
        try:
            if self.meter.recording:
                self.mine = [Sound(self.meter.finish().wav(), "Your recording")]
                self.message.setText("The speaker, then you. Listen for long sounds, and for the ending.")
                self._play([self._model, *self.mine])
            else:
                self.meter.start()
                self.message.setText("Recording. Say it, then press Stop.")
        except StemwiseError as error:
            self.message.setText(str(error))
        self._show_state()

    def _play(self, sounds: Sequence[Sound], slowly: bool = False) -> None:
        def go_on(problem: str) -> None:
            if problem:
                self.message.setText(problem)
            elif sounds[1:]:
                self._play(sounds[1:])

        try:
            playback.play(self, sounds[0], go_on, slowly)
        except StemwiseError as error:
            self.message.setText(str(error))

    def _show_state(self) -> None:
        self.record.setText("■ Stop" if self.meter.recording else "● Record again" if self.mine else "● Record")
        self._hear.setEnabled(not self.meter.recording)
        for each in (self.me, self.both):
            each.setEnabled(bool(self.mine))

    def _release(self) -> None:
        self.meter.release()
        playback.stop(self)
