"""Telling namesakes apart by the pieces of meaning that a lesson quotes."""

from collections.abc import Iterable, Sequence

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Morpheme


def fit(morphemes: Iterable[Morpheme], meanings: Sequence[str]) -> float:
    """How many of the meanings these morphemes have. A whole gloss counts for a little more than a piece of one."""
    if not meanings:
        return 0
    glosses = [_level(gloss) for each in morphemes for gloss in (each.gloss, each.former_gloss) if gloss]
    return sum(any(m in gloss for gloss in glosses) + (m in glosses) / 100 for m in map(_level, meanings))


def require_meanings(meanings: Sequence[str], morphemes: Sequence[Morpheme], name: str) -> None:
    for meaning in meanings:
        if not fit(morphemes, [meaning]):
            glosses = "; ".join(dict.fromkeys(m.gloss for m in morphemes if m.gloss))
            raise StemwiseError(f"Nothing in “{name}” means “{meaning}”. Its meaning is: {glosses}.")


def _level(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").split())
