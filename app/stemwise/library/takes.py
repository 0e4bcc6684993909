"""What a microphone heard: 16-bit samples, trimmed and made into a plain WAV, which every computer can play."""

import io
import wave
from array import array
from dataclasses import dataclass, replace

QUIET = 300  # of 32767: a peak below this is a muted microphone
TOO_LOUD = 32500
_WINDOW = 0.02  # seconds
# Generous, as a word may start or end in a voiceless sound that is hardly louder than the room.
_BEFORE, _AFTER = 0.2, 0.3
_OF_PEAK, _OVER_ROOM = 0.03, 2.5
_SHORTEST_SOUND = 3  # windows; a key's click is shorter


def peak(samples: bytes) -> int:
    values = array("h", samples[: len(samples) // 2 * 2])
    return max(max(values, default=0), -min(values, default=0))


@dataclass(frozen=True)
class Take:
    samples: bytes
    rate: int
    channels: int = 1

    @property
    def seconds(self) -> float:
        return len(self.samples) / (2 * self.rate * self.channels)

    def trimmed(self) -> "Take":
        """Without the silence before and after. Pauses inside stay."""
        step = 2 * self.channels * round(self.rate * _WINDOW)
        peaks = [peak(self.samples[at : at + step]) for at in range(0, len(self.samples), step)]
        if not peaks:
            return self
        room, loudest = sorted(peaks)[len(peaks) // 10], max(peaks)
        threshold = min(max(loudest * _OF_PEAK, room * _OVER_ROOM), loudest / 4)
        runs = range(len(peaks) - _SHORTEST_SOUND + 1)
        loud = [at for at in runs if min(peaks[at : at + _SHORTEST_SOUND]) > threshold]
        if not loud:
            return self
        first = max(0, loud[0] - round(_BEFORE / _WINDOW))
        last = loud[-1] + _SHORTEST_SOUND + round(_AFTER / _WINDOW)
        return replace(self, samples=self.samples[first * step : last * step])

    def wav(self) -> bytes:
        buffer = io.BytesIO()
        with wave.open(buffer, "wb") as file:
            file.setparams((self.channels, 2, self.rate, 0, "NONE", ""))
            file.writeframes(self.samples)
        return buffer.getvalue()
