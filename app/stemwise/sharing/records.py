"""Reading JSON that someone else wrote: every value is checked before it is used."""

import json
import math
from typing import Any

from stemwise.errors import StemwiseError

LONGEST_TEXT = 1000


class Record:
    """One JSON object. `source` names its file in messages."""

    def __init__(self, data: object, source: str) -> None:
        self._source = source
        if not isinstance(data, dict):
            raise self.damaged("a record")
        self._data: dict[str, Any] = data

    @classmethod
    def read(cls, text: str, source: str, kind: str, version: int) -> "Record":
        try:
            data = json.loads(text)
        except (ValueError, RecursionError):
            data = None
        if not isinstance(data, dict) or data.get("stemwise") != kind:
            raise StemwiseError(f"{source} is not a Stemwise {kind} file, or it is damaged.")
        record = cls(data, source)
        if not 1 <= record.count("format") <= version:
            raise StemwiseError(f"{source} was made by a newer Stemwise. Update Stemwise to open it.")
        return record

    def damaged(self, what: str) -> StemwiseError:
        return StemwiseError(f"{self._source} is damaged: {what} is missing or wrong.")

    def has(self, key: str) -> bool:
        return self._data.get(key) is not None

    def text(self, key: str) -> str:
        if not isinstance(value := self._data.get(key), str) or len(value) > LONGEST_TEXT:
            raise self.damaged(f"“{key}”")
        return " ".join(value.encode("utf-8", "replace").decode().replace("\0", "").split())

    def number(self, key: str, most: float = 1e10) -> float:
        value = self._data.get(key)
        if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= most:
            raise self.damaged(f"“{key}”")
        return value

    def numbers(self, key: str, most: int) -> list[float]:
        if not isinstance(items := self._data.get(key), list) or len(items) > most:
            raise self.damaged(f"“{key}”")
        return [Record({key: item}, self._source).number(key) for item in items]

    def count(self, key: str, most: float = 999_999_999) -> int:
        return math.floor(self.number(key, most))

    def record(self, key: str) -> "Record":
        return Record(self._data.get(key), self._source)

    def records(self, key: str, most: int) -> list["Record"]:
        if not isinstance(items := self._data.get(key), list):
            raise self.damaged(f"“{key}”")
        if len(items) > most:
            raise StemwiseError(f"{self._source} holds more than {most:,} {key}, which is the limit.")
        return [Record(item, self._source) for item in items]


def write_record(kind: str, version: int, **content: object) -> bytes:
    return json.dumps({"stemwise": kind, "format": version, **content}, ensure_ascii=False, indent=1).encode() + b"\n"
