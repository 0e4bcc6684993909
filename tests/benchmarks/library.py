"""Time and memory of a large library: adding, finding examples, starting up, packs, backups and removing.

python tests/benchmarks/library.py LANG WORD_COUNTS [--dictionary FILE] [--scale 0.1]

At scale 1 it makes 10,000 clips (200 MB) and 500,000 words of text, drawn from WORD_COUNTS as often as they occur, with
a translation made of their glosses. Each job runs in a process of its own, so that its peak memory is its own.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

from stemwise.cli.main import collect_rarely
from stemwise.formats.word_counts import read_counts
from stemwise.library import catalogue, indexing
from stemwise.library.examples import examples_for, examples_of
from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Options
from stemwise.library.intake.survey import survey
from stemwise.library.reading_list import reading_list
from stemwise.library.recordings import recordings_of
from stemwise.library.takes import Take
from stemwise.store import backups, library
from stemwise.store.database import Store
from stemwise.store.languages import open_language

CLIPS, CLIP_BYTES, WORDS, STORY = 10_000, 20_000, 500_000, 2500


def make(folder, language, counts, scale):
    chance, words = random.Random(1), list(counts)
    (folder / "clips").mkdir(parents=True)
    known = (word for word in words if word.isalpha() and language.analyze(word, 1, respell=False, guess=False))
    for word, _ in zip(known, range(int(CLIPS * scale)), strict=False):
        (folder / "clips" / f"{word}.wav").write_bytes(Take(chance.randbytes(CLIP_BYTES), 16000).wav())

    @cache
    def gloss(word):
        stems = language.lexicon.named(word[:4]) or language.lexicon.named(word[:5])
        return (
            stems[0].gloss.split(";")[0].strip(".") if stems else chance.choice(("the people", "and he went", "there"))
        )

    drawn = chance.choices(words, list(counts.values()), k=int(WORDS * scale))
    for start in range(0, len(drawn), STORY):
        story, ours, theirs = drawn[start : start + STORY], [], []
        while story:
            sentence, story = story[: (size := chance.randint(3, 10))], story[size:]
            ours.append(" ".join(sentence).capitalize() + ".\n" + "\n" * (chance.random() < 0.2))
            theirs.append(" ".join(map(gloss, sentence)).capitalize() + chance.choice((". ", ".\n")))
        (folder / f"story {start}.txt").write_text("".join(ours), encoding="utf-8")
        (folder / f"story {start}.eng.txt").write_text("".join(theirs), encoding="utf-8")
    return {"different words": len(set(drawn))}


def milliseconds(call, items):
    times = []
    for item in items:
        start = time.thread_time()
        call(item)
        times.append(1000 * (time.thread_time() - start))
    return f"median {statistics.median(times):.1f} ms, worst {max(times):.1f} ms"


def find(store, language, words):
    indexing.catch_up(store, language)
    examples_of(store, language, words[0])  # loads the analyzer
    sample = [*words[:20], *random.Random(1).sample(words[:5000], 180)]
    affixes = sorted(language.grammar.affixes, key=lambda affix: affix.level)[:100]
    known = [stem.id for stem in language.grammar.stems[:500]]
    return {
        "examples of a word": milliseconds(lambda word: examples_of(store, language, word), sample),
        "of an affix": milliseconds(lambda affix: examples_for(store, language, affix), affixes),
        "recordings": milliseconds(lambda word: recordings_of(store, language, word), sample),
        "the reading list": milliseconds(lambda _: reading_list(store, language, known), range(3)),
    }


def start_window():
    from PySide6.QtWidgets import QApplication

    from stemwise import paths
    from stemwise.ui.application import open_window

    application = QApplication([])
    window = open_window(paths.home())
    application.processEvents()
    return window and {}


def do(job, scratch, arguments):
    if job.startswith("start"):
        return start_window()
    store = Store.open()
    language = open_language(arguments.language, store)
    if job == "make":
        store.set_setting("language", language.code)
        return make(scratch / "in", language, dict(read_counts(arguments.counts)), arguments.scale)
    if job == "add":
        report = add(store, language, survey(language, [scratch / "in"]), Options())
        return {name: getattr(report, name) for name in ("texts", "sentences", "recordings")}
    if job == "find":
        return find(store, language, list(dict(read_counts(arguments.counts))))
    if job == "back up":
        backups.keep_daily(store.path)
        backups.back_up(store.path, scratch / "backup.db")
        files = [scratch / "backup.db", *(store.folder / "backups").iterdir(), *(store.folder / "library").glob("*.db")]
        return {path.name: f"{path.stat().st_size / 1e6:.1f} MB" for path in files}
    if job == "restore":
        return backups.restore(scratch / "backup.db", Store.open(scratch / "restored").path) and {}
    for source in library.sources(store, language.code):
        catalogue.remove(store, source)
    return {"sound left": f"{(store.folder / 'library' / 'sound.db').stat().st_size / 1e6:.1f} MB"}


def measure(name, command, home):
    environment = os.environ | {"STEMWISE_HOME": str(home), "QT_QPA_PLATFORM": "offscreen"}
    with subprocess.Popen(list(map(str, command)), env=environment, stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read().strip()
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0, name
    megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{name}: {used.ru_utime + used.ru_stime:.2f} s of CPU, {megabytes:.0f} MB. {output[:400]}", flush=True)


def main(arguments):
    with tempfile.TemporaryDirectory() as folder:
        scratch, stemwise, code = Path(folder), [sys.executable, "-m", "stemwise"], arguments.language
        teacher, pack = scratch / "teacher", scratch / "class.stemwise-pack"

        def job(name):
            measure(name, [sys.executable, *sys.argv, "--job", name, folder], teacher)

        if arguments.dictionary:
            measure("dictionary", [*stemwise, "import", code, arguments.dictionary], teacher)
        for name in ("make", *["start, empty"] * 3, "add", *["start, full"] * 3, "find", "back up", "restore"):
            job(name)
        measure("pack", [*stemwise, "pack", code, pack], teacher)
        measure("open and index the pack", [*stemwise, "lesson", "import", pack], scratch / "pupil")
        job("remove")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("counts", type=Path)
    parser.add_argument("--dictionary", type=Path)
    parser.add_argument("--scale", type=float, default=0.1)
    parser.add_argument("--job", nargs=2, help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.job:
        collect_rarely()  # as the app does
        print(json.dumps(do(given.job[0], Path(given.job[1]), given), ensure_ascii=False))
    else:
        main(given)
