import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.store import progress, schema
from stemwise.store.database import Store

ADDITION = """-- A comment; with a semicolon.
CREATE TABLE badges (name TEXT);
INSERT INTO badges VALUES ('a; b');
-- And one at the end."""


def test_a_new_file_needs_no_backup(store):
    assert schema.version_of(store.db.conn, store.path) == schema.latest_version()
    assert not (store.folder / "backups").exists()


def test_a_migration_is_backed_up_first_and_runs_once(store, next_version, dump):
    store.set_setting("key", "value")
    before = dump(store.path)
    next_version(ADDITION)
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda _: Store.open(), range(3)))
    assert store.db.execute("SELECT * FROM badges").fetchall() == [("a; b",)] and store.setting("key") == "value"
    assert [dump(path) for path in (store.folder / "backups").iterdir()] == [before]


@pytest.mark.parametrize("fault", ["INSERT INTO nowhere VALUES (1);", "INSERT INTO badges VALUES ('unfinished"])
def test_a_failing_migration_changes_nothing(store, next_version, fault):
    store.set_setting("key", "value")
    before = store.path.read_bytes()
    next_version(f"DELETE FROM settings; {ADDITION}\n{fault}")
    for _ in range(3):
        with pytest.raises(StemwiseError, match=r"cannot be brought from data version .* left as it is"):
            Store.open()
    assert store.path.read_bytes() == before
    assert len(list((store.folder / "backups").iterdir())) == 1


def test_no_migration_without_its_backup(store, next_version):
    (store.folder / "backups").write_text("a file in the way")
    before = store.path.read_bytes()
    next_version(ADDITION)
    with pytest.raises(StemwiseError, match="Cannot back up"):
        Store.open()
    assert store.path.read_bytes() == before


def test_newer_data_is_refused_untouched_even_by_a_copy_that_is_running(store, cli):
    with closing(sqlite3.connect(store.path)) as newer:
        newer.execute(f"PRAGMA user_version = {schema.latest_version() + 1}")
    before = store.path.read_bytes()
    with pytest.raises(StemwiseError, match="newer Stemwise"):
        store.set_setting("key", "value")
    result = cli("analyze", "toy", "tukaq")
    assert result.status == 1 and "newer Stemwise" in result.err and len(result.err.splitlines()) == 1
    assert store.path.read_bytes() == before and list(store.folder.iterdir()) == [store.path]


def test_a_table_that_others_refer_to_can_be_rebuilt(store, next_version):
    profile = progress.current_profile(store)
    progress.star(store, catalog.load("toy"), catalog.load("toy").grammar.stems[0], True)
    next_version('def migrate(db):\n    db.table("profiles").transform(column_order=["name"])\n', "py")
    migrated = Store.open()
    db = migrated.db
    assert db.table("profiles").columns[0].name == "name"
    assert [row["profile"] for row in db.table("stars").rows] == [profile.id]
    assert db.execute("PRAGMA foreign_keys").fetchone() == (1,)


def test_a_migration_that_would_orphan_rows_changes_nothing(store, next_version):
    progress.star(store, catalog.load("toy"), catalog.load("toy").grammar.stems[0], True)
    before = store.path.read_bytes()
    next_version("DELETE FROM profiles;")
    with pytest.raises(StemwiseError, match="would lose their profiles"):
        Store.open()
    assert store.path.read_bytes() == before
