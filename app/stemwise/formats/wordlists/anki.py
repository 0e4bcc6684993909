"""Anki's packages (.apkg and .colpkg), in both the older layout and the one of 2022."""

import io
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count

from stemwise.errors import StemwiseError
from stemwise.formats.archive import OFFICE_FILE, Archive
from stemwise.formats.files import MEGABYTE
from stemwise.formats.wordlists.cards import as_cards
from stemwise.formats.wordlists.sheet import MOST_COLUMNS, MOST_ROWS, Room, Row, Sheet, one_tab, too_many_rows

# A newer package also holds the oldest, with one card that asks the user to update Anki.
_COLLECTIONS = ("collection.anki21b", "collection.anki21", "collection.anki2")
_ZSTD = b"(\xb5/\xfd"
_MOST_STEPS = 1000  # of 100,000 instructions: a "table" could be a query that never ends


def read_deck(archive: Archive, tab: str = "") -> Sheet:
    """Note types with the same fields make one tab. A row's line is the note's number."""
    titles: dict[tuple[str, ...], str] = {}
    tabs: dict[str, list[Row]] = {}
    room = Room(archive.name)
    for number, (title, names, fields) in enumerate(_notes(archive), 1):
        if number > MOST_ROWS:
            raise too_many_rows(archive.name)
        room.take(fields)
        if names not in titles:
            titles[names] = f"{title} {len(tabs) + 1}" if title in tabs else title
            tabs[titles[names]] = [Row(0, list(names))]
        tabs[titles[names]].append(Row(number, fields))
    return as_cards(replace(one_tab(tabs, archive.name, tab, "note type"), has_header=True))


class DeckMedia:
    """The sounds and pictures of a package, by the names that its notes use."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        index = _unpacked(archive, "media", 20 * MEGABYTE) or b""
        try:
            if index.startswith(b"{"):
                self._members = {str(name): member for member, name in json.loads(index).items()}
            else:
                names = [dict(_fields(entry))[1].decode() for _, entry in _fields(index)]
                self._members = {name: str(number) for number, name in enumerate(names)}
        except (ValueError, LookupError, RecursionError) as error:
            raise _damaged(archive) from error

    def read(self, name: str, limit: int) -> bytes | None:
        return _unpacked(self._archive, self._members[name], limit) if name in self._members else None


def _notes(archive: Archive) -> Iterator[tuple[str, tuple[str, ...], list[str]]]:
    part = next((name for name in _COLLECTIONS if archive.find(name)), "")
    data = bytearray(_unpacked(archive, part, OFFICE_FILE.size) or b"")
    data[18:20] = b"\1\1"  # a database in memory cannot have a write-ahead log
    steps = count()
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.deserialize(data)
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, 20 * MEGABYTE)
            database.create_collation("unicase", lambda a, b: (a.lower() > b.lower()) - (a.lower() < b.lower()))
            database.set_progress_handler(lambda: next(steps) > _MOST_STEPS, 100_000)
            database.execute("PRAGMA trusted_schema = OFF")
            if database.execute("SELECT 1 FROM sqlite_master WHERE type = 'view'").fetchone():
                raise _damaged(archive)
            types = _note_types(database)
            for note_type, fields in database.execute("SELECT mid, flds FROM notes ORDER BY id"):
                yield *types[note_type], fields.split("\x1f", MOST_COLUMNS)[:MOST_COLUMNS]
    except (sqlite3.Error, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise _damaged(archive) from error


def _note_types(database: sqlite3.Connection) -> dict[int, tuple[str, tuple[str, ...]]]:
    if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'notetypes'").fetchone():
        models = json.loads(database.execute("SELECT models FROM col").fetchone()[0])
        return {int(key): (str(m["name"]), tuple(str(f["name"]) for f in m["flds"])) for key, m in models.items()}
    fields: dict[int, list[str]] = {}
    for note_type, name in database.execute("SELECT ntid, name FROM fields ORDER BY ntid, ord"):
        fields.setdefault(note_type, []).append(str(name))
    return {key: (str(name), tuple(fields[key])) for key, name in database.execute("SELECT id, name FROM notetypes")}


def _unpacked(archive: Archive, name: str, limit: int) -> bytes | None:
    data = archive.read(name, limit)
    if data is None or not data.startswith(_ZSTD):
        return data
    import zstandard

    try:
        with zstandard.ZstdDecompressor().stream_reader(io.BytesIO(data)) as stream:
            data = stream.read(limit + 1)
    except zstandard.ZstdError as error:
        raise _damaged(archive) from error
    if len(data) > limit:
        raise StemwiseError(f"In {archive.name}, {name} is larger than the limit of {limit / MEGABYTE:g} MB.")
    return data


def _fields(message: bytes) -> Iterator[tuple[int, bytes]]:
    """The strings and inner messages of a protocol buffer, by number. Anki's index has only these and integers."""
    stream = io.BytesIO(message)
    while stream.tell() < len(message):
        key, value = _integer(stream), _integer(stream)
        if key & 7 == 2:
            yield key >> 3, stream.read(value)


def _integer(stream: io.BytesIO) -> int:
    value = 0
    for shift in range(0, 63, 7):
        byte = stream.read(1)[0]
        value |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return value


def _damaged(archive: Archive) -> StemwiseError:
    return StemwiseError(f"{archive.name} is a damaged Anki deck, or from a much newer Anki. Export it again.")
