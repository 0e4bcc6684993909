import json
import sqlite3
import tempfile
import zipfile
from contextlib import closing
from dataclasses import replace

from stemwise.grammar.model import Correction
from stemwise.lessons.model import Attachment, Lesson, Practice, Sentence
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.corrections import corrections_table
from stemwise.sharing.deck import write_deck
from stemwise.store.corrections import add_correction, list_corrections
from stemwise.store.languages import open_language

PRACTICE = Practice(("tukar", "min"), forms=("Pl",), exercises=("type-form",))
LESSON = Lesson("a", "toy", "A", practice=(PRACTICE,), sentences=(Sentence("Nar ", ("min",), "", "<b>[sound:x]"),))


def notes(store, lesson, folder):
    write_deck(Shelf(store, open_language("toy", store)), [lesson], folder / "a.apkg")
    with zipfile.ZipFile(folder / "a.apkg") as deck:
        path, media = deck.extract("collection.anki2", folder), json.loads(deck.read("media"))
    with closing(sqlite3.connect(path)) as db:
        return {guid: fields.split("\x1f") for guid, fields in db.execute("SELECT guid, flds FROM notes")}, media


def test_a_corrected_word_updates_its_note(store, tmp_path):
    before, _ = notes(store, LESSON, tmp_path)
    add_correction(store, "toy", Correction("tukar+Pl", "replace", "tukait"))
    reordered = replace(LESSON, title="B", practice=(replace(PRACTICE, words=("min", "tukar")),))
    after, _ = notes(store, reordered, tmp_path)
    assert set(before) == set(after)
    assert [(before[guid][:2], after[guid][0]) for guid in before if before[guid] != after[guid]] == [
        (["tukat", "houses"], "tukait")
    ]


def test_text_stays_text_media_go_along_and_struck_forms_do_not(store, toy, tmp_path):
    name = Shelf(store, toy).attach(LESSON, b"OggS voice", "voice")
    lesson = replace(LESSON, media=(Attachment("tukat", name),), struck=("type-form:min+Pl",))
    found, media = notes(store, lesson, tmp_path)
    word, sentence = found.values()
    assert word[3] == f"[sound:stemwise-{name}]"
    assert f"stemwise-{name}" in media.values()
    assert sentence == ["Nar _____", "&lt;b&gt;&#91;sound:x]", "min"]


def test_an_export_leaves_no_temporary_file(store, tmp_path, monkeypatch):
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    assert notes(store, LESSON, tmp_path)[0]
    assert list(temporary.iterdir()) == []


def test_the_table_for_maintainers_shows_what_the_grammar_had(store):
    for word in ("tukit", "tukait"):
        add_correction(store, "toy", Correction("tukar+Pl", "replace", word, "upriver"))
    new, old = corrections_table(open_language("toy", store), list_corrections(store, "toy")).rows
    assert (new[0], new[1].split(" / ")[0], *new[2:6]) == (
        "houses",
        "tukat",
        "replaced",
        "tukait",
        "upriver",
        "made here",
    )
    assert (old[5], old[7]) == ("overruled", "tukar+Pl")
