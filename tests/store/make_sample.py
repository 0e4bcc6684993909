"""Write samples/version-N.db for the latest data version, with every table filled by the application's own code.

Run it once, when a version is released: python tests/store/make_sample.py
"""

import os
import random
import shutil
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from stemwise.dictionary.new_words import read_word
from stemwise.dictionary.wordlists.columns import guess_columns
from stemwise.dictionary.wordlists.importing import import_sheet
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar import catalog
from stemwise.grammar.model import Correction
from stemwise.lessons.model import Attachment, Course, Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.packs.opening import open_pack
from stemwise.sharing.packs.writing import everything, write_pack
from stemwise.store import corrections, library, progress, schema, words
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.study.checking import right_answer
from stemwise.study.learner import Learner

HERE = Path(__file__).resolve().parent


def fill(store, toy):
    (listed := store.folder / "wörds.csv").write_text("word,pos,meaning\npatak,noun,sled\nkuma,noun,pot\n", "utf-8")
    import_sheet(store, toy, sheet := read_sheet(listed), guess_columns(sheet, toy))
    given = {"stem": "nuna", "pos": "noun", "gloss": "café"}
    own = words.save_word(store, "toy", words.Word(read_word(toy, given, "own")[0].stem, given))
    corrections.add_correction(store, "toy", Correction("kat+Subj3Sg", "replace", "katitu", "As we say it."))

    shelf = Shelf(store, toy)
    practice = Practice(("tukar", "min"), forms=("Sg/Pl",), exercises=("type-form",))
    lesson = Lesson("houses", "toy", "Houses ƛ̓", explanation="One, and **many**.", practice=(practice,))
    file = shelf.attach(lesson, b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "house.png")
    lesson = shelf.save(replace(lesson, media=(Attachment("tukaq", file),)))
    shelf.remove(shelf.save(Lesson("binned", "toy", "In the bin")).id)
    shelf.save_course(Course("autumn", "toy", "Autumn", (lesson.id,)))

    progress.add_profile(store, "First")
    progress.choose_profile(store, progress.add_profile(store, "Siḷa"))
    progress.star(store, toy, own)
    drill = Learner(store, toy, random.Random(1)).lesson_round(lesson)
    drill.answer("wrong")
    while not drill.finished:
        drill.answer(right_answer(toy, drill.turn.exercise, 0))
        drill.advance()


def fill_library(store, toy):
    """Version 2: corrected entries, a text with a recording, and a pack. The pack is of another language."""
    corrections.add_correction(store, "toy", Correction(toy.lexicon.named("paqi")[0].id, "gloss", "baby"))
    heard = [library.Recording("min nuptu", "Min nuptu.", "0" * 32, "Ada", "tale.wav")]
    library.add_source(
        store, "toy", library.Source(0, library.TEXT, "Tale"), [library.Line("Min nuptu.", "It sleeps.")], heard
    )
    teacher, given = Store.open(store.folder / "teacher"), {"stem": "pulapuk", "pos": "noun", "gloss": "made-up thing"}
    words.save_word(teacher, "esu", words.Word(read_word(catalog.load("esu"), given, "own")[0].stem, given))
    shelf = Shelf(teacher, open_language("esu", teacher))
    write_pack(shelf, everything(shelf), pack := store.folder / "a.stemwise-pack")
    open_pack(store, pack)


if __name__ == "__main__":
    os.environ["STEMWISE_LANGUAGES"] = str(HERE.parent / "languages")
    if (target := HERE / "samples" / f"version-{schema.latest_version()}.db").exists():
        sys.exit(f"{target} exists, and a released sample never changes. Add a migration first.")
    with tempfile.TemporaryDirectory() as scratch:
        fill(opened := Store.open(Path(scratch)), catalog.load("toy"))
        fill_library(opened, catalog.load("toy"))
        opened.close()
        shutil.copy(opened.path, target)
