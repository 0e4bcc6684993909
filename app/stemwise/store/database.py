"""The one SQLite file that holds everything a user has stored."""

import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlite_utils import Database

from stemwise.errors import StemwiseError
from stemwise.store import backups, schema
from stemwise.store.connections import connect
from stemwise.store.failures import explaining
from stemwise.store.location import data_file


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
    def db(self) -> Database:
        """This thread's connection."""
        if getattr(self._local, "db", None) is None:
            connection = connect(self.path)
            self._local.db = Database(connection, execute_plugins=False)
            # When the thread ends, and not at some later collection: Windows cannot move a file that is open.
            weakref.finalize(self._local.db, connection.close).atexit = False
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
                schema.version_of(db.conn, self.path)  # a newer Stemwise may have migrated it since it was opened
                if not self._checked:
                    self.check()
                yield db
                db.conn.execute("COMMIT")
            finally:
                db.conn.rollback()

    def check(self) -> None:
        """Look for damage. The first transaction does so too, so that nothing is written on top of it."""
        schema.check(self.db.conn, self.path)
        self._checked = True

    def try_saving(self) -> None:
        """Change nothing, but fail as a save would."""
        with self.transaction() as db:
            db.execute(f"PRAGMA user_version = {schema.version_of(db.conn, self.path)}")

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

    def _bring_up_to_date(self) -> None:
        if schema.version_of(self.db.conn, self.path) == schema.latest_version():
            return
        # The backup is made under the write lock, so it holds exactly what the migration starts from.
        with self.transaction() as db:
            version = schema.version_of(db.conn, self.path)  # again: another process may have got here first
            if 0 < version < schema.latest_version():
                backups.keep(self.path, f"version-{version}")
            schema.migrate(db.conn, self.path)
