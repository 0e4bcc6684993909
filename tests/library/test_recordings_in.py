import io
import shutil
import tarfile
import wave
import zipfile

import genanki
import pytest

from stemwise.errors import StemwiseError
from stemwise.library import catalogue
from stemwise.library.recordings import sound_of
from stemwise.store import library, sounds

MP3 = b"\xff\xfb\x90\x00" + bytes(413)


def clips_kept(store):
    with sounds.reading(store.path) as held:
        return len(held.names())


@pytest.mark.parametrize("packing", ["", "zip", "gztar"])
def test_a_folder_or_an_archive_of_named_clips(store, bring, heard, folder_of, tone, packing):
    litter = {".DS_Store": b"\0\0\0\1Bud1", "__MACOSX/._min.wav": b"\0\5\x16\7", "Thumbs.db": b"\0"}
    faulty = {"zzz.wav": 3, "paqi.wav": b"", "nar.mp3": b"<html>", "piq.m4a": b"\0\0\0\x18ftypM4A \0\0\0\0"}
    path = folder_of({"tukaq.wav": 440, "more/Min (slow).wav": 550, **litter, **faulty})
    if packing:
        path = type(path)(shutil.make_archive(path, packing, path))
    report = bring(path, speaker="Ada")
    assert report.recordings == 2
    assert sorted(each.file for each in report.skipped) == sorted(faulty)
    [recording] = heard("Tukaq!")
    assert (recording.speaker, recording.source, sound_of(store, recording)) == ("Ada", "clips", tone(440))
    assert heard("min") and not heard("mit")


@pytest.mark.parametrize("files", [{"min.wav": 550}, {"story.txt": "Tukaq min. Min tukaq."}])
def test_what_is_added_again_as_private_stops_being_shared(store, bring, folder_of, files):
    bring(folder_of({"mit.wav": 660}, "other"))
    bring(folder := folder_of(files))
    assert "is now for this computer only" in bring(folder, shareable=False).notices[-1]
    bring(folder)
    assert [each.shareable for each in library.sources(store, "toy")] == [True, False]


def test_each_clip_is_kept_once_until_nothing_needs_it(store, bring, heard, folder_of):
    first = bring(folder := folder_of({"tukaq.wav": 440, "min.wav": 550})).sources[0]
    assert (again := bring(folder)).already_there == 2 and not again.sources
    bring(folder_of({"mit.wav": 550}))
    assert clips_kept(store) == 2
    catalogue.remove(store, first)
    assert (clips_kept(store), len(heard("mit")), heard("min")) == (1, 1, [])


def test_cancelling_at_any_moment_leaves_nothing(store, bring, folder_of, monkeypatch):
    monkeypatch.setattr(sounds, "_BATCH", 1)
    folder = folder_of({"tukaq.wav": 440, "min.wav": 550, "a.txt": "Min nuptu.", "a.eng.txt": "The fish is asleep."})
    for moment in range(100):
        left = iter(range(moment))
        try:
            bring(folder, progress=lambda *_, left=left: 1 / (next(left, -1) + 1))
        except ZeroDivisionError:
            assert (library.sources(store, "toy"), clips_kept(store)) == ([], 0)
        else:
            break
    assert moment > 5
    assert len(library.sources(store, "toy")) == 2


def test_a_cut_off_archive_adds_nothing(store, bring, folder_of, tone):
    folder = folder_of({"tukaq.wav": tone(440, 3), "min.wav": tone(551, 3)})
    path = type(folder)(shutil.make_archive(folder, "tar", folder))
    path.write_bytes(path.read_bytes()[:70_000])
    with pytest.raises(StemwiseError, match="partly copied"):
        bring(path)
    assert not library.sources(store, "toy")


def test_names_in_an_archive_lead_nowhere(bring, heard, tmp_path, tone):
    (inner := tmp_path / "in" / "side").mkdir(parents=True)
    with zipfile.ZipFile(inner / "a.zip", "w") as archive:
        archive.writestr("../../min.wav", tone(440))
    bring(inner / "a.zip")
    assert heard("min")
    assert not list(tmp_path.rglob("min.wav"))


@pytest.mark.parametrize("order", [(0, 1, 2, 3, 4, 5), (5, 2, 4, 0, 3, 1)])
def test_common_voice_stays_anonymous(store, home, bring, heard, tmp_path, order):
    rows = [
        ("client_id", "path", "sentence", "up_votes", "down_votes", "age"),
        ("f00dfeed", "common_voice_toy_1.mp3", '"Min nuptu, kattu.', "2", "0", "seventies"),
        ("f00dfeed", "common_voice_toy_2.mp3", 'Paqi "nar" kattu.', "2", "1", ""),
        ("c0ffee00", "common_voice_toy_3.mp3", "Tukaq.", "1", "2", ""),
        ("c0ffee00", "common_voice_toy_4.mp3", "Mit.", "2", "0", ""),
    ]
    table = "".join("\t".join(row[at] for at in order) + "\n" for row in rows).encode()
    members = {f"clips/common_voice_toy_{n}.mp3": MP3 + bytes([n]) for n in (1, 2, 3, 5)}
    with tarfile.open(tmp_path / "toy.tar.gz", "w:gz") as archive:
        for name, data in (members | {"validated.tsv": table, "other.tsv": table}).items():
            (member := tarfile.TarInfo(f"cv-corpus/toy/{name}")).size = len(data)
            archive.addfile(member, io.BytesIO(data))
    report = bring(tmp_path / "toy.tar.gz", speaker="Ada")
    assert [each.file for each in report.skipped] == ["common_voice_toy_3.mp3", "common_voice_toy_4.mp3"]
    assert [(each.speaker, each.source) for each in heard("min nuptu kattu")] == [("anonymous speaker", "Common Voice")]
    assert heard("Paqi nar kattu") and not heard("min")
    stored = b"".join(path.read_bytes() for path in home.rglob("*") if path.is_file())
    assert b"f00dfeed" not in stored and b"seventies" not in stored


def test_an_anki_deck(bring, heard, folder_of, tmp_path):
    media = folder_of({"a.wav": 440, "b.wav": 550})
    fields = [{"name": name} for name in ("English", "Word", "Sound")]
    model, deck = (
        genanki.Model(1, "Words", fields, [{"name": "A", "qfmt": "{{Word}}", "afmt": ""}]),
        genanki.Deck(1, "D"),
    )
    for note in (("house", "<b>tukaq</b>", "a.wav"), ("fish", "min", "b.wav"), ("child", "paqi", "gone.wav")):
        deck.add_note(genanki.Note(model, [*note[:2], f"[sound:{note[2]}]"]))
    genanki.Package(deck, sorted(map(str, media.iterdir()))).write_to_file(tmp_path / "deck.apkg")
    report = bring(tmp_path / "deck.apkg")
    assert [each.file_name for word in ("tukaq", "min") for each in heard(word)] == ["a.wav", "b.wav"]
    assert [each.file for each in report.skipped] == ["gone.wav"]


def lift(*entries):
    form = '<entry><lexical-unit><form lang="toy"><text>{}</text></form></lexical-unit>'
    rest = '<pronunciation><media href="{}"/></pronunciation>'
    rest += '<sense><gloss lang="en"><text>it</text></gloss></sense></entry>'
    return '<lift version="0.13">' + "".join((form + rest).format(*each) for each in entries) + "</lift>"


def test_a_lift_file_takes_sound_from_its_own_folder_only(bring, heard, folder_of):
    words = lift(("tukaq", "63.wav"), ("min", "../secret.wav"), ("paqi", "C:\\Users\\A\\64.wav"))
    folder = folder_of({"d/words.lift": words, "d/audio/63.wav": 440, "d/audio/64.wav": 450, "secret.wav": 550})
    report = bring(folder / "d" / "words.lift")
    assert heard("tukaq") and heard("paqi") and not heard("min")
    assert [each.file for each in report.skipped] == ["../secret.wav"]


def elan(media):
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="t{n}" TIME_VALUE="{ms}"/>' for n, ms in enumerate((0, 300, 500, 900)))
    said = '<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{0}" TIME_SLOT_REF1="t{0}" TIME_SLOT_REF2="t{1}">'
    said += "<ANNOTATION_VALUE>{2}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>"
    return (
        "<ANNOTATION_DOCUMENT>"
        f'<HEADER><MEDIA_DESCRIPTOR RELATIVE_MEDIA_URL="./{media}" MIME_TYPE="audio/x-wav"/></HEADER>'
        f'<TIME_ORDER>{slots}</TIME_ORDER><TIER TIER_ID="tx" PARTICIPANT="Ada">'
        f"{said.format(0, 1, 'Min nuptu.')}{said.format(2, 3, 'Paqi kattu.')}</TIER>"
        '<TIER TIER_ID="translation" PARENT_REF="tx"><ANNOTATION><REF_ANNOTATION ANNOTATION_ID="b" ANNOTATION_REF="a2">'
        "<ANNOTATION_VALUE>The child sees.</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>"
        "</TIER></ANNOTATION_DOCUMENT>"
    )


@pytest.mark.parametrize("whole_folder", [False, True])
def test_elan_annotations_are_cut_from_a_wav(store, bring, heard, folder_of, tone, whole_folder):
    folder = folder_of({"talk.eaf": elan("tape.wav"), "tape.wav": tone(440, 1)})
    report = bring(folder if whole_folder else folder / "talk.eaf")
    assert [line.english for line in library.lines(store, report.sources[0].id)] == ["", "The child sees."]
    [recording] = heard("paqi kattu")
    with wave.open(io.BytesIO(sound_of(store, recording))) as piece:
        assert (piece.getnframes(), recording.speaker, recording.stop, report.skipped) == (3200, "Ada", 0, [])


def test_other_sound_is_kept_whole_and_played_from_its_place(store, bring, heard, folder_of):
    bring(folder_of({"talk.eaf": elan("tape.mp3"), "tape.mp3": MP3}))
    assert [(each.start, each.stop) for each in heard("paqi kattu")] == [(500, 900)]
    assert clips_kept(store) == 1


def test_a_sound_with_a_texts_name_reads_it(store, bring, heard, folder_of):
    files = {"tale.txt": "Min nuptu.\nPaqi kattu.", "tale.wav": 440, "07.txt": "Tukaq", "07.wav": 550}
    tale, _ = bring(folder_of(files)).sources
    assert [each.key for each in library.recordings_in(store, tale.id)] == [""]
    assert heard("tukaq")


def test_two_changes_do_not_run_at_once(store, bring, folder_of):
    with sounds.writing(store.path), pytest.raises(StemwiseError, match="Let it finish"):
        bring(folder_of({"min.wav": 440}))


def test_a_transcript_takes_a_translation(store, bring, folder_of):
    folder = folder_of({"talk.eaf": elan("tape.wav"), "english.txt": "The fish sleeps. The child is looking."})
    [source] = bring(folder / "talk.eaf", translation=folder / "english.txt").sources
    assert [line.english for line in library.lines(store, source.id)] == ["The fish sleeps.", "The child is looking."]
