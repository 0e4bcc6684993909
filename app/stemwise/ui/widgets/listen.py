"""The buttons that play a word or phrase wherever it is shown."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QLabel, QWidget

from stemwise.errors import StemwiseError
from stemwise.library.recordings import credit, name_of, recordings_of, sound_of
from stemwise.store.library import Recording
from stemwise.ui.context import Context
from stemwise.ui.dialogs.compare import CompareDialog
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import button, column, label, tip
from stemwise.ui.widgets.flow import FlowLayout


def listen(context: Context, *texts: str, compact: bool = False) -> list["Listen"]:
    """Buttons for the recordings of these words or phrases, or nothing: `column(title, *listen(context, word))`."""
    with suppress(StemwiseError):  # a word is still shown when its sound cannot be read; the Library tab says why
        if found := recordings_of(context.store, context.language, *texts):
            return [Listen(context, found, compact)]
    return []


def stored_sound(context: Context, recording: Recording) -> playback.Sound:
    return playback.Sound(sound_of(context.store, recording), name_of(recording), recording.start, recording.stop)


class Listen(QWidget):
    """Listen, Slowly and the speaker's name. A compact one is a single button, whose second press is slow."""

    def __init__(
        self, context: Context, recordings: Sequence[Recording], compact: bool = False, secret: bool = False
    ) -> None:
        """With `secret`, nothing gives away what is said."""
        super().__init__()
        self._context, self._recordings, self._compact, self._secret = context, list(recordings), compact, secret
        self._slow_next = False
        self.button = button("▶" if compact else "▶ Listen", self._press, "link" if compact else "")
        self.speaker: QLabel = label("", "muted", wrap=False)
        self.problem = label("", "notice")
        self.problem.hide()
        if compact:
            self.setLayout(column(self.button))
        else:
            self.slowly = button("Slowly", partial(self.play, True))
            others = [button("Another voice", self._next_voice, "link")] if len(self._recordings) > 1 else []
            mine = button("Say it yourself…", self._compare, "link", "Record yourself, and compare")
            buttons = FlowLayout(self.button, self.slowly, self.speaker, *others, *([] if secret else [mine]))
            self.setLayout(column(buttons, self.problem, spacing=2))
        self._name_speaker()

    @property
    def recording(self) -> Recording:
        return self._recordings[0]

    def play(self, slowly: bool = False) -> None:
        self.problem.hide()
        try:
            playback.play(self, stored_sound(self._context, self.recording), self._complain, slowly)
        except StemwiseError as error:
            self._complain(str(error))
            return
        if self._compact:
            self._context.say(f"{self._about()}. Press again to hear it {'as spoken' if slowly else 'slowly'}.")

    def hideEvent(self, event: QHideEvent) -> None:
        playback.stop(self)

    def _press(self) -> None:
        self.play(self._slow_next)
        self._slow_next = self._compact and not self._slow_next

    def _next_voice(self) -> None:
        self._recordings.append(self._recordings.pop(0))
        self._name_speaker()
        self.play()

    def _about(self) -> str:
        what = "the recording" if self._secret else self._context.show(self.recording.text) or "the whole text"
        return f"{what} ({credit(self.recording)})"

    def _name_speaker(self) -> None:
        self.speaker.setText(credit(self.recording))
        self.button.setAccessibleName(f"Listen to {self._about()}")
        self.button.setToolTip(tip(f"Listen to {self._about()}"))

    def _complain(self, problem: str) -> None:
        if problem and self._compact:
            self._context.say(problem)
        elif problem:
            self.problem.setText(problem)
            self.problem.show()

    def _compare(self) -> None:
        try:
            model = stored_sound(self._context, self.recording)
        except StemwiseError as error:
            self._complain(str(error))
            return
        dialog = CompareDialog(self, self._context.show(self.recording.text), credit(self.recording), model)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()
