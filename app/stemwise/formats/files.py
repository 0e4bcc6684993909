"""Writing a file so that a crash or a full disk leaves the old one whole."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from stemwise.errors import StemwiseError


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
        advice = " If another program has it open, close that first." * (getattr(error, "winerror", 0) in (5, 32))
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
