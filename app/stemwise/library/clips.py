"""Which sound the library takes, the name that it is kept under, and cutting a piece out of a long one."""

import hashlib
import io
import re
import wave
from collections.abc import Iterator
from contextlib import contextmanager

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE
from stemwise.formats.kinds import Kind
from stemwise.formats.sniffing import kind_of_bytes
from stemwise.store import library, sounds
from stemwise.store.database import Store

LARGEST_CLIP = 50 * MEGABYTE  # nearly an hour as MP3, and five minutes as a studio's WAV
ENDINGS = (".wav", ".mp3", ".m4a", ".ogg", ".oga", ".opus", ".flac")
_FORMATS = "WAV, MP3, M4A, Ogg or FLAC"
_WAV_HEADER = 44  # bytes


class Unplayable(StemwiseError):
    """The message is a reason, to follow the file's name."""


def clip_name(data: bytes) -> str:
    """By content, so that a clip that is added twice is kept once."""
    if not data:
        raise Unplayable("it is empty")
    kind = kind_of_bytes(data)
    if kind.family == "other":
        raise Unplayable(f"it is {kind.title}. {kind.advice.rstrip('.')}")
    if kind.family != "sound" or is_tagged_playlist(data):
        raise Unplayable(f"it will not play, as it is not a {_FORMATS} recording")
    is_hollow = kind is Kind.WAV and (len(data) <= _WAV_HEADER or b"data" not in data)
    if is_hollow or (kind is Kind.M4A and b"moov" not in data):
        raise Unplayable("it will not play, as it was never finished or was only partly copied")
    return hashlib.sha256(data).hexdigest()[:32]


def is_tagged_playlist(data: bytes) -> bool:
    """Decoders go by content, and a playlist points to other files. An ID3 tag may stand before anything."""
    while data.startswith(b"ID3"):
        size = sum((byte & 0x7F) << (7 * place) for place, byte in enumerate(reversed(data[6:10])))
        data = data[10 + size :].lstrip(b"\0")
        if not re.match(rb"\xff[\xe0-\xfe]|fLaC", data):
            return True
    return False


def cut(whole: wave.Wave_read, start: int, stop: int) -> bytes:
    """The piece between two times, in milliseconds."""
    rate, frames = whole.getframerate(), whole.getnframes()
    first, last = start * rate // 1000, min(stop * rate // 1000, frames)
    if first >= last:
        raise Unplayable("its time is after the end of the recording")
    if (last - first) * whole.getsampwidth() * whole.getnchannels() > LARGEST_CLIP:
        raise Unplayable(f"its sound is larger than the limit of {LARGEST_CLIP // MEGABYTE} MB")
    whole.setpos(first)
    buffer = io.BytesIO()
    with wave.open(buffer, "wb") as piece:
        piece.setparams(whole.getparams()._replace(nframes=0))
        piece.writeframes(whole.readframes(last - first))
    return buffer.getvalue()


@contextmanager
def changing_sound(store: Store) -> Iterator[sounds.Sounds]:
    """However the change ends, the clips that it left unnamed go, with any from a change that was killed."""
    with sounds.writing(store.path) as held:
        try:
            yield held
        finally:
            if held.has_loose():
                held.tidy(library.clips_in_use(store))
