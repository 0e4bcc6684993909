"""Compiled transducers as flat arrays, and the file that holds them.

The file is xz-compressed: one line of JSON, then each transducer's arrays as little-endian integers.
"""

import json
import lzma
import sys
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically

FORMAT = 1
EPSILON = 0
BOUNDARY = "^"
VIOLATION = "✗"


@dataclass(frozen=True)
class Transducer:
    """State 0 is the start. The arcs of state s are those from offsets[s] to offsets[s + 1]."""

    offsets: "array[int]"
    uppers: "array[int]"
    lowers: "array[int]"
    targets: "array[int]"
    finals: frozenset[int]

    def arcs(self, state: int) -> Iterator[tuple[int, int, int]]:
        span = slice(self.offsets[state], self.offsets[state + 1])
        return zip(self.uppers[span], self.lowers[span], self.targets[span], strict=True)

    @property
    def states(self) -> int:
        return len(self.offsets) - 1


@dataclass(frozen=True)
class Archive:
    """Named transducers over one symbol table, with a fingerprint of the sources that made them."""

    fingerprint: str
    symbols: tuple[str, ...]  # symbols[EPSILON] is ""
    transducers: dict[str, Transducer]


def empty_arrays() -> tuple["array[int]", "array[int]", "array[int]", "array[int]"]:
    return array("I"), array("H"), array("H"), array("I")


def save(archive: Archive, path: Path) -> None:
    header = {
        "format": FORMAT,
        "fingerprint": archive.fingerprint,
        "symbols": archive.symbols,
        "transducers": [[name, t.states, len(t.targets), sorted(t.finals)] for name, t in archive.transducers.items()],
    }
    chunks = [json.dumps(header, separators=(",", ":")).encode(), b"\n"]
    for transducer in archive.transducers.values():
        for numbers in (transducer.offsets, transducer.uppers, transducer.lowers, transducer.targets):
            chunks.append(_little_endian(numbers[:]).tobytes())
    write_atomically(path, lzma.compress(b"".join(chunks)))


def load(path: Path) -> Archive:
    try:
        data = lzma.decompress(path.read_bytes())
        position = data.index(b"\n") + 1
        header = json.loads(data[:position])
    except FileNotFoundError:
        raise StemwiseError(f"{path} is missing: run `stemwise build`.") from None
    except (OSError, ValueError, lzma.LZMAError) as error:
        raise StemwiseError(f"{path} cannot be read ({error}): reinstall, or run `stemwise build`.") from error
    if header["format"] != FORMAT:
        raise StemwiseError(f"{path} was built by another version of Stemwise: run `stemwise build`.")
    view, transducers = memoryview(data), {}
    for name, states, arcs, finals in header["transducers"]:
        arrays = empty_arrays()
        for numbers, count in zip(arrays, (states + 1, arcs, arcs, arcs), strict=True):
            end = position + count * numbers.itemsize
            numbers.frombytes(view[position:end])
            _little_endian(numbers)
            position = end
        transducers[name] = Transducer(*arrays, frozenset(finals))
    return Archive(header["fingerprint"], tuple(header["symbols"]), transducers)


def _little_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
