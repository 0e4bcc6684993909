import random
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from stemwise.errors import StemwiseError
from stemwise.store import progress
from stemwise.store.connections import claiming
from stemwise.store.database import Store
from stemwise.store.failures import DamagedData, explaining


def test_a_transaction_is_all_or_nothing(store):
    with pytest.raises(ZeroDivisionError), store.transaction():
        store.set_setting("lost", "yes")
        raise ZeroDivisionError
    with store.transaction():
        store.set_setting("outer", "yes")
        with pytest.raises(ZeroDivisionError), store.transaction():
            store.set_setting("inner", "yes")
            raise ZeroDivisionError
    store.close()
    assert [store.setting(key) for key in ("lost", "outer", "inner")] == ["", "yes", ""]


def test_a_folder_with_an_awkward_name(tmp_path):
    Store.open(folder := tmp_path / "Iñupiaq ƛ̓" / "#1 100% it's").set_setting("key", "ƛ̓")
    assert Store.open(folder).setting("key") == "ƛ̓"


def test_a_file_in_the_place_of_the_folder(tmp_path):
    (tmp_path / "taken").write_text("mine")
    with pytest.raises(StemwiseError, match="Cannot make the data folder"):
        Store.open(tmp_path / "taken")
    assert (tmp_path / "taken").read_text() == "mine"


def test_a_connection_closes_with_its_thread(store):
    made = []
    thread = threading.Thread(target=lambda: made.append(store.db.conn))
    thread.start()
    thread.join()
    with pytest.raises(sqlite3.ProgrammingError, match="closed"):
        made[0].execute("SELECT 1")


def test_copies_that_start_and_save_at_once_lose_nothing(home):
    def work(copy):
        store = Store.open()
        for _ in range(5):
            with store.transaction():
                store.set_setting("count", str(int(store.setting("count", "0")) + 1))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    assert Store.open().setting("count") == "20"


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_copy_that_keeps_the_lock_is_named(impatient, store, lock):
    with closing(sqlite3.connect(store.path, isolation_level=None)) as other:
        other.execute(f"BEGIN {lock}")
        with pytest.raises(StemwiseError, match="another copy of Stemwise"):
            Store.open().set_setting("key", "value")
    store.set_setting("key", "value")
    assert store.setting("key") == "value"


def test_a_folder_has_one_window_at_a_time(home, tmp_path):
    with claiming(home), claiming(tmp_path / "other"):
        with pytest.raises(StemwiseError, match="already open"), claiming(home):
            pass
        Store.open().set_setting("commands", "still work")
    with claiming(home):
        assert (home / "window.lock").stat().st_size == 0


def test_a_full_disk_undoes_the_whole_transaction_and_passes(store):
    store.set_setting("before", "kept")
    store.db.execute("PRAGMA max_page_count = 1")
    with pytest.raises(StemwiseError, match="the disk is full"), store.transaction():
        store.set_setting("small", "fits")
        store.set_setting("large", "x" * 100_000)
    assert [store.setting(key) for key in ("before", "small", "large")] == ["kept", "", ""]
    store.db.execute("PRAGMA max_page_count = 100000")
    store.set_setting("large", "x" * 100_000)
    assert len(store.setting("large")) == 100_000


def test_a_mistake_in_a_query_is_not_blamed_on_the_file(store):
    with pytest.raises(sqlite3.OperationalError, match="no such table"), store.transaction() as db:
        db.execute("DELETE FROM nowhere")


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database at all" * 20,
        lambda data: data[: len(data) // 2],
        lambda data: bytes(100) + data[100:],
        lambda data: data[:-4096] + b"\xff" * 4096,
        lambda data: data.replace(b"mistakes INTEGER", b"mistaxes INTEGER"),
        lambda data: data.replace(b"CREATE TABLE stars", b"CREATE T\xffBLE stars"),
        lambda data: data[:60] + b"\xff\xff\xff\xff" + data[64:],  # a version below zero
    ],
)
def test_nothing_is_written_on_top_of_damage(store, damage):
    store.close()
    store.path.write_bytes(damaged := damage(store.path.read_bytes()))
    with pytest.raises(DamagedData, match="left as it is"):
        Store.open().set_setting("key", "value")
    assert store.path.read_bytes() == damaged


def test_another_programs_database_is_left_alone(home):
    home.mkdir()
    with closing(sqlite3.connect(path := home / "stemwise.db")) as connection:
        connection.execute("CREATE TABLE theirs (x)")
    before = path.read_bytes()
    with pytest.raises(DamagedData):
        Store.open()
    assert path.read_bytes() == before


def test_damage_inside_a_text_is_named(store):
    store.set_setting("key", "a long value")
    store.close()
    store.path.write_bytes(store.path.read_bytes().replace(b"long value", b"l\xffng value"))
    with pytest.raises(DamagedData):
        store.setting("key")


def test_random_damage_is_harmless_or_explained(store):
    progress.current_profile(store)
    store.close()
    sound, chance, refused = store.path.read_bytes(), random.Random(1), 0
    filled = [at for at, byte in enumerate(sound) if byte or at < 100]
    for _ in range(200):
        damaged = bytearray(sound)
        for at in chance.sample(filled, chance.choice((1, 1, 5))):
            damaged[at] = chance.randrange(256)
        store.path.write_bytes(damaged)
        try:
            with closing(Store.open()) as opened, explaining(store.path):
                opened.check()
                progress.profiles(opened)
        except StemwiseError:
            refused += 1
        assert store.path.read_bytes() == damaged
    assert refused > 50
