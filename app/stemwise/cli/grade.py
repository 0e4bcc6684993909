"""stemwise grade"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.common import Answer, add_language, answer_each, open_language
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD
from stemwise.study.grading import Verdict, diagnose


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "ANALYSIS<tab>ANSWER")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)
    answer_each(arguments, lambda item: _grade(language, item), _for_people)


def _grade(language: Language, item: str) -> Answer:
    analysis, tab, answer = item.partition("\t")
    forms = language.generate(analysis) if tab else []
    if forms:
        verdict = diagnose(language, forms, answer)
    elif tab:
        verdict = Verdict(False, f"The grammar has no form for {analysis[:LONGEST_WORD]!r}.", "unknown")
    else:
        verdict = Verdict(False, "Write the analysis, a tab, and then the answer.", "unknown")
    return {
        "correct": verdict.correct,
        "cause": verdict.cause or None,
        "rule": verdict.rule or None,
        "message": verdict.message,
        "marked": "".join(f"[{text}]" if marked else text for text, marked in verdict.pieces()),
        "forms": [form.word for form in forms],
    }


def _for_people(answer: Answer) -> Iterator[str]:
    shown = answer["marked"] or answer["input"][:LONGEST_WORD]
    yield f"{'✓' if answer['correct'] else '✗'} {shown}: {answer['message']}"
