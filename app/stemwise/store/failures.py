"""What went wrong with the user's data file, in words that say what to do."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from stemwise.errors import StemwiseError


class DamagedData(StemwiseError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            f"{path} is damaged or is not Stemwise's data. It has been left as it is. "
            "Open the Stemwise window to restore a backup."
        )


def explained(error: sqlite3.Error, path: Path) -> StemwiseError | None:
    """None for an error that is the program's fault, not the file's."""
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return DamagedData(path)
    cause = {
        sqlite3.SQLITE_FULL: "the disk is full. Free some space and try again",
        sqlite3.SQLITE_IOERR: "the disk is full or failing. Free some space and try again",
        sqlite3.SQLITE_BUSY: "another copy of Stemwise is using it. Close that one and try again",
        sqlite3.SQLITE_READONLY: "it or its folder is read-only. Set STEMWISE_HOME to a folder that you can write to",
        sqlite3.SQLITE_CANTOPEN: "its folder is read-only or missing. Set STEMWISE_HOME to one that you can write to",
    }.get(code)
    return StemwiseError(f"Cannot use {path}: {cause}. What was saved before is safe.") if cause else None


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        if known := explained(error, path):
            raise known from error
        raise
