"""The library's rows: sources, their lines, and what each recording says. The sound itself is in `sounds`."""

import hashlib
import secrets
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from stemwise.errors import StemwiseError
from stemwise.store.database import Store, timestamp

TEXT, RECORDINGS, EXAMPLES = "text", "recordings", "examples"
LONGEST_LINE = 1000  # characters

_SOURCE = "id, kind, title, shareable, uid, stamp, digest, pack, added_at"
_LINE = "text, english, paragraph, sure"
_RECORDING = "key, text, clip, speaker, file_name, start, stop"


class Line(NamedTuple):
    text: str
    english: str = ""  # one sentence a line
    paragraph: int = 0
    sure: bool = True  # that the English is this line's


class Recording(NamedTuple):
    key: str  # empty for a whole text
    text: str
    clip: str
    speaker: str = ""
    file_name: str = ""
    start: int = 0  # milliseconds
    stop: int = 0  # 0 for the clip's end
    source: str = ""  # its title, once it is stored


def _token() -> str:
    return secrets.token_hex(8)


@dataclass(frozen=True)
class Source:
    id: int  # 0 until it is stored
    kind: str
    title: str
    shareable: bool = True
    uid: str = field(default_factory=_token)
    stamp: str = field(default_factory=_token)
    digest: str = ""
    pack: str = ""
    added_at: str = ""


class Size(NamedTuple):
    lines: int
    translated: int
    unsure: int
    recordings: int


def digest_of(lines: Iterable[Line]) -> str:
    return hashlib.blake2b("\n".join(line.text for line in lines).encode(), digest_size=10).hexdigest()


# Sources


def sources(store: Store, code: str) -> list[Source]:
    """The oldest first."""
    rows = store.rows(f"SELECT {_SOURCE} FROM library_sources WHERE language = ? ORDER BY id", [code])
    return [_source(row) for row in rows]


def source(store: Store, code: str, number: int) -> Source:
    query = f"SELECT {_SOURCE} FROM library_sources WHERE language = ? AND id = ?"
    row = next(store.rows(query, [code, number]), None) if 0 < number < 2**63 else None
    if row is None:
        raise StemwiseError(f"The library has no item {number}. See “stemwise library list {code}”.")
    return _source(row)


def _source(row: Any) -> Source:
    return Source(row[0], row[1], row[2], bool(row[3]), *row[4:])


def size(store: Store, number: int) -> Size:
    query = (
        "SELECT count(*), total(english != ''), total(NOT sure), "
        "(SELECT count(*) FROM library_recordings WHERE source = ?1) FROM library_lines WHERE source = ?1"
    )
    return Size(*map(int, next(store.rows(query, [number]))))


def add_source(
    store: Store,
    code: str,
    new: Source,
    lines: Sequence[Line] = (),
    recordings: Iterable[Recording] = (),
    word_import: int | None = None,
) -> Source:
    """With an `id`, it takes the place of the source that has it."""
    now = timestamp()
    row = vars(new) | {"id": new.id or None, "digest": digest_of(lines), "added_at": now}
    with store.transaction() as db:
        remove_source(store, new.id)
        query = f"INSERT INTO library_sources ({_SOURCE}, language, word_import) VALUES ({', '.join('?' * 11)})"
        number = int(db.execute(query, [*row.values(), code, word_import]).lastrowid or 0)
        _insert_lines(store, number, lines)
        _insert_recordings(store, number, recordings)
    return source(store, code, number)


def add_examples(
    store: Store, code: str, import_id: int, file_name: str, examples: Iterable[tuple[str, str]]
) -> Source | None:
    """A word list's sentences, each with its English or "". They go when the import is undone."""
    tidy = dict.fromkeys((" ".join(text.split()), " ".join(english.split())) for text, english in examples)
    usable = [(text, english) for text, english in tidy if 0 < len(text) <= LONGEST_LINE]
    lines = [Line(text, english[:LONGEST_LINE], number) for number, (text, english) in enumerate(usable)]
    return add_source(store, code, Source(0, EXAMPLES, file_name), lines, word_import=import_id) if lines else None


def describe_source(store: Store, number: int, title: str, shareable: bool) -> None:
    with store.transaction() as db:
        db.table("library_sources").update(number, {"title": title, "shareable": shareable, "stamp": _token()})


def remove_source(store: Store, number: int) -> None:
    with store.transaction() as db:
        db.execute("DELETE FROM library_sources WHERE id = ?", [number])


def _touch(store: Store, number: int) -> None:
    if not store.db.execute("UPDATE library_sources SET stamp = ? WHERE id = ?", [_token(), number]).rowcount:
        raise StemwiseError("That has been removed from the library.")


# Lines


def lines(store: Store, number: int, first: int = 0, last: int = 2**31) -> list[Line]:
    query = f"SELECT {_LINE} FROM library_lines WHERE source = ? AND position BETWEEN ? AND ? ORDER BY position"
    rows = store.rows(query, [number, first, last])
    return [Line(text, english, paragraph, bool(sure)) for text, english, paragraph, sure in rows]


def replace_lines(store: Store, number: int, changed: Sequence[Line]) -> None:
    with store.transaction() as db:
        _touch(store, number)
        db.execute("DELETE FROM library_lines WHERE source = ?", [number])
        _insert_lines(store, number, changed)


def _insert_lines(store: Store, number: int, new: Iterable[Line]) -> None:
    query = f"INSERT INTO library_lines (source, position, {_LINE}) VALUES (?, ?, ?, ?, ?, ?)"
    store.db.conn.executemany(query, ((number, position, *line) for position, line in enumerate(new)))


# Recordings


def has_recordings(store: Store) -> bool:
    return next(store.rows("SELECT 1 FROM library_recordings LIMIT 1"), None) is not None


def speakers_in(store: Store, number: int) -> list[str]:
    query = "SELECT DISTINCT speaker FROM library_recordings WHERE source = ? AND speaker != '' ORDER BY speaker"
    return [speaker for (speaker,) in store.rows(query, [number])]


def name_speaker(store: Store, number: int, speaker: str) -> None:
    with store.transaction() as db:
        _touch(store, number)
        db.execute("UPDATE library_recordings SET speaker = ? WHERE source = ?", [speaker, number])


def recordings_saying(store: Store, code: str, key: str) -> list[Recording]:
    """Those made or added here last come first."""
    return _recordings(store, "key = ? AND language = ? ORDER BY library_recordings.id DESC", key, code)


def recordings_in(store: Store, number: int) -> list[Recording]:
    return _recordings(store, "source = ? ORDER BY library_recordings.id", number)


def _recordings(store: Store, where: str, *values: object) -> list[Recording]:
    join = "library_recordings JOIN library_sources ON source = library_sources.id"
    rows = store.rows(f"SELECT {_RECORDING}, title FROM {join} WHERE {where}", values)
    return [Recording(*row) for row in rows]


def add_recordings(store: Store, number: int, recordings: Iterable[Recording]) -> None:
    with store.transaction():
        _touch(store, number)
        _insert_recordings(store, number, recordings)


def remove_recording(store: Store, number: int, recording: Recording) -> None:
    with store.transaction() as db:
        _touch(store, number)
        query = "DELETE FROM library_recordings WHERE source = ? AND key = ? AND clip = ? AND start = ?"
        db.execute(query, [number, recording.key, recording.clip, recording.start])


def _insert_recordings(store: Store, number: int, new: Iterable[Recording]) -> None:
    query = f"INSERT INTO library_recordings (source, {_RECORDING}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
    store.db.conn.executemany(query, ((number, *recording[:-1]) for recording in new))


def clips_in_use(store: Store) -> Collection[str]:
    """In every language."""
    return {clip for (clip,) in store.rows("SELECT clip FROM library_recordings")}


def clips_of(store: Store, code: str) -> list[str]:
    """One for each recording."""
    query = "SELECT clip FROM library_recordings JOIN library_sources ON source = library_sources.id WHERE language = ?"
    return [clip for (clip,) in store.rows(query, [code])]
