import json
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Correction
from stemwise.lessons.model import Course, Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.library.booth import Sitting
from stemwise.library.recordings import recordings_of
from stemwise.sharing.packs.opening import open_pack
from stemwise.sharing.packs.writing import Choice, everything, write_pack
from stemwise.store import corrections, library, progress, sounds, words
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.library import Line, Source
from stemwise.store.location import sounds_file

SAMPLE = Path(__file__).parent / "samples" / "class-1.stemwise-pack"


def word(toy, name, gloss):
    return words.Word(toy.stems_from_row(row := {"stem": name, "pos": "noun", "gloss": gloss})[0].stem, row)


def shelf_of(store):
    return Shelf(store, open_language("toy", store))


@pytest.fixture
def make(store, toy, tone, tmp_path):
    words.save_word(store, "toy", word(toy, "puni", "pot"))
    words.add_import(store, "toy", "list.csv", [word(toy, "kima", "dog"), word(toy, "nanu", "bear")])
    corrections.add_correction(store, "toy", Correction("min+Pl", "replace", "minit"))
    shelf_of(store).save(Lesson("pots", "toy", "Pots", practice=(Practice(("puni", "kima", "min")),)))
    shelf_of(store).save_course(Course("year", "toy", "The year", ("pots",)))
    library.add_source(store, "toy", Source(0, library.TEXT, "Tale"), [Line("Min nuptu.", "The fish sleeps.")])
    Sitting(store, toy, "Ada", True).keep("min", tone(440))
    Sitting(store, toy, "Bo", False).keep("puni", tone(550))

    def write(name="a.stemwise-pack", choice=None):
        write_pack(shelf_of(store), choice or everything(shelf_of(store)), tmp_path / name)
        return tmp_path / name

    return write


@pytest.fixture
def pupil(tmp_path):
    yield (opened := Store.open(tmp_path / "pupil"))
    opened.close()


def glosses(store):
    return sorted(stem.gloss for stem in open_language("toy", store).user_stems)


def state(store):
    with sounds.reading(store.path) as held:
        return list(store.db.conn.iterdump()), held.names()


@pytest.mark.parametrize("released", [False, True])
def test_a_pack_carries_everything_that_may_be_shared(make, pupil, toy, tone, released):
    open_pack(pupil, path := SAMPLE if released else make())
    shelf = shelf_of(pupil)
    assert glosses(pupil) == ["bear", "dog", "pot"]
    assert [course.lessons for course in shelf.own_courses()] == [("pots",)]
    assert shelf.language.generate("min+Pl")[0].word == "minit"
    assert [each.title for each in library.sources(pupil, "toy")] == ["Tale", "Recorded with Ada"]
    assert [each.speaker for each in recordings_of(pupil, toy, "min", "puni")] == ["Ada"]
    with zipfile.ZipFile(path) as archive:
        inside = b"".join(map(archive.read, archive.namelist()))
    assert tone(550) not in inside and b"with Bo" not in inside


def test_a_newer_pack_updates_the_older_and_keeps_progress(store, make, pupil, toy):
    open_pack(pupil, older := make())
    language = open_language("toy", pupil)
    progress.star(pupil, language, pot := language.lexicon.named("puni")[0])
    words.save_word(pupil, "toy", word(toy, "tipi", "mine"))
    words.save_word(pupil, "toy", word(toy, "nanu", "my bear"), language.lexicon.named("nanu")[0])

    words.save_word(store, "toy", word(toy, "puni", "kettle"), open_language("toy", store).lexicon.named("puni")[0])
    shelf_of(store).save(Lesson("pots", "toy", "Kettles", practice=(Practice(("puni", "min")),)))
    words.undo_import(store, "toy")
    corrections.remove_corrections(store, [each.id for each in corrections.list_corrections(store, "toy")])
    ada = library.sources(store, "toy")[1]
    library.describe_source(store, ada.id, ada.title, shareable=False)
    open_pack(pupil, make("b.stemwise-pack"))

    language = open_language("toy", pupil)
    assert glosses(pupil) == ["kettle", "mine", "my bear"]
    assert progress.starred_ids(pupil, language) == [pot.id] == [language.lexicon.named("puni")[0].id]
    assert (shelf_of(pupil).get("pots").title, language.user_corrections) == ("Kettles", ())
    assert (state(pupil)[1], words.imports(pupil, "toy")) == (set(), [])
    before = state(pupil)
    assert open_pack(pupil, older).older
    assert state(pupil) == before
    assert open_pack(pupil, older, even_if_older=True).recordings == 1


def test_opening_it_again_changes_nothing_but_brings_back_lost_sound(store, make, pupil, toy):
    path = make()
    open_pack(store, path)
    assert (len(glosses(store)), len(library.sources(store, "toy")), shelf_of(store).own(removed=True)) == (3, 3, [])
    open_pack(pupil, path)
    sounds_file(pupil.path).unlink()
    assert "nothing new" in open_pack(pupil, path).summary()
    assert recordings_of(pupil, toy, "min")


def test_a_pack_of_another_name_leaves_the_first_alone(make, pupil):
    open_pack(pupil, make())
    open_pack(pupil, make("b.stemwise-pack", Choice("Corrections", corrections=True)))
    assert (len(glosses(pupil)), len(library.sources(pupil, "toy"))) == (3, 2)


def test_only_what_is_chosen_goes(store, make, pupil):
    open_pack(pupil, make(choice=replace(everything(shelf_of(store)), lessons=(), dictionaries=(), sources=())))
    assert (glosses(pupil), shelf_of(pupil).own(), library.sources(pupil, "toy")) == (["pot"], [], [])


def with_index(**changes):
    return lambda data: json.dumps(json.loads(data) | changes).encode()


@pytest.mark.parametrize(
    ("member", "spoil", "cause"),
    [
        ("package.json", with_index(format=99), "newer Stemwise"),
        ("package.json", with_index(language="../../x"), "no language"),
        ("package.json", with_index(lessons=5), "damaged"),
        ("package.json", with_index(corrections=[{"action": "drop"}]), "damaged"),
        ("words.jsonl", lambda data: data.replace(b'"own:', b'"'), "a word"),
        ("words.jsonl", lambda data: data.replace(b"0.0", b"NaN"), "damaged"),
        ("words.jsonl", lambda data: b"[" * 100_000, "damaged"),
        ("library/0-lines.jsonl", lambda data: data.replace(b"Min", b"\\ud800"), "damaged"),
        ("library/0-lines.jsonl", lambda data: b"\n" * 700_000, "past the limit"),
        ("lessons/0.stemwise", lambda data: data[:50], "damaged"),
        ("sound/", lambda data: b"#EXTM3U\nother.wav\n", "will not play"),
        ("sound/", lambda data: data[:-2], "will not play"),
    ],
)
def test_a_spoilt_pack_is_refused_whole(make, pupil, tmp_path, member, spoil, cause):
    with zipfile.ZipFile(make()) as good, zipfile.ZipFile(tmp_path / "bad", "w") as bad:
        for name in good.namelist():
            bad.writestr(name, spoil(good.read(name)) if name.startswith(member) else good.read(name))
    before = state(pupil)
    with pytest.raises(StemwiseError, match=cause):
        open_pack(pupil, tmp_path / "bad")
    assert state(pupil) == before


def test_a_failure_at_the_last_step_leaves_nothing(make, pupil, monkeypatch):
    path, before = make(), state(pupil)
    monkeypatch.setattr("stemwise.store.packs.note_opened", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        open_pack(pupil, path)
    assert state(pupil) == before


def test_other_members_are_never_unpacked(make, pupil, tmp_path):
    with zipfile.ZipFile(path := make(), "a") as archive:
        archive.writestr("../stray.txt", "x")
    open_pack(pupil, path)
    assert not list(tmp_path.parent.glob("stray.txt")) + list(tmp_path.rglob("stray.txt"))
