"""The versions of the data file. Version N is made by the files migrations/N_*.sql; a released one never changes."""

import sqlite3
from collections.abc import Iterator
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.store.failures import DamagedData

MIGRATIONS = Path(__file__).parent / "migrations"
APPLICATION_ID = 0x5354454D  # "STEM"


def latest_version() -> int:
    return max(map(_version_made_by, MIGRATIONS.glob("*.sql")))


def version_of(connection: sqlite3.Connection, path: Path) -> int:
    """0 for an empty file. Refuses, without writing, a file that is not ours or is from a newer Stemwise."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if application != APPLICATION_ID and (application or version or tables):
        raise DamagedData(path)
    if version > latest_version():
        raise StemwiseError(
            f"{path} was saved by a newer Stemwise (data version {version}; this one reads up to {latest_version()}). "
            "It has been left as it is. Install the newer Stemwise."
        )
    return int(version)


def migrate(connection: sqlite3.Connection, path: Path) -> None:
    """Call inside a transaction, so that the file moves to the latest version whole or not at all."""
    current = version_of(connection, path)  # again: another process may have got here first
    for script in sorted(MIGRATIONS.glob("*.sql")):
        if _version_made_by(script) > current:
            for statement in _statements(script.read_text(encoding="utf-8")):
                connection.execute(statement)
    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {latest_version()}")


def _version_made_by(script: Path) -> int:
    return int(script.name.split("_")[0])


def _statements(script: str) -> Iterator[str]:
    """One at a time, as executescript would commit the open transaction."""
    statement = ""
    for piece in script.split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
