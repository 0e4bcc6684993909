"""Checking the spelling of a text, and suggesting what was meant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from stemwise.dictionary.english_words import FUNCTION_WORDS, is_english
from stemwise.dictionary.folding import orthography_of
from stemwise.dictionary.suggestions import suggest
from stemwise.dictionary.tokens import Token, tokens
from stemwise.formats.cleaning import APOSTROPHES, DASHES, capitalised, with_capitals_of, without_strays
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Reading

# "unknown" could be a word, with a stem that the dictionary lacks. "impossible" breaks the language's spelling rules.
Status = Literal["known", "number", "name", "english", "misspelt", "unknown", "impossible"]

_READINGS = 3
_SUGGESTIONS = 8
_LONGEST_PHRASE = 5
_LONGEST_ACRONYM = 4


@dataclass(frozen=True)
class CheckedWord:
    start: int
    text: str
    status: Status
    readings: tuple[Reading, ...] = ()  # of a known word; for an unknown one, guesses

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def correct(self) -> bool:
        return self.status in ("known", "number", "name", "english")

    @property
    def doubt(self) -> str:
        """Why a known word is uncertain or only predicted, unless one of its readings is sure."""
        sure = any(not (reading.doubt or reading.flaw) for reading in self.readings)
        return "" if self.status != "known" or sure else self.readings[0].doubt or self.readings[0].flaw


class Checker:
    """Remembers each word that it has analysed, so that checking a text again after an edit is quick."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._known: dict[str, tuple[Reading, ...]] = {}
        self._otherwise: dict[str, tuple[Reading, ...]] = {}
        self._near: dict[str, list[Reading]] = {}

    def check(self, text: str) -> Iterator[CheckedWord]:
        found = list(tokens(self.language, text))
        names = {token.text for token in found if not token.opens_sentence and token.text[0].isupper()}
        index = 0
        while index < len(found):
            following = found[index : index + _LONGEST_PHRASE]
            if phrase := self._phrase(text, following) or self._lost_hyphen(text, following[:2]):
                yield phrase
                index += len(phrase.text.split())
                continue
            neighbours = [token.text for token in (*found[max(0, index - 1) : index], *found[index + 1 : index + 2])]
            yield from self._words(found[index], neighbours, names)
            index += 1

    def suggestions(self, word: str, limit: int = _SUGGESTIONS) -> list[Reading]:
        """Real words that may have been meant, the likeliest first."""
        key = self.language.alphabet.normalise(word)
        if key not in self._near:
            self._near[key] = suggest(self.language, key, _SUGGESTIONS)
        meant = self._readings(key)[:1] if without_strays(word) != word else ()
        return [*meant, *self._near[key]][:limit]

    def is_possible(self, word: CheckedWord) -> bool:
        """Whether the language's sounds and endings allow it, with any stem at all."""
        if word.status in ("known", "unknown", "impossible"):
            return word.status != "impossible"
        return word.status != "number" and bool(self.language.guess(word.text, 1))

    def like(self, typed: str, suggestion: Reading) -> str:
        """A suggestion in the capitals and the orthography of the word that it would replace."""
        word = self.language.show(suggestion.word, orthography_of(self.language, typed))
        word = with_capitals_of(typed, word)
        return capitalised(word) if suggestion.stem.name[:1].isupper() else word

    def _words(self, token: Token, neighbours: list[str], names: set[str]) -> Iterator[CheckedWord]:
        options = list(_without_quotes(token))
        # Marks at both ends are a quotation, even where the word could end in an apostrophe.
        options.sort(key=lambda each: not (token.start < each.start and each.end < token.end))
        for trimmed in options:
            if readings := self._readings(trimmed.text):
                yield CheckedWord(trimmed.start, trimmed.text, "known", readings)
                return
        token = self._as_meant(token)
        head, *rest = pieces = list(_pieces(token))
        if rest and all(self._readings(piece.text) for piece in pieces):
            yield from (CheckedWord(piece.start, piece.text, "known", self._readings(piece.text)) for piece in pieces)
            return
        # A name, a number or an English word takes its endings after a hyphen: Bethel-aami.
        foreign = self._foreign_with_ending(head, rest[0], neighbours, names) if rest else None
        if foreign := foreign or self._foreign(token, neighbours, names):
            yield CheckedWord(token.start, token.text, foreign)
        elif self._is_mistyped(token.text):
            yield CheckedWord(token.start, token.text, "misspelt")
        else:
            guesses = self._forgiving(token.text)
            yield CheckedWord(token.start, token.text, "unknown" if guesses else "impossible", guesses)

    def _as_meant(self, token: Token) -> Token:
        """Without the marks round it, unless they may be letters of this language."""
        *_, bare = _without_quotes(token)
        both_ends = token.start < bare.start and bare.end < token.end
        return bare if both_ends or not self._is_mistyped(token.text) or is_english(bare.text) else token

    def _foreign_with_ending(self, head: Token, ending: Token, neighbours: list[str], names: set[str]) -> Status | None:
        """The hyphen shows that "milk" in milk-amek is English, unless it is that of an added word: kayak-llu."""
        status = None if self._readings(head.text) else self._foreign(head, neighbours, names)
        if status or not is_english(head.text):
            return status
        added = {affix.name for affix in self.language.grammar.affixes if affix.kind == "enclitic"}
        return None if self.language.alphabet.normalise(ending.text) in added else "english"

    def _foreign(self, token: Token, neighbours: list[str], names: set[str]) -> Status | None:
        word = token.text
        if word[0].isdigit() or (any(map(str.isdigit, word)) and word.isupper()):
            return "number"
        has_capital = _is_capitalised(word) and (not word.isupper() or len(word) <= _LONGEST_ACRONYM)
        if is_english(word):
            # "Kayak" alone in a Yupʼik sentence is a misspelling of qayaq.
            among_english = any(is_english(each) and not self._readings(each) for each in neighbours)
            if has_capital and word in names:
                return "name"
            if word.lower() in FUNCTION_WORDS or among_english or not self._is_mistyped(word):
                return "english"
        if has_capital and not self._is_mistyped(word) and len(word) <= LONGEST_WORD:
            return "name" if word in names or not self.suggestions(word) or self._has_foreign_letters(word) else None
        return None

    def _has_foreign_letters(self, word: str) -> bool:
        letters = set(self.language.alphabet.normalise(word)) - self.language.alphabet.characters
        return len({letter for letter in letters if "a" <= letter <= "z"}) > 1

    def _is_mistyped(self, word: str) -> bool:
        plain = without_strays(word)
        if plain != word and self._readings(plain):
            return True
        return any(reading.status == "respelled" and not reading.flaw for reading in self._forgiving(word))

    def _readings(self, word: str) -> tuple[Reading, ...]:
        if without_strays(word) != word:
            return ()  # we can read it, but a writer should know of a Cyrillic letter in a Latin word
        key = self.language.alphabet.normalise(word)
        if key not in self._known:
            self._known[key] = tuple(self.language.analyze(key, _READINGS, respell=False, guess=False))
        return self._known[key]

    def _forgiving(self, word: str) -> tuple[Reading, ...]:
        key = self.language.alphabet.normalise(word)
        if key not in self._otherwise:
            respelled = [each for each in self.language.analyze(key, 1, guess=False) if not each.flaw]
            self._otherwise[key] = tuple(respelled or self.language.guess(key, 1))
        return self._otherwise[key]

    def _phrase(self, text: str, following: list[Token]) -> CheckedWord | None:
        """The longest entry of several words that starts here."""
        level = self.language.alphabet.normalise
        if self._phrase_openers and level(following[0].text) in self._phrase_openers:
            for size in range(len(following), 1, -1):
                written = text[following[0].start : following[size - 1].end]
                if len(written.split(" ")) == size and level(written) in self.language.lexicon.by_form:
                    readings = self._readings(written)
                    return CheckedWord(following[0].start, written, "known", readings) if readings else None
        return None

    def _lost_hyphen(self, text: str, pair: list[Token]) -> CheckedWord | None:
        """One word, typed with a space for its hyphen: angun llu."""
        if len(pair) < 2 or " " not in self.language.manifest.mistypes or text[pair[0].end : pair[1].start] != " ":
            return None
        if self._readings(pair[1].text) or not self._readings(f"{pair[0].text}-{pair[1].text}"):
            return None
        return CheckedWord(pair[0].start, text[pair[0].start : pair[1].end], "misspelt")

    @cached_property
    def _phrase_openers(self) -> set[str]:
        return {form.partition(" ")[0] for form in self.language.lexicon.by_form if " " in form}


def _is_capitalised(word: str) -> bool:
    return word.lstrip(APOSTROPHES)[:1].isupper()


def _without_quotes(token: Token) -> Iterator[Token]:
    """The token, then with the marks at its end, its start or both taken as punctuation."""
    text = token.text
    left, right = len(text) - len(text.lstrip(APOSTROPHES + ":")), len(text) - len(text.rstrip(APOSTROPHES + ":"))
    for start in dict.fromkeys((0, min(left, 1), left)):
        for cut in dict.fromkeys((0, min(right, 1), right)):
            yield Token(token.start + start, text[start : len(text) - cut], token.opens_sentence)


def _pieces(token: Token) -> Iterator[Token]:
    for piece in re.finditer(f"[^{DASHES}]+", token.text):
        yield Token(token.start + piece.start(), piece[0], token.opens_sentence and not piece.start())
