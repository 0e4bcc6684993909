"""Spell the words of a plan, and judge how far to trust the saying that they make."""

import re
from dataclasses import replace
from functools import lru_cache

from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Confidence, Morpheme, Reading
from stemwise.grammar.readings import share_out
from stemwise.saying import wording
from stemwise.saying.building.plans import Plan, Word
from stemwise.saying.comparing import says_the_same
from stemwise.saying.model import Saying, least_sure
from stemwise.saying.patterns import patterns_of

_REMEMBERED = 2000


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._spelt = lru_cache(_REMEMBERED)(self._spell)

    def saying(self, plan: Plan, typed: str) -> Saying | None:
        """None if the grammar lacks one of its words, or has no patterns for putting them together."""
        if not patterns_of(self._language.grammar).sentences and len({(w.role, w.phrase) for w in plan.words}) > 1:
            return None
        readings = []
        for word in plan.words:
            reading = self._reading(word)
            if reading is None:
                return None
            readings.append(reading)
        english = wording.english_of(self._language, list(zip(plan.words, readings, strict=True)))
        others = self._other_meanings(readings, typed)
        return Saying(
            " ".join(_written(reading) for reading in readings),
            english,
            self._confidence(plan, readings, len(readings) == 1 and not others and says_the_same(english, typed)),
            tuple((_written(reading), reading) for reading in readings),
            "rule" if len(readings) > 1 else "teacher" if readings[0].teacher else "word",
            tuple(dict.fromkeys(plan.missing)),
            tuple(dict.fromkeys(filter(None, [*plan.notes, *others, *(reading.doubt for reading in readings)]))),
            tuple({choice.about: choice for choice in plan.choices}.values()),
        )

    def _other_meanings(self, readings: list[Reading], typed: str) -> list[str]:
        """A word that the parts make may have a meaning of its own, which is what a listener would hear."""
        phrase = self._language.phrase_of(readings[0]) if len(readings) == 1 else None
        if phrase is None or any(says_the_same(sense, typed) for sense in phrase.english.split(";")):
            return []
        return [f"This word also means “{phrase.english}”."]

    def _confidence(self, plan: Plan, readings: list[Reading], is_exact: bool) -> Confidence:
        """No text attests a sentence that rules put together, so only a single word can be sure."""
        if plan.missing:
            return "doubtful"
        is_plain = is_exact and not plan.loose and readings[0].drillable
        return least_sure(["sure" if is_plain else "likely", *map(self._language.confidence, readings)])

    def _reading(self, word: Word) -> Reading | None:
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
        stems = [stem] if not by_name else language.lexicon.named(stem.name) if affixes else []
        forms = [form for each in stems for form in language.inflect(each, tags, affixes)]
        if not forms and (by_name or affixes):
            # Some endings follow only a namesake of the suffix, which leads to a category of its own.
            written = str(notation.describe([stem, *affixes])._replace(tags=tags))
            forms = language.generate(written, None if by_name else stem)
            meanings = [affix.english for affix in affixes]
            forms = [form for form in forms if [each.english for each in form.named_affixes] == meanings]
        return [form for form in forms if not form.flaw]


def _written(reading: Reading) -> str:
    return first_letter_as_in(reading.stem.name, reading.word)
