"""The entries of a language's dictionary: its stems, set phrases and affixes, each once."""

import math
from collections.abc import Iterator
from functools import cached_property

from stemwise.dictionary import entries, scores
from stemwise.dictionary.entries import Entry
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Phrase, Reading


class Listing:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._headwords: dict[str, str] = {}
        self._ranks: dict[int, tuple[float, int, int]] = {}
        shapes: dict[str, list[Morpheme]] = {}
        for morpheme in (*language.lexicon.stems, *language.grammar.affixes):
            shapes.setdefault(morpheme.id, []).append(morpheme)
        for entry in _phrase_entries(language):
            # A particle that is also a set phrase is one entry, with the senses of both.
            first, *others = shapes.get(entry.id, [entry])
            shapes[entry.id] = [first._replace(gloss=entries.with_senses(entry.gloss, first.gloss)), *others]
        self._shapes = [each for each in shapes.values() if entries.is_listed(each[0])]
        self._listed = [each[0] for each in self._shapes]
        self._places = {entry.id: place for place, entry in enumerate(self._listed)}
        self._attested = [pair for pair in (language.grammar.attested or {}).items() if pair[1]]

    @cached_property
    def entries(self) -> list[Entry]:
        """The commonest first. A search ranks only what it finds, and so starts sooner."""
        return [self._listed[place] for place in sorted(range(len(self._listed)), key=self._rank)]

    def _rank(self, place: int) -> tuple[float, int, int]:
        """The attested words have the places after the entries."""
        if place >= len(self._listed):
            return math.inf, 0, place
        if place not in self._ranks:
            entry = self._listed[place]
            self._ranks[place] = scores.rarity(self.language, entry), len(entry.gloss), place
        return self._ranks[place]

    def headword(self, entry: Entry) -> str:
        if entry.id not in self._places:
            return entries.headword(self.language, entry)
        if entry.id not in self._headwords:
            self._headwords[entry.id] = entries.headword(self.language, entry)
        return self._headwords[entry.id]

    def entry(self, identity: str) -> Entry | None:
        return self._listed[self._places[identity]] if identity in self._places else None

    def entry_of(self, phrase: Phrase) -> Entry | None:
        return self.entry(self.language.phrasebook.stem_of(phrase).id)

    def phrase_readings(self, entry: Entry) -> list[Reading]:
        """If the entry is a set phrase, the ways to read it."""
        phrases = self.language.phrasebook.find(entry.name) if entry.kind == "stem" else []
        own = (phrase for phrase in phrases if self.language.phrasebook.stem_of(phrase).id == entry.id)
        return list(filter(None, map(self.language.read_phrase, own)))

    def shapes(self, entry: Entry) -> list[Morpheme]:
        return self._shapes[self._places[entry.id]] if entry.id in self._places else [entry]

    def repeats(self, entry: Entry) -> list[Entry]:
        """The same word in other sources. A search lists it once."""
        named = self.language.lexicon.named(self.headword(entry)) if entry.kind == "stem" else []
        others = {other.id: other for other in (*self._namesakes(entry), *named)}
        return [other for other in others.values() if other.id != entry.id and self._is_repeat(entry, other)]

    def words_built_on(self, entry: Entry) -> list[Reading]:
        """Where roots and suffixes do not combine freely, the combinations that the sources show."""
        found = (self._attested_word(name) for name, _ in self._attested if name.startswith(f"{entry.name}-"))
        return [reading for reading in found if reading and reading.stem.id == entry.id]

    def _attested_word(self, name: str) -> Reading | None:
        return next(iter(self.language.generate(name)), None)

    def _is_repeat(self, entry: Entry, other: Entry) -> bool:
        """Whether two entries are one word, as when a word list repeats a bundled stem with a longer gloss."""
        if entry.kind != other.kind or self.headword(entry) != self.headword(other):
            return False
        if entry.kind != "stem":
            return (entry.gloss, entry.tags, entry.note) == (other.gloss, other.tags, other.note)
        if any(map(self.language.phrasebook.is_only_a_phrase, (entry, other))):
            return entries.mean_the_same(entry, other)
        if entry.origin == other.origin:
            return entry.origin == "imported" and (entry.stem_class, entry.gloss) == (other.stem_class, other.gloss)
        return "imported" in (entry.origin, other.origin) and entries.mean_the_same(entry, other)

    def _namesakes(self, entry: Entry) -> list[Entry]:
        named = self.language.lexicon.named(entry.name) if entry.kind == "stem" else []
        return [other for other in named if not other.variant]


def _phrase_entries(language: Language) -> Iterator[Entry]:
    """The last first, so that the senses of the first lead once they are merged."""
    for phrase in reversed(language.grammar.phrases):
        if not _is_a_headword(language, phrase):
            yield language.phrasebook.stem_of(phrase)


def _is_a_headword(language: Language, phrase: Phrase) -> bool:
    """Whether it only says which noun a word is. That noun has an entry already."""
    if len(phrase.analyses) != 1:
        return False
    analysis, classes = notation.parse(phrase.analyses[0]), language.manifest.classes
    stems = language.lexicon.named("-".join(analysis.names)) if analysis.tags and not analysis.enclitics else []
    cited = (stem for stem in stems if set(classes[stem.stem_class].citation) == set(analysis.tags))
    return any(entries.mean_the_same(stem, stem._replace(gloss=phrase.english)) for stem in cited)
