"""Spell the words of a plan."""

import re
from dataclasses import replace
from functools import lru_cache

from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.grammar.readings import share_out
from stemwise.saying.building.plans import Word

_REMEMBERED = 2000


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._spelt = lru_cache(_REMEMBERED)(self._spell)

    def reading(self, word: Word) -> Reading | None:
        """The form to teach, which is a teacher's where there is one. None if the grammar has no such word."""
        affixes = tuple(sorted(word.affixes, key=lambda affix: affix.kind == "enclitic"))
        forms = self._spelt(word.stem, affixes, tuple(sorted(word.tags)), word.by_name)
        reading = next((form for form in forms if form.teacher or form.word.startswith(word.begins)), None)
        if reading is None or not word.respell or reading.teacher:
            return reading
        text = re.sub(word.respell[0], word.respell[1], reading.word)
        pieces = share_out(text, [part.text for part in reading.parts])
        parts = tuple(replace(part, text=piece) for part, piece in zip(reading.parts, pieces, strict=True))
        return replace(reading, word=text, parts=parts)

    def _spell(
        self, stem: Morpheme, affixes: tuple[Morpheme, ...], tags: tuple[str, ...], by_name: bool
    ) -> list[Reading]:
        language = self._language
        forms = [] if by_name else language.inflect(stem, tags, affixes)
        if not forms and (by_name or affixes):
            # Some endings follow only a namesake of the suffix, which leads to a category of its own.
            written = str(notation.describe([stem, *affixes])._replace(tags=tags))
            forms = language.generate(written, None if by_name else stem)
            meanings = [affix.english for affix in affixes]
            forms = [form for form in forms if by_name or [each.english for each in form.named_affixes] == meanings]
        return [form for form in forms if not form.flaw]
