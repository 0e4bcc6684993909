"""Reading a class pack from someone else. Every value is checked, and nothing is unpacked or run."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from stemwise.formats.archive import Archive, zip_of
from stemwise.formats.kinds import Kind
from stemwise.formats.sniffing import kind_of
from stemwise.formats.textfile import decode
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Correction
from stemwise.library.keys import key_of
from stemwise.sharing import package
from stemwise.sharing.packs import layout
from stemwise.sharing.packs.layout import RowReader
from stemwise.sharing.records import Record
from stemwise.store.library import EXAMPLES, LONGEST_LINE, RECORDINGS, TEXT, Line, Recording, Source
from stemwise.store.packs import PackedWord

_WORD = (*[str] * 9, int, float, str, str, str, str)
_LINE = (str, str, int, bool)
_RECORDING = (str, str, str, str, int, int)


class PackedSource(NamedTuple):
    source: Source
    lines: list[Line]
    recordings: list[Recording]


@dataclass(frozen=True)
class Pack:
    """All but its sound."""

    id: str
    title: str
    revision: int
    language: str
    packages: list[package.Package]
    words: list[PackedWord]
    corrections: list[Correction]
    sources: list[PackedSource]


def is_pack(path: Path) -> bool:
    return path.is_file() and kind_of(path) is Kind.CLASS_PACK


def pack_in(archive: Archive) -> Pack:
    name, rows = archive.name, RowReader(archive)
    text = decode(archive.read(layout.INDEX, layout.LARGEST_INDEX) or b"", name).text
    index = Record.read(text, name, layout.KIND, layout.FORMAT)
    if not (identity := index.text("id")):
        raise index.damaged("“id”")
    language = catalog.load(index.text("language"))
    entries = enumerate(index.records("library", layout.MOST_SOURCES))
    sources = [_source(language, rows, number, entry, identity) for number, entry in entries]
    if len({each.source.uid for each in sources}) < len(sources):
        raise index.damaged("“library”")
    return Pack(
        identity,
        index.text("title"),
        index.count("revision", 1e12),
        language.code,
        _packages(archive, rows, index.count("lessons", layout.MOST_COURSES), language.code),
        [_word(rows, PackedWord(*row)) for row in rows.read(layout.WORDS, _WORD)],
        [package.read_correction(each) for each in index.records("corrections", layout.MOST_CORRECTIONS)],
        sources,
    )


def _packages(archive: Archive, rows: RowReader, count: int, code: str) -> list[package.Package]:
    packages, room = [], 2 * layout.ALL_LESSONS  # unpacked
    for member in map(layout.lessons_member, range(count)):
        if (data := archive.read(member, layout.ALL_LESSONS)) is None:
            raise rows.damaged(member)
        inner = zip_of(data, archive.name, package.LIMITS)
        if (room := room - sum(each.size for each in inner.members())) < 0:
            raise package.LIMITS.passed_by(archive.name)
        packages.append(package.package_in(inner, archive.name))
        if packages[-1].language != code:
            raise rows.damaged("a lesson’s language")
    return packages


def _word(rows: RowReader, word: PackedWord) -> PackedWord:
    try:
        given = json.loads(word.given)
    except (ValueError, RecursionError):
        given = None
    is_row = isinstance(given, dict) and all(isinstance(cell, str) for cell in given.values())
    is_spelt = all(0 < len(text) <= 2 * LONGEST_WORD for text in (word.name, word.form))
    # With any other identity it could pass for a bundled word.
    if not (is_row and is_spelt and word.identity.startswith(("own:", "imported:"))):
        raise rows.damaged("a word")
    return word


def _source(language: Language, rows: RowReader, number: int, entry: Record, pack: str) -> PackedSource:
    source = Source(0, entry.text("kind"), entry.text("title"), True, entry.text("uid"), entry.text("stamp"), pack=pack)
    lines = [Line(*row) for row in rows.read(layout.lines_member(number), _LINE)]
    said = [Recording("", *row) for row in rows.read(layout.recordings_member(number), _RECORDING)]
    texts = [*(line.text for line in lines), *(text for e in said for text in (e.text, e.speaker, e.file_name))]
    if source.kind not in (TEXT, RECORDINGS, EXAMPLES) or any(len(text) > LONGEST_LINE for text in texts):
        raise rows.damaged(f"“{source.title}”")
    return PackedSource(source, lines, [each._replace(key=key_of(language, each.text)) for each in said])
