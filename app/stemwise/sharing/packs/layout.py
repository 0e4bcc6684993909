"""What a class pack holds, under which names, and within which limits. docs/library.md describes it."""

import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.formats.archive import Archive, Limits
from stemwise.formats.files import MEGABYTE

ENDING = ".stemwise-pack"
KIND, FORMAT = "pack", 1
LIMITS = Limits(4000 * MEGABYTE, 100_000, "Choose fewer things, and put the others in a pack with another name.")
MOST_SOURCES, MOST_COURSES, MOST_CORRECTIONS = 5000, 100, 20_000
LARGEST_INDEX = 8 * MEGABYTE
ALL_ROWS = 60 * MEGABYTE  # of words, lines and what recordings say, which are all in memory at once
MOST_ROWS = 600_000
ALL_LESSONS = 100 * MEGABYTE

INDEX, WORDS = "package.json", "words.jsonl"
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def lessons_member(number: int) -> str:
    return f"lessons/{number}.stemwise"


def lines_member(number: int) -> str:
    return f"library/{number}-lines.jsonl"


def recordings_member(number: int) -> str:
    return f"library/{number}-recordings.jsonl"


def sound_member(clip: str) -> str:
    return f"sound/{clip}"


def rows_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    return "".join(json.dumps(list(row), ensure_ascii=False) + "\n" for row in rows).encode()


class RowReader:
    """Reads members that have a JSON array on each line, and checks every value's type."""

    def __init__(self, archive: Archive) -> None:
        self._archive, self._bytes, self._rows = archive, 0, 0

    def read(self, member: str, types: Sequence[type]) -> Iterator[list[Any]]:
        if (data := self._archive.read(member, ALL_ROWS)) is None:
            raise self.damaged(member)
        self._bytes, self._rows = self._bytes + len(data), self._rows + data.count(b"\n")
        if self._bytes > ALL_ROWS or self._rows > MOST_ROWS:
            raise too_much_text(self._archive.name)
        for line in filter(None, data.split(b"\n")):
            try:
                row = json.loads(line) if len(line) < MEGABYTE else None
            except (ValueError, RecursionError):
                row = None
            if not (isinstance(row, list) and len(row) == len(types) and all(map(_fits, row, types))):
                raise self.damaged(member)
            yield row

    def damaged(self, what: str) -> StemwiseError:
        return StemwiseError(f"{self._archive.name} is damaged: {what} is missing or wrong. Ask for it again.")


def too_much_text(name: str) -> StemwiseError:
    limits = f"{ALL_ROWS // MEGABYTE} MB or {MOST_ROWS:,} words, sentences and recordings"
    return StemwiseError(f"{name} is past the limit of {limits}. {LIMITS.advice}")


def _fits(value: object, wanted: type) -> bool:
    if type(value) is not wanted:
        return False
    if isinstance(value, str):
        return not _UNSTORABLE.search(value)
    if isinstance(value, float):
        return math.isfinite(value)
    return isinstance(value, int) and 0 <= value < 2**31
