"""The English words in a list of glosses, and where each stands."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from stemwise.dictionary.folding import fold
from stemwise.dictionary.kept import Keep
from stemwise.formats.cleaning import APOSTROPHES, visible

_WORD, _MARKED_WORD = re.compile(r"[a-z0-9]+"), re.compile(r"[\w'\u0300-\u036f]+")
_CONTRACTION = re.compile(r"\b(i|you|he|she|it|we|they)'(m|re|s|ll|ve|d)\b|(?<!\bone)(?<!\blet)'s\b")
_MAY_CONTRACT = re.compile("'(?:m|re|s|ll|ve|d)\\b")  # much quicker to look for
_APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
_BLANKED = bytes(code if code > 127 or chr(code).isalnum() else ord(" ") for code in range(256))


class Concordance:
    """A word is looked for when it is first asked for: to index every word takes longer than many searches do."""

    def __init__(self, glosses: Sequence[str], keep: Keep) -> None:
        lines = keep("english", glosses, lambda: _lines(glosses))
        self._ends = list(accumulate([len(line) + 1 for line in lines.split(b"\n")]))
        self._text = b" " + lines.replace(b"\n", b" ") + b" "
        self._places: dict[str, set[int]] = {}

    def places(self, word: str) -> set[int]:
        """The glosses that have it, by their place in the list."""
        if word not in self._places:
            wanted, found, at = f" {word} ".encode(), set(), -1
            while (at := self._text.find(wanted, at + 1)) >= 0:
                found.add(bisect_right(self._ends, at))
            self._places[word] = found
        return self._places[word]

    @cached_property
    def vocabulary(self) -> list[str]:
        return sorted(set(self._text.decode().split()))


def _lines(glosses: Sequence[str]) -> bytes:
    """One for each gloss, with nothing but its words."""
    levelled = (gloss if _is_plain(gloss) else " ".join(words_of(gloss)) for gloss in glosses)
    return b"\n".join([line.encode().translate(_BLANKED) for line in levelled]).lower()


def words_of(text: str) -> list[str]:
    """In lower case, without accents, and with "he's" as "he"."""
    text = text.lower()
    if not text.isascii() or "`" in text:
        text = _APOSTROPHE.sub("'", text).replace("“", '"').replace("”", '"')  # which leaves most texts in ASCII
        text = text if text.isascii() else _APOSTROPHE.sub("'", visible(text))
    if _is_plain(text):
        return _WORD.findall(text)
    words = _MARKED_WORD.findall(_CONTRACTION.sub(r"\1", text) if _MAY_CONTRACT.search(text) else text)
    folded = (word if word.isalpha() and word.isascii() else fold(word) for word in words)
    return [word for word in folded if word]


def _is_plain(text: str) -> bool:
    return text.isascii() and "'" not in text
