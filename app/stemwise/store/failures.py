"""What went wrong with the user's data file, in words that say what to do."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from stemwise.errors import StemwiseError

_ELSEWHERE = "Put that right, or set STEMWISE_HOME to a folder that you can write to"
_CAUSES = {  # and what to do
    sqlite3.SQLITE_FULL: ("the disk is full", "Free some space and try again"),
    sqlite3.SQLITE_IOERR: ("the disk is full or failing", "Free some space and try again"),
    sqlite3.SQLITE_BUSY: ("another copy of Stemwise is using the data", "Let it finish, or close it, and try again"),
    sqlite3.SQLITE_READONLY: ("the file or its folder is read-only", _ELSEWHERE),
    sqlite3.SQLITE_CANTOPEN: ("its folder is read-only, full or missing", _ELSEWHERE),
}


class DamagedData(StemwiseError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            f"{path} is damaged or is not Stemwise's data. It has been left as it is. "
            "Stemwise will offer to restore a backup when its window next opens."
        )


class UnusableData(StemwiseError):
    """The file is sound, but the disk or another process is in the way."""

    def __init__(self, path: Path, code: int) -> None:
        self.cause, advice = _CAUSES[code]
        super().__init__(f"Cannot use {path}: {self.cause}. {advice}. What was saved before is safe.")


def explained(error: sqlite3.Error, path: Path) -> StemwiseError | None:
    """None for an error that is the program's fault, not the file's."""
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    # Damage inside a text is found by Python, not by SQLite, and so has no code.
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB) or str(error).startswith("Could not decode to UTF-8"):
        return DamagedData(path)
    return UnusableData(path, code) if code in _CAUSES else None


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        if known := explained(error, path):
            raise known from error
        raise


@contextmanager
def examining(path: Path) -> Iterator[None]:
    """For statements that work on every sound file, so that any other failure means damage."""
    try:
        with explaining(path):
            yield
    except (sqlite3.DatabaseError, UnicodeDecodeError) as error:  # SQLite's own message may quote damaged bytes
        raise DamagedData(path) from error
