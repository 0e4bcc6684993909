"""Which word a sound file is named after. A name that is not plainly a word is reported, never guessed."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from stemwise.dictionary.english_words import is_english
from stemwise.errors import StemwiseError
from stemwise.grammar.alphabet import longest_first
from stemwise.grammar.language import Language
from stemwise.library.intake.boxes import bare_name
from stemwise.library.intake.model import Options
from stemwise.library.keys import key_of, words_in
from stemwise.library.respelling import Speller
from stemwise.library.sentences import tidy

_BRACKETED = re.compile(r"(?<![^\W\d])[(\[{][^()\[\]{}]*[)\]}]|[(\[{][^()\[\]{}]*[)\]}](?![^\W\d])")
_DIVIDER = re.compile(r"\s+[-–—=]+\s+|\s*(?:--|__|[;=])\s*|_-_")
_NUMBER = re.compile(r"^[\d\s._#)-]*\d[\s._)-]*|[\s_.#-]*\d[\d\s._-]*$")
_GAP = re.compile(r"[\s_,.-]+")
_BETWEEN_WORDS = re.compile(r"[\s,.!?…“”\"‘’*-]*")


class Match(NamedTuple):
    text: str = ""  # empty if there is none
    reason: str = ""  # why there is none


def replacements_in(written: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """Each is FROM=TO."""
    pairs = []
    for each in written:
        old, equals, new = unicodedata.normalize("NFC", each).rpartition("=")
        if not (old and equals):
            raise StemwiseError(f"“{each}” is not a replacement. Write what the names have, =, and what is meant.")
        pairs.append((old, new))
    return tuple(pairs)


class Matcher:
    def __init__(self, language: Language) -> None:
        self._language, self._speller = language, Speller(language)
        self._known: dict[str, str] = {}

    def match(self, file: str, options: Options) -> Match:
        if file in options.words:
            typed = tidy(options.words[file])
            return Match(typed) if key_of(self._language, typed) else Match(reason="you left it out")
        name = _replaced(tidy(bare_name(file)), options.replacements)
        if spelt := self._spelling(name):
            return Match(spelt)
        pieces = [_NUMBER.sub("", piece).strip() for piece in _DIVIDER.split(_BRACKETED.sub(" ", name))]
        pieces = [piece for piece in pieces if piece]
        leading = (self._leading_words(piece, options.speaker) for piece in pieces)
        found = [text for text in leading if text]
        # A meaning or a note may be a word of the language by chance.
        ours = [text for text in found if not is_english(text)] or [text for text in found if pieces[0] == text]
        if len(ours) == 1:
            return Match(ours[0])
        if ours:
            return Match(reason=f"its name has both “{ours[0]}” and “{ours[1]}”")
        return self._unknown(pieces[0].replace("_", " ") if pieces else name, options)

    def suggestions(self, files: Iterable[str], options: Options) -> list[tuple[tuple[str, str], int]]:
        """The language's usual stand-ins for letters that would make more of these names match, and how many."""
        names = [bare_name(file) + ".wav" for file in files]
        counts: Counter[tuple[str, str]] = Counter()
        for old, meant in self._language.manifest.mistypes.items():
            # Not k for q and the like: those letters are right in other names.
            if not set(old) <= self._language.alphabet.characters:
                for pair in ((old, new) for new in meant):
                    tried = Options(options.speaker, replacements=(*options.replacements, pair))
                    counts[pair] = sum(bool(self.match(name, tried).text) for name in names if old in name.lower())
        return [(pair, count) for pair, count in counts.most_common() if count]

    def _unknown(self, text: str, options: Options) -> Match:
        alphabet = self._language.alphabet
        key = key_of(self._language, text)
        has_our_letters = self._is_plain(text) and set(key) <= {*alphabet.characters, " ", "-"}
        if has_our_letters and options.unknown_too:
            return Match(text)
        if has_our_letters:
            return Match(reason=f"“{text}” is not a word or phrase that Stemwise knows")
        return Match(reason=f"its name is not spelt like a word of {self._language.manifest.short_name}")

    def _leading_words(self, piece: str, speaker: str) -> str:
        """The longest start of it that is known, if the rest is plainly a note."""
        for text, rest in _starts(piece):
            notes = filter(None, _GAP.split(rest))
            if all(_is_note(word, speaker) for word in notes):
                for spelt in dict.fromkeys((text, text.replace("_", " "), re.sub(r"(?<=\w)[_-](?=\w)", " ", text))):
                    if known := self._spelling(spelt):
                        return known
        return ""

    def _spelling(self, text: str) -> str:
        """Nothing if it is not known."""
        if text not in self._known:
            is_listed = bool(self._language.lexicon.named(text.strip("-")))
            spelt = self._speller.spelling(text) if self._is_plain(text) else ""
            self._known[text] = spelt or (text if is_listed else "")
        return self._known[text]

    def _is_plain(self, text: str) -> bool:
        """Words and punctuation alone: ag^naq is not the two words ag and naq."""
        words = list(words_in(self._language, text))
        edges = [0, *(edge for word in words for edge in (word.start, word.end)), len(text)]
        gaps = [text[start:stop] for start, stop in zip(edges[::2], edges[1::2], strict=True)]
        spaced = all(" " in gap and "-" not in gap for gap in gaps[1:-1]) and all(map(_BETWEEN_WORDS.fullmatch, gaps))
        return bool(words) and spaced and not any(map(str.isdigit, text))


def _replaced(name: str, replacements: tuple[tuple[str, str], ...]) -> str:
    """All at once and the longest first, so that one replacement never feeds another."""
    exact = dict(replacements)
    table = {old.capitalize(): new.capitalize() for old, new in replacements} | exact
    return unicodedata.normalize("NFC", re.sub(longest_first(table), lambda found: table[found[0]], name))


def _starts(piece: str) -> Iterator[tuple[str, str]]:
    yield piece, ""
    for gap in reversed(list(_GAP.finditer(piece))):
        if gap.start() and not (gap[0] == "." and len(piece) > gap.end() and piece[gap.end()].islower()):
            yield piece[: gap.start()], piece[gap.end() :]


def _is_note(word: str, speaker: str) -> bool:
    is_mark = any(map(str.isdigit, word)) or (word.isupper() and word.isascii() and len(word) <= 3)
    return is_mark or is_english(word) or word.lower() in speaker.lower().split()
