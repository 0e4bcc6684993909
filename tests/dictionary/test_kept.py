import pytest

from stemwise.dictionary import kept
from stemwise.dictionary.search import Dictionary
from stemwise.grammar import catalog
from stemwise.store.database import Store


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(kept, "WORTH_KEEPING", 0)
    monkeypatch.setenv("STEMWISE_HOME", str(tmp_path / "data"))
    Store.open().close()
    return tmp_path / "data" / "cache"


def found(query, name="tinu", gloss="zebra"):
    language = catalog.load("toy")
    stem = language.grammar.stems[0]._replace(id="own:new", name=name, form=name, gloss=gloss, origin="own")
    return "own:new" in [match.entry.id for match in Dictionary(language.with_user([stem])).search(query).matches]


def test_an_index_is_made_once(cache):
    assert found("zebra")
    written = {path: path.stat().st_mtime_ns for path in cache.iterdir()}
    assert len(written) == 2
    assert found("zebra") and found("tin")
    assert written == {path: path.stat().st_mtime_ns for path in cache.iterdir()}


def test_a_changed_word_is_indexed_again(cache):
    assert found("zebra")
    assert found("camel", gloss="camel") and not found("zebra", gloss="camel")
    assert found("nut", name="nutika")


@pytest.mark.parametrize("damage", [lambda _: b"", lambda data: data[:-9], lambda data: data.replace(b"zeb", b"cob")])
def test_a_damaged_index_is_made_again(cache, damage):
    assert found("zebra")
    for path in cache.iterdir():
        path.write_bytes(damage(path.read_bytes()))
    assert found("zebra") and found("tin")


def test_search_works_where_nothing_can_be_kept(cache):
    cache.write_text("a file where the folder would be")
    assert found("zebra")


def test_no_data_folder_is_made_for_it(cache, tmp_path, monkeypatch):
    monkeypatch.setenv("STEMWISE_HOME", str(tmp_path / "none"))
    assert found("zebra")
    assert not (tmp_path / "none").exists()
