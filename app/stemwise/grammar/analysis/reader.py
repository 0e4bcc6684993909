"""The order in which a word is tried: as a phrase, as typed, as people mistype it, and with an unknown stem."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property

from stemwise.fst import spellings
from stemwise.fst.spellings import Spellings, Swap
from stemwise.grammar import notation
from stemwise.grammar.analysis import search
from stemwise.grammar.analysis.confidence import at_most, is_open_to_doubt, needs_evidence, rated
from stemwise.grammar.analysis.guesser import guesser_of, sounds_like_a_stem
from stemwise.grammar.analysis.listed import with_added_words
from stemwise.grammar.analysis.listed_whole import listed_whole, taken_apart
from stemwise.grammar.analysis.loose import LooseReader
from stemwise.grammar.analysis.ranking import FEW, may_have_unknown_stem, together
from stemwise.grammar.corrections import Corrections
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import LONGEST_WORD, Phrase, Reading, Status
from stemwise.grammar.phrasebook import NO_PARTS, Phrasebook, has_parts, punctuation_of
from stemwise.grammar.readings import UNCERTAIN, make_reading
from stemwise.grammar.shortcuts import replace

MOST_GUESSES = 5
_LONGEST_GUESS = 100  # a longer string is not a misspelt or unknown word
_MISTYPE, _SLIP = 4.0, 8.0
_OTHER_LETTER = 0.5  # for a letter that another orthography does not tell from its neighbour
_EVERYDAY = 0.0  # the cost of a phrase that lacks only its hyphens or apostrophes
_PHRASE_READINGS = 30  # searched for the one that a phrase names


class Reader:
    def __init__(
        self,
        grammar: Grammar,
        lexicon: Lexicon,
        phrasebook: Phrasebook,
        corrections: Corrections,
        generate: Callable[[str], list[Reading]],
    ) -> None:
        self._grammar, self._lexicon, self._phrasebook = grammar, lexicon, phrasebook
        self._corrections, self._generate = corrections, generate
        self._alphabet = grammar.manifest.alphabet
        self._padding = " \t\r\n\u00a0" + punctuation_of(self._alphabet)
        self._loose = LooseReader(grammar, lexicon, corrections.allows)
        self._phrase_readings: dict[Phrase, Reading | None] = {}

    def analyze(self, typed: str, limit: int, respell: bool, guess: bool) -> list[Reading]:
        """Each search is dearer than the one before it, and runs only if that one leaves room for doubt."""
        word = self.clean(typed)
        if not word or limit < 1:
            return []
        known = self._as_typed(typed, word, limit)
        respelled = self._unmarked_phrases(word, known) if respell else []
        if known and not (respelled or is_open_to_doubt(self._grammar, known[0])):
            return known
        if respell and not respelled:
            respelled = self.respellings(word, FEW if known else max(limit, FEW))
        unknown = guess and may_have_unknown_stem(known)
        guesses = self.guess(word, min(limit, FEW if known else MOST_GUESSES)) if unknown else []
        return together(self._grammar.scale, known, respelled, guesses, limit)

    def respellings(self, word: str, limit: int) -> list[Reading]:
        """Other words, that people would mistype as this one."""
        found = []
        for text, swaps in self._as_written(word) if self._mistypes and len(word) <= _LONGEST_GUESS else ():
            graph = spellings.with_some_swaps(text, [*swaps, *self._mistypes])
            found += [each for each in self._search(graph, limit, "respelled") if each.word != text]
        return _cheapest(self._with_phrases(found), limit, _identity)

    def _as_typed(self, typed: str, word: str, limit: int) -> list[Reading]:
        for text, swaps in self._as_written(word):
            if found := self._known(text, swaps, self._phrasebook.find(typed if text == word else text), limit):
                return found
        return []

    def guess(self, word: str, limit: int) -> list[Reading]:
        for text, swaps in self._as_written(self.clean(word)):
            if 0 < len(text) <= _LONGEST_GUESS:
                found = guesser_of(self._grammar).guess(spellings.with_swaps(text, swaps), limit)
                if found:
                    return found
        return []

    def near(self, word: str, limit: int) -> list[Reading]:
        word, found = self.clean(word), []
        for text, swaps in self._as_written(word) if 0 < len(word) <= _LONGEST_GUESS else ():
            swaps = [*swaps, *self._mistypes]
            for graph in (spellings.with_swaps(text, swaps), spellings.with_one_slip(text, swaps, _SLIP)):
                found += self._search(graph, 6 * limit, "respelled")
        others = [reading for reading in found if reading.word != word and not reading.flaw]
        return _cheapest(self._with_phrases(others), limit, lambda reading: reading.word)

    def is_possible(self, word: str) -> bool:
        return sounds_like_a_stem(self._grammar, self.clean(word)) or bool(self.guess(word, 1))

    def clean(self, word: str) -> str:
        return self._alphabet.normalise(word).strip(self._padding) if len(word) <= LONGEST_WORD else ""

    # Phrases

    def of_phrase(self, phrase: Phrase) -> Reading | None:
        """A single word keeps its parts. None if a teacher has struck that word out."""
        if phrase not in self._phrase_readings:
            self._phrase_readings[phrase] = self._read_phrase(phrase)
        return self._phrase_readings[phrase]

    def with_analysis(self, word: str, analysis: str) -> Reading | None:
        """The word, read in just this way."""
        key = notation.parse(analysis).key()
        for reading in self._search(spellings.exact(word), _PHRASE_READINGS, "known"):
            if notation.parse(reading.analysis).key() == key and not reading.flaw:
                return replace(reading, whole=None)
        return next((form for form in self._generate(analysis) if self.clean(form.word) == word), None)

    def words_of(self, phrase: Phrase) -> list[tuple[str, Reading | None]]:
        words = self._phrasebook.key(phrase.text)
        analyses = phrase.analyses if len(phrase.analyses) == len(words) else [NO_PARTS] * len(words)
        return [(word, self._in_phrase(word, analysis)) for word, analysis in zip(words, analyses, strict=True)]

    def _in_phrase(self, word: str, analysis: str) -> Reading | None:
        if analysis != NO_PARTS:
            return self.with_analysis(word, analysis)
        return next((r for r in self.analyze(word, 1, False, False) if r.confidence == "sure"), None)

    def _read_phrase(self, phrase: Phrase) -> Reading | None:
        words = self._phrasebook.key(phrase.text)
        text, reading = " ".join(words), None
        if len(words) == 1 and has_parts(phrase):
            reading = self.with_analysis(text, phrase.analyses[0])
            if reading is None and self._corrections.of(phrase.analyses[0]):
                return None
        if reading is None:
            stem = self._phrasebook.stem_of(phrase)
            listed = [each for each in self._lexicon.named(text) if each.id == stem.id]
            reading = make_reading(self._grammar, listed[:1] or [stem], [text])
            if not self._corrections.allows(reading):
                return None
        doubt = UNCERTAIN if phrase.uncertain else ""
        return replace(reading, phrase=phrase, doubt=doubt, odd=False, confidence="likely" if doubt else "sure")

    def _unmarked_phrases(self, word: str, known: list[Reading]) -> list[Reading]:
        """People leave out hyphens and apostrophes so often that such a phrase outranks any word made of parts."""
        phrases = self._phrasebook.find_unmarked(word)
        if not phrases or (known and not needs_evidence(self._grammar, known[0])) or any(r.phrase for r in known):
            return []
        listed = filter(None, map(self.of_phrase, phrases))
        return [replace(each, status="respelled", cost=_EVERYDAY, confidence="likely") for each in listed]

    def _with_phrases(self, readings: list[Reading]) -> list[Reading]:
        """A respelled word that is a phrase has the phrase's meaning, at the cost of its best reading."""
        found = []
        for reading in readings:
            listed = filter(None, map(self.of_phrase, self._phrasebook.find(reading.word)))
            found += [rated(self._grammar, replace(each, status="respelled", cost=reading.cost)) for each in listed]
            found.append(reading)
        return found

    # Searching

    def _as_written(self, word: str) -> Iterator[tuple[str, list[Swap]]]:
        """The word itself, then what it would be if it were in each other orthography."""
        yield word, []
        for other in self._grammar.orthographies.values():
            if re.search(other.detect, word) and (text := self._alphabet.normalise(other.read(word))) != word:
                either = other.either.items()
                yield text, [Swap(typed, meant, _OTHER_LETTER) for typed, options in either for meant in options]

    def _known(self, word: str, swaps: list[Swap], phrases: list[Phrase], limit: int) -> list[Reading]:
        found = self._by_rules(word, swaps, limit, may_vary=not phrases)
        if found and not phrases and found[0].word != word:
            phrases = self._phrasebook.find(found[0].word)
        if found and not phrases:
            extended = with_added_words(self._grammar, self._phrasebook, found[0], self.of_phrase)
            found = _cheapest([extended, *found], limit, _identity) if extended else found
        if phrases or word in self._corrections.by_word:
            return _cheapest(self._by_evidence(word, phrases, found), limit, lambda reading: reading.analysis)
        return found[:limit]

    def _by_rules(self, word: str, swaps: list[Swap], limit: int, may_vary: bool) -> list[Reading]:
        graph = spellings.with_swaps(word, swaps) if swaps else spellings.exact(word)
        found = self._search(graph, limit, "known") or search.listed_as_given(self._grammar, self._lexicon, word)
        return self._in_print(word, swaps, found, limit) if may_vary and self._grammar.manifest.loose else found

    def _by_evidence(self, word: str, phrases: list[Phrase], found: list[Reading]) -> list[Reading]:
        """What a teacher vouches for or added, then phrases, then what the rules found."""
        listed = list(filter(None, map(self.of_phrase, phrases)))
        meanings = {reading.analysis: reading.phrase for reading in listed}
        forms = (form for each in self._corrections.by_word.get(word, ()) for form in self._generate(each.analysis))
        vouched = [replace(form, phrase=meanings.get(form.analysis)) for form in forms if form.word == word]
        least = min((reading.cost for reading in found), default=0.0)
        first = [replace(reading, cost=least) for reading in (*vouched, *filter(_is_own_word, found), *listed)]
        if any(reading.confidence == "sure" for reading in first):
            found = [at_most(r, "likely") if needs_evidence(self._grammar, r.whole or r) else r for r in found]
        return first + found

    def _in_print(self, word: str, swaps: list[Swap], found: list[Reading], limit: int) -> list[Reading]:
        """Where spelling varies: the word in its other spellings, and a listed word with its parts."""
        entries = listed_whole(self._grammar, self._lexicon, word)
        if not entries and any(reading.drillable for reading in found):
            return found
        ranked = _cheapest(found + self._loose.read(word, swaps, FEW), limit + FEW, _identity)
        opened = taken_apart(entries, ranked)
        shown = {reading.analysis for reading in opened}
        least = [replace(reading, cost=ranked[0].cost) for reading in opened]
        return [*least, *(reading for reading in ranked if reading.analysis not in shown)][:limit]

    def _search(self, graph: Spellings, limit: int, status: Status) -> list[Reading]:
        return search.search(self._grammar, self._lexicon, graph, limit, status, self._corrections.allows)

    @cached_property
    def _mistypes(self) -> list[Swap]:
        mistypes = self._grammar.manifest.mistypes.items()
        return [Swap(typed, meant, _MISTYPE) for typed, options in mistypes for meant in options]


def _is_own_word(reading: Reading) -> bool:
    """One of several words is a phrase already."""
    return reading.stem.origin == "own" and not (reading.named_affixes or reading.flaw or " " in reading.word)


def _identity(reading: Reading) -> tuple[str, str]:
    return reading.analysis, reading.word


def _cheapest(readings: list[Reading], limit: int, key: Callable[[Reading], object]) -> list[Reading]:
    best: dict[object, Reading] = {}
    for reading in sorted(readings, key=lambda reading: reading.cost):
        best.setdefault(key(reading), reading)
    return list(best.values())[:limit]
