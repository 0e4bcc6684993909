import shutil
import sqlite3
from contextlib import closing

import pytest

from stemwise.store import connections, schema


@pytest.fixture
def dump():
    """Everything in a data file, to compare."""

    def read(path):
        with closing(sqlite3.connect(path)) as connection:
            return [connection.execute("PRAGMA user_version").fetchone(), *connection.iterdump()]

    return read


@pytest.fixture
def next_version(tmp_path, monkeypatch):
    """next_version(sql) turns this Stemwise into a later one, with one more migration."""
    folder, number = shutil.copytree(schema.MIGRATIONS, tmp_path / "migrations"), schema.latest_version() + 1

    def release(sql, ending="sql"):
        (folder / f"{number:03}_next.{ending}").write_text(sql, encoding="utf-8")
        monkeypatch.setattr(schema, "MIGRATIONS", folder)

    return release


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(connections, "WAIT_FOR_LOCK", 0.05)
