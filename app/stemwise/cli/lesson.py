"""stemwise lesson: list, check, show, export and open lessons."""

import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from stemwise.cli.common import add_language, emit
from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.location import data_file
from stemwise.study.lessons.checker import check_lesson
from stemwise.study.lessons.library import Library
from stemwise.study.lessons.media import read_beside
from stemwise.study.lessons.model import Fault
from stemwise.study.lessons.outline import outline
from stemwise.study.lessons.reader import LARGEST_LESSON, parse_with_faults, read_lesson
from stemwise.study.lessons.syntax import likely_fix
from stemwise.textfile import read_text

HAS_SUBCOMMANDS = True


def add_arguments(parser: ArgumentParser) -> None:
    commands = parser.add_subparsers(metavar="ACTION", required=True)

    listing = commands.add_parser("list", help="list the bundled lessons and your own")
    add_language(listing)
    listing.set_defaults(action=_list)

    for name, action, summary in (
        ("check", _check, "report faults by file and line"),
        ("show", _show, "print a lesson's explanation and every form that it drills"),
    ):
        command = commands.add_parser(name, help=summary)
        command.add_argument("files", metavar="FILE", nargs="+", type=Path)
        command.add_argument("--json", action="store_true", help="print one JSON object a line")
        command.set_defaults(action=action)


def run(arguments: Namespace) -> int:
    return int(arguments.action(arguments) or 0)


def _library(code: str) -> Library:
    """Reading lessons creates no data folder."""
    store = Store.open() if data_file().exists() else None
    return Library(store, open_language(code, store))


def _list(arguments: Namespace) -> None:
    lessons = _library(arguments.language).lessons()
    width = max((len(lesson.id) for lesson in lessons), default=0)
    for lesson in lessons:
        answer = {"id": lesson.id, "title": lesson.title, "summary": lesson.summary}
        emit(arguments, answer, lambda a: [f"{a['id']:{width}}  {a['title']}"])


def _check(arguments: Namespace) -> int:
    failed = False
    for path in arguments.files:
        try:
            faults = _faults_of(path)
        except StemwiseError as error:
            print("stemwise:", error, file=sys.stderr)
            faults, failed = [Fault(0, str(error))], True
            if not arguments.json:
                continue
        failed = failed or any(not fault.warning for fault in faults)
        if arguments.json:
            emit(arguments, {"input": str(path), "faults": [vars(fault) for fault in faults]}, lambda _: [])
        else:
            for fault in faults:
                print(fault.at(str(path)), file=sys.stderr)
            if all(fault.warning for fault in faults):
                print(f"{path}: no faults")
    return int(failed)


def _faults_of(path: Path) -> list[Fault]:
    text = read_text(path, LARGEST_LESSON)
    lesson, faults = parse_with_faults(text.text)
    if text.notice:
        faults.insert(0, Fault(0, text.notice, warning=True))
    if lesson.language in (codes := catalog.folders()):
        faults += check_lesson(_library(lesson.language).language, lesson, partial(read_beside, path.parent))
    elif lesson.language:
        fix = likely_fix(lesson.language, codes, f"Choose from: {', '.join(codes)}.")
        faults.append(Fault(lesson.lines["heading", "language"], f"There is no language “{lesson.language}”. {fix}"))
    return sorted(faults, key=lambda fault: fault.line)


def _show(arguments: Namespace) -> None:
    for path in arguments.files:
        lesson = read_lesson(path)
        lines = list(outline(_library(lesson.language).language, lesson))
        emit(arguments, {"input": str(path), "id": lesson.id, "lines": lines}, lambda answer: answer["lines"])
