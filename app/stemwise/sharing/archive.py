"""A zip file from someone else. Members are read into memory by name, within limits; nothing is ever unpacked."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.textfile import MEGABYTE

LARGEST_PACKAGE = 200 * MEGABYTE  # packed or unpacked
MOST_MEMBERS = 5000
_END, _END_64 = b"PK\x05\x06", b"PK\x06\x07"


class Archive:
    def __init__(self, file: zipfile.ZipFile, name: str) -> None:
        self._file, self._name = file, name
        if sum(member.file_size for member in file.infolist()) > LARGEST_PACKAGE:
            raise too_large(name)

    def read(self, name: str, limit: int) -> bytes | None:
        try:
            member = self._file.getinfo(name)
        except KeyError:
            return None
        if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise StemwiseError(f"{self._name} has a password, or was packed by another program. Export it again.")
        if member.file_size > limit:
            raise StemwiseError(f"In {self._name}, {name} is larger than the limit of {limit / MEGABYTE:g} MB.")
        with self._file.open(member) as stream:
            return stream.read(member.file_size + 1)  # a size, so that a false header cannot fill the memory


def too_large(name: str) -> StemwiseError:
    limits = f"{LARGEST_PACKAGE // MEGABYTE} MB and {MOST_MEMBERS:,} files"
    return StemwiseError(f"{name} is past the limit of {limits}. Share fewer lessons at a time.")


@contextmanager
def open_archive(path: Path) -> Iterator[Archive]:
    try:
        with path.open("rb") as file:
            size = file.seek(0, 2)
            file.seek(max(0, size - 70_000))
            if size > LARGEST_PACKAGE or _has_long_index(file.read()):
                raise too_large(path.name)
            with zipfile.ZipFile(file) as archive:
                yield Archive(archive, path.name)
    except (zipfile.BadZipFile, zlib.error, struct.error, EOFError, ValueError, NotImplementedError, OSError) as error:
        raise StemwiseError(f"{path.name} is damaged or was only partly copied. Ask for it again.") from error


def _has_long_index(tail: bytes) -> bool:
    """Asked first, because zipfile reads the whole index at once, however many names it holds."""
    end = tail.rfind(_END)
    if end < 0:
        return False
    members, index_size = struct.unpack_from("<HI", tail, end + 10)
    return bool(members > MOST_MEMBERS or index_size > MOST_MEMBERS * 400 or tail[end - 20 : end - 16] == _END_64)
