"""stemwise weigh"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path

from stemwise.cli.common import open_language, positive
from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically
from stemwise.formats.word_counts import read_counts
from stemwise.grammar.analysis import fitting, trials, weighing
from stemwise.grammar.folder import scale
from stemwise.grammar.folder.weights import read_weights
from stemwise.grammar.language import Language


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("language", metavar="LANG", help="import a full dictionary first, so that more words are read")
    parser.add_argument("counts", metavar="FILE", type=Path, help="a table with the columns word and count")
    parser.add_argument("--most", type=positive, default=30000, metavar="N", help="words to use (default: 30000)")
    parser.add_argument(
        "--only",
        choices=("weights", "confidence"),
        help="weights: for counts from another dialect, which attest nothing; confidence: keep the weights",
    )


def run(arguments: Namespace) -> None:
    language, counts = open_language(arguments), read_counts(arguments.counts)
    can_fit = arguments.only != "weights" and any(stem.origin == "imported" for stem in language.user_stems)
    if arguments.only == "confidence" and not can_fit:
        raise StemwiseError(f"Confidence is fitted against a full dictionary: import one for {language.name} first.")
    counted, running = trials.set_aside(counts) if can_fit else (counts, {})
    if arguments.only != "confidence":
        _weigh(language, counted, arguments)
    if can_fit:
        _fit(language, running, counts)


def _weigh(language: Language, counts: Mapping[str, int], arguments: Namespace) -> None:
    words = weighing.collect(language, counts, arguments.most, _report)
    if not words:
        raise StemwiseError(f"No word of {arguments.counts} has a reading in {language.name}: nothing was written.")
    path = language.grammar.folder / "weights.tsv"
    write_atomically(path, weighing.as_table(weighing.estimate(language, words)).encode())
    language.grammar.weights = read_weights(path, language.tags)
    print(f"Wrote {path} from {len(words):,} words.", flush=True)


def _fit(language: Language, running: Mapping[str, int], counts: Mapping[str, int]) -> None:
    language.grammar.scale = scale.UNFITTED  # so that an earlier fit, even a damaged one, plays no part
    found = list(trials.trials(language, running, counts))
    if sum(bool(trial.evidence) and not trial.held_out for trial in found) < fitting.LEAST_TRIALS:
        print("There are too few words to fit confidence on, so it is left as it was.")
        return
    bundled, path = language.with_user(), language.grammar.folder / "confidence.tsv"
    write_atomically(path, scale.as_table(fitting.fit(bundled, found)).encode())
    print(f"Wrote {path}. On words that it was not fitted on:", *fitting.report(bundled, found), sep="\n  ")


def _report(done: int, total: int) -> None:
    if done % 5000 == 0:
        print(f"{done:,} of {total:,} words", file=sys.stderr, flush=True)
