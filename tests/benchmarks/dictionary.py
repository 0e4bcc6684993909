"""Time import, search and Read, and score spelling suggestions.

    python tests/benchmarks/dictionary.py LANG WORD_LIST WORD_COUNTS [--only import search suggest read]

WORD_LIST is any file that `stemwise import` takes. WORD_COUNTS is a TSV file with the columns word and count.
"""

import argparse
import csv
import gc
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from stemwise.dictionary.search import Dictionary
from stemwise.dictionary.spelling import Checker
from stemwise.dictionary.wordlists.columns import guess_columns
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar import catalog
from stemwise.grammar.english import first_sense
from stemwise.store.database import Store
from stemwise.store.languages import open_language

PARTS = ("import", "search", "suggest", "read")


def run_command(home, *arguments):
    before, start = os.times(), time.perf_counter()
    command = [sys.executable, "-m", "stemwise", *map(str, arguments)]
    output = subprocess.run(command, env=os.environ | {"STEMWISE_HOME": str(home)}, capture_output=True, check=True)
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return f"{time.perf_counter() - start:.2f} s ({cpu:.2f} s CPU): {output.stdout.decode().splitlines()[0]}"


def tenfold(code, word_list, path):
    """Every word with ten beginnings, so that all are different stems."""
    language, sheet = catalog.load(code), read_sheet(word_list)
    columns = guess_columns(sheet, language)
    at, vowels = columns.fields.index("stem"), language.manifest.vowels
    starts = [c + v for c in language.alphabet.letters if c not in vowels for v in vowels[:2]][:10]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter="\t")
        writer.writerow(columns.fields)
        for start in starts:
            writer.writerows(
                [*r.cells[:at], start + r.cells[at], *r.cells[at + 1 :]] for r in sheet.rows[columns.start :]
            )
    return path


def slip(word, language, rng):
    """One letter dropped, added, changed or exchanged with the next, or one of the manifest's usual mistypings."""
    letters, alphabet = list(language.alphabet.split_word(word)), [c for c in language.alphabet.letters if len(c) == 1]
    at, kind = rng.randrange(len(letters)), rng.choice(("drop", "add", "change", "exchange", "usual"))
    if kind == "usual":
        swaps = [(meant, typed) for typed, options in language.manifest.mistypes.items() for meant in options]
        meant, typed = rng.choice([swap for swap in swaps if swap[0] and swap[0] in word] or [("", "")])
        return word.replace(meant, typed, 1)
    letters[at : at + 2] = {
        "drop": letters[at + 1 : at + 2],
        "add": [rng.choice(alphabet), *letters[at : at + 2]],
        "change": [rng.choice(alphabet), *letters[at + 1 : at + 2]],
        "exchange": letters[at : at + 2][::-1],
    }[kind]
    return "".join(letters)


def time_search(language, counts, rng):
    start = time.process_time()
    dictionary = Dictionary(language)
    dictionary.prepare()
    print(f"search: {len(dictionary.entries):,} entries indexed in {time.process_time() - start:.2f} s CPU")
    words = rng.choices(list(counts), list(counts.values()), k=200)
    kinds = {
        "words": words,
        "English": [first_sense(stem.gloss) for stem in rng.sample(language.lexicon.stems, 200)],
        "first letters": [word[: rng.randint(1, 4)] for word in words],
        "slips": [slip(word, language, rng) for word in words],
    }
    for kind, queries in kinds.items():
        times = []
        for query in queries:
            start = time.process_time()
            for match in dictionary.search(query, 10).matches:
                dictionary.headword(match.entry)
            times.append(1000 * (time.process_time() - start))
        within = sum(each <= 50 for each in times) / len(times)
        late = statistics.quantiles(times, n=20)[-1]
        print(f"  {kind}: median {statistics.median(times):.0f} ms CPU, 95th centile {late:.0f}, {within:.0%} in 50")


def score_suggestions(language, counts, rng, size):
    checker = Checker(language)
    pools = {
        "running words": rng.choices(list(counts), list(counts.values()), k=4 * size),
        "distinct words": rng.sample(list(counts), min(len(counts), 4 * size)),
    }
    for name, pool in pools.items():
        ranks, unknown = [], 0
        for word in map(language.alphabet.normalise, pool):
            typed = slip(word, language, rng)
            if len(ranks) < size and typed != word and not all(each.correct for each in checker.check(typed)):
                offered = [reading.word for reading in checker.suggestions(typed, 5)]
                ranks.append(offered.index(word) if word in offered else None)
                unknown += not language.analyze(word, 1, respell=False, guess=False)
        found = sum(rank is not None for rank in ranks)
        print(
            f"{len(ranks)} {name}: first {ranks.count(0) / len(ranks):.1%}, in five {found / len(ranks):.1%};"
            f" in five where the grammar knows the word meant {found / (len(ranks) - unknown):.1%}"
        )


def time_reading(store, code, counts, rng):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from stemwise.ui import theme
    from stemwise.ui.context import Context
    from stemwise.ui.read import ReadScreen

    gc.set_threshold(50_000)  # as the stemwise command does
    application = QApplication([])
    theme.apply(application)
    screen = ReadScreen(Context(store, code))
    screen.resize(1100, 680)
    screen.show()
    application.processEvents()
    words = rng.choices(list(counts), list(counts.values()), k=5000)
    text = "\n".join(" ".join(words[at : at + 50]) + "." for at in range(0, len(words), 50))
    start, cpu = time.perf_counter(), time.process_time()
    screen.set_text(text)
    application.processEvents()
    ticks = [time.perf_counter()]
    timer = QTimer(interval=10)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()) if screen.busy else application.quit())
    timer.start()
    application.exec()
    gaps = [1000 * (later - earlier) for earlier, later in pairwise(ticks)]
    print(
        f"read: 5,000 words shown in {1000 * (ticks[0] - start):.0f} ms, checked in {ticks[-1] - start:.1f} s "
        f"({time.process_time() - cpu:.1f} s CPU); a 10 ms timer fired every {statistics.median(gaps):.0f} ms, "
        f"at worst after {max(gaps):.0f}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("word_list", type=Path)
    parser.add_argument("word_counts", type=Path)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--slips", type=int, default=500)
    arguments = parser.parse_args()
    code = arguments.language
    with arguments.word_counts.open(encoding="utf-8") as file:
        counts = {
            row["word"]: int(row["count"]) for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        }
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder) / "home"
        print("import:", run_command(home, "import", code, arguments.word_list))
        if "import" in arguments.only:
            larger = tenfold(code, arguments.word_list, Path(folder) / "tenfold.tsv")
            print("import, tenfold:", run_command(Path(folder) / "tenfold", "import", code, larger))
            for command in ("lookup", "spell"):
                print(
                    f"{command}, one word:", run_command(home, command, code, catalog.load(code).manifest.examples[0])
                )
        store = Store.open(home)
        if "search" in arguments.only:
            time_search(open_language(code, store), counts, random.Random(1))
        if "suggest" in arguments.only:
            score_suggestions(open_language(code, store), counts, random.Random(2), arguments.slips)
        if "read" in arguments.only:
            time_reading(store, code, counts, random.Random(3))
        store.close()


if __name__ == "__main__":
    main()
