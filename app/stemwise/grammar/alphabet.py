"""A language's letters and symbols: splitting forms into them, and levelling what people type."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence


def longest_first(options: Iterable[str]) -> str:
    """A regular expression for any of these strings."""
    return "|".join(map(re.escape, sorted(filter(None, options), key=len, reverse=True))) or "(?!)"


def _unmarks(old: str, new: str) -> bool:
    marked, plain = unicodedata.normalize("NFD", old), unicodedata.normalize("NFD", new)
    return marked != plain and marked.startswith(plain) and all(map(unicodedata.combining, marked[len(plain) :]))


class Alphabet:
    def __init__(
        self, letters: Sequence[str], symbols: Mapping[str, str], same: Mapping[str, str], from_end: bool = False
    ) -> None:
        self.letters = tuple(letters)
        self.written = {letter: letter for letter in letters} | dict(symbols)
        self.characters = frozenset("".join(self.written[letter] for letter in letters))
        self._same, self._same_pattern = dict(same), re.compile(longest_first(same))
        self._same_with_marks = re.compile(longest_first(old for old, new in same.items() if not _unmarks(old, new)))
        self._direction = -1 if from_end else 1
        self._symbol = self._splitter(self.written)
        self._letter_written = {self.written[letter]: letter for letter in reversed(letters)}
        self._letter = self._splitter(self._letter_written)
        self._rank = {written: rank for rank, written in enumerate(self.written[letter] for letter in letters)}

    def normalise(self, text: str, keep_marks: bool = False) -> str:
        """Level what is not a misspelling: letter case, normal form, the kind of apostrophe, and optional marks."""
        pattern = self._same_with_marks if keep_marks else self._same_pattern
        text = unicodedata.normalize("NFC", text.lower())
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

    def _splitter(self, symbols: Iterable[str]) -> re.Pattern[str]:
        return re.compile(longest_first(symbol[:: self._direction] for symbol in symbols) + "|.", re.DOTALL)

    def _split(self, splitter: re.Pattern[str], text: str) -> tuple[str, ...]:
        if self._direction == 1:
            return tuple(splitter.findall(text))
        return tuple([symbol[::-1] for symbol in reversed(splitter.findall(text[::-1]))])
