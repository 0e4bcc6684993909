"""Opening SQLite files in the one way that Stemwise does, and claiming a data folder for a window."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.store.failures import examining

WAIT_FOR_LOCK = 10.0  # seconds
# The rollback journal, unlike WAL, works on a school's network drive.
_PRAGMAS = (
    "synchronous = EXTRA",  # a commit outlasts a power cut
    "fullfsync = ON",  # on macOS too
    "foreign_keys = ON",
    "cache_spill = OFF",  # a long import locks readers out only while it commits
)


class AlreadyOpen(StemwiseError):
    """Another window has the data folder."""


def connect(path: Path) -> sqlite3.Connection:
    with examining(path), ExitStack() as on_failure:
        connection = sqlite3.connect(path, timeout=WAIT_FOR_LOCK, isolation_level=None, check_same_thread=False)
        on_failure.callback(connection.close)
        for pragma in _PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")
        on_failure.pop_all()
    return connection


@contextmanager
def claiming(folder: Path) -> Iterator[None]:
    """One window for a data folder: two would overwrite each other's lesson drafts. Commands may run beside it.

    The claim is SQLite's lock on an empty file. It needs no disk space, and the system drops it however the process
    ends, so it is never stale.
    """
    with ExitStack() as held:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            lock = held.enter_context(closing(sqlite3.connect(folder / "window.lock", timeout=0, isolation_level=None)))
            lock.execute("PRAGMA journal_mode = MEMORY")
            lock.execute("BEGIN IMMEDIATE")
        except (OSError, sqlite3.Error) as error:
            # Anything else means a folder that cannot be written, which opening the data explains better.
            if getattr(error, "sqlite_errorcode", 0) == sqlite3.SQLITE_BUSY:
                raise AlreadyOpen("Stemwise is already open with this data. Use that window, or close it.") from None
        yield
