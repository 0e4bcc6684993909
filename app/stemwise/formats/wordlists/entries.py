"""What dictionary programs share: an entry has senses, and becomes a row for each of its parts of speech."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.sheet import Example, Room, Row, Sheet, trimmed

_HEADER = ("word", "pos", "meaning", "note")


@dataclass
class Sense:
    pos: str = ""
    glosses: list[str] = field(default_factory=list)
    definitions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)


@dataclass
class Entry:
    line: int
    word: str
    senses: list[Sense] = field(default_factory=list)
    sounds: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on all its senses


def sheet_of(entries: Iterable[Entry], name: str) -> Sheet:
    rows, room = [], Room(name)
    for row in (row for entry in entries for row in _rows(entry) if row.cells):
        room.take(row.cells)
        rows.append(row)
    if not rows:
        raise StemwiseError(f"{name} has no words in it.")
    return Sheet(name, [Row(0, list(_HEADER)), *rows], has_header=True)


def _rows(entry: Entry) -> Iterator[Row]:
    by_pos: dict[str, list[Sense]] = {}
    pos = next((sense.pos for sense in entry.senses if sense.pos), "")
    for sense in entry.senses or [Sense()]:
        pos = sense.pos or pos
        by_pos.setdefault(pos, []).append(sense)
    sounds, notes = tuple(entry.sounds), dict.fromkeys(entry.notes)
    for pos, senses in by_pos.items():
        meaning = _joined(each for sense in senses for each in (*map(_spaced, sense.glosses), *sense.definitions))
        note = _joined([*senses[0].notes, *notes, *(each for sense in senses[1:] for each in sense.notes)])
        examples = tuple(each for sense in senses for each in sense.examples if each.text)
        yield Row(entry.line, trimmed([entry.word, pos, meaning, note]), sounds, examples)


def _spaced(gloss: str) -> str:
    """A gloss made for interlinear text has no spaces: go_out, go.out."""
    return re.sub(r"_|(?<=[a-z]{2})\.(?=[a-z])|(?<=[a-z])\.(?=[a-z]{2})", " ", gloss).replace(" ; ", "; ")


def _joined(texts: Iterable[str]) -> str:
    distinct: dict[str, str] = {}
    for text in filter(None, texts):
        distinct.setdefault(text.lower().rstrip("."), text)
    return "; ".join(distinct.values())
