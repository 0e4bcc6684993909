"""Slips of spelling: how far a typed word is from the right one, and which letters are at fault."""

import unicodedata
from dataclasses import dataclass
from itertools import accumulate

from rapidfuzz.distance import OSA, Levenshtein

from stemwise.grammar.alphabet import Alphabet


@dataclass(frozen=True)
class Slip:
    start: int
    end: int
    typed: str
    meant: str


def distance(alphabet: Alphabet, typed: str, word: str) -> int:
    """In keys or in letters, whichever is fewer: ng is two keys, and ł̣ is one letter."""
    keys = OSA.distance(unicodedata.normalize("NFD", typed), unicodedata.normalize("NFD", word))
    return min(keys, OSA.distance(typed, word), OSA.distance(alphabet.split_word(typed), alphabet.split_word(word)))


def bare(alphabet: Alphabet, text: str) -> str:
    """Without diacritics, apostrophes and length marks, and with special letters as a plain keyboard has them."""
    letters = unicodedata.normalize("NFD", text).translate(alphabet.keyboard_letters)
    return "".join(c for c in letters if unicodedata.category(c) in ("Ll", "Lu", "Lo"))


def find(alphabet: Alphabet, typed: str, word: str) -> list[Slip]:
    """The runs of letters that differ."""
    given, meant = letters_of(alphabet, typed), letters_of(alphabet, word)
    offsets = [0, *accumulate(map(len, given))]
    runs = [
        (block.src_start, block.src_end, block.dest_start, block.dest_end)
        for block in Levenshtein.opcodes(given, meant)
        if block.tag != "equal"
    ]
    merged: list[tuple[int, int, int, int]] = []
    swap = sorted(typed) == sorted(word) and OSA.distance(typed, word) == 1
    for run in runs:
        if merged and (swap or merged[-1][1] == run[0]):
            merged[-1] = (merged[-1][0], run[1], merged[-1][2], run[3])
        else:
            merged.append(run)
    return [Slip(offsets[a], offsets[b], "".join(given[a:b]), "".join(meant[c:d])) for a, b, c, d in merged]


def describe(alphabet: Alphabet, slips: list[Slip]) -> str:
    return " ".join(dict.fromkeys(_sentence(alphabet, slip) for slip in slips[:3]))


def _sentence(alphabet: Alphabet, slip: Slip) -> str:
    if not slip.typed:
        return f"You left out “{slip.meant}”."
    if not slip.meant:
        return "There is no space in it." if slip.typed.isspace() else f"“{slip.typed}” does not belong there."
    lacks_only_marks = bare(alphabet, slip.typed) == bare(alphabet, slip.meant) != ""
    if lacks_only_marks and len(slip.typed) <= len(slip.meant) and slip.typed.isascii():
        return f"“{slip.typed}” needs its mark: “{slip.meant}”."
    if sorted(slip.typed) == sorted(slip.meant):
        return f"Two letters have changed places: “{slip.typed}” should be “{slip.meant}”."
    return f"“{slip.typed}” should be “{slip.meant}”."


def letters_of(alphabet: Alphabet, word: str) -> list[str]:
    """A mark that the alphabet does not know stays with its letter."""
    letters: list[str] = []
    for letter in alphabet.split_word(word):
        if letters and unicodedata.combining(letter[0]):
            letters[-1] += letter
        else:
            letters.append(letter)
    return letters
