"""The one SQLite file that holds everything a user has stored."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlite_utils import Database

from stemwise.errors import StemwiseError
from stemwise.store import backups, schema
from stemwise.store.failures import DamagedData, explaining
from stemwise.store.location import data_file

WAIT_FOR_LOCK = 10.0  # seconds


class Store:
    def __init__(self, path: Path) -> None:
        self.path, self.folder = path, path.parent
        self._local = threading.local()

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
            store.bring_up_to_date()
        except StemwiseError:
            store.close()
            raise
        return store

    def bring_up_to_date(self) -> None:
        with explaining(self.path):
            version = schema.version_of(self.db.conn, self.path)
        if version < schema.latest_version():
            if version:
                backups.back_up(self.path, backups.automatic_path(self.folder, f"version-{version}"))
            with self.transaction() as db:
                schema.migrate(db.conn, self.path)

    @property
    def db(self) -> Database:
        """This thread's connection."""
        if getattr(self._local, "db", None) is None:
            with explaining(self.path):
                connection = sqlite3.connect(self.path, timeout=WAIT_FOR_LOCK, isolation_level=None)
                # The rollback journal, unlike WAL, works on a school's network drive. Without spilling, a long import
                # locks readers out only while it commits.
                for pragma in ("synchronous = FULL", "foreign_keys = ON", "cache_spill = OFF"):
                    connection.execute(f"PRAGMA {pragma}")
                self._local.db = Database(connection, execute_plugins=False)
        db: Database = self._local.db
        return db

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """All or nothing, and on disk when the block ends. May be nested."""
        with explaining(self.path):
            db = self.db
            if db.conn.in_transaction:
                with db.atomic():
                    yield db
                return
            db.conn.execute("BEGIN IMMEDIATE")
            try:
                yield db
                db.conn.execute("COMMIT")
            finally:
                db.conn.rollback()

    def check(self) -> None:
        """Read every page, so that damage is found before anything is written on top of it."""
        with explaining(self.path):
            if self.db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise DamagedData(self.path)

    def setting(self, key: str, default: str = "") -> str:
        with explaining(self.path):
            row = self.db.execute("SELECT value FROM settings WHERE key = ?", [key]).fetchone()
        return str(row[0]) if row else default

    def set_setting(self, key: str, value: str) -> None:
        with self.transaction() as db:
            db.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", [key, value])

    def close(self) -> None:
        """Close this thread's connection. The next use opens another."""
        if getattr(self._local, "db", None) is not None:
            self._local.db.close()
            self._local.db = None
