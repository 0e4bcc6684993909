"""The one SQLite file that holds everything a user has stored."""

import threading
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from stemwise.errors import StemwiseError
from stemwise.store import backups, schema
from stemwise.store.connections import connect
from stemwise.store.failures import explaining
from stemwise.store.location import data_file

if TYPE_CHECKING:
    from sqlite_utils import Database


def timestamp() -> str:
    """The time now, as rows hold it."""
    return datetime.now(UTC).isoformat(timespec="seconds")


class _Handle:
    """One thread's way into the file."""

    def __init__(self, path: Path) -> None:
        self.connection = connect(path)
        # When the thread ends, and not at some later collection: Windows cannot move a file that is open.
        weakref.finalize(self, self.connection.close).atexit = False

    @cached_property
    def db(self) -> "Database":
        from sqlite_utils import Database

        return Database(self.connection, execute_plugins=False)


class Store:
    def __init__(self, path: Path) -> None:
        self.path, self.folder = path, path.parent
        self._local = threading.local()
        self._checked = False

    @classmethod
    def open(cls, folder: Path | None = None) -> "Store":
        """Create the file, or back it up and migrate it, if it needs that."""
        store = cls(data_file(folder))
        try:
            store.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StemwiseError(
                f"Cannot make the data folder {store.folder}: {error.strerror}. "
                "Set STEMWISE_HOME to a folder that you can write to."
            ) from error
        try:
            store._bring_up_to_date()
        except StemwiseError:
            store.close()
            raise
        return store

    @property
    def db(self) -> "Database":
        """This thread's connection."""
        return self._handle().db

    def rows(self, query: str, parameters: Sequence[object] = ()) -> Iterator[Any]:
        """Read without loading sqlite-utils, which would add a fifth to the time of a command that only reads."""
        return self._handle().connection.execute(query, parameters)

    def _handle(self) -> _Handle:
        if getattr(self._local, "handle", None) is None:
            self._local.handle = _Handle(self.path)
        handle: _Handle = self._local.handle
        return handle

    @contextmanager
    def transaction(self) -> Iterator["Database"]:
        """All or nothing, and on disk when the block ends. May be nested."""
        with explaining(self.path):
            db = self.db
            if db.conn.in_transaction:
                with db.atomic():
                    yield db
                return
            db.conn.execute("BEGIN IMMEDIATE")
            try:
                schema.version_of(db.conn, self.path)  # a newer Stemwise may have migrated it since it was opened
                if not self._checked:
                    self.check()
                yield db
                db.conn.execute("COMMIT")
            finally:
                db.conn.rollback()

    def check(self) -> None:
        """Look for damage. The first transaction does so too, so that nothing is written on top of it."""
        schema.check(self._handle().connection, self.path)
        self._checked = True

    def try_saving(self) -> None:
        """Change nothing, but fail as a save would."""
        with self.transaction() as db:
            db.execute(f"PRAGMA user_version = {schema.version_of(db.conn, self.path)}")

    def setting(self, key: str, default: str = "") -> str:
        with explaining(self.path):
            row = next(self.rows("SELECT value FROM settings WHERE key = ?", [key]), None)
        return str(row[0]) if row else default

    def set_setting(self, key: str, value: str) -> None:
        with self.transaction() as db:
            db.table("settings").upsert({"key": key, "value": value}, pk="key")

    def close(self) -> None:
        """Close this thread's connection. The next use opens another."""
        if getattr(self._local, "handle", None) is not None:
            self._handle().connection.close()
            self._local.handle = None

    def _bring_up_to_date(self) -> None:
        connection = self._handle().connection
        if schema.version_of(connection, self.path) == schema.latest_version():
            return
        # To rebuild a table that others refer to, the keys must be off, and inside a transaction that cannot be done.
        connection.execute("PRAGMA foreign_keys = OFF")
        try:
            # The backup is made under the write lock, so it holds exactly what the migration starts from.
            with self.transaction() as db:
                version = schema.version_of(db.conn, self.path)  # again: another process may have got here first
                if 0 < version < schema.latest_version():
                    backups.keep(self.path, f"version-{version}")
                schema.migrate(db.conn, self.path)
        finally:
            connection.execute("PRAGMA foreign_keys = ON")
