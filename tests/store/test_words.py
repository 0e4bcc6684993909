import pytest

from stemwise.errors import StemwiseError
from stemwise.store import words


def word(toy, stem, gloss, origin="imported"):
    given = {"stem": stem, "pos": "n", "gloss": gloss}
    return words.Word(toy.stems_from_row(given, origin)[0].stem, given)


def test_a_word_is_loaded_as_it_was_saved(store, toy):
    saved = words.save_word(store, "toy", word(toy, "puma", "it's; DROP TABLE words", "own"))
    assert words.load_stems(store, toy) == [saved]


def test_words_spelt_alike_have_identities_of_their_own(store, toy):
    words.add_import(store, "toy", "a.csv", [word(toy, "puma", gloss) for gloss in ("cat", "shoe", "cat")])
    assert [stem.id for stem in words.load_stems(store, toy)] == ["imported:puma/N", "imported:puma/N#2"]


def test_an_edited_word_keeps_its_identity_and_outlives_its_import(store, toy):
    rows = [word(toy, "puma", "cat"), word(toy, "tiki", "post")]
    words.add_import(store, "toy", "a.csv", rows)
    before = words.load_stems(store, toy)[0]
    words.save_word(store, "toy", word(toy, "pumi", "big cat"), replacing=before)
    assert words.add_import(store, "toy", "a.csv", rows) is None
    assert words.undo_import(store, "toy").words == 1
    assert [(s.id, s.name, s.origin) for s in words.load_stems(store, toy)] == [(before.id, "pumi", "own")]


def test_an_import_that_fails_midway_leaves_nothing(store, toy):
    store.db.execute(
        "CREATE TRIGGER fail BEFORE INSERT ON words WHEN new.name = 'tiki' BEGIN SELECT raise(ABORT, 'no room'); END"
    )
    with pytest.raises(Exception, match="no room"):
        words.add_import(store, "toy", "a.csv", [word(toy, "puma", "cat"), word(toy, "tiki", "post")])
    assert (words.load_stems(store, toy), words.imports(store, "toy")) == ([], [])


def test_one_language_cannot_undo_the_import_of_another(store, toy):
    done = words.add_import(store, "toy", "a.csv", [word(toy, "puma", "cat")])
    with pytest.raises(StemwiseError, match=f"no import {done.id} to undo"):
        words.undo_import(store, "esu", done.id)


def test_a_word_whose_class_is_gone_becomes_a_whole_word(store, toy):
    words.save_word(store, "toy", word(toy, "puma", "cat"))
    store.db.execute("UPDATE words SET class = 'Gone', features = 'gone'")
    assert [(s.stem_class, s.features) for s in words.load_stems(store, toy)] == [("Word", ())]
