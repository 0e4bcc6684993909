"""A list of words pasted from a document or a spreadsheet, matched with the dictionary."""

import re
from dataclasses import dataclass

from stemwise.dictionary.search import Match, dictionary_of
from stemwise.errors import StemwiseError
from stemwise.formats.typed_lists import without_bullet
from stemwise.grammar.language import Language
from stemwise.lessons.words import Base

MOST_PASTED = 300
_BEFORE_MEANING = re.compile(r"\t+|\s[-–—:]\s|\s*=\s*|\s+(?=[(“\"])")


@dataclass(frozen=True)
class PastedWord:
    text: str
    meaning: str
    base: Base | None  # None if the dictionary lacks it


def match_list(language: Language, text: str) -> list[PastedWord]:
    """Words of the language, in any form, or English words. A near miss is never taken for a match."""
    items: list[tuple[str, str]] = []
    for line in text.replace("\ufeff", "").splitlines():
        word, *meaning = _BEFORE_MEANING.split(without_bullet(line).strip(), maxsplit=1)
        items += [(word, meaning[0].strip(' ()“”"'))] if meaning else [(each, "") for each in re.split("[,;]", word)]
    items = list(dict.fromkeys((word.strip(), meaning) for word, meaning in items if word.strip()))
    if len(items) > MOST_PASTED:
        raise StemwiseError(f"That list has {len(items):,} words. Paste at most {MOST_PASTED} at a time.")
    return [PastedWord(word, meaning, _base(language, word, meaning)) for word, meaning in items]


def _base(language: Language, word: str, meaning: str) -> Base | None:
    found = dictionary_of(language).search(word, slips=False).matches
    exact = [m for m in found if m.entry.kind == "stem" and (m.how == "word" or _senses(word) & _senses(m.entry.gloss))]
    if not exact:
        return None
    best: Match = min(exact, key=lambda match: not _senses(meaning) & _senses(match.entry.gloss))
    return Base(best.entry, best.reading.named_affixes if best.reading else ())


def _senses(gloss: str) -> set[str]:
    senses = (
        re.sub(r"^(to|a|an|the) |\(.*?\)", "", sense.strip()).strip() for sense in re.split("[,;]", gloss.lower())
    )
    return set(filter(None, senses))
