import pytest

from stemwise.library import indexing
from stemwise.library.examples import examples_for, examples_of
from stemwise.library.reading_list import reading_list
from stemwise.store import library, words
from stemwise.store.location import library_folder

TEXT = "Ngatukat kattu.\tHe sees my houses.\nTukaq nuptu.\tThe house sleeps.\nPiq mika katna.\tI see it, children.\n"


@pytest.fixture
def found(store, toy, bring, folder_of):
    bring(folder_of({"tale.txt": TEXT, "other.txt": "Punit nuptu. Mit nuptu."}))

    def find(word, language=toy):
        indexing.catch_up(store, language)
        return [each.text[slice(*each.span)] for each in examples_of(store, language, word)]

    return find


def test_the_word_itself_comes_first_and_then_its_other_forms(found):
    assert found("tukaq") == ["Tukaq", "Ngatukat"]
    assert found("ngatukat") == ["Ngatukat", "Tukaq"]
    assert set(found("tukar-")) == {"Tukaq", "Ngatukat"}
    assert found("paqi") == ["Piq"]
    assert found("nar") == found("") == found("%") == []


def test_a_suffix_and_a_phrase(store, toy, found):
    [big] = [each for each in toy.grammar.affixes if each.name == "ka"]
    [example] = examples_for(store, toy, big)
    assert (example.text, example.english, example.source.title) == ("Piq mika katna.", "I see it, children.", "tale")
    assert found("-ka") == ["mika"]
    assert (found("tukaq nuptu"), found("nuptu tukaq")) == (["Tukaq"], [])


def test_a_word_that_is_added_later_is_found_in_old_texts(toy, found):
    assert found("puni") == []
    richer = toy.with_user([toy.stems_from_row({"stem": "puni", "pos": "noun", "gloss": "pot"})[0].stem])
    assert found("puni", richer) == ["Punit"]


def test_a_word_lists_sentences_go_with_its_import(store, toy, found):
    stem = toy.stems_from_row({"stem": "puni", "pos": "noun", "gloss": "pot"})[0].stem
    imported = words.add_import(store, "toy", "list.sfm", [words.Word(stem, {})])
    library.add_examples(store, "toy", imported.id, "list.sfm", [("Nar, katna.", "Yes, I see.")])
    assert found("nar") == ["Nar"]
    words.undo_import(store, "toy")
    assert found("nar") == []


@pytest.mark.parametrize("content", [None, b"spoilt" * 1000])
def test_the_index_is_made_again(store, found, content):
    [index] = library_folder(store.path).glob("words-*")
    index.write_bytes(content) if content else index.unlink()
    assert found("min") == ["mika", "Mit"]


def test_texts_are_listed_by_how_much_is_known(store, toy, found):
    listed = reading_list(store, toy, ["nup/V", "min/N"])
    assert [(each.source.title, round(each.known, 2)) for each in listed] == [("other", 0.75), ("tale", 0.29)]
    assert reading_list(store, toy, ["tukar/N", "kat/V"])[0].source.title == "tale"
