"""Words whose right answer is known, to fit confidence on and to check it.

Nobody has labelled a text, so the answers come from a full dictionary: a word is read with the bundled stems alone,
and is wrong if the dictionary has a stem that explains it better and means something else.
"""

import random
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal
from zlib import crc32

from stemwise.grammar.analysis.confidence import evidence_of, needs_evidence
from stemwise.grammar.analysis.derived import added_suffixes, is_transparent, word_roots
from stemwise.grammar.analysis.search import lead_of
from stemwise.grammar.folder.scale import Evidence
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading

Source = Literal["text", "headword", "slip"]
_SET_ASIDE = 0.1  # of the running words
_RUNNING_WORDS, _HEADWORDS, _SLIPS = 12000, 3000, 1500
_RIVALS = 6
_LISTED_BONUS = 2.0  # an imported stem has no counts, so its cost is too high


@dataclass(frozen=True)
class Trial:
    source: Source
    word: str
    count: int
    reading: Reading | None  # the first, as typed and with the bundled stems
    evidence: Evidence | None  # None where the reading rests on a list
    right: bool  # in its meaning
    right_parts: bool
    meant: str = ""  # the word of which a slip was made

    @property
    def held_out(self) -> bool:
        """Half of the words take no part in the fit."""
        return bool(crc32((self.meant or self.word).encode()) % 2)


def set_aside(counts: Mapping[str, int]) -> tuple[Counter[str], Counter[str]]:
    """Running words to count joins in, and others to try them on: a word must not be its own witness."""
    pick = random.Random(0)
    aside = Counter({word: sum(pick.random() < _SET_ASIDE for _ in range(counts[word])) for word in sorted(counts)})
    return Counter(counts) - aside, +aside


def trials(full: Language, running: Mapping[str, int], every_word: Mapping[str, int]) -> Iterator[Trial]:
    bundled, pick = full.with_user(), random.Random(0)
    words = sorted(running)
    size = min(_RUNNING_WORDS, sum(running.values()))
    sample = Counter(pick.choices(words, [running[word] for word in words], k=size) if size else ())
    plain = []  # a learner's slips are in words that Stemwise knows, and mostly in short ones
    for word, count in sample.items():
        reading = _first(bundled, word)
        if reading and len(reading.named_affixes) <= 1:
            plain.append(reading.word)
        rival = _listed_rival(full, word, reading) if reading and needs_evidence(full.grammar, reading) else None
        yield _trial(bundled, "text", word, count, reading, rival)
    listed = [stem for stem in full.user_stems if stem.origin == "imported" and _is_cited_as_word(full, stem)]
    for stem in pick.sample(listed, min(len(listed), _HEADWORDS)):
        citation = full.manifest.classes[stem.stem_class].citation
        for form in full.inflect(stem, citation)[:1]:
            yield _trial(bundled, "headword", form.word, 1, _first(bundled, form.word), form)
    for word in pick.sample(plain, min(len(plain), _SLIPS)):
        slip = _mistyped(bundled, word, pick)
        if slip not in every_word and slip != word:
            reading = _first(bundled, slip)
            yield Trial("slip", slip, 1, reading, _evidence(bundled, reading), False, False, word)


def _first(language: Language, word: str) -> Reading | None:
    return next(iter(language.analyze(word, 1, respell=False, guess=False)), None)


def _evidence(language: Language, reading: Reading | None) -> Evidence | None:
    if reading is None or reading.phrase or reading.flaw:
        return None
    judged = reading.whole or reading
    if not needs_evidence(language.grammar, judged):
        return None
    return evidence_of(language.grammar, judged, lead_of(language.grammar, language.lexicon, reading))


def _trial(
    bundled: Language, source: Source, word: str, count: int, reading: Reading | None, listed: Reading | None
) -> Trial:
    if reading is None or listed is None:
        return Trial(source, word, count, reading, _evidence(bundled, reading), bool(reading), bool(reading))
    said = [bundled.english(reading), *(part.gloss for part in reading.parts if part.morpheme.name)]
    right = not word_roots(said).isdisjoint(word_roots([listed.stem.gloss]))
    inside = added_suffixes(listed.morphemes, reading.morphemes) and is_transparent(bundled.lexicon, listed, reading)
    return Trial(source, word, count, reading, _evidence(bundled, reading), right, right or bool(inside))


def _listed_rival(full: Language, word: str, reading: Reading) -> Reading | None:
    for other in full.analyze(word, _RIVALS, respell=False, guess=False):
        whole = other.whole or other
        if whole.stem.origin == "imported" and whole.cost < reading.cost + _LISTED_BONUS:
            return whole
    return None


def _is_cited_as_word(language: Language, stem: Morpheme) -> bool:
    """A verb is listed as a bare stem, which nobody would type."""
    stem_class = language.manifest.classes[stem.stem_class]
    return bool(stem.gloss) and bool(stem_class.citation or stem_class.id == language.grammar.import_rules.whole_words)


def _mistyped(language: Language, word: str, pick: random.Random) -> str:
    slips = [
        word[:at] + typed + word[at + len(meant) :]
        for typed, options in language.manifest.mistypes.items()
        for meant in options
        for at in range(len(word))
        if meant and word.startswith(meant, at)
    ]
    return pick.choice(slips) if slips else word
