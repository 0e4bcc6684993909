import sqlite3
from contextlib import closing

import pytest

from stemwise.errors import StemwiseError
from stemwise.store import backups, schema
from stemwise.store.database import Store
from stemwise.store.failures import DamagedData


@pytest.fixture
def backup(store, tmp_path):
    """Holds state = then, while the data has moved on to state = now."""
    store.set_setting("state", "then")
    (folder := tmp_path / "stick ƛ̓").mkdir()
    backups.back_up(store.path, path := folder / "mine #1.db")
    store.set_setting("state", "now")
    return path


def state(path):
    with closing(Store(path)) as store:
        return store.setting("state")


def damage(path):
    path.write_bytes(damaged := path.read_bytes()[:-4096] + b"\xff" * 4096)
    return damaged


def test_restoring_keeps_what_it_replaces_and_can_be_undone(store, backup, dump):
    before, untouched = dump(store.path), backup.read_bytes()
    kept = backups.restore(backup, store.path)
    assert store.setting("state") == "then" and dump(store.path) == dump(backup)
    assert backup.read_bytes() == untouched and list(backup.parent.iterdir()) == [backup]
    backups.restore(kept, store.path)
    assert dump(store.path) == before
    assert {path.name for path in store.folder.iterdir()} == {"stemwise.db", "backups"}


@pytest.mark.parametrize("spoil", [damage, lambda path: path.write_bytes(b"rubbish" * 100)])
def test_restoring_over_damage_keeps_the_damaged_file(store, backup, spoil):
    store.close()
    spoil(store.path)
    damaged = store.path.read_bytes()
    assert backups.restore(backup, store.path).read_bytes() == damaged
    assert store.setting("state") == "then"


def test_restoring_where_the_data_is_gone(store, backup):
    store.close()
    store.path.unlink()
    assert backups.restore(backup, store.path) is None
    assert store.setting("state") == "then"


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (damage, "not a Stemwise backup"),
        (lambda path: path.write_bytes(b""), "not a Stemwise backup"),
        (lambda path: path.write_bytes(b"word,meaning\n" * 50), "not a Stemwise backup"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "not a Stemwise backup"),
        (lambda path: path.write_bytes((data := path.read_bytes())[:63] + b"\x63" + data[64:]), "newer Stemwise"),
        (lambda path: path.unlink(), "No such file"),
    ],
)
def test_a_bad_backup_changes_nothing(store, backup, spoil, message):
    spoil(backup)
    before = {path: path.read_bytes() for path in [*store.folder.iterdir(), *backup.parent.iterdir()]}
    with pytest.raises(StemwiseError, match=message):
        backups.restore(backup, store.path)
    assert {path: path.read_bytes() for path in [*store.folder.iterdir(), *backup.parent.iterdir()]} == before


def test_an_older_backup_is_migrated_on_its_way_in(store, backup, next_version, dump):
    untouched = backup.read_bytes()
    next_version("CREATE TABLE badges (name TEXT);")
    backups.restore(backup, Store.open().path)
    assert dump(store.path)[0] == (schema.latest_version(),) and state(store.path) == "then"
    assert backup.read_bytes() == untouched


def test_a_backup_that_cannot_be_migrated_changes_nothing(store, backup, next_version):
    next_version("CREATE TABLE states (value CHECK (value = 'now')); INSERT INTO states SELECT value FROM settings;")
    with pytest.raises(StemwiseError, match="cannot be brought"):
        backups.restore(backup, Store.open().path)
    assert state(store.path) == "now"


def test_damaged_or_missing_data_never_replaces_a_good_backup(store, backup):
    store.close()
    damage(store.path)
    with pytest.raises(DamagedData):
        backups.back_up(store.path, backup)
    store.path.unlink()
    with pytest.raises(StemwiseError, match="nothing to back up"):
        backups.back_up(store.path, backup)
    assert state(backup) == "then" and list(backup.parent.iterdir()) == [backup]


def test_cancelling_leaves_the_earlier_backup(store, backup):
    with pytest.raises(ZeroDivisionError):
        backups.back_up(store.path, backup, lambda done, total: 1 / 0)
    assert state(backup) == "then" and list(backup.parent.iterdir()) == [backup]


def test_the_data_file_is_not_its_own_backup(store):
    for action in (backups.back_up, backups.restore):
        with pytest.raises(StemwiseError, match="data file itself"):
            action(store.path, store.folder / ".." / store.folder.name / store.path.name)


def test_a_lock_is_reported_and_not_waited_on_for_ever(impatient, store, backup):
    with closing(sqlite3.connect(store.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(StemwiseError, match=r"Cannot restore .*another copy"):
            backups.restore(backup, store.path)
        other.execute("ROLLBACK")
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(StemwiseError, match=r"Cannot back up .*another copy"):
            backups.back_up(store.path, backup)
    assert (state(store.path), state(backup)) == ("now", "then")


@pytest.mark.parametrize("year", [2001, 2999])  # the second is a clock that has been set back
def test_daily_copies_are_few_and_push_out_no_other_file(store, backup, year):
    (folder := store.folder / "backups").mkdir()
    days = [folder / f"{year}-01-0{day}-120000-daily.db" for day in range(1, 8)]
    others = [folder / "2000-01-01-120000-version-1.db", folder / "my-daily.db"]
    for path in days + others:
        path.write_bytes(backup.read_bytes())
    backups.keep_daily(store.path)
    store.set_setting("state", "a mistake")
    backups.keep_daily(store.path)
    (today,) = set(folder.iterdir()) - {*days, *others}
    assert state(today) == "now"
    assert set(folder.iterdir()) == {today, *days[1 - backups.DAYS_KEPT :], *others}


def test_setting_aside_takes_the_journal_along(store):
    store.close()
    store.path.with_name("stemwise.db-journal").write_bytes(b"journal")
    kept = backups.set_aside(store.path)
    assert kept.with_name(kept.name + "-journal").read_bytes() == b"journal"
    assert [path.name for path in store.folder.iterdir()] == ["backups"]
