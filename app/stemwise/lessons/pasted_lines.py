"""The lines of a pasted list, each split into its words and their meaning, however they were set apart."""

import re

from stemwise.dictionary.english_words import is_english
from stemwise.errors import StemwiseError
from stemwise.formats.typed_lists import without_bullet
from stemwise.grammar.language import Language

MOST_PASTED = 300
# The clearest first: a meaning may hold any of the later ones.
_SEPARATORS = (r"\t+", r"\s*=\s*", r"\s+[-:]\s+|\s*[–—]\s+|\s+[–—]|—", r"\s+(?=[(“\"])", r"\s{2,}", r":\s+|-\s+(?!to )")
_HEADINGS = {"english", "meaning", "translation", "gloss", "definition"}
_WRAPS = ("()", "“”", '""')


def split_list(language: Language, text: str) -> list[tuple[str, str]]:
    """The meaning is empty where none was given."""
    items = [item for line in text.replace("\ufeff", "").splitlines() for item in _items(language, line)]
    items = list(dict.fromkeys((word, meaning) for word, meaning in items if word))
    if len(items) > 1 and items[0][1].lower() in _HEADINGS:
        del items[0]
    if len(items) > MOST_PASTED:
        raise StemwiseError(f"That list has {len(items):,} words. Paste at most {MOST_PASTED} at a time.")
    # All of a list runs one way, so one word that looks English does not turn its line round.
    backwards = sum(_is_english(word) - _is_english(meaning) for word, meaning in items if meaning) > 0
    return [(meaning, word) if backwards and meaning else (word, meaning) for word, meaning in items]


def _items(language: Language, line: str) -> list[tuple[str, str]]:
    line = without_bullet(line).strip()
    for separator in _SEPARATORS:
        if (found := re.search(separator, line)) and found.start():
            word, meaning = line[: found.start()], line[found.end() :]
            if found[0].startswith(":") and _ends_long(language, word):
                word += ":"
            return [(_tidy(word), _tidy(meaning))]
    first, _, rest = line.partition(",")
    if _is_english(rest) and not _is_english(first):
        return [(_tidy(first), _tidy(rest))]
    if language.phrasebook.find(line):
        return [(_tidy(line), "")]
    return [(_tidy(each), "") for each in re.split("[,;]", line)]


def _ends_long(language: Language, word: str) -> bool:
    """Whether a colon after it is its last letter, as in alphabets that mark a long vowel so."""
    if ":" not in language.alphabet.characters:
        return False
    found = language.analyze(f"{word}:", 1, respell=False, guess=False)
    return bool(found) and found[0].word.endswith(":")


def _tidy(text: str) -> str:
    text = " ".join(text.split())
    is_wrapped = text[:1] + text[-1:] in _WRAPS and text[0] not in text[1:-1]
    return text[1:-1].strip() if is_wrapped else text


def _is_english(text: str) -> bool:
    words = re.findall(r"[^\s.,;:!?()“”\"/-]+", text)
    return bool(words) and 3 * sum(map(is_english, words)) >= 2 * len(words)
