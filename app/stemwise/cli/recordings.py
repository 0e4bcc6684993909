"""stemwise recordings"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.common import Answer, add_language, answer_each
from stemwise.grammar import catalog
from stemwise.library.recordings import recordings_of
from stemwise.library.respelling import Speller
from stemwise.store.database import Store
from stemwise.store.location import data_file


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "WORD")


def run(arguments: Namespace) -> None:
    language = catalog.load(arguments.language)
    store = Store.open() if data_file().exists() else None

    speller = Speller(language)

    def answer(word: str) -> Answer:
        found = recordings_of(store, language, word, speller.spelling(word)) if store else []
        return {"recordings": [{"speaker": e.speaker, "source": e.source, "file": e.file_name} for e in found]}

    answer_each(arguments, answer, _for_people)


def _for_people(answer: Answer) -> Iterator[str]:
    yield answer["input"]
    for each in answer["recordings"]:
        yield f"  {each['speaker'] or 'speaker not named'}  ({each['source']})"
    if not answer["recordings"]:
        yield "  no recording"
