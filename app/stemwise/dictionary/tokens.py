"""A text to be read, and the words in it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import APOSTROPHES, DASHES, INVISIBLE, PAUSES
from stemwise.formats.documents.model import Document
from stemwise.grammar.language import Language

LONGEST_TEXT = 500_000  # characters
_ADDRESS = r"(?:https?://|www\.)\S+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+"


class Token(NamedTuple):
    start: int
    text: str
    opens_sentence: bool

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def read_passage(path: Path) -> Document:
    from stemwise.formats.documents.reading import read_document

    passage = read_document(path)
    if len(passage.text) > LONGEST_TEXT:
        raise StemwiseError(f"{path.name} has more than {LONGEST_TEXT:,} characters: split it.")
    return passage


def tokens(language: Language, text: str) -> Iterator[Token]:
    """Words and numbers. Web and e-mail addresses are passed over. A token may still have quotation marks on it."""
    end = 0
    for match in _pattern(language.alphabet.characters, "?" in language.manifest.mistypes).finditer(text):
        if match["word"] and any(character.isalnum() and character not in APOSTROPHES for character in match[0]):
            opens = end == 0 or bool(re.search('[.!?:…\n“"]', text[max(0, end - 1) : match.start()]))
            yield Token(match.start(), match[0], opens)
            end = match.end()


@lru_cache(maxsize=8)
def _pattern(characters: frozenset[str], question_mark_is_a_letter: bool) -> re.Pattern[str]:
    marks = re.escape("".join(sorted(characters - set("- "))) + APOSTROPHES)
    letter = rf"(?:[^\W_]|[{marks}\u0300-\u036f{INVISIBLE}])"
    hyphens = "".join(dash for dash in DASHES if dash not in PAUSES)
    question_mark = "?" if question_mark_is_a_letter else ""
    joiner = rf"(?:[{hyphens}{question_mark}]|(?<=\d)[.,:/](?=\d))"
    return re.compile(rf"{_ADDRESS}|(?P<word>{letter}+(?:{joiner}{letter}+)*)")
