"""Spellings reduced to what anyone can type, so that a word is found without its special letters."""

import re
import unicodedata

from stemwise.formats.cleaning import APOSTROPHES, visible, without_strays
from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.language import Language

# Accents, punctuation, and the raised signs that Unicode counts as letters. Spaces stay.
_MARKS = re.compile(rf"[^\w ]|[_\u02b0-\u02ff{APOSTROPHES}]")


def fold(text: str, alphabet: Alphabet | None = None) -> str:
    """With an alphabet, its special letters become those that people type for them (`plain` in the manifest)."""
    if not text.isascii():
        level = alphabet.normalise(text) if alphabet else without_strays(visible(text))
        text = unicodedata.normalize("NFD", level).translate(alphabet.keyboard_letters if alphabet else {})
    text = text.lower()
    return text if text.isascii() and text.isalpha() else " ".join(_MARKS.sub("", text).split())


def in_standard_spelling(language: Language, word: str) -> str:
    other = orthography_of(language, word)
    return language.convert(word, other, language.manifest.orthography) if other else word


def orthography_of(language: Language, word: str) -> str:
    """The id of the orthography that a word is in, if its letters rule out the standard one."""
    level, letters = language.alphabet.normalise, language.alphabet.characters
    if not {character for character in level(word) if character.isalpha()} <= letters:
        for other in language.grammar.orthographies.values():
            if re.search(other.detect, level(word)):
                converted = language.convert(word, other.id, language.manifest.orthography)
                if {character for character in level(converted) if character.isalpha()} <= letters:
                    return other.id
    return ""
