"""Recording a speaker for a lesson."""

from PySide6.QtWidgets import QWidget

from stemwise.errors import StemwiseError
from stemwise.ui.dialogs.common import Dialog
from stemwise.ui.widgets.basic import button, clear, column, label, row
from stemwise.ui.widgets.media import Player
from stemwise.ui.widgets.microphone import Meter


class RecordDialog(Dialog):
    def __init__(self, parent: QWidget, prompt: str = "") -> None:
        super().__init__(parent, "Record a speaker", "Keep it")
        self.recording = b""
        self.toggle = button("● Record", self._toggle)
        self.message = label("Press Record, speak, then press Stop.", "muted")
        self._meter, self._player = Meter(), column()
        self._meter.full.connect(self._toggle)
        self.finished.connect(self._meter.release)
        self.ok.setEnabled(False)
        heading = [label(prompt, "word")] if prompt else []
        self.lay_out(*heading, row(self.toggle, self._meter), self.message, self._player, letters=56)

    def _toggle(self) -> None:
        try:
            self._stop() if self._meter.recording else self._start()
        except StemwiseError as error:
            self.message.setText(str(error))

    def _start(self) -> None:
        self._meter.start()
        clear(self._player)
        self.ok.setEnabled(False)
        self.toggle.setText("■ Stop")
        self.message.setText("Recording. Speak, then press Stop.")

    def _stop(self) -> None:
        self.toggle.setText("● Record again")
        self.recording = self._meter.finish().wav()
        self._player.addWidget(Player(self.recording))
        self.message.setText("Listen to it before you keep it.")
        self.ok.setEnabled(True)
