"""stemwise trace"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.common import add_language, answer_each, open_language
from stemwise.grammar.folder.lint import starting_points
from stemwise.grammar.language import Language


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "FORM")
    parser.add_argument("--lenient", action="store_true", help="also apply accept-only rules")
    parser.add_argument("--pronounce", action="store_true", help="trace the pronunciation of written words")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)
    answer_each(
        arguments,
        lambda source: {"lines": list(_trace(language, source, arguments.lenient, arguments.pronounce))},
        lambda answer: [answer["input"], *answer["lines"]],
    )


def _trace(language: Language, source: str, lenient: bool, pronounce: bool) -> Iterator[str]:
    cascade = language.grammar.cascade
    for start, rules in starting_points(language, source, pronounce):
        forms = [start]
        yield f"  {'(underlying)':<28}{cascade.raw(start)}"
        for rule in rules:
            after = list(dict.fromkeys(o.form for form in forms for o in cascade.run(form, [rule], lenient)))
            if after != forms:
                yield f"    {rule.id:<26}{'  |  '.join(map(cascade.raw, after[:8])) or '(refused)'}"
            forms = after
        yield f"    = {', '.join(dict.fromkeys(map(cascade.word, forms))) or 'nothing'}"
