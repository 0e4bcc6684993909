"""Spellings reduced to what anyone can type, so that a word is found without its special letters."""

import re
import unicodedata

from stemwise.grammar.language import Language

_PLAIN = str.maketrans(
    {"ł": "l", "ɬ": "l", "ŋ": "ng", "ɪ": "i", "ı": "i", "ə": "a", "ǝ": "a", "ɡ": "g", "ß": "ss", "æ": "ae", "ø": "o"}
)
# Cyrillic and Greek letters that pass for Latin ones.
_LOOK_ALIKES = str.maketrans("аеіорсухкӏѕјԛοαιν", "aeiopcyxklsjqoaiv")
# Marks, apostrophes, glottal stops and punctuation. Spaces stay.
_MARKS = re.compile(r"[^\w ]|[_ʰ-˿ʔɂꞌ]")


def fold(text: str) -> str:
    text = text.lower()
    if not text.isascii():
        text = unicodedata.normalize("NFD", without_look_alikes(text)).translate(_PLAIN)
    return text if text.isascii() and text.isalpha() else " ".join(_MARKS.sub("", text).split())


def without_look_alikes(word: str) -> str:
    """A word in Latin letters, rid of strays from other scripts and of invisible characters."""
    word = narrowed(re.sub("[\u00ad\u200b-\u200f\u2060\ufeff]", "", word))
    latin = word.translate(_LOOK_ALIKES)
    return latin if re.search("[a-z]", word) and not re.search("[а-я]", latin) else word


def narrowed(text: str) -> str:
    """Without the ligatures of a PDF or the wide letters of an East Asian keyboard."""
    return re.sub("[\ufb00-\ufb06\uff01-\uff5e]", lambda match: unicodedata.normalize("NFKC", match[0]), text)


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
