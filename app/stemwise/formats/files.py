"""Reading a file within a limit, and writing one so that a crash or a full disk leaves the old one whole."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from stemwise.errors import StemwiseError

MEGABYTE = 1024 * 1024
_LITTER = ("__macosx", "thumbs.db", "desktop.ini")


def is_litter(name: str) -> bool:
    """What a Mac, Windows or an open office program leaves beside people's files, such as ._story.txt."""
    return name.startswith((".", "~$")) or name.lower() in _LITTER


def files_in(folder: Path, pattern: str) -> list[Path]:
    """In order of name, and without litter."""
    return sorted(path for path in folder.glob(pattern) if not is_litter(path.name))


def shown_name(path: Path) -> str:
    """A name whose bytes are not UTF-8 can be neither printed nor stored."""
    return path.name.encode("utf-8", "replace").decode()


def open_to_read(path: Path) -> BinaryIO:
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise StemwiseError(f"{path} is a folder, not a file.")
        return path.open("rb")
    except OSError as error:
        raise cannot_read(path, error) from error


def cannot_read(path: Path, error: OSError) -> StemwiseError:
    return StemwiseError(f"Cannot read {path}: {error.strerror or error}.")


def read_bytes(path: Path, limit: int) -> bytes:
    with open_to_read(path) as file:
        try:
            data = file.read(limit + 1)
        except OSError as error:
            raise cannot_read(path, error) from error
    if len(data) > limit:
        raise StemwiseError(f"{path.name} is larger than the limit of {limit / MEGABYTE:g} MB: split it.")
    return data


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives an empty file to fill. If the block ends well, that file takes the place of `path`."""
    try:
        target = Path(os.path.realpath(path))  # a link keeps pointing to the file
        if target.exists() and not target.is_file():
            raise StemwiseError(f"Cannot write {path}: it is {'a folder' if target.is_dir() else 'not a plain file'}.")
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EACCES, "it is read-only")
        with scratch_file(target.parent) as temporary:
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            with suppress(OSError):  # there may be no old file, and a USB stick has no permissions
                temporary.chmod(stat.S_IMODE(target.stat().st_mode))
            temporary.replace(target)
    except OSError as error:
        # Windows will not replace a file that a PDF viewer or a spreadsheet has open.
        may_be_open = getattr(error, "winerror", 0) in (5, 32)
        advice = " If another program has it open, close that first." if may_be_open else ""
        raise StemwiseError(f"Cannot write {path}: {error.strerror or error}.{advice}") from error


@contextmanager
def scratch_file(folder: Path) -> Iterator[Path]:
    """Unlike those of `tempfile`, it has the permissions of any new file, so it can be renamed and kept."""
    path = folder / f".stemwise-{os.urandom(6).hex()}.tmp"
    path.touch(exist_ok=False)
    try:
        yield path
    finally:
        path.unlink(missing_ok=True)
