"""stemwise import"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from stemwise.cli.common import Answer, add_language, emit, positive
from stemwise.dictionary.wordlists.columns import guess_columns, name_columns
from stemwise.dictionary.wordlists.importing import import_sheet
from stemwise.dictionary.wordlists.rows import WHOLE_WORDS
from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.store import words
from stemwise.store.database import Store

_PARTS_OF_SPEECH = {"noun": "N", "verb": "V", "whole": WHOLE_WORDS}


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser)
    add = parser.add_argument
    add("file", metavar="FILE", nargs="?", type=Path, help="a table, a document, LIFT, Toolbox, lexc, Anki or Quizlet")
    add("--columns", metavar="LIST", help="what each column holds, from the left, such as word,-,pos,meaning")
    add("--pos", choices=_PARTS_OF_SPEECH, help="what rows with no part of speech are (default: guessed)")
    add("--encoding", default="", metavar="NAME", help="such as cp1252 (default: detected)")
    add("--sheet", default="", metavar="NAME", help="of a workbook, or a note type of a deck (default: the longest)")
    add("--dry-run", action="store_true", help="report, but add nothing")
    add("--list", action="store_true", help="list earlier imports")
    add("--undo", nargs="?", type=positive, const=0, metavar="N", help="remove import N (default: the latest)")


def run(arguments: Namespace) -> None:
    if [arguments.file is not None, arguments.list, arguments.undo is not None].count(True) != 1:
        raise StemwiseError("Give one of a FILE to import, --list and --undo (see stemwise import --help).")
    if arguments.dry_run and arguments.file is None:
        raise StemwiseError("--dry-run needs a FILE to import.")
    language = catalog.load(arguments.language)
    if arguments.file is not None:
        emit(arguments, _import(arguments, language), _report)
    elif arguments.list:
        for each in words.imports(Store.open(), language.code):
            emit(arguments, _described(each), lambda a: [f"{a['id']}  {a['date']}  {a['file']}: {_count(a['words'])}"])
    else:
        undone = words.undo_import(Store.open(), language.code, arguments.undo or None)
        emit(arguments, _described(undone), lambda a: [f"Removed {_count(a['words'])} from {a['file']}."])


def _import(arguments: Namespace, language: Language) -> Answer:
    sheet = read_sheet(arguments.file, arguments.encoding, arguments.sheet)
    columns = guess_columns(sheet, language)
    if arguments.columns:
        columns = name_columns(columns, arguments.columns.split(","))
    elif "stem" not in columns.fields:
        raise StemwiseError(f"{sheet.file_name} has no column of words: head one “word”, or use --columns.")
    pos = _PARTS_OF_SPEECH.get(arguments.pos, "")
    report = import_sheet(Store.open(), language, sheet, columns, pos, dry_run=arguments.dry_run)
    skipped = [each._asdict() for each in report.skipped]
    about = {"input": sheet.file_name, "columns": columns.fields, "dry_run": arguments.dry_run}
    return about | asdict(report) | {"skipped": skipped}


def _described(done: words.WordImport) -> Answer:
    return {
        "id": done.id,
        "file": done.file_name,
        "date": f"{done.imported_at.astimezone():%Y-%m-%d}",
        "words": done.words,
    }


def _count(number: int) -> str:
    """In plain digits, like the numbers beside it."""
    return "1 word" if number == 1 else f"{number} words"


def _report(answer: Answer) -> Iterator[str]:
    added = f"{'Would add' if answer['dry_run'] else 'Added'} {_count(answer['added'])}"
    yield f"{added}; {answer['already_there']} already there; {len(answer['skipped'])} skipped."
    yield "Columns: " + ", ".join(field or "-" for field in answer["columns"])
    yield "Read as: " + ", ".join(f"{name} {count}" for name, count in answer["classes"].items())
    yield from answer["notices"]
    for each in answer["skipped"]:
        yield f"Skipped line {each['line']} ({each['text']}): {each['reason']}."
