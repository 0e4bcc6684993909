"""A language's letters and symbols: splitting forms into them, and levelling what people type."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from stemwise.formats.cleaning import APOSTROPHES, DASHES, HYPHENS, visible, without_strays


def longest_first(options: Iterable[str]) -> str:
    """A regular expression for any of these strings."""
    return "|".join(map(re.escape, sorted(filter(None, options), key=len, reverse=True))) or "(?!)"


def _unmarks(old: str, new: str) -> bool:
    marked, plain = unicodedata.normalize("NFD", old), unicodedata.normalize("NFD", new)
    return marked != plain and marked.startswith(plain) and all(map(unicodedata.combining, marked[len(plain) :]))


class Alphabet:
    def __init__(
        self,
        letters: Sequence[str],
        symbols: Mapping[str, str],
        same: Mapping[str, str],
        from_end: bool = False,
        *,
        look_alikes: Mapping[str, str] | None = None,
        plain: Mapping[str, str] | None = None,
    ) -> None:
        self.letters = tuple(letters)
        self.written = {letter: letter for letter in letters} | dict(symbols)
        self.characters = frozenset("".join(self.written[letter] for letter in letters))
        self._same, self._same_pattern = dict(same), re.compile(longest_first(same))
        self._same_with_marks = re.compile(longest_first(old for old, new in same.items() if not _unmarks(old, new)))
        self._look_alikes = self._stand_ins(look_alikes or {}, DASHES)
        self._look_alikes_in_prose = self._stand_ins(look_alikes or {}, HYPHENS)
        self.keyboard_letters = str.maketrans(dict(plain or {}))
        self._direction = -1 if from_end else 1
        self._symbol = self._splitter(self.written)
        self._letter_written = {self.written[letter]: letter for letter in reversed(letters)}
        self._letter = self._splitter(self._letter_written)
        self._rank = {written: rank for rank, written in enumerate(self.written[letter] for letter in letters)}

    def normalise(self, text: str, keep_marks: bool = False) -> str:
        """Level what is not a misspelling. Everything that compares typed words goes through here.

        That is letter case, normal form, invisible characters, the kind of apostrophe or dash, look-alike letters and
        marks, and optional marks. `keep_marks` is for text that will be shown: optional marks and long dashes stay.
        """
        pattern = self._same_with_marks if keep_marks else self._same_pattern
        if text.isascii() and text.isalpha():
            text = text.lower()
            if not pattern.search(text):
                return text
        else:
            apart = unicodedata.normalize("NFD", without_strays(visible(text)).lower())
            stand_ins = self._look_alikes_in_prose if keep_marks else self._look_alikes
            text = unicodedata.normalize("NFC", apart.translate(stand_ins))
        return unicodedata.normalize("NFC", pattern.sub(lambda match: self._same[match[0]], text))

    def split(self, form: str) -> tuple[str, ...]:
        """The symbols of an underlying form. An unknown character comes out as a symbol of its own."""
        return self._split(self._symbol, form)

    def split_word(self, word: str) -> tuple[str, ...]:
        """The letters of a written word, as they are written."""
        return self._split(self._letter, word)

    def symbols_of_word(self, word: str) -> tuple[str, ...]:
        return tuple(self._letter_written.get(letter, letter) for letter in self.split_word(word))

    def plain(self, form: str) -> str:
        """An underlying form as a learner sees it."""
        return "".join(self.written.get(symbol, symbol) for symbol in self.split(form))

    def sort_key(self, word: str) -> tuple[int, ...]:
        return tuple(self._rank.get(letter, -1) for letter in self.split_word(self.normalise(word)))

    def _stand_ins(self, look_alikes: Mapping[str, str], dashes: str) -> dict[int, str]:
        """What each stray character stands for. One that the language gives a meaning of its own is left alone."""
        apostrophe = next((mark for mark in APOSTROPHES if mark in self.characters), "'")
        usual = dict.fromkeys(APOSTROPHES, apostrophe) | dict.fromkeys(dashes, "-")
        table = {mark: meant for mark, meant in usual.items() if mark not in self.characters and mark not in self._same}
        return str.maketrans(table | {stray: meant for meant, strays in look_alikes.items() for stray in strays})

    def _splitter(self, symbols: Iterable[str]) -> re.Pattern[str]:
        return re.compile(longest_first(symbol[:: self._direction] for symbol in symbols) + "|.", re.DOTALL)

    def _split(self, splitter: re.Pattern[str], text: str) -> tuple[str, ...]:
        if self._direction == 1:
            return tuple(splitter.findall(text))
        return tuple([symbol[::-1] for symbol in reversed(splitter.findall(text[::-1]))])
