"""Data that a released Stemwise saved must always open. make_sample.py writes the samples."""

import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from stemwise.store import backups, library, progress, schema, words
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.study.checking import right_answer
from stemwise.study.learner import Learner

SAMPLES = Path(__file__).parent / "samples"
every_version = pytest.mark.parametrize("version", range(1, schema.latest_version() + 1))


@pytest.fixture
def sample(version, tmp_path):
    return Path(shutil.copy(SAMPLES / f"version-{version}.db", tmp_path))


def definitions(connection):
    """Comments and spacing may change."""
    rows = connection.execute("SELECT name, sql FROM sqlite_master WHERE sql IS NOT NULL")
    return {name: re.findall(r"\w+|\S", re.sub("--.*", "", sql)) for name, sql in rows}


@every_version
def test_a_released_migration_has_not_changed(sample, version, monkeypatch):
    monkeypatch.setattr(schema, "latest_version", lambda: version)
    with closing(Store.open()) as fresh, closing(sqlite3.connect(sample)) as released:
        assert definitions(fresh.db.conn) == definitions(released), "make the change in a new migration"


@every_version
def test_the_sample_fills_every_table(sample):
    with closing(Store(sample)) as store:
        assert store.db.tables and [table.name for table in store.db.tables if not table.count] == []


@every_version
@pytest.mark.parametrize("arrive", [shutil.copy, backups.restore])
def test_the_sample_opens_whole(sample, home, arrive):
    home.mkdir()
    arrive(sample, home / "stemwise.db")
    store = Store.open()
    store.check()
    toy = open_language("toy", store)
    learner = Learner(store, toy)

    assert [profile.name for profile in progress.profiles(store)] == ["First", "Siḷa"]
    answers = progress.answers(store, learner.profile, "toy")
    assert learner.profile.name == "Siḷa" and len(answers) == 6
    assert [(each.given, each.correct, each.attempt) for each in answers[-2:]] == [
        ("tukaq", True, 2),
        ("wrong", False, 1),
    ]
    assert [(day.answers, day.correct) for day in learner.days().values()] == [(5, 4)]
    assert learner.results()["houses"].best == 0.8
    skills = {skill.name: (skill.tries, skill.mistakes) for skill in learner.skills()}
    assert skills == {"Pl": (2, 0), "Sg": (3, 1), "drop": (2, 0), "final-q": (1, 0)}

    assert [(each.file_name, each.words) for each in words.imports(store, "toy")] == [("wörds.csv", 2)]
    own, imported = toy.analyze("nuna")[0].stem, toy.analyze("patak")[0].stem
    assert (own.gloss, imported.gloss, learner.starred()) == ("café", "sled", [own.id])
    assert words.fingerprint(imported) in words.fingerprints(store, "toy")  # a second import would pass it over
    assert toy.generate("kat+Subj3Sg")[0].word == "katitu"

    shelf = learner.shelf
    lesson = shelf.get("houses")
    assert (lesson.title, lesson.explanation.strip()) == ("Houses ƛ̓", "One, and **many**.")
    assert shelf.media(lesson, shelf.attached(lesson, "tukaq")[0]) == b"\x89PNG\r\n\x1a\n" + bytes(range(256))
    assert [(course.title, course.lessons) for course in shelf.own_courses()] == [("Autumn", ("houses",))]
    assert [each.title for each in shelf.own(removed=True)] == ["In the bin"]

    practice = learner.lesson_round(lesson)
    assert practice.answer(right_answer(toy, practice.turn.exercise, 0)).correct
    assert len(progress.answers(store, learner.profile, "toy")) == 7
    store.close()


@pytest.mark.parametrize("version", range(2, schema.latest_version() + 1))
def test_the_library_and_corrected_entries_open_whole(sample, home):
    home.mkdir()
    shutil.copy(sample, home / "stemwise.db")
    with closing(Store.open()) as store:
        [tale] = library.sources(store, "toy")
        assert [line.english for line in library.lines(store, tale.id)] == ["It sleeps."]
        assert library.speakers_in(store, tale.id) == ["Ada"]
        assert open_language("toy", store).lexicon.named("paqi")[0].gloss == "baby"
        assert [stem.gloss for stem in open_language("esu", store).user_stems] == ["made-up thing"]
