"""Other spelling systems, each converted to and from the standard one."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import with_capitals_of, without_strays
from stemwise.formats.files import files_in
from stemwise.grammar.alphabet import longest_first
from stemwise.grammar.folder.tables import read_toml

Pairs = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Conversion:
    before: Pairs
    letters: Pairs
    after: Pairs

    def __call__(self, text: str) -> str:
        for pattern, replacement in self._substitutions:
            text = pattern.sub(replacement, text)
        return unicodedata.normalize("NFC", text)

    @cached_property
    def _substitutions(self) -> list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]]:
        table = {pair[0]: pair[1] for pair in reversed(self.letters)}
        return [
            *((re.compile(pattern), replacement) for pattern, replacement in self.before),
            (re.compile(longest_first(table)), lambda match: table[match[0]]),
            *((re.compile(pattern), replacement) for pattern, replacement in self.after),
        ]


@dataclass(frozen=True)
class Orthography:
    id: str
    name: str
    note: str
    detect: str
    either: dict[str, list[str]]
    write: Conversion  # from the standard spelling, in lower case
    read: Conversion  # to it


def read_orthographies(folder: Path) -> dict[str, Orthography]:
    found = {}
    for path in files_in(folder, "orthographies/*.toml"):
        data = read_toml(path)
        try:
            letters, write, read = data["letters"], data.get("write", {}), data.get("read", {})
            back = [*((other, standard) for standard, other in letters), *data.get("read_also", ())]
            found[path.stem] = Orthography(
                id=path.stem,
                name=data["name"],
                note=data.get("note", ""),
                detect=data.get("detect", "."),
                either=data.get("either", {}),
                write=Conversion(write.get("before", ()), letters, write.get("after", ())),
                read=Conversion(read.get("before", ()), back, read.get("after", ())),
            )
        except (KeyError, ValueError) as error:
            raise StemwiseError(f"{path}: it needs a name, and letters in pairs ({error}).") from error
    return found


def convert_text(text: str, conversions: Iterable[Callable[[str], str]]) -> str:
    """Convert each word in lower case, and give it back its capitals."""
    conversions = list(conversions)

    def convert(match: re.Match[str]) -> str:
        original = without_strays(match[0])
        word = unicodedata.normalize("NFC", original.lower())
        for conversion in conversions:
            word = conversion(word)
        return with_capitals_of(original, word)

    return re.sub(r"\S+", convert, text)
