"""stemwise generate"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.analyze import remarks
from stemwise.cli.common import Answer, add_language, answer_each, open_language
from stemwise.grammar.generation.unlisted import generate_as_asked


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "ANALYSIS")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)

    def answer(analysis: str) -> Answer:
        forms = generate_as_asked(language, analysis)
        rated = [remarks(form) | {"confidence": language.confidence(form)} for form in forms]
        return {"forms": [form.word for form in forms], "remarks": rated}

    answer_each(arguments, answer, lambda answer: [f"{answer['input']}\t{', '.join(marked(answer)) or '(no form)'}"])


def marked(answer: Answer) -> Iterator[str]:
    for form, remark in zip(answer["forms"], answer["remarks"], strict=True):
        note = "uncertain" if remark["uncertain"] else remark["note"] or ("teacher's" if remark["teacher"] else "")
        yield f"{form} ({note})" if note else form
