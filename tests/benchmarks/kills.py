"""Kill Stemwise at random moments while it saves, and check that nothing it had acknowledged is lost.

python tests/benchmarks/kills.py [--kills 100] [--seed 1]

A child process practises, imports word lists, saves a lesson, adds to the library or opens class packs, and prints a
line after each save returns. All the children share one data folder, so each starts from what the last kill left.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from itertools import count
from pathlib import Path

from stemwise.dictionary.wordlists.columns import guess_columns
from stemwise.dictionary.wordlists.importing import import_sheet
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar import catalog
from stemwise.lessons.model import Attachment, Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.library import catalogue, indexing
from stemwise.library.examples import examples_of
from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Options
from stemwise.library.intake.survey import survey
from stemwise.library.takes import Take
from stemwise.sharing.packs.opening import open_pack
from stemwise.sharing.packs.writing import everything, write_pack
from stemwise.store import library, progress, sounds, words
from stemwise.store.database import Store
from stemwise.study.checking import right_answer
from stemwise.study.learner import Learner

DRILL = Lesson(
    "drill", "toy", "Drill", practice=(Practice(("tukar", "min", "paqi"), forms=("Sg/Pl",), exercises=("type-form",)),)
)
ROWS = 300  # in each word list
CLIPS, LINES = ("tukaq", "tukat", "min", "mit", "paqi", "piq"), 40  # in each folder


def practise(store, toy, name, chance):
    """Yields what was typed, which is different every time unless it is right."""
    learner = Learner(store, toy, chance)
    while True:
        practice = learner.lesson_round(DRILL)
        while not practice.finished:
            wrong = [f"{name}-{chance.getrandbits(40)}"] * chance.randrange(2)
            for given in [*wrong, right_answer(toy, practice.turn.exercise, 0)]:
                if not practice.turn.settled:  # a choice between two allows one try
                    practice.answer(given)
                    yield given
            practice.advance()


def import_lists(store, toy, name, chance):
    for number in count():
        path = store.folder / f"{name}-{number}.csv"
        stems = ("".join(chance.choice("ptkmn") + chance.choice("aiu") for _ in range(4)) for _ in range(ROWS))
        rows = (f"{stem},noun,thing {path.stem} {row}\n" for row, stem in enumerate(stems))
        path.write_text("word,pos,meaning\n" + "".join(rows), encoding="utf-8")
        sheet = read_sheet(path)
        import_sheet(store, toy, sheet, guess_columns(sheet, toy))
        yield path.name


def save_lessons(store, toy, name, chance):
    """As the editor does: attach a picture, save the text that names it, and drop the picture from before."""
    shelf = Shelf(store, toy)
    for number in count():
        lesson = replace(DRILL, id=name, title=str(number), explanation=explanation(number))
        file = shelf.attach(lesson, picture(number), "picture.png")
        shelf.save(replace(lesson, media=(Attachment("tukaq", file),)))
        yield lesson.title
        shelf.drop_unused_media(name)


def explanation(number):
    return " ".join([f"Draft {number}."] * 2000)


def picture(number):
    return b"\x89PNG\r\n\x1a\n" + random.Random(number).randbytes(300_000)


def clip(title, word):
    return Take(random.Random(title + word).randbytes(20_000), 8000).wav()


def add_folder(store, toy, title):
    """A text and a set of recordings, both with this title."""
    (folder := store.folder / "incoming" / title).mkdir(parents=True)
    for word in CLIPS:
        (folder / f"{word}.wav").write_bytes(clip(title, word))
    (folder / f"{title}.txt").write_text("".join(f"Min nuptu {title} {n}.\n" for n in range(LINES)), encoding="utf-8")
    report = add(store, toy, survey(toy, [folder]), Options())
    shutil.rmtree(folder)
    return report.sources


def fill_library(store, toy, name, chance):
    """Adds a folder and then removes the one before it, so that the library stays small."""
    before = []
    for number in count():
        added = add_folder(store, toy, f"{name}-{number}")
        yield number
        for source in before:
            catalogue.remove(store, source)
        before = added


def open_packs(store, toy, name, chance):
    """Each is newer than the last, and has another lesson, word, text and recordings in place of its ones."""
    teacher, before, stem = Store.open(store.folder / "teachers" / name), [], None
    for number in count():
        for source in before:
            catalogue.remove(teacher, source)
        before = add_folder(teacher, toy, title := f"{name}-{number}")
        row = {"stem": "puni", "pos": "noun", "gloss": title}
        stem = words.save_word(teacher, "toy", words.Word(toy.stems_from_row(row)[0].stem, row), stem)
        (shelf := Shelf(teacher, toy)).save(replace(DRILL, id=name, title=title))
        write_pack(shelf, everything(shelf, name), path := teacher.folder / "class.stemwise-pack")
        open_pack(store, path)
        yield number


ACTIVITIES = {
    "practice": practise,
    "import": import_lists,
    "lesson": save_lessons,
    "library": fill_library,
    "pack": open_packs,
}


def child(folder, activity, name):
    saves = ACTIVITIES[activity](Store.open(folder), catalog.load("toy"), name, random.Random(name))
    for acknowledged in saves:
        print(acknowledged, flush=True)


def kill_one(folder, activity, name, chance):
    """Returns what the child acknowledged. Half the kills wait for a write, as most of the time goes on other work."""
    has_sound = activity in ("library", "pack") and chance.random() < 0.5
    journal = folder / ("library/sound.db-journal" if has_sound else "stemwise.db-journal")
    with subprocess.Popen(
        [sys.executable, __file__, "--child", folder, activity, name], stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            output = process.stdout.readline()
            time.sleep(chance.uniform(0, 0.25))
            if chance.random() < 0.5:
                deadline = time.monotonic() + 5
                while not journal.exists() and time.monotonic() < deadline:
                    time.sleep(0.0002)
                time.sleep(chance.uniform(0, 0.003))
            assert process.poll() is None, f"{name} ended by itself"
        finally:
            process.kill()
        return (output + process.stdout.read()).split("\n")[:-1]


def verify(folder, acknowledged):
    """`acknowledged` has a list for each (activity, name). A child may have saved one thing more than it said."""
    store, toy = Store.open(folder), catalog.load("toy")
    assert store.db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    assert not store.db.execute("PRAGMA foreign_key_check").fetchall()
    said = {kind: {n: lines for (k, n), lines in acknowledged.items() if k == kind} for kind in ACTIVITIES}

    profile = progress.current_profile(store)
    answers = progress.answers(store, profile, "toy")
    stored, given = Counter(a.given for a in answers), Counter(line for ls in said["practice"].values() for line in ls)
    assert stored >= given, f"answers lost: {given - stored}"
    assert (stored - given).total() <= len(said["practice"])
    firsts = sum(answer.attempt == 1 for answer in answers)
    assert sum(day.answers for day in progress.days(store, profile, "toy")) == firsts, "the totals disagree"

    imports = {each.file_name: each.words for each in words.imports(store, "toy")}
    assert {line for lines in said["import"].values() for line in lines} <= set(imports), "an import is lost"
    assert set(imports.values()) <= {ROWS}, "an import is half there"

    shelf = Shelf(store, toy)
    for name, lines in said["lesson"].items():
        lesson = shelf.get(name)
        assert int(lesson.title) - int(lines[-1]) in (0, 1), f"{name} is out of date"
        assert lesson.explanation.strip() == explanation(int(lesson.title))
        assert shelf.media(lesson, lesson.media[0].file) == picture(int(lesson.title))
    verify_library(store, toy, said["library"], said["pack"])
    store.close()


def verify_library(store, toy, added, opened):
    """Only the latest child's sound is read back, or a long run would spend its time on that."""
    sources, shelf = library.sources(store, "toy"), Shelf(store, toy)
    titles, glosses = Counter(each.title for each in sources), {each.gloss for each in words.load_stems(store, toy)}
    for name, lines in added.items():
        last, following = (titles[f"{name}-{int(lines[-1]) + step}"] for step in (0, 1))
        assert (last, following) in ((2, 0), (2, 2)), f"what {name} added is lost or half there"
    for name, lines in opened.items():
        title = shelf.get(name).title
        assert int(title.split("-")[1]) - int(lines[-1]) in (0, 1), f"the pack of {name} is out of date"
        assert [each for each in titles.elements() if each.startswith(f"{name}-")] == [title] * 2
        assert [each for each in glosses if each.startswith(f"{name}-")] == [title], f"{name} is half there"
    with sounds.reading(store.path) as held:
        assert held.names() >= library.clips_in_use(store), "a recording has lost its sound"
        for source in sources[-4:]:
            size = library.size(store, source.id)
            assert (size.lines, size.recordings) in ((LINES, 0), (0, len(CLIPS)))
            for each in library.recordings_in(store, source.id):
                assert held.get(each.clip) == clip(source.title, each.text)
    if sources:
        indexing.catch_up(store, toy)
        text = [each for each in sources if each.kind == library.TEXT][-1]
        assert examples_of(store, toy, f"nuptu {text.title}", 1), "the index has not caught up"


def survive(folder, kills, seed):
    """Raises if anything is lost. Returns counts."""
    chance, acknowledged, counts = random.Random(seed), {}, Counter()
    for number in range(kills):
        activity, name = list(ACTIVITIES)[number % len(ACTIVITIES)], f"child{seed}x{number}"
        acknowledged[activity, name] = lines = kill_one(folder, activity, name, chance)
        counts.update({"kills": 1, f"{activity} saves acknowledged": len(lines)})
        counts["kills inside a write"] += any(folder.glob("*.db-journal")) or any(folder.glob("library/*-journal"))
        verify(folder, acknowledged)
    return counts


if __name__ == "__main__":
    os.environ["STEMWISE_LANGUAGES"] = str(Path(__file__).resolve().parents[1] / "languages")
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--kills", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--child", nargs=3, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        child(Path(arguments.child[0]), *arguments.child[1:])
    with tempfile.TemporaryDirectory() as scratch:
        for what, number in survive(Path(scratch), arguments.kills, arguments.seed).items():
            print(f"{what}: {number:,}")
        print("Nothing was lost.")
