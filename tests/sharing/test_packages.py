import json
import struct
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Correction
from stemwise.lessons.model import Attachment, Course, Lesson, NewWord, Practice
from stemwise.lessons.new_words import new_stem
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.corrections import corrections_table
from stemwise.sharing.install import install
from stemwise.sharing.package import LIMITS, pack, read_package, write_package, write_text
from stemwise.store import progress, words
from stemwise.store.corrections import add_correction, list_corrections, remove_corrections
from stemwise.store.database import Store
from stemwise.store.languages import open_language

SAMPLE = Path(__file__).parent / "samples" / "course-1.stemwise"
SOUND = b"RIFF\x24\0\0\0WAVEfmt " + bytes(28)


def shelf(store):
    return Shelf(store, open_language("toy", store))


@pytest.fixture
def teacher(tmp_path, toy):
    store = Store.open(tmp_path / "teacher")
    for word in (NewWord("qanir", "noun", "snow"), NewWord("pum", "noun", "not in the lesson")):
        words.save_word(store, "toy", words.Word(new_stem(toy, word), {}))
    add_correction(store, "toy", Correction("qanir+Pl", "replace", "qanait", "as said here"))
    add_correction(store, "toy", Correction("min+Pl", "hide", ""))
    lesson = Lesson("snow", "toy", "Snow", practice=(Practice(("qanir", "tukar"), forms=("Sg/Pl",)),))
    shelf(store).save(replace(lesson, media=(Attachment("qaniq", shelf(store).attach(lesson, SOUND, "a")),)))
    yield store
    store.close()


@pytest.fixture
def share(teacher, tmp_path):
    def shared():
        write_package(pack(shelf(teacher), [shelf(teacher).get("snow")]), tmp_path / "snow.stemwise")
        return read_package(tmp_path / "snow.stemwise")

    return shared


def edit(store, **changes):
    return shelf(store).save(replace(shelf(store).get("snow"), **changes))


def altered(path, changes):
    """The sample with some members replaced, or removed by None."""
    with zipfile.ZipFile(SAMPLE) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        members = {name: source.read(name) for name in source.namelist()}
        for name, change in changes.items():
            members[name] = change(members[name]) if callable(change) else change
        for name, data in members.items():
            if data is not None:
                target.writestr(name, data)
    return path


def test_the_first_version_still_opens(store):
    install(store, read_package(SAMPLE))
    here = shelf(store)
    assert here.own_courses() == [Course("winter", "toy", "Winter", ("snow", "houses"))]
    assert here.media(here.get("snow"), "voice.wav") == SOUND
    assert [form.word for form in here.language.generate("qanir+Pl")] == ["qanait"]


def test_a_lesson_takes_its_own_words_corrections_and_media_and_no_others(store, share):
    install(store, share())
    here = shelf(store)
    assert [stem.gloss for stem in here.language.user_stems] == ["snow"]
    assert [correction.word for correction in here.language.user_corrections] == ["qanait"]
    assert here.language.analyze("qanait")[0].teacher == "replace"
    lesson = here.get("snow")
    assert [here.media(lesson, name) for name in here.attached(lesson, "qaniq")] == [SOUND]


def test_opening_a_file_twice_adds_nothing(store, share):
    install(store, share())
    again = install(store, share())
    assert (again.unchanged, again.words, len(list_corrections(store, "toy"))) == (1, 0, 1)


def test_a_newer_copy_updates_and_keeps_progress(store, teacher, share):
    install(store, share())
    learner = progress.current_profile(store)
    progress.record_round(store, learner, "toy", "snow", 0.9, 1.0)
    [before] = shelf(store).language.user_stems
    stem = shelf(teacher).language.lexicon.named("qanir")[0]
    words.save_word(teacher, "toy", words.Word(stem._replace(gloss="falling snow"), {}), stem)
    remove_corrections(teacher, [each.id for each in list_corrections(teacher, "toy")])
    edit(teacher, title="Snow again", media=())
    assert install(store, share()).updated == 1
    here = shelf(store)
    assert [lesson.title for lesson in here.own()] == ["Snow again"]
    assert [(stem.id, stem.gloss) for stem in here.language.user_stems] == [(before.id, "falling snow")]
    assert (here.language.user_corrections, here.own(removed=True)) == ((), [])
    assert store.db["lesson_media"].count == 0
    assert progress.lesson_results(store, learner, "toy")["snow"].best == 0.9


def test_an_older_copy_replaces_a_newer_only_on_request(store, teacher, share):
    old = share()
    edit(teacher, title="Newer")
    install(store, share())
    assert (install(store, old).older, shelf(store).get("snow").title) == (1, "Newer")
    install(store, old, even_if_older=True)
    assert shelf(store).get("snow").title == "Snow"


def test_an_update_keeps_what_was_edited_here_in_the_bin(store, teacher, share):
    install(store, share())
    edit(store, summary="My own work")
    edit(teacher, summary="The teacher’s")
    install(store, share())
    assert shelf(store).get("snow").summary == "The teacher’s"
    assert [lesson.summary for lesson in shelf(store).own(removed=True)] == ["My own work"]


def test_a_teacher_may_open_their_own_file(teacher, share):
    done = install(teacher, share())
    assert (done.set_aside, done.words, len(list_corrections(teacher, "toy"))) == (0, 0, 2)


def test_text_goes_out_and_comes_in_with_its_media(store, teacher, tmp_path):
    write_text(pack(shelf(teacher), [shelf(teacher).get("snow")]), tmp_path / "snow.txt")
    assert list(read_package(tmp_path / "snow.txt").lessons[0].media.values()) == [SOUND]


def test_a_fault_in_the_last_lesson_installs_nothing(store, tmp_path):
    path = altered(tmp_path / "a", {"houses/lesson.txt": lambda text: text + b"== New words ==\na | X | b | a\n"})
    with pytest.raises(StemwiseError, match="cannot be read as"):
        install(store, read_package(path))
    assert [store.db[table].count for table in ("lessons", "lesson_media", "corrections", "words")] == [0, 0, 0, 0]


def swap(old, new):
    return lambda data: data.replace(old.encode(), new.encode())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"package.json": None}, "not a Stemwise lesson"),
        ({"package.json": swap('"format": 1', '"format": 3')}, "newer Stemwise"),
        ({"package.json": b"[" * 100_000}, "not a Stemwise lessons file"),
        ({"package.json": swap('"replace"', '"other"')}, "a correction is missing or wrong"),
        ({"houses/lesson.txt": None}, "a lesson is missing"),
        ({"houses/lesson.txt": bytes(2**21)}, "larger than the limit of 1 MB"),
        ({"snow/lesson.txt": swap("voice.wav", "../voice.wav")}, "not a plain file name"),
        ({"snow/lesson.txt": swap("voice.wav", "C:\\\\voice.wav")}, "not a plain file name"),
        ({"houses/lesson.txt": lambda text: text + b"== Practice ==\n" * 600}, "at most 500 words"),
        ({"houses/lesson.txt": lambda text: text + b"== Explanation ==\n" + b"@list\n" * 31}, "at most 300 examples"),
        ({"houses/lesson.txt": swap("title:", "summary: a\n" * 50_000 + "title:")}, "at most 1,000 letters"),
        ({"snow/voice.wav": b"#EXTM3U\nother.mp3\n"}, "is not a PNG"),
        ({"snow/voice.wav": b"ID3\4\0\0\0\0\0\0#EXTM3U\nother.mp3\n"}, "is not a PNG"),
        ({"snow/voice.wav": b"\x89PNG\r\n\x1a\n"}, "does not hold what its ending says"),
        ({f"extra/{number}": b"" for number in range(LIMITS.members)}, "past the limit"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, changes, message):
    with pytest.raises(StemwiseError, match=message):
        read_package(altered(tmp_path / "bad.stemwise", changes))


def test_a_correction_that_the_grammar_cannot_read_does_no_harm(store, tmp_path):
    install(store, read_package(altered(tmp_path / "a", {"package.json": swap("qanir+Pl", "qanir+Unknown")})))
    language = shelf(store).language
    assert not any(reading.teacher for reading in language.analyze("qanait"))
    assert len(corrections_table(language, list_corrections(store, "toy")).rows) == 1


def test_cancelling_at_the_last_moment_adds_and_writes_nothing(store, tmp_path):
    def cancel(done, total):
        if done == total:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        install(store, read_package(SAMPLE), report=cancel)
    with pytest.raises(KeyboardInterrupt):
        write_package(read_package(SAMPLE), tmp_path / "a.stemwise", cancel)
    assert (shelf(store).own(), (tmp_path / "a.stemwise").exists()) == ([], False)


def test_members_are_never_unpacked(store, tmp_path):
    path = altered(tmp_path / "a.stemwise", {"../stray.txt": b"x", "snow/stray.py": b"x"})
    install(store, read_package(path))
    assert list(tmp_path.rglob("stray*")) == []


def test_sizes_are_refused_before_anything_is_read(tmp_path):
    data = bytearray(SAMPLE.read_bytes())
    struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, LIMITS.size + 1)
    (path := tmp_path / "swollen.stemwise").write_bytes(data)
    with pytest.raises(StemwiseError, match="past the limit of 200 MB"):
        read_package(path)
    with path.open("r+b") as file:
        file.truncate(LIMITS.size + 1)
    with pytest.raises(StemwiseError, match="past the limit of 200 MB"):
        read_package(path)


def test_a_text_lesson_does_not_follow_a_link(tmp_path):
    (tmp_path / "private.wav").write_bytes(SOUND)
    (folder := tmp_path / "sent").mkdir()
    (folder / "voice.wav").symlink_to(tmp_path / "private.wav")
    (folder / "a.txt").write_bytes(zipfile.ZipFile(SAMPLE).read("snow/lesson.txt"))
    with pytest.raises(StemwiseError, match="is a link"):
        read_package(folder / "a.txt")


def opens_or_explains(path):
    try:
        return read_package(path).language is not None
    except StemwiseError as error:
        return bool(str(error))


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 255)), min_size=1, max_size=4), st.integers(0, 3))
def test_damaged_bytes_never_crash(tmp_path, changes, cut):
    data = bytearray(SAMPLE.read_bytes())
    for at, value in changes:
        data[at % len(data)] = value
    (path := tmp_path / "a").write_bytes(data[: len(data) - cut**4 * 5])
    assert opens_or_explains(path)


ODD = st.sampled_from([None, True, -1, 1e999, "", "\ud800", "a" * 5000, [], [[]], {}, {"id": 1}])


@given(st.sampled_from(["format", "language", "course", "lessons"]), st.sampled_from(["", "id", "corrections"]), ODD)
def test_a_wrong_value_in_the_index_never_crashes(tmp_path, key, inner, value):
    index = json.loads(zipfile.ZipFile(SAMPLE).read("package.json"))
    (index["lessons"][0] if inner else index)[inner or key] = value
    assert opens_or_explains(altered(tmp_path / "a", {"package.json": json.dumps(index)}))
