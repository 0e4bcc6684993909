"""Readings of a word whose spelling differs from the standard in ways that print and good writers also do."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from stemwise.fst.spellings import Swap
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.model import Reading

OTHER_SPELLING = "This is spelled a little differently from the form that is taught."
_MARK, _LETTER = 1.5, 3.5
_SHORT_WORD, _LONG_WORD = 5, 10


def loose_swaps(manifest: Manifest) -> list[Swap]:
    swaps = [Swap(typed, meant, _LETTER) for typed, options in manifest.loose.items() for meant in options]
    return [swap if _letters_apart(manifest, swap.typed, swap.meant) else replace(swap, cost=_MARK) for swap in swaps]


def loosely_read(manifest: Manifest, word: str, readings: Sequence[Reading]) -> list[Reading]:
    """Those whose class allows it. One that differs in its letters is doubted, so a drill does not call it right."""
    found = []
    for reading in readings:
        if reading.flaw or not manifest.classes[reading.stem.stem_class].loose:
            continue
        apart = _letters_apart(manifest, word, reading.word)
        if not apart and (len(word) >= _LONG_WORD or reading.drillable):
            found.append(reading)
        # A short word is a letter away from too many others, and so is a reading that is far-fetched anyway.
        elif apart <= 2 and (len(word) >= _LONG_WORD or (reading.drillable and len(word) >= _SHORT_WORD)):
            found.append(replace(reading, doubt=reading.doubt or OTHER_SPELLING))
    return found


def _letters_apart(manifest: Manifest, one: str, other: str) -> int:
    """How many letters only one of the two has, whatever their order and marks."""
    first, second = (Counter(letter for letter in text if letter not in manifest.marks) for text in (one, other))
    return (first - second).total() + (second - first).total()
