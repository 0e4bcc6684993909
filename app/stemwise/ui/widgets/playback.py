"""The one player, so that two recordings never sound at once. Sound is decoded from memory, never from a path."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

import shiboken6
from PySide6.QtCore import QBuffer, QByteArray, QCoreApplication, QObject, Qt

from stemwise.errors import StemwiseError

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QMediaPlayer

NO_SOUND = "Sound is not available on this computer: Qt Multimedia could not be loaded ({})."
NO_SPEAKERS = "No speakers or headphones were found. Plug some in and try again."
SLOW = 0.65  # of the speed at which it was spoken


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
        buffer = QBuffer(player)  # so that it outlives the player's last read
        buffer.setData(QByteArray(sound.data))
        buffer.open(QBuffer.OpenModeFlag.ReadOnly)
        player.setSourceDevice(buffer)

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
        if 0 < self._sound.stop <= position:
            self._end("")

    def _failed(self) -> None:
        self._end(f"{self._sound.name} cannot be played: {self._player.errorString() or 'it is damaged'}.")

    def _end(self, problem: str) -> None:
        if self in _playing:
            stop()
            if shiboken6.isValid(self.owner):
                self._ended(problem)


_playing: list[_Playing] = []
