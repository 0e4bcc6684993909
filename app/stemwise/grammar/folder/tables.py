"""Read the plain files of a language folder, with errors that name the file and the line."""

import tomllib
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from stemwise.errors import StemwiseError


def read_text(path: Path) -> str:
    try:
        return unicodedata.normalize("NFC", path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError:
        raise StemwiseError(f"{path} is not UTF-8: save it again with that encoding.") from None
    except OSError as error:
        raise StemwiseError(f"Cannot read {path}: {error.strerror}.") from error


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise StemwiseError(f"{path}: {error}.") from error


def read_lines(path: Path) -> Iterator[tuple[int, str]]:
    """Numbered lines, without comments."""
    return ((n, line) for n, line in enumerate(read_text(path).split("\n"), 1) if not line.startswith("#"))


def read_rows(path: Path, required: set[str], optional: set[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each row with its place. Empty cells are left out."""
    header: list[str] = []
    name = str(path)
    for number, line in read_lines(path):
        if not line.strip():
            continue
        cells = [cell.strip() for cell in line.rstrip().split("\t")]
        if not header:
            header = [cell.lower() for cell in cells]
            if missing := required - set(header):
                raise StemwiseError(f"{name}:{number}: the header lacks the column {', '.join(sorted(missing))}.")
            if unknown := set(header) - required - optional:
                raise StemwiseError(f"{name}:{number}: the header has an unknown column, {min(unknown)!r}.")
        elif len(cells) > len(header):
            raise StemwiseError(f"{name}:{number}: {len(cells)} cells under {len(header)} columns.")
        else:
            yield f"{name}:{number}", {column: cell for column, cell in zip(header, cells, strict=False) if cell}


def split_tags(text: str) -> tuple[str, ...]:
    return tuple([tag for tag in text.split("+") if tag and tag != "-"])


def number(text: str, place: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise StemwiseError(f"{place}: {text!r} is not a number.") from None
