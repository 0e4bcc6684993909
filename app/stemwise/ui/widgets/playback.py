"""The one player, so that two recordings never sound at once. Sound is decoded from memory, never from a path."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

import shiboken6
from PySide6.QtCore import QBuffer, QByteArray, QCoreApplication, QObject, Qt

from stemwise.errors import StemwiseError
from stemwise.library.takes import Take

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QMediaPlayer

NO_SOUND = "Sound is not available on this computer: Qt Multimedia could not be loaded ({})."
NO_SPEAKERS = "No speakers or headphones were found. Plug some in and try again."
SLOW = 0.65  # of the speed at which it was spoken
_SHORT, _MOST_DECODED = 1024 * 1024, 16 * 1024 * 1024  # bytes
_ON_ITS_WAY = 80  # milliseconds that the player has passed, but that have yet to be heard
_RATE = 44100
_SILENCE = bytes(2 * (_RATE // 4))


@dataclass(frozen=True)
class Sound:
    data: bytes
    name: str = "This recording"  # for a message
    start: int = 0  # milliseconds
    stop: int = 0  # 0 for its end


def why_silent() -> str:
    """Empty if sound can be played. Qt Multimedia is loaded only now: it is slow to start, and may be missing."""
    try:
        from PySide6.QtMultimedia import QMediaDevices
    except ImportError as error:
        return NO_SOUND.format(error)
    return "" if QMediaDevices.audioOutputs() else NO_SPEAKERS


def play(owner: QObject, sound: Sound, ended: Callable[[str], object], slowly: bool = False) -> None:
    """`ended` is given what went wrong, or "". It is not called if the sound is stopped or its owner has gone."""
    stop()
    if reason := why_silent():
        raise StemwiseError(reason)
    _playing.append(_Playing(owner, sound, ended, slowly))


def stop(owner: QObject | None = None) -> None:
    """With an owner, only if the sound is theirs."""
    if _playing and (owner is None or _playing[0].owner is owner):
        _playing.pop().close()


class _Playing(QObject):
    def __init__(self, owner: QObject, sound: Sound, ended: Callable[[str], object], slowly: bool) -> None:
        from PySide6.QtMultimedia import QAudioOutput, QMediaPlayer

        super().__init__(QCoreApplication.instance())
        self.owner, self._sound, self._ended, self._started = owner, sound, ended, False
        self._player = player = QMediaPlayer(self)
        player.setAudioOutput(QAudioOutput(player))
        player.setPlaybackRate(SLOW if slowly else 1.0)
        # Queued, as Qt may report a fault before `play` has noted that this is the sound in hand.
        queued = Qt.ConnectionType.QueuedConnection
        player.errorOccurred.connect(self._failed, queued)
        player.mediaStatusChanged.connect(self._follow_status, queued)
        player.positionChanged.connect(self._follow_position)
        if sound.stop or len(sound.data) > _SHORT:
            self._load(sound.data)
        else:
            _Padding(self, sound.data, self._load)

    def _load(self, data: bytes) -> None:
        if not self._started:
            self._player.setSourceDevice(_buffer(self._player, data))

    def close(self) -> None:
        if shiboken6.isValid(self):
            self._started = True
            self._player.stop()
            self.deleteLater()

    def _follow_status(self, status: "QMediaPlayer.MediaStatus") -> None:
        if status == self._player.MediaStatus.LoadedMedia and not self._started:
            self._started = True
            self._player.setPosition(self._sound.start)
            self._player.play()
        elif status == self._player.MediaStatus.EndOfMedia:
            self._end("")

    def _follow_position(self, position: int) -> None:
        if 0 < self._sound.stop <= position - _ON_ITS_WAY:
            self._end("")

    def _failed(self) -> None:
        self._end(f"{self._sound.name} cannot be played: {self._player.errorString() or 'it is damaged'}.")

    def _end(self, problem: str) -> None:
        if self in _playing:
            stop()
            if shiboken6.isValid(self.owner):
                self._ended(problem)


class _Padding(QObject):
    """Qt's player drops the last twentieth of a second, more when slow. A word's ending is there, so add silence."""

    def __init__(self, parent: QObject, data: bytes, done: Callable[[bytes], None]) -> None:
        from PySide6.QtMultimedia import QAudioDecoder, QAudioFormat

        super().__init__(parent)
        self._data, self._done, self._samples, self._is_over = data, done, bytearray(), False
        wanted = QAudioFormat()
        wanted.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        wanted.setSampleRate(_RATE)
        wanted.setChannelCount(1)
        self._decoder = decoder = QAudioDecoder(self)
        decoder.setAudioFormat(wanted)
        decoder.bufferReady.connect(self._collect)
        decoder.isDecodingChanged.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        decoder.setSourceDevice(_buffer(decoder, data))
        decoder.start()
        if not decoder.isDecoding():
            self._follow(False)

    def _collect(self) -> None:
        self._samples += bytes(self._decoder.read().constData())
        if len(self._samples) > _MOST_DECODED:
            self._samples.clear()
            self._decoder.stop()

    def _follow(self, is_decoding: bool) -> None:
        """What cannot be decoded goes to the player as it is, which plays it or says why not."""
        if not (is_decoding or self._is_over):
            self._is_over = True
            self._done(Take(bytes(self._samples) + _SILENCE, _RATE).wav() if self._samples else self._data)


def _buffer(reader: QObject, data: bytes) -> QBuffer:
    buffer = QBuffer(reader)  # so that it outlives the last read
    buffer.setData(QByteArray(data))
    buffer.open(QBuffer.OpenModeFlag.ReadOnly)
    return buffer


_playing: list[_Playing] = []
