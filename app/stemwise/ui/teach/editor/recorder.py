"""Recording a speaker, as plain WAV, which every computer can play."""

import io
import wave
from array import array

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from stemwise.errors import StemwiseError
from stemwise.lessons.media import LARGEST_MEDIA
from stemwise.ui.dialogs.common import Dialog
from stemwise.ui.widgets.basic import button, clear, column, label, row
from stemwise.ui.widgets.media import NO_SOUND, Player

_RATE = 32000  # keeps the hiss that tells one fricative from another
_QUIET = 300  # of 32767: a peak below this is a muted microphone


class Microphone:
    """16-bit samples from the system's default input, from the moment that it is made."""

    def __init__(self, owner: QObject) -> None:
        try:
            from PySide6.QtMultimedia import QAudioFormat, QAudioSource, QMediaDevices
        except ImportError as error:
            raise StemwiseError(NO_SOUND.format(error)) from error
        if (device := QMediaDevices.defaultAudioInput()).isNull():
            raise StemwiseError("No microphone was found. Plug one in, or record on a phone and add the file.")
        wanted = QAudioFormat()
        wanted.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        wanted.setSampleRate(_RATE)
        wanted.setChannelCount(1)
        if not device.isFormatSupported(wanted):
            wanted = device.preferredFormat()
            wanted.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        self.rate, self.channels = wanted.sampleRate(), wanted.channelCount()
        self._source = QAudioSource(device, wanted, owner)
        self._source.setBufferSize(wanted.bytesForDuration(1_000_000))
        self._stream = self._source.start()
        if self._stream is None:
            raise StemwiseError("The microphone cannot be used. Allow Stemwise to use it in the system’s settings.")

    def read(self) -> bytes:
        return bytes(self._stream.readAll().data())

    def close(self) -> None:
        self._source.stop()


class RecordDialog(Dialog):
    def __init__(self, parent: QWidget, prompt: str = "") -> None:
        super().__init__(parent, "Record a speaker", "Keep it")
        self.recording = b""
        self._microphone: Microphone | None = None
        self._samples = bytearray()
        self.toggle = button("● Record", self._toggle)
        self.message = label("Press Record, speak, then press Stop.", "muted")
        self._level = QProgressBar(textVisible=False, maximum=2**15)
        self._level.setAccessibleName("Loudness")
        self._player = column()
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._listen)
        self.finished.connect(self._release)
        self.ok.setEnabled(False)
        heading = [label(prompt, "word")] if prompt else []
        self.lay_out(*heading, row(self.toggle, self._level), self.message, self._player, letters=56)

    def _toggle(self) -> None:
        if self._microphone:
            self._stop(self._microphone)
            return
        try:
            self._microphone = Microphone(self)
        except StemwiseError as error:
            self.message.setText(str(error))
            return
        self._samples.clear()
        clear(self._player)
        self.ok.setEnabled(False)
        self.toggle.setText("■ Stop")
        self._timer.start()

    def _listen(self) -> None:
        if microphone := self._microphone:
            self._samples += (heard := microphone.read())
            self._level.setValue(_peak(heard))
            self.message.setText(f"Recording: {len(self._samples) // (2 * microphone.rate * microphone.channels)} s")
            if len(self._samples) > LARGEST_MEDIA * 0.95:
                self._stop(microphone)

    def _stop(self, microphone: Microphone) -> None:
        self._samples += microphone.read()
        self._release()
        self.toggle.setText("● Record again")
        if _peak(bytes(self._samples)) < _QUIET:
            self.message.setText("Nothing was heard. Check that the microphone is on, and that Stemwise may use it.")
            return
        buffer = io.BytesIO()
        with wave.open(buffer, "wb") as file:
            file.setparams((microphone.channels, 2, microphone.rate, 0, "NONE", ""))
            file.writeframes(self._samples)
        self.recording = buffer.getvalue()
        self._player.addWidget(Player(self.recording))
        self.message.setText("Listen to it before you keep it.")
        self.ok.setEnabled(True)

    def _release(self) -> None:
        self._timer.stop()
        self._level.setValue(0)
        if self._microphone:
            self._microphone.close()
        self._microphone = None


def _peak(samples: bytes) -> int:
    return max(array("h", samples[: len(samples) // 2 * 2]), default=0)
