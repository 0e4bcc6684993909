"""Recording from the microphone, with a level meter."""

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QProgressBar

from stemwise.errors import StemwiseError
from stemwise.library.takes import QUIET, Take, peak
from stemwise.ui.widgets import playback

_RATE = 32000  # keeps the hiss that tells one fricative from another
_LARGEST_TAKE = 19 * 1024 * 1024  # about five minutes, and within what a lesson may hold
_FULL_SCALE = 2**15


class Microphone:
    """16-bit samples from the system's default input, from the moment that it is made."""

    def __init__(self, owner: QObject) -> None:
        try:
            from PySide6.QtMultimedia import QAudioFormat, QAudioSource, QMediaDevices
        except ImportError as error:
            raise StemwiseError(playback.NO_SOUND.format(error)) from error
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
        self._source.deleteLater()


class Meter(QProgressBar):
    """Shows the loudness while it records a take."""

    full = Signal()  # the take is as long as one may be

    def __init__(self) -> None:
        super().__init__(textVisible=False, maximum=_FULL_SCALE)
        self.setAccessibleName("Loudness")
        self._microphone: Microphone | None = None
        self._samples = bytearray()
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._listen)

    @property
    def recording(self) -> bool:
        return self._microphone is not None

    def start(self) -> None:
        playback.stop()
        self._microphone = Microphone(self)
        self._samples.clear()
        self._timer.start()

    def finish(self) -> Take:
        """With its silence trimmed."""
        microphone = self._microphone
        samples = bytes(self._samples) + microphone.read() if microphone else b""
        self.release()
        if not microphone or peak(samples) < QUIET:
            raise StemwiseError("Nothing was heard. Check that the microphone is on, and that Stemwise may use it.")
        return Take(samples, microphone.rate, microphone.channels).trimmed()

    def release(self) -> None:
        self._timer.stop()
        self.setValue(0)
        if self._microphone:
            self._microphone.close()
        self._microphone = None

    def _listen(self) -> None:
        if self._microphone and (heard := self._microphone.read()):
            self._samples += heard
            # The square root, as the ear hears it: ordinary speech then fills about half.
            self.setValue(int((peak(heard) * _FULL_SCALE) ** 0.5))
            if len(self._samples) > _LARGEST_TAKE:
                self.full.emit()
