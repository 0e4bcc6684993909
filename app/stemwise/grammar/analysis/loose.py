"""Readings of a word whose spelling differs from the standard in ways that print and good writers also do."""

from collections.abc import Sequence
from dataclasses import replace

from stemwise.fst.spellings import Swap
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.model import Reading

OTHER_SPELLING = "This is spelled a little differently from the form that is taught."
_MARK, _LETTER = 1.5, 3.5


def loose_swaps(manifest: Manifest) -> list[Swap]:
    swaps = [Swap(typed, meant, _LETTER) for typed, options in manifest.loose.items() for meant in options]
    return [replace(swap, cost=_MARK) if _alike(manifest, swap.typed, swap.meant) else swap for swap in swaps]


def loosely_read(manifest: Manifest, word: str, readings: Sequence[Reading]) -> list[Reading]:
    """Those whose class allows it. One that differs in its letters is doubted, so a drill does not call it right."""
    return [
        reading if reading.doubt or _alike(manifest, word, reading.word) else replace(reading, doubt=OTHER_SPELLING)
        for reading in readings
        if manifest.classes[reading.stem.stem_class].loose and not reading.flaw
    ]


def _alike(manifest: Manifest, one: str, other: str) -> bool:
    """The same letters, though perhaps in another order or with other marks."""
    first, second = (sorted(letter for letter in text if letter not in manifest.marks) for text in (one, other))
    return first == second
