"""Score a language on attested words and on running text, with its bundled vocabulary and then with a dictionary.

    python tests/benchmarks/accuracy.py LANG [--pairs FILE] [--counts FILE] [--dictionary FILE] [--misses N]

The pairs are a TSV file with the columns `word` and `analysis`; a word with no analysis need only be recognised. The
counts have the columns `word` and `count`. The dictionary is any file that `stemwise import` takes. It is imported
into a temporary data folder, so your own words and corrections play no part. docs/figures.md defines each figure.
"""

import argparse
import csv
import io
import os
import random
import sys
import tempfile
from collections import Counter, defaultdict
from contextlib import redirect_stdout
from pathlib import Path

from stemwise.cli.main import main as stemwise
from stemwise.errors import StemwiseError
from stemwise.formats.textfile import read_text
from stemwise.formats.word_counts import read_counts
from stemwise.grammar import notation
from stemwise.grammar.generation.unlisted import generate_as_asked
from stemwise.store.languages import open_language

RUNNING_WORDS = 5000
READINGS = 10


class Tally:
    """For each figure, how many trials there were and which of them failed."""

    def __init__(self):
        self.trials, self.misses = Counter(), defaultdict(list)

    def record(self, figure, passed, what, times=1):
        self.trials[figure] += times
        if not passed:
            self.misses[figure] += [what] * times

    def print(self, title, most_misses):
        print(title)
        for figure, trials in self.trials.items():
            misses = self.misses[figure]
            print(f"  {figure:<26}{100 - 100 * len(misses) / trials:5.1f}% of {trials:,}")
            for what, _ in Counter(misses).most_common(most_misses):
                print(f"      {what}")


def read_pairs(path):
    rows = csv.DictReader(io.StringIO(read_text(path).text), delimiter="\t", quoting=csv.QUOTE_NONE)
    if not {"word", "analysis"} <= set(rows.fieldnames or ()):
        raise StemwiseError(f"{path} needs the columns “word” and “analysis”, separated by a tab.")
    return [(row["word"], row["analysis"] or "") for row in rows if row["word"]]


def known_readings(language, word):
    """A respelling or a guess is not a reading of the word as it was written."""
    return [reading for reading in language.analyze(word, READINGS) if reading.status == "known"]


def identity(analysis):
    """Sources differ in the order of tags, and in which optional letters of a name they print."""
    names, tags, enclitics = notation.parse(analysis)
    return tuple(map(notation.loosely, names)), frozenset(tags), enclitics


def score_pairs(language, pairs, tally):
    spelling = language.alphabet.normalise
    forms = {analysis: generate_as_asked(language, analysis) for _, analysis in pairs if analysis}
    right, attested = defaultdict(set), defaultdict(set)
    for word, analysis in pairs:
        if analysis:
            # What the grammar generates from an analysis has the grammar's own names for the same parts.
            right[word] |= {identity(analysis), *(identity(form.analysis) for form in forms[analysis])}
            attested[analysis].add(spelling(word))
    for word in dict.fromkeys(word for word, _ in pairs):
        readings = known_readings(language, word)
        tally.record("recognised", readings, word)
        if word in right:
            hits = [identity(reading.analysis) in right[word] for reading in readings]
            found = f"{word}: {readings[0].analysis if readings else 'no reading'}"
            tally.record("right reading first", hits and hits[0], found)
            tally.record("right reading in ten", any(hits), found)
    for analysis, words in attested.items():
        made = [spelling(form.word) for form in forms[analysis]]
        outcome = f"{analysis}: {', '.join(made) or 'no form'} for {', '.join(sorted(words))}"
        tally.record("generated", words <= set(made), outcome)
        tally.record("taught form attested", made and made[0] in words, outcome)


def score_text(language, counts, tally):
    sample = Counter(random.Random(1).choices(list(counts), list(counts.values()), k=RUNNING_WORDS))
    for word, times in sample.items():
        readings = known_readings(language, word)
        tally.record("running words read", readings, word, times)
        tally.record("running words sure", readings and readings[0].confidence == "sure", word, times)


def score(code, pairs, counts):
    language, tally = open_language(code), Tally()
    score_pairs(language, pairs, tally)
    if counts:
        score_text(language, counts, tally)
    return tally


def run(arguments):
    pairs = read_pairs(arguments.pairs) if arguments.pairs else []
    counts = read_counts(arguments.counts) if arguments.counts else {}
    score(arguments.language, pairs, counts).print("With the bundled vocabulary", arguments.misses)
    if arguments.dictionary:
        with redirect_stdout(io.StringIO()) as report:
            if status := stemwise(["import", arguments.language, str(arguments.dictionary)]):
                sys.exit(status)
        title = f"With {arguments.dictionary.name}: {report.getvalue().splitlines()[0]}"
        score(arguments.language, pairs, counts).print(title, arguments.misses)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language", metavar="LANG")
    for name in ("--pairs", "--counts", "--dictionary"):
        parser.add_argument(name, type=Path, metavar="FILE")
    parser.add_argument("--misses", type=int, default=0, metavar="N", help="list this many for each figure")
    arguments = parser.parse_args()
    if not (arguments.pairs or arguments.counts):
        parser.error("give --pairs, --counts or both")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["STEMWISE_HOME"] = home
        try:
            run(arguments)
        except StemwiseError as error:
            sys.exit(str(error))


if __name__ == "__main__":
    main()
