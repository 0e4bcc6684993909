"""Time Stemwise's analysis beside HFST's optimized lookup, on one grammar and one dictionary, in one run.

    python tests/benchmarks/analysis.py esu DICTIONARY WORD_COUNTS

Times are CPU time. Every running word is analysed afresh: there is no cache of results, and the transducer's states
are decoded during the run. Whole commands are also timed beside those of an earlier commit; there, a word that comes
again is answered from memory. With STEMWISE_COMPILED=0, every figure is for plain Python.
"""

import argparse
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from beside_release import compare
from hfst_lookup import optimized_lookup

from stemwise import compiled
from stemwise.cli.main import collect_rarely
from stemwise.formats.word_counts import read_counts
from stemwise.store.languages import open_language

OPEN_WINDOW = """
import os
from PySide6.QtCore import QTimer
from stemwise.cli.main import main
from stemwise.ui import window
window.MainWindow.showEvent = lambda self, _: QTimer.singleShot(0, lambda: (self.grab(), os._exit(0)))
main([])
"""


def timed(work, items):
    times = []
    for item in items:
        started = time.process_time()
        work(item)
        times.append(1000 * (time.process_time() - started))
    return times


def report(name, words, times):
    worst = max(times)
    print(
        f"{name}: total {sum(times) / 1000:.2f} s, median {statistics.median(times):.2f} ms, "
        f"slowest {worst:.1f} ms ({words[times.index(worst)]})"
    )


def process(name, *arguments):
    """The median of five runs, by the clock."""
    runs = []
    for _ in range(5):
        started = time.perf_counter()
        child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        assert status == 0, f"{name} failed"
        runs.append((time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    print("{}: {:.2f} s ({:.2f} s of CPU), {:.0f} MB".format(name, *sorted(runs)[2]))


def scaling(language, words):
    def median(each, items):
        timed(lambda word: each.analyze(word, 10, respell=False, guess=False), items[:1])
        return statistics.median(timed(lambda word: each.analyze(word, 10, respell=False, guess=False), items))

    # Made-up stems, for their number alone: each real one with a syllable put in front.
    syllables = [c + v for c in ("k", "m", "t") for v in language.manifest.vowels[:3]]
    stems = language.user_stems
    more = [s._replace(id=p + s.id, name=p + s.name, form=p + s.form) for p in syllables for s in stems]
    for some in (stems, [*stems, *more]):
        print(f"{len(some):,} stems: median {median(language.with_user(some), words):.2f} ms")
    reading = language.analyze(language.manifest.examples[0])[0]
    loops = [a for a in language.grammar.affixes if a.name and set(a.slots) & {(t, t) for _, t in reading.stem.slots}]
    suffix = min(loops, key=lambda affix: language.grammar.weights.cost(None, affix))
    for repeats in (4, 50):
        word = language.inflect(reading.stem, reading.tags, [suffix] * repeats)[0].word
        print(f"a word of {len(word)} letters: {median(language, [word] * 5):.1f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("dictionary")
    parser.add_argument("counts", type=Path)
    parser.add_argument("--words", type=int, default=2000)
    parser.add_argument("--cap", type=float, default=10.0, help="seconds that HFST may spend on a word")
    parser.add_argument("--also", nargs="*", default=[], metavar="WORD", help="words to time one by one")
    parser.add_argument("--beside", default="8de4b41", metavar="COMMIT", help="an empty one skips the comparison")
    parser.add_argument("--runs", type=int, default=3, help="of each version's command")
    arguments = parser.parse_args()
    print("engine:", "compiled" if compiled.in_use() else "plain Python")
    collect_rarely()
    home = tempfile.TemporaryDirectory()
    os.environ.update(STEMWISE_HOME=home.name, QT_QPA_PLATFORM="offscreen")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
    importing = [sys.executable, "-m", "stemwise", "import", arguments.language, arguments.dictionary]
    subprocess.run(importing, check=True, stdout=subprocess.DEVNULL)
    language = open_language(arguments.language)
    process("one-word command", "-m", "stemwise", "analyze", language.code, language.manifest.examples[0])
    process("window", "-c", OPEN_WINDOW)

    counts = read_counts(arguments.counts)
    words = random.Random(0).choices(list(counts), list(counts.values()), k=arguments.words)
    if arguments.beside:
        compare(arguments.beside, Path(home.name), language.code, arguments.dictionary, words, arguments.runs)
    words = [language.alphabet.normalise(word) for word in words]
    language.analyze(language.manifest.examples[0])  # loading is counted above
    ours = timed(lambda word: language.analyze(word, 10, respell=False, guess=False), words)
    report("Stemwise, ten ranked readings", words, ours)
    report("Stemwise, respelling and guessing too", words, timed(language.analyze, words))
    print(f"memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")
    scaling(language, words)

    net = optimized_lookup(language)
    theirs = timed(lambda word: net.lookup(word, time_cutoff=arguments.cap, output="text"), words)
    report("HFST, every parse", words, theirs)
    parses = [len(net.lookup(word, time_cutoff=arguments.cap)) for word in words]
    print(f"parses a word: median {statistics.median(parses):.0f}, most {max(parses):,}")
    print(f"Stemwise's share of HFST's time: {sum(ours) / sum(theirs):.3f}")
    print(f"slowest word against slowest word: {max(theirs) / max(ours):.1f} times faster")
    for word in arguments.also:
        [mine] = timed(lambda word: language.analyze(word, 10, respell=False, guess=False), [word])
        [other] = timed(lambda word: net.lookup(word, time_cutoff=arguments.cap, output="text"), [word])
        print(f"{word}: Stemwise {mine:.1f} ms, HFST {other:.1f} ms")


if __name__ == "__main__":
    main()
