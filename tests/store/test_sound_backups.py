import pytest

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.library.booth import Sitting
from stemwise.library.recordings import missing_sound, recordings_of, sound_of
from stemwise.store import backups
from stemwise.store.database import Store
from stemwise.store.location import backups_folder, data_file, sounds_file


@pytest.fixture
def sound(store, toy, tone):
    Sitting(store, toy, "Ada", True).keep("min", data := tone(441, 0.2))
    return data


def heard(store, toy):
    return [sound_of(store, each) for each in recordings_of(store, toy, "min")]


def test_sound_is_in_a_backup_that_is_asked_for_and_in_no_other(store, toy, sound, tmp_path):
    backups.keep_daily(store.path)
    backups.back_up(store.path, tmp_path / "mine.db")
    [daily] = backups_folder(store.path).iterdir()
    other = Store.open(tmp_path / "other")
    backups.restore(daily, other.path)
    assert (heard(other, toy), missing_sound(other, toy)) == ([], 1)
    backups.restore(tmp_path / "mine.db", other.path)
    assert heard(other, toy) == [sound]
    assert all(sound[44:300] not in path.read_bytes() for path in (daily, store.path, other.path))


def test_starting_afresh_does_not_cost_a_daily_backup_its_sound(store, toy, sound, tone):
    kept = backups.keep(store.path, "daily")
    store.close()
    backups.set_aside(store.path)
    Sitting(fresh := Store.open(), toy, "Bo", True).keep("nar", tone(300))
    backups.restore(kept, fresh.path)
    assert heard(fresh, toy) == [sound]


def test_damaged_sound_is_named_and_a_backup_mends_it(store, toy, sound, tmp_path):
    backups.back_up(store.path, tmp_path / "mine.db")
    sounds_file(store.path).write_bytes(b"spoilt" * 1000)
    with pytest.raises(StemwiseError, match=r"sound\.db, is damaged"):
        heard(store, toy)
    backups.restore(tmp_path / "mine.db", store.path)
    assert heard(store, toy) == [sound]


def test_sound_does_not_roam(monkeypatch, tmp_path):
    monkeypatch.delenv("STEMWISE_HOME")
    monkeypatch.setattr("platformdirs.user_data_path", lambda *_, appauthor, roaming: tmp_path / f"roaming={roaming}")
    assert paths.home().name == "roaming=True"
    assert sounds_file(data_file()).is_relative_to(tmp_path / "roaming=False")
