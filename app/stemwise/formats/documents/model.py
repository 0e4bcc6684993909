"""A text, whichever kind of file it came in."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

Table = list[list[str]]  # rows of cells


@dataclass(frozen=True)
class Document:
    text: str  # plain text as it was; otherwise a line for each paragraph, and for each cell of a table
    paragraphs: tuple[str, ...]  # none is empty; one may hold line breaks
    notice: str = ""  # to be shown: what was guessed or left out
    blocks: tuple[str | Table, ...] = ()  # paragraphs and tables in their order


def of_blocks(blocks: Iterable[str | Table], notice: str = "") -> Document:
    kept = tuple(blocks)
    lines = [line.strip() for block in kept for line in lines_of(block)]
    return Document("\n".join(lines).strip("\n"), tuple(filter(None, lines)), notice, kept)


def of_plain_text(text: str, notice: str = "") -> Document:
    """Empty lines part the paragraphs. If there are none, each line is one."""
    parts = re.split(r"\n\s*\n", text.strip())
    paragraphs = parts if len(parts) > 1 else text.split("\n")
    return Document(text, tuple(filter(None, map(str.strip, paragraphs))), notice, tuple(text.split("\n")))


def lines_of(block: str | Table) -> list[str]:
    return [block] if isinstance(block, str) else [cell for row in block for cell in row if cell.strip()]
