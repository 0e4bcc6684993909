"""Checking the spelling of a text, and suggesting what was meant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from stemwise.dictionary.english_words import FUNCTION_WORDS, is_english
from stemwise.dictionary.folding import orthography_of
from stemwise.dictionary.suggestions import suggest
from stemwise.dictionary.tokens import Token, tokens
from stemwise.formats.cleaning import APOSTROPHES, DASHES, capitalised, with_capitals_of, without_strays
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Reading

# "doubtful" has only far-fetched readings. "unknown" could be a word, with a stem that the dictionary lacks.
# "impossible" breaks the language's sound patterns.
Status = Literal["known", "number", "name", "english", "doubtful", "misspelt", "unknown", "impossible"]

_READINGS = 3
_SUGGESTIONS = 8
_WITHIN_A_PHRASE = re.compile(r"[,;.!?]?[^\S\n]+")
_SENTENCE_END = re.compile(r"[.!?]\s")
_LONGEST_ACRONYM = 4


@dataclass(frozen=True)
class CheckedWord:
    start: int
    text: str
    status: Status
    readings: tuple[Reading, ...] = ()  # of a known or doubtful word; for an unknown one, guesses

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def correct(self) -> bool:
        return self.status in ("known", "number", "name", "english")

    @property
    def is_wrong(self) -> bool:
        """Whether there is evidence of a mistake. Other words that are not `correct` may be ours to learn."""
        return self.status in ("misspelt", "impossible")

    @property
    def doubt(self) -> str:
        """Why a known word is uncertain or only predicted, unless one of its readings is sure."""
        sure = any(not (reading.doubt or reading.flaw) for reading in self.readings)
        return (
            "" if self.status not in ("known", "doubtful") or sure else self.readings[0].doubt or self.readings[0].flaw
        )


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
            following = found[index : index + self.language.phrasebook.most_words]
            if phrase := self._phrase(text, following) or self._lost_hyphen(text, found[index : index + 2]):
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
        likeliest = self._likeliest_respelling(key)
        # Analysis tries only the usual mistypings, so it leads only with a set phrase, which the wider search may lack.
        phrases = [each for each in likeliest if each.phrase]
        near = self._near[key]
        best: dict[str, Reading] = {}
        for each in (*meant, *phrases, *near[:1], *likeliest, *near[1:]):
            best.setdefault(each.word, each)
        return list(best.values())[:limit]

    def is_merely_far_fetched(self, word: CheckedWord) -> bool:
        """Whether the rules can read it, and no usual mistyping turns it into a likelier word."""
        return word.status == "doubtful" and not self._likeliest_respelling(word.text)

    def _likeliest_respelling(self, word: str) -> list[Reading]:
        """The word's first reading, if that is a respelling."""
        return [each for each in self.language.analyze(word, 1, guess=False) if _is_respelling(each)]

    def is_possible(self, word: CheckedWord) -> bool:
        """Whether it keeps to the language's sound patterns."""
        if word.status in ("known", "doubtful", "unknown", "impossible"):
            return word.status != "impossible"
        return word.status != "number" and self.language.is_possible(word.text)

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
                yield self._read(trimmed, readings, neighbours, names)
                return
        token = self._as_meant(token)
        head, *rest = pieces = list(_pieces(token))
        if rest and all(self._readings(piece.text) for piece in pieces):
            yield from (self._read(piece, self._readings(piece.text), neighbours, names) for piece in pieces)
            return
        # A name, a number or an English word takes its endings after a hyphen: Bethel-aami.
        foreign = self._foreign_with_ending(head, rest[0], neighbours, names) if rest else None
        if foreign := foreign or self._foreign(token, neighbours, names):
            yield CheckedWord(token.start, token.text, foreign)
        elif self._is_mistyped(token.text):
            yield CheckedWord(token.start, token.text, "misspelt")
        else:
            guesses = self._forgiving(token.text)
            possible = bool(guesses) or self.language.is_possible(token.text)
            yield CheckedWord(token.start, token.text, "unknown" if possible else "impossible", guesses)

    def _read(self, token: Token, readings: tuple[Reading, ...], neighbours: list[str], names: set[str]) -> CheckedWord:
        """A far-fetched reading is no reason to take a name or an English word for a word of the language."""
        if token.text in names and all(each.confidence != "sure" and each.stem.name.islower() for each in readings):
            return CheckedWord(token.start, token.text, "name")
        if any(reading.confidence != "doubtful" for reading in readings):
            return CheckedWord(token.start, token.text, "known", readings)
        if foreign := self._foreign(token, neighbours, names):
            return CheckedWord(token.start, token.text, foreign)
        return CheckedWord(token.start, token.text, "doubtful", readings)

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
        return any(map(_is_respelling, self._forgiving(word)))

    def _readings(self, word: str) -> tuple[Reading, ...]:
        if without_strays(word) != word:
            return ()  # we can read it, but a writer should know of a Cyrillic letter in a Latin word
        key = self.language.alphabet.normalise(word)
        if key not in self._known:
            # Respelling shows whether a common word one slip away outranks the word's own readings.
            found = self.language.analyze(key, 3 * _READINGS, guess=False)
            self._known[key] = tuple([each for each in found if each.status == "known"][:_READINGS])
        return self._known[key]

    def _forgiving(self, word: str) -> tuple[Reading, ...]:
        key = self.language.alphabet.normalise(word)
        if key not in self._otherwise:
            found = self.language.analyze(key, _READINGS)
            guesses = [each for each in found if each.status == "guessed"]
            self._otherwise[key] = tuple(found[:1] if found and _is_respelling(found[0]) else guesses[:1])
        return self._otherwise[key]

    def _phrase(self, text: str, following: list[Token]) -> CheckedWord | None:
        """The longest phrase of several words that starts here, and does not run over the end of a line."""
        if not following or not self.language.phrasebook.opens_one(following[0].text):
            return None
        words = [following[0].text]
        for before, token in pairwise(following):
            if not _WITHIN_A_PHRASE.fullmatch(text[before.end : token.start]):
                break
            words.append(token.text)
        found = self.language.phrasebook.longest_at(words, 0)
        if found is None or not (reading := self.language.read_phrase(found[0])):
            return None
        written = text[following[0].start : following[found[1] - 1].end]
        # Two sentences are one phrase only if the phrase is itself two.
        if _SENTENCE_END.search(written) and not _SENTENCE_END.search(found[0].text):
            return None
        return CheckedWord(following[0].start, written, "known", (reading,))

    def _lost_hyphen(self, text: str, pair: list[Token]) -> CheckedWord | None:
        """One word, typed with a space for its hyphen: angun llu."""
        if len(pair) < 2 or " " not in self.language.manifest.mistypes or text[pair[0].end : pair[1].start] != " ":
            return None
        if self._readings(pair[1].text) or not self._readings(f"{pair[0].text}-{pair[1].text}"):
            return None
        return CheckedWord(pair[0].start, text[pair[0].start : pair[1].end], "misspelt")


def _is_respelling(reading: Reading) -> bool:
    return reading.status == "respelled" and reading.confidence != "doubtful"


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
