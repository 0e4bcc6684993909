"""stemwise weigh"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from stemwise.cli.common import open_language, positive
from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically
from stemwise.formats.word_counts import read_counts
from stemwise.grammar.analysis import weighing


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("language", metavar="LANG", help="import a full dictionary first, so that more words are read")
    parser.add_argument("counts", metavar="FILE", type=Path, help="a table with the columns word and count")
    parser.add_argument("--most", type=positive, default=30000, metavar="N", help="words to use (default: 30000)")


def run(arguments: Namespace) -> None:
    language, counts = open_language(arguments), read_counts(arguments.counts)
    words = weighing.collect(language, counts, arguments.most, _report)
    if not words:
        raise StemwiseError(f"No word of {arguments.counts} has a reading in {language.name}: nothing was written.")
    path = language.grammar.folder / "weights.tsv"
    write_atomically(path, weighing.as_table(weighing.estimate(language, words)).encode())
    print(f"Wrote {path} from {len(words):,} words.")


def _report(done: int, total: int) -> None:
    if done % 5000 == 0:
        print(f"{done:,} of {total:,} words", file=sys.stderr, flush=True)
