"""stemwise examples"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.common import Answer, add_language, answer_each, open_language, positive
from stemwise.library import indexing
from stemwise.library.examples import examples_of
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.location import data_file


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "WORD")
    parser.add_argument("--limit", type=positive, default=20, metavar="N", help="sentences for each word (default: 20)")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)
    store = Store.open() if data_file().exists() else None
    if store is None or not library.sources(store, language.code):
        answer_each(arguments, lambda _: {"examples": []}, _for_people)
        return
    indexing.catch_up(store, language)

    def answer(word: str) -> Answer:
        found = examples_of(store, language, word, min(arguments.limit, 1_000_000))
        return {
            "examples": [
                {"text": each.text, "english": each.english, "source": each.source.title, "passage": each.passage}
                for each in found
            ]
        }

    answer_each(arguments, answer, _for_people)


def _for_people(answer: Answer) -> Iterator[str]:
    yield answer["input"]
    for each in answer["examples"]:
        yield f"  {each['text']}  ({each['source']})"
        if each["english"]:
            yield f"    {'' if each['passage'] == each['text'] else 'With the lines around it: '}{each['english']}"
    if not answer["examples"]:
        yield "  no sentence in the library has it"
