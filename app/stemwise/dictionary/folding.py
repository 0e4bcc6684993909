"""Spellings reduced to what anyone can type, so that a word is found without its special letters."""

import re
import unicodedata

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
    word = re.sub("[\u00ad\u200b-\u200f\u2060\ufeff]", "", word)
    word = re.sub("[\ufb00-\ufb06\uff01-\uff5e]", lambda match: unicodedata.normalize("NFKC", match[0]), word)
    latin = word.translate(_LOOK_ALIKES)
    return latin if re.search("[a-z]", word) and not re.search("[а-я]", latin) else word
