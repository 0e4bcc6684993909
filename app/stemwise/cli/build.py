"""stemwise build"""

import sys
import time
from argparse import ArgumentParser, Namespace
from functools import partial

from stemwise.cli.common import emit
from stemwise.grammar import catalog
from stemwise.grammar.folder.compiling import build


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("languages", metavar="LANG", nargs="*", default=[], help="default: every language")
    parser.add_argument("--rules-only", action="store_true", help="leave out the analyzer, which takes longest")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def run(arguments: Namespace) -> None:
    for code in arguments.languages or catalog.folders():
        started = time.monotonic()
        written = build(catalog.grammar(code), partial(_report, code, started), arguments.rules_only)
        lines = [f"{code}: wrote {path} ({path.stat().st_size / 1e6:.2f} MB)" for path in written]
        text = "\n".join(lines) or f"{code}: up to date"
        emit(arguments, {"input": code, "written": list(map(str, written)), "message": text}, lambda a: [a["message"]])


def _report(code: str, started: float, done: int, total: int, what: str) -> None:
    print(f"{code} [{done}/{total}] {time.monotonic() - started:5.1f} s  {what}", file=sys.stderr, flush=True)
