"""The versions of the data file. Version N is made by the files migrations/N_*; a released one never changes.

A .sql file holds statements. A .py file has `migrate(db)`, for sqlite-utils' transforms.
"""

import runpy
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.store.failures import DamagedData, examining, explaining

MIGRATIONS = Path(__file__).parent / "migrations"
APPLICATION_ID = 0x5354454D  # "STEM"


def latest_version() -> int:
    return max(version for version, _ in _scripts())


def version_of(connection: sqlite3.Connection, path: Path) -> int:
    """0 for an empty file. Refuses, without writing, a file that is not ours or is from a newer Stemwise."""
    with examining(path):
        application, version, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
    if (application or version or tables) and (application != APPLICATION_ID or version < 1):
        raise DamagedData(path)
    if version > latest_version():
        raise StemwiseError(
            f"{path} was saved by a newer Stemwise (data version {version}; this one reads up to {latest_version()}). "
            "It has been left as it is. Install the newer Stemwise."
        )
    return int(version)


def check(connection: sqlite3.Connection, path: Path) -> None:
    """Read every page, and see that the file has the tables and columns of its version."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as model:
        _run_scripts(model, 0, version_of(connection, path))
        expected = _columns(model)
    with examining(path):
        if connection.execute("PRAGMA quick_check(1)").fetchall() != [("ok",)] or not _columns(connection) >= expected:
            raise DamagedData(path)


def migrate(connection: sqlite3.Connection, path: Path) -> None:
    """Call inside a transaction, with foreign keys off, so that the file moves on whole or not at all."""
    current, latest = version_of(connection, path), latest_version()
    try:
        with explaining(path):
            _run_scripts(connection, current, latest)
            if orphan := connection.execute("PRAGMA foreign_key_check").fetchone():
                raise sqlite3.IntegrityError(f"rows of {orphan[0]} would lose their {orphan[2]}")
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {latest}")
    except sqlite3.Error as error:
        raise StemwiseError(
            f"{path} cannot be brought from data version {current} to {latest} ({error}). It has been left as it is, "
            "and the Stemwise that saved it can still open it."
        ) from error


def _scripts() -> list[tuple[int, Path]]:
    """Copying from a Mac can leave files named ._001_….sql beside them."""
    scripts = (script for script in MIGRATIONS.glob("[0-9]*_*") if script.suffix in (".sql", ".py"))
    return sorted((int(script.name.split("_")[0]), script) for script in scripts)


def _run_scripts(connection: sqlite3.Connection, after: int, up_to: int) -> None:
    for version, script in _scripts():
        if not after < version <= up_to:
            continue
        if script.suffix == ".py":
            from sqlite_utils import Database

            runpy.run_path(str(script))["migrate"](Database(connection, execute_plugins=False))
        else:
            for statement in _statements(script.read_text(encoding="utf-8")):
                connection.execute(statement)


def _statements(script: str) -> Iterator[str]:
    """One at a time, as executescript would commit the open transaction."""
    statement = ""
    for piece in script.split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
    yield statement  # a last comment, or something unfinished that must not pass in silence


def _columns(connection: sqlite3.Connection) -> set[tuple[str, str]]:
    query = "SELECT t.name, c.name FROM sqlite_master AS t, pragma_table_info(t.name) AS c WHERE t.type = 'table'"
    return set(connection.execute(query))
