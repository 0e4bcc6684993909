"""Reading a file that must be plain text. Any other kind is refused by its name."""

from pathlib import Path

from stemwise.formats.encodings import Text, to_text
from stemwise.formats.files import MEGABYTE, read_bytes
from stemwise.formats.kinds import refusal
from stemwise.formats.sniffing import binary_kind


def read_text(path: Path, limit: int = 20 * MEGABYTE, encoding: str = "") -> Text:
    return decode(read_bytes(path, limit), path.name, encoding)


def decode(data: bytes, name: str, encoding: str = "") -> Text:
    """`name` stands for the file in messages."""
    if kind := binary_kind(data):
        raise refusal(name, kind, "plain text", "Save it as plain text in UTF-8.")
    return to_text(data, name, encoding)
