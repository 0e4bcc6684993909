"""stemwise library: add, list and remove texts and recordings."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from stemwise.cli.common import Answer, add_language, emit, open_language, positive
from stemwise.grammar import catalog
from stemwise.library import catalogue
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import Source
from stemwise.store.location import data_file

HAS_SUBCOMMANDS = True


def add_arguments(parser: ArgumentParser) -> None:
    commands = parser.add_subparsers(metavar="ACTION", required=True)

    adding = commands.add_parser("add", help="add texts and recordings", allow_abbrev=False)
    add_language(adding)
    add = adding.add_argument
    add("paths", metavar="PATH", nargs="+", type=Path, help="a text, a sound, or a folder or archive of them")
    add("--translation", metavar="FILE", type=Path, help="the English of the one text")
    add("--speaker", metavar="NAME", default="", help="who is speaking, where the files do not say")
    add("--replace", metavar="FROM=TO", action="append", default=[], help="a stand-in for a letter in file names")
    add("--unknown-too", action="store_true", help="also take file names that are not known words, as they are spelt")
    add("--private", action="store_true", help="for this computer only: never put in a class pack")
    adding.set_defaults(action=_add)

    listing = commands.add_parser("list", help="list what the library holds")
    add_language(listing)
    listing.set_defaults(action=_list)

    removing = commands.add_parser("remove", help="remove a text or a set of recordings")
    add_language(removing)
    removing.add_argument("id", metavar="ID", type=positive, help="as `library list` gives it")
    removing.set_defaults(action=_remove)


def run(arguments: Namespace) -> None:
    arguments.action(arguments)


def _add(arguments: Namespace) -> None:
    from stemwise.library.intake.adding import add
    from stemwise.library.intake.model import Options
    from stemwise.library.intake.names import replacements_in
    from stemwise.library.intake.survey import survey

    language = open_language(arguments)
    replacements = replacements_in(arguments.replace)
    options = Options(arguments.speaker, not arguments.private, replacements, arguments.unknown_too)
    plan = survey(language, arguments.paths, arguments.translation)
    report = add(store := Store.open(), language, plan, options)
    answer = vars(report) | {
        "added": report.texts + report.recordings,
        "sources": [_described(store, source) for source in report.sources],
        "skipped": [each._asdict() for each in report.skipped],
    }
    lines = [*catalogue.summary(report), *(f"Skipped {file}: {reason}." for file, reason in report.skipped)]
    emit(arguments, answer, lambda _: lines)


def _list(arguments: Namespace) -> None:
    code = catalog.load(arguments.language).code
    if data_file().exists():
        store = Store.open()
        for source in library.sources(store, code):
            emit(arguments, _described(store, source), lambda a: [f"{a['id']}  {a['title']}: {a['contents']}"])


def _remove(arguments: Namespace) -> None:
    code, store = catalog.load(arguments.language).code, Store.open()
    source = library.source(store, code, arguments.id)
    answer = _described(store, source)
    catalogue.remove(store, source)
    emit(arguments, answer, lambda a: [f"Removed {a['title']}: {a['contents']}."])


def _described(store: Store, source: Source) -> Answer:
    size = library.size(store, source.id)
    return {
        "id": source.id,
        "kind": source.kind,
        "title": source.title,
        "sentences": size.lines,
        "recordings": size.recordings,
        "shareable": source.shareable,
        "contents": catalogue.contents(source, size) + ("" if source.shareable else " (this computer only)"),
    }
