"""stemwise check"""

from argparse import ArgumentParser, Namespace

from stemwise.grammar import catalog
from stemwise.grammar.folder import lint
from stemwise.saying import patterns


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("languages", metavar="LANG", nargs="*", default=[], help="default: every language")


def run(arguments: Namespace) -> int:
    status = 0
    for code in arguments.languages or catalog.folders():
        grammar = catalog.grammar(code)
        faults = lint.faults(grammar) or patterns.faults(grammar)
        print("\n".join(faults) or f"{code}: no faults")
        status |= bool(faults)
    return status
