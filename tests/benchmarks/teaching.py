"""Time what a teacher waits for, and how it grows with the data.

    python tests/benchmarks/teaching.py esu [DICTIONARY]

Times are CPU time.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from contextlib import contextmanager, suppress
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.lessons.checker import check_lesson
from stemwise.lessons.forms import cells_of, layouts_for, written
from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.templates import first_words
from stemwise.lessons.words import Base, WordFinder
from stemwise.sharing import classroom
from stemwise.sharing.deck import write_deck
from stemwise.sharing.install import install
from stemwise.sharing.package import LIMITS, pack, read_package, write_package
from stemwise.sharing.progress import ENDING, LessonScore, Report, RuleScore, Work, write_report
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.study.exercises import exercises_of
from stemwise.ui import printing


@contextmanager
def timed(name):
    started = time.process_time()
    yield
    print(f"{name}: {1000 * (time.process_time() - started):.0f} ms")


def time_course(shelf, folder):
    lessons = shelf.bundled()
    with timed(f"check {len(lessons)} lessons, with the grammar loaded on the way"):
        for lesson in lessons:
            check_lesson(shelf.language, lesson, lambda name: None)
    with timed("share them"):
        write_package(pack(shelf, lessons), folder / "course.stemwise")
    with timed("open that file on another computer"):
        install(Store.open(folder / "other"), read_package(folder / "course.stemwise"))
    printing.start_qt()
    with timed("a worksheet for each"):
        printing.write_pdf(folder / "course.pdf", printing.worksheet(shelf, lessons))
    with timed("a deck of them all"):
        write_deck(shelf, lessons, folder / "course.apkg")


def time_editing(shelf):
    language, finder = shelf.language, WordFinder(shelf.language)
    bases = [Base(stem) for stem in first_words(language) if layouts_for(language, Base(stem))]
    layout = layouts_for(language, bases[0])[0]
    words = [finder.name(base) for base in bases if layout in layouts_for(language, base)]
    for size in (10, 100):
        practice = Practice(tuple(words[:size]), forms=tuple(map(written, cells_of(layout)[:6])))
        lesson = Lesson(f"size-{size}", language.code, "Size", practice=(practice,))
        with timed(f"preview {len(practice.words)} words in {len(practice.forms)} forms"):
            print(sum(1 for _ in exercises_of(language, lesson)), "exercises", end=", ")
        with timed("  save it"):
            shelf.save(lesson)


def time_class(language, folder):
    rules = tuple(RuleScore(rule.id, 20, 7) for rule in language.grammar.rulebook.rules[:40])
    work = Work(language.code, 900, 700, 9000, "2026-01-01", (LessonScore("a", "A", 2, 0.8),) * 30, rules)
    for size in (30, 300):
        for number in range(size):
            write_report(Report(str(number), f"Learner {number}", 0, (work,)), folder / f"{number}{ENDING}")
        with timed(f"a class of {size}"):
            classroom.by_rule(language, classroom.read_folder(folder).reports)


def time_refusal(folder):
    with zipfile.ZipFile(path := folder / "large.stemwise", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("package.json", bytes(LIMITS.size + 1))
    with timed("refuse a file that unpacks past the limit"), suppress(StemwiseError):
        read_package(path)
        sys.exit("It was not refused.")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("dictionary", nargs="?", help="a word list to import first")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        os.environ["STEMWISE_HOME"] = name
        if arguments.dictionary:
            command = [sys.executable, "-m", "stemwise", "import", arguments.language, arguments.dictionary]
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        store = Store.open()
        shelf = Shelf(store, open_language(arguments.language, store))
        time_course(shelf, Path(name))
        time_editing(shelf)
        time_class(shelf.language, Path(name))
        time_refusal(Path(name))


if __name__ == "__main__":
    main()
