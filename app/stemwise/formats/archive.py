"""A zip file, a tar file or a folder from someone else. Members are read into memory one at a time, within limits.

Nothing is ever unpacked, and links are passed over, so no name can lead anywhere.
"""

import gzip
import io
import os
import stat
import struct
import tarfile
import unicodedata
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO, cast

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE, cannot_read, is_litter, open_to_read

_END, _END_64 = b"PK\x05\x06", b"PK\x06\x06"
_INDEX_PER_MEMBER = 400  # bytes
_TAR_PER_MEMBER = 4096  # bytes of headers and padding
_FAULTS = (zipfile.BadZipFile, tarfile.TarError, zlib.error, struct.error, EOFError, ValueError, OverflowError, OSError)


@dataclass(frozen=True)
class Limits:
    size: int  # in bytes, packed or unpacked
    members: int
    advice: str = "Split it."

    def passed_by(self, name: str) -> StemwiseError:
        return StemwiseError(
            f"{name} is past the limit of {self.size // MEGABYTE:,} MB and {self.members:,} files. {self.advice}"
        )


OFFICE_FILE = Limits(200 * MEGABYTE, 5000)
COLLECTION = Limits(4000 * MEGABYTE, 100_000)  # of recordings or texts


class DamagedArchive(StemwiseError):
    pass


@dataclass(frozen=True)
class Member:
    name: str  # composed (NFC), with "/" between folders
    size: int
    archive: str
    _start: Callable[[int], bytes]

    def read(self, limit: int) -> bytes:
        if self.size > limit:
            raise StemwiseError(f"In {self.archive}, {self.name} is larger than the limit of {limit / MEGABYTE:g} MB.")
        return self.start(self.size + 1)  # a size, so that a false header cannot fill the memory

    def start(self, size: int) -> bytes:
        with _or_damaged(self.archive):
            return self._start(size)


class Archive(ABC):
    def __init__(self, name: str, limits: Limits) -> None:
        self.name, self._limits = name, limits

    @abstractmethod
    def _every_member(self) -> Iterator[Member]: ...

    def members(self) -> Iterator[Member]:
        """The files, without a Mac's or Windows' litter. Read each before asking for the next: a tar has no index."""
        size = 0
        for count, member in enumerate(self._every_member(), 1):
            size += member.size
            self._require_within(size, count)
            if not any(is_litter(part) and part != ".." for part in member.name.split("/")):
                yield member

    def names(self) -> list[str]:
        return [member.name for member in self.members()]

    def find(self, name: str) -> Member | None:
        return next((member for member in self.members() if member.name == _tidy(name)), None)

    def read(self, name: str, limit: int) -> bytes | None:
        member = self.find(name)
        return member.read(limit) if member else None

    def start_of(self, name: str, size: int) -> bytes:
        member = self.find(name)
        return member.start(size) if member else b""

    def _require_within(self, size: int, members: int) -> None:
        if size > self._limits.size or members > self._limits.members:
            raise self._limits.passed_by(self.name)


class Zip(Archive):
    def __init__(self, file: BinaryIO, name: str, limits: Limits) -> None:
        super().__init__(name, limits)
        with _or_damaged(name):
            size = file.seek(0, 2)
            file.seek(max(0, size - 70_000))
            self._require_within(size, _claimed_members(file.read()))
            self._file = zipfile.ZipFile(file)
        listed = self._file.infolist()
        self._require_within(sum(each.file_size for each in listed), len(listed))
        files = (each for each in listed if not stat.S_ISLNK(each.external_attr >> 16))
        members = (Member(_zip_name(each), each.file_size, name, partial(self._start, each)) for each in files)
        self._members = {member.name: member for member in members if member.name and member.name[-1] != "/"}

    def _every_member(self) -> Iterator[Member]:
        return iter(self._members.values())

    def find(self, name: str) -> Member | None:
        return self._members.get(_tidy(name))

    def _start(self, info: zipfile.ZipInfo, size: int) -> bytes:
        if info.flag_bits & 1:
            raise StemwiseError(f"{self.name} has a password. Ask for a copy without one.")
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # the others unpack without a bound
            raise StemwiseError(f"{self.name} was packed by another program, in a rare way. Unpack it, or zip it anew.")
        with self._file.open(info) as stream:
            return stream.read(size)


class Tar(Archive):
    def __init__(self, file: BinaryIO, name: str, limits: Limits) -> None:
        super().__init__(name, limits)
        self._file = file

    def _every_member(self) -> Iterator[Member]:
        with _or_damaged(self.name):
            self._file.seek(0)
            is_packed = self._file.read(2) == b"\x1f\x8b"
            self._file.seek(0)
            source = cast(BinaryIO, gzip.GzipFile(fileobj=self._file, mode="rb")) if is_packed else self._file
            headers = _Headers(source, self._limits.size + self._limits.members * _TAR_PER_MEMBER, self._too_large)
            tar = tarfile.TarFile(fileobj=cast(BinaryIO, headers), encoding="utf-8", errors="replace")
            while info := tar.next():
                self._require_within(info.size, headers.count // 4)
                if info.size < 0 or tar.offset <= info.offset:
                    raise EOFError
                if info.isreg() and not info.issparse():
                    yield Member(_tidy(info.name), info.size, self.name, partial(self._start, source, info))
            if headers.last != bytes(tarfile.BLOCKSIZE):  # tarfile takes a broken header for the end
                raise EOFError
            source.read(MEGABYTE)  # to gzip's checksum

    def _too_large(self) -> StemwiseError:
        return self._limits.passed_by(self.name)

    @staticmethod
    def _start(source: BinaryIO, info: tarfile.TarInfo, size: int) -> bytes:
        source.seek(info.offset_data)
        data = source.read(min(size, info.size))
        if len(data) < min(size, info.size):
            raise EOFError
        return data


class _Headers:
    """What tarfile reads through. By itself it would believe a header that claims to be a gigabyte long."""

    def __init__(self, source: BinaryIO, end: int, too_large: Callable[[], StemwiseError]) -> None:
        self._source, self._end, self._too_large = source, end, too_large
        self.tell, self.last, self.count = source.tell, b"", 0

    def seek(self, position: int) -> int:
        if position > self._end:
            raise self._too_large()
        return self._source.seek(position)

    def read(self, size: int) -> bytes:
        if not 0 <= size <= 16 * _TAR_PER_MEMBER:
            raise EOFError
        self.last = self._source.read(size)
        self.count += (size + _TAR_PER_MEMBER - tarfile.BLOCKSIZE) // _TAR_PER_MEMBER
        return self.last


class Folder(Archive):
    def __init__(self, path: Path, limits: Limits) -> None:
        super().__init__(_tidy(path.resolve().name), limits)
        self._path = path

    def _every_member(self) -> Iterator[Member]:
        try:
            for folder, inner, files in os.walk(self._path, onerror=_raise):
                inner[:] = sorted(name for name in inner if not is_litter(name))
                for path in (Path(folder, name) for name in sorted(files)):
                    about = path.lstat()
                    if stat.S_ISREG(about.st_mode):
                        name = _tidy(path.relative_to(self._path).as_posix())
                        yield Member(name, about.st_size, self.name, partial(self._start, path))
        except OSError as error:
            raise cannot_read(Path(error.filename or self._path), error) from error

    @staticmethod
    def _start(path: Path, size: int) -> bytes:
        with open_to_read(path) as file:
            return file.read(size)


@contextmanager
def open_archive(path: Path, limits: Limits) -> Iterator[Archive]:
    if path.is_dir():
        yield Folder(path, limits)
        return
    with open_to_read(path) as file:
        with _or_damaged(path.name):
            is_zip = file.read(2) == b"PK"
        yield (Zip if is_zip else Tar)(file, _tidy(path.name), limits)


def zip_of(data: bytes, name: str, limits: Limits = OFFICE_FILE) -> Zip:
    return Zip(io.BytesIO(data), name, limits)


@contextmanager
def _or_damaged(name: str) -> Iterator[None]:
    try:
        yield
    except (*_FAULTS, NotImplementedError, RecursionError) as error:
        raise DamagedArchive(f"{name} is damaged or was only partly copied. Ask for it again.") from error


def _raise(error: OSError) -> None:
    raise error


def _claimed_members(tail: bytes) -> int:
    """Asked first, because zipfile reads the whole index at once, however many names it holds."""
    end = tail.rfind(_END)
    if end < 0:
        return 0
    if end >= 76 and tail[end - 76 : end - 72] == _END_64:
        members, index_size = struct.unpack_from("<QQ", tail, end - 44)
    else:
        members, index_size = struct.unpack_from("<HI", tail, end + 10)
    return int(max(members, index_size // _INDEX_PER_MEMBER))


def _zip_name(info: zipfile.ZipInfo) -> str:
    name = info.filename
    if not info.flag_bits & 0x800:  # a Mac writes UTF-8 without saying so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return _tidy(name.replace("\\", "/"))


def _tidy(name: str) -> str:
    return unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode()).removeprefix("./")
