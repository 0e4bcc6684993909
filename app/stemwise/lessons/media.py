"""Which pictures and recordings a lesson may hold."""

import hashlib
import re
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE
from stemwise.library.clips import is_tagged_playlist

LARGEST_MEDIA = 20 * MEGABYTE  # about five minutes of uncompressed speech
PICTURES = (".png", ".jpg", ".jpeg")
RECORDINGS = (".wav", ".mp3", ".m4a", ".ogg", ".flac")

# Decoders go by content, not by name, and some kinds of content (playlists, SVG) point to other files.
_STARTS = {
    ".png": rb"\x89PNG\r\n\x1a\n",
    ".jpg": rb"\xff\xd8\xff",
    ".wav": rb"RIFF....WAVE",
    ".mp3": rb"ID3|\xff[\xe0-\xfe]",
    ".m4a": rb"....ftyp",
    ".ogg": rb"OggS",
    ".flac": rb"fLaC",
}
_PLAIN_NAME = re.compile(r"[^\x00-\x1f/\\:*?\"<>|.][^\x00-\x1f/\\:*?\"<>|]{0,119}")


def is_media_name(name: str) -> bool:
    return bool(_PLAIN_NAME.fullmatch(name)) and name.lower().endswith(PICTURES + RECORDINGS)


def media_kind(name: str) -> str:
    """`picture` or `audio`. A name that leads to another folder is refused."""
    if not _PLAIN_NAME.fullmatch(name):
        raise StemwiseError(
            f"“{name[:120]}” is not a plain file name. Put the file beside the lesson, and name it alone."
        )
    if not name.lower().endswith(PICTURES + RECORDINGS):
        raise StemwiseError(f"“{name}” is not a picture or recording: use {', '.join(PICTURES + RECORDINGS)}.")
    return "picture" if name.lower().endswith(PICTURES) else "audio"


def ending_of(data: bytes, name: str) -> str:
    """The file ending that suits the content."""
    if len(data) > LARGEST_MEDIA:
        raise StemwiseError(
            f"“{name}” is larger than {LARGEST_MEDIA // MEGABYTE} MB, the limit for a picture or recording."
        )
    for ending, start in _STARTS.items():
        if re.match(start, data, re.DOTALL) and not is_tagged_playlist(data):
            return ending
    raise StemwiseError(f"“{name}” is not a PNG or JPEG picture, or a WAV, MP3, M4A, Ogg or FLAC recording.")


def check_media(name: str, data: bytes) -> None:
    if media_kind(name) != media_kind(f"content{ending_of(data, name)}"):
        raise StemwiseError(f"“{name}” does not hold what its ending says.")


def name_for(data: bytes, source: str) -> str:
    """By content, so that attaching a file twice keeps one copy and two files never collide."""
    return hashlib.sha256(data).hexdigest()[:12] + ending_of(data, source)


def read_media(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise StemwiseError(f"There is no file “{path.name}” in {path.parent}.")
        with path.open("rb") as file:
            data = file.read(LARGEST_MEDIA + 1)
    except OSError as error:
        raise StemwiseError(f"Cannot read {path}: {error.strerror}.") from error
    ending_of(data, path.name)
    return data


def read_beside(folder: Path, name: str) -> bytes:
    """A file that a lesson's text names."""
    media_kind(name)
    if (folder / name).is_symlink():
        raise StemwiseError(f"“{name}” is a link to another file. Put the file itself beside the lesson.")
    check_media(name, data := read_media(folder / name))
    return data
