"""The library's sound: each clip once, under a name made from its content, in a file apart from the data.

So the daily copies stay small, and no roaming profile carries it. Two files cannot share a transaction, so a clip is
saved before any row names it, and is *loose* until then. A loose clip that no row names is deleted at the next change.
Nothing else is ever deleted, because an older or newer backup of the data may name it.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.store.connections import connect
from stemwise.store.failures import DamagedData, explaining
from stemwise.store.location import sounds_file

VERSION = 1
_BATCH = 8 * 1024 * 1024  # bytes held in memory before they are saved
_TABLES = f"""
    PRAGMA auto_vacuum = FULL;  -- removing recordings gives the space back
    BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS clips (name TEXT PRIMARY KEY, data BLOB NOT NULL);
    CREATE TABLE IF NOT EXISTS loose (name TEXT PRIMARY KEY) WITHOUT ROWID;
    PRAGMA user_version = {VERSION};
    COMMIT;
"""


class Sounds:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._waiting: dict[str, bytes] = {}
        self._bytes = 0

    def size(self, name: str) -> int:
        """0 if it is not here."""
        row = self.connection.execute("SELECT length(data) FROM clips WHERE name = ?", [name]).fetchone()
        return int(row[0]) if row else 0

    def names(self) -> set[str]:
        return {name for (name,) in self.connection.execute("SELECT name FROM clips")}

    def get(self, name: str) -> bytes | None:
        row = self.connection.execute("SELECT data FROM clips WHERE name = ?", [name]).fetchone()
        return bytes(row[0]) if row else None

    def put(self, name: str, data: bytes) -> None:
        """It is on disk after the next `save`."""
        if name not in self._waiting and not self.size(name):
            self._waiting[name] = data
            self._bytes += len(data)
        if self._bytes > _BATCH:
            self.save()

    def save(self) -> None:
        with self._transaction():
            self.connection.executemany("INSERT OR IGNORE INTO clips VALUES (?, ?)", self._waiting.items())
            self.connection.executemany("INSERT OR IGNORE INTO loose VALUES (?)", zip(self._waiting))
        self._waiting, self._bytes = {}, 0

    def loosen(self, names: Iterable[str]) -> None:
        """Call before removing the rows that name them."""
        with self._transaction():
            self.connection.executemany("INSERT OR IGNORE INTO loose VALUES (?)", zip(names))

    def has_loose(self) -> bool:
        return self.connection.execute("SELECT 1 FROM loose").fetchone() is not None

    def tidy(self, in_use: Iterable[str]) -> None:
        unused = {name for (name,) in self.connection.execute("SELECT name FROM loose")}.difference(in_use)
        with self._transaction():
            self.connection.executemany("DELETE FROM clips WHERE name = ?", zip(unused))
            self.connection.execute("DELETE FROM loose")

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        self.connection.execute("BEGIN IMMEDIATE")
        with self.connection:
            yield


@contextmanager
def reading(data: Path) -> Iterator[Sounds]:
    """Creates nothing: where there is no file, there are no clips."""
    path = sounds_file(data)
    with _opened(path if path.exists() else Path(":memory:")) as sounds:
        yield sounds


@contextmanager
def writing(data: Path) -> Iterator[Sounds]:
    """One writer at a time, or one would tidy away the clips that another has yet to name."""
    path = sounds_file(data)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StemwiseError(f"Cannot make the library’s folder {path.parent}: {error.strerror}.") from error
    with explaining(path), closing(sqlite3.connect(path.with_name("lock"), timeout=0, isolation_level=None)) as lock:
        try:
            lock.execute("PRAGMA journal_mode = MEMORY")
            lock.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            raise StemwiseError("Something else is being added to the library. Let it finish, and try again.") from None
        with _opened(path) as sounds:
            yield sounds


def set_aside_if_damaged(data: Path) -> None:
    """So that a backup can put the sound back. The damaged file is kept beside the new one."""
    path = sounds_file(data)
    with suppress(_DamagedSound), reading(data) as sounds:
        if sounds.connection.execute("PRAGMA quick_check(1)").fetchall() == [("ok",)]:
            return
    path.replace(path.with_name("sound-damaged.db"))


class _DamagedSound(StemwiseError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            f"The library’s sound, in {path}, is damaged. Restore a backup that you made, or delete that file and "
            "add the recordings or the class pack again."
        )


@contextmanager
def _opened(path: Path) -> Iterator[Sounds]:
    try:
        with explaining(path), closing(connect(path)) as connection:
            connection.execute("PRAGMA cache_spill = ON")  # or removing 200 MB would need as much memory
            version = connection.execute("PRAGMA user_version").fetchone()[0]
            if version > VERSION:
                raise StemwiseError(f"{path} was saved by a newer Stemwise. Install the newer Stemwise.")
            if not version:
                connection.executescript(_TABLES)
            yield Sounds(connection)
    except DamagedData as error:
        if str(path) not in str(error):
            raise
        raise _DamagedSound(path) from error
