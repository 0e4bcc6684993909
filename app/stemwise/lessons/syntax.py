"""The small pieces of the lesson format: lists, fields, meanings in quotes and choices of tags."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import islice, product

from stemwise.errors import StemwiseError
from stemwise.lessons.model import NONE

MOST_FORMS = 1000  # that one choice of tags may stand for
STOPS = ".,;!?"  # what may follow a word in a sentence
INLINE_WORD = re.compile(r"(?<!\\)\{\{([^{}\n]+)\}\}")
DIRECTIVE = re.compile(r"\s*@([A-Za-z]+)(?:\s+(.*))?")
_QUOTES = '"“”„'
_QUOTED = re.compile(f"[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]")
_ITEM = re.compile(f"(?:[{_QUOTES}][^{_QUOTES}]*[{_QUOTES}]|[^,;])+")
_DASHES = str.maketrans("‐‑–—\x1e", "-----")


def split_list(text: str) -> list[str]:
    return [item for item in map(one_line, _ITEM.findall(text)) if item]


def split_fields(line: str) -> list[str]:
    fields = [""]
    for piece in re.findall(r"\\[\\|]|[^\\|]+|.", line):
        if piece == "|":
            fields.append("")
        else:
            fields[-1] += piece[1] if piece in ("\\\\", "\\|") else piece
    return [field.strip() for field in fields]


def join_fields(*fields: str) -> str:
    escaped = [one_line(field).replace("\\", "\\\\").replace("|", "\\|") for field in fields]
    while escaped and not escaped[-1]:
        escaped.pop()
    return " | ".join(escaped)


def one_line(text: str) -> str:
    return " ".join(text.split())


def with_plain_hyphens(name: str) -> str:
    """Word turns hyphens into dashes."""
    return name.translate(_DASHES)


def split_meanings(item: str) -> tuple[str, tuple[str, ...]]:
    """`yug "want"` is the name `yug` and a piece of its meaning."""
    name = re.sub(r" ?([+=]) ?", r"\1", one_line(with_plain_hyphens(_QUOTED.sub(" ", item))))
    return name, tuple(meaning.strip() for meaning in _QUOTED.findall(item))


def with_meanings(name: str, meanings: Iterable[str]) -> str:
    return " ".join([name, *(f'"{max(re.split(f"[{_QUOTES}{{}}|]", m), key=len).strip()}"' for m in meanings)])


def is_nothing(item: str) -> bool:
    return with_plain_hyphens(item).strip().lower() in (NONE, "", "-")


def tag_sets(form: str) -> list[tuple[str, ...]]:
    """`Abs+Sg/Pl` is two sets of tags."""
    choices = [[tag.strip() for tag in choice.split("/")] for choice in form.split("+")]
    sets = list(islice(product(*choices), MOST_FORMS + 1))
    if len(sets) > MOST_FORMS:
        raise StemwiseError(f"One choice of tags may stand for at most {MOST_FORMS:,} forms.")
    return [tuple(tag for tag in tags if not is_nothing(tag)) for tags in sets]


def likely_fix(given: str, known: Iterable[str], otherwise: str = "") -> str:
    by_lower = {name.lower(): name for name in known}
    close = get_close_matches(given.lower()[:80], by_lower, n=1, cutoff=0.6)
    return f"Did you mean “{by_lower[close[0]]}”?" if close else otherwise
