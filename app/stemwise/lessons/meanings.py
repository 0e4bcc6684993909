"""Telling namesakes apart by the pieces of meaning that a lesson quotes."""

from collections.abc import Iterable, Sequence

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Morpheme

_PIECE, _WHOLE = 1.01, 1.02


def fit(morphemes: Iterable[Morpheme], meanings: Sequence[str]) -> float:
    """How many of the meanings these morphemes have. The closer the wording, the more a meaning counts above 1."""
    if not meanings:
        return 0
    glosses = [_level(gloss) for each in morphemes for gloss in (each.gloss, each.former_gloss) if gloss]
    return sum(max((_likeness(meaning, gloss) for gloss in glosses), default=0) for meaning in map(_level, meanings))


def _likeness(meaning: str, gloss: str) -> float:
    """One shared sense is enough, so that a lesson outlives the rewording of a gloss that it quotes whole."""
    if meaning in gloss:
        return _WHOLE if meaning == gloss else _PIECE
    return 1.0 if set(meaning.split("; ")) & set(gloss.split("; ")) else 0.0


def require_meanings(meanings: Sequence[str], morphemes: Sequence[Morpheme], name: str) -> None:
    for meaning in meanings:
        if not fit(morphemes, [meaning]):
            glosses = "; ".join(dict.fromkeys(m.gloss for m in morphemes if m.gloss))
            raise StemwiseError(f"Nothing in “{name}” means “{meaning}”. Its meaning is: {glosses}.")


def _level(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").split())
