"""stemwise convert"""

from argparse import ArgumentParser, Namespace

from stemwise.cli.common import add_language, answer_each
from stemwise.grammar import catalog


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "TEXT")
    parser.add_argument("--from", dest="source", required=True, metavar="NAME", help="such as latin or umista")
    parser.add_argument("--to", dest="target", required=True, metavar="NAME", help="such as cyrillic or napa")


def run(arguments: Namespace) -> None:
    language = catalog.load(arguments.language)
    language.convert("", arguments.source, arguments.target)  # a wrong name is an error even with no input
    answer_each(
        arguments,
        lambda text: {"output": language.convert(text, arguments.source, arguments.target)},
        lambda answer: [answer["output"]],
    )
