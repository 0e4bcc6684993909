"""stemwise lesson: list, count, check, show, export and import lessons."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import asdict, replace
from functools import cache, partial
from pathlib import Path

from stemwise.cli.common import add_language, emit, positive
from stemwise.errors import StemwiseError
from stemwise.formats.textfile import read_text
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.lessons.counting import count_course
from stemwise.lessons.media import read_beside
from stemwise.lessons.model import Fault, Lesson
from stemwise.lessons.outline import outline
from stemwise.lessons.reader import LARGEST_LESSON, parse_with_faults, read_lesson
from stemwise.lessons.shelf import Shelf, open_shelf
from stemwise.lessons.syntax import likely_fix
from stemwise.sharing.install import install
from stemwise.sharing.package import is_archive, pack, read_package, write_package, write_text
from stemwise.sharing.packs.opening import open_pack, prepare_examples
from stemwise.sharing.packs.reading import is_pack
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.study.lesson_faults import lesson_faults

HAS_SUBCOMMANDS = True
_OTHER_PROGRAMS = (".doc", ".docx", ".odt", ".rtf", ".html", ".htm", ".csv", ".xlsx", ".pptx", ".png", ".jpg")


def add_arguments(parser: ArgumentParser) -> None:
    commands = parser.add_subparsers(metavar="ACTION", required=True)

    listing = commands.add_parser("list", help="list the bundled lessons and your own")
    add_language(listing)
    listing.set_defaults(action=_list)

    counting = commands.add_parser("count", help="count what the bundled course teaches")
    add_language(counting)
    counting.set_defaults(action=_count)

    for name, action, summary in (
        ("check", _check, "report faults by file and line"),
        ("show", _show, "print a lesson's explanation and every form that it drills"),
    ):
        command = commands.add_parser(name, help=summary)
        command.add_argument("files", metavar="FILE", nargs="+", type=Path)
        command.add_argument("--json", action="store_true", help="print one JSON object a line")
        command.set_defaults(action=action)

    export = commands.add_parser("export", help="write a worksheet, charts, a deck, a file to share or the text")
    export.add_argument("language", metavar="LANG", help="a language's code, such as esu")
    export.add_argument("id", metavar="ID", help="a lesson's id, or a course's")
    export.add_argument("file", metavar="FILE", type=Path, help=".pdf, .apkg, .txt, or a file to share: .stemwise")
    instead = export.add_mutually_exclusive_group()
    instead.add_argument("--charts", action="store_true", help="paradigm charts in place of a worksheet")
    instead.add_argument("--cards", action="store_true", help="picture cards in place of a worksheet")
    export.add_argument("--count", type=positive, help="questions on a worksheet (default: 16)")
    export.add_argument("--seed", type=int, default=0, help="another number gives other questions")
    export.add_argument("--paper", choices=("letter", "a4"), default="letter")
    export.add_argument("--orthography", metavar="NAME", default="", help="for a PDF or a deck")
    export.set_defaults(action=_export)

    opening = commands.add_parser("import", help="add class packs, shared files or lesson texts to your lessons")
    opening.add_argument("files", metavar="FILE", nargs="+", type=Path)
    opening.add_argument("--older", action="store_true", help="even in place of a newer copy")
    opening.set_defaults(action=_import)


def run(arguments: Namespace) -> int:
    return int(arguments.action(arguments) or 0)


def _list(arguments: Namespace) -> None:
    lessons = open_shelf(arguments.language).lessons()
    width = max((len(lesson.id) for lesson in lessons), default=0)
    for lesson in lessons:
        answer = {"id": lesson.id, "title": lesson.title, "summary": lesson.summary}
        emit(arguments, answer, lambda a: [f"{a['id']:{width}}  {a['title']}"])


def _count(arguments: Namespace) -> None:
    shelf = open_shelf(arguments.language)
    counts = asdict(count_course(shelf.language, shelf.bundled()))
    emit(arguments, counts, lambda answer: [f"{key.replace('_', ' ')}: {value}" for key, value in answer.items()])


def _check(arguments: Namespace) -> int:
    failed, language_of = False, cache(open_language)
    for path in arguments.files:
        try:
            faults = _faults_of(path, language_of)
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


def _faults_of(path: Path, language_of: Callable[[str], Language]) -> list[Fault]:
    if is_archive(path):
        package = read_package(path)
        language = language_of(package.language)
        return [
            replace(fault, message=f"{each.lesson.id}: {fault.message}")
            for each in package.lessons
            for fault in lesson_faults(language, each.lesson, each.media.get)
        ]
    text = read_text(path, LARGEST_LESSON)
    lesson, faults = parse_with_faults(text.text)
    if text.notice:
        faults.insert(0, Fault(0, text.notice, warning=True))
    if lesson.language in (codes := catalog.folders()):
        faults += lesson_faults(language_of(lesson.language), lesson, partial(read_beside, path.parent))
    elif lesson.language:
        fix = likely_fix(lesson.language, codes, f"Choose from: {', '.join(codes)}.")
        faults.append(Fault(lesson.lines["heading", "language"], f"There is no language “{lesson.language}”. {fix}"))
    return sorted(faults, key=lambda fault: fault.line)


def _show(arguments: Namespace) -> None:
    language_of = cache(open_language)
    for path in arguments.files:
        lesson = read_lesson(path)
        lines = list(outline(language_of(lesson.language), lesson))
        emit(arguments, {"input": str(path), "id": lesson.id, "lines": lines}, lambda answer: answer["lines"])


def _export(arguments: Namespace) -> None:
    shelf, path = open_shelf(arguments.language), arguments.file
    course = next((each for each in shelf.courses() if each.id == arguments.id and not shelf.find(each.id)), None)
    lessons = [shelf.get(each) for each in (course.lessons if course else [arguments.id])]
    shelf.language.show("", arguments.orthography)  # refuses an unknown name
    ending = path.suffix.lower()
    if ending in _OTHER_PROGRAMS:  # a shared file under such a name would only seem to be a damaged document
        raise StemwiseError(f"Stemwise cannot write {ending} files: give the ending .pdf, .apkg, .txt or .stemwise.")
    if (arguments.charts or arguments.cards) and ending != ".pdf":
        raise StemwiseError("Charts and cards are a PDF: give the file the ending .pdf.")
    if ending == ".pdf":
        _print(shelf, lessons, arguments)
    elif ending == ".apkg":
        from stemwise.sharing.deck import write_deck

        write_deck(shelf, lessons, path, arguments.orthography)
    elif ending == ".txt":
        write_text(pack(shelf, lessons, course), path)
    else:
        write_package(pack(shelf, lessons, course), path)
    print(f"Wrote {path}.")


def _print(shelf: Shelf, lessons: list[Lesson], arguments: Namespace) -> None:
    try:
        from stemwise.ui import printing
    except ImportError as error:
        raise StemwiseError(f"A PDF needs Qt, which cannot be loaded: {error}.") from error
    printing.start_qt()
    if arguments.charts:
        printout = printing.charts(shelf, lessons, arguments.orthography)
    elif arguments.cards:
        printout = printing.cards(shelf, lessons, arguments.orthography)
    else:
        count = arguments.count or printing.QUESTIONS
        printout = printing.worksheet(shelf, lessons, arguments.orthography, count, arguments.seed)
    printing.write_pdf(arguments.file, printout, arguments.paper)


def _import(arguments: Namespace) -> None:
    for path in arguments.files:
        if is_pack(path):
            store = Store.open()
            opened = open_pack(store, path, arguments.older)
            print(opened.summary(), flush=True)
            prepare_examples(store, opened)
            continue
        package = read_package(path)
        print(f"{install(Store.open(), package, arguments.older).summary(package.title)} {package.notice}".strip())
