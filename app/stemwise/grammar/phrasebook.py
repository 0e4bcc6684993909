"""Set phrases and words with a meaning of their own, indexed by their words."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from stemwise.grammar import notation
from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.folder.morphemes import stem_id
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Morpheme, Phrase

NO_PARTS = "-"
_PUNCTUATION = '.,;:!?¿¡"“”«»()[]…\ufeff\u200b'
_MARKS = re.compile("[-'’ʼ ]")

Key = tuple[str, ...]


class Phrasebook:
    def __init__(self, grammar: Grammar, user_stems: Iterable[Morpheme]) -> None:
        self._grammar, self._alphabet = grammar, grammar.manifest.alphabet
        self._punctuation = punctuation_of(self._alphabet)
        self._user_stems = {_as_phrase(stem): stem for stem in user_stems if " " in stem.name.strip()}
        own = [phrase for phrase in self._user_stems if phrase.origin == "own"]
        imported = [phrase for phrase in self._user_stems if phrase.origin != "own"]
        self.phrases = (*own, *grammar.phrases, *imported)
        self._by_key: dict[Key, list[Phrase]] = {}
        for phrase in self.phrases:
            self._by_key.setdefault(self.key(phrase.text), []).append(phrase)
        self._lengths = sorted({len(key) for key in self._by_key if len(key) > 1}, reverse=True)
        self._openers = {key[0] for key in self._by_key if len(key) > 1}
        self.most_words = max(self._lengths, default=1)

    def key(self, text: str) -> Key:
        """Its words, without their capitals and punctuation."""
        words = (word.strip(self._punctuation) for word in self._alphabet.normalise(text).split())
        return tuple([word for word in words if word])

    def find(self, text: str) -> list[Phrase]:
        """One phrase for each analysis, with the senses of its namesakes. One that is written just so comes first."""
        found: dict[tuple[str, ...], Phrase] = {}
        for phrase in sorted(self._by_key.get(self.key(text), ()), key=lambda each: not _is_written(each, text)):
            parts = tuple(analysis for analysis in phrase.analyses if analysis != NO_PARTS)
            found[parts] = _merged(found[parts], phrase) if parts in found else phrase
        return list(found.values())

    def with_parts(self, morphemes: Sequence[Morpheme]) -> list[Phrase]:
        """The single words that have this analysis."""
        text = self._by_analysis.get(notation.describe(morphemes).key())
        return self.find(text) if text else []

    @cached_property
    def _by_analysis(self) -> dict[notation.Analysis, str]:
        words = (phrase for phrase in self.phrases if len(phrase.analyses) == 1 and has_parts(phrase))
        return {notation.parse(phrase.analyses[0]).key(): phrase.text for phrase in words}

    def find_unmarked(self, text: str) -> list[Phrase]:
        """Those that differ from the text only in their hyphens, apostrophes and spaces."""
        key = self._unmarked.get(_MARKS.sub("", text))
        return self.find(" ".join(key)) if key and key != self.key(text) else []

    @cached_property
    def _unmarked(self) -> dict[str, Key]:
        return {_MARKS.sub("", "".join(key)): key for key in reversed(self._by_key)}

    def opens_one(self, word: str) -> bool:
        """Whether a phrase of several words begins with it."""
        return not self._openers.isdisjoint(self.key(word))

    def longest_at(self, words: Sequence[str], start: int) -> tuple[Phrase, int] | None:
        """The longest phrase of several words that begins at this word, and how many words it has."""
        for length in self._lengths:
            run = words[start : start + length]
            if len(run) == length and (found := self.find(" ".join(run))):
                return found[0], length
        return None

    def stem_of(self, phrase: Phrase) -> Morpheme:
        """The phrase as one part that takes no endings."""
        if phrase in self._user_stems:
            return self._user_stems[phrase]
        name, whole = " ".join(self.key(phrase.text)), self._grammar.import_rules.whole_words
        return Morpheme(
            id=stem_id(name, whole),
            kind="stem",
            name=name,
            form=name,
            slots=self._grammar.manifest.classes[whole].slots,
            gloss=phrase.english,
            stem_class=whole,
            level=phrase.level,
            topics=phrase.topics,
            uncertain=phrase.uncertain,
            note=phrase.note,
            source=phrase.source,
            origin=phrase.origin,
        )

    def is_only_a_phrase(self, stem: Morpheme) -> bool:
        """Whether it came from `stem_of`, and is not also a word of the lexicon."""
        return stem.id in self._ids

    @cached_property
    def _ids(self) -> frozenset[str]:
        ids = frozenset(self.stem_of(phrase).id for phrase in self._grammar.phrases)
        return ids.difference(stem.id for stem in self._grammar.stems)

    def unlisted_stems(self) -> list[Morpheme]:
        """For single words that have no parts and are no stem, so that the search can respell and extend them."""
        whole = self._grammar.import_rules.whole_words if self._grammar.phrases else ""
        listed = {self.key(stem.name) for stem in self._grammar.stems if stem.stem_class == whole and not stem.tags}
        return [
            self.stem_of(phrase)
            for key in self._by_key
            if len(key) == 1 and key not in listed
            for phrase in self.find(key[0])
            if not has_parts(phrase)
        ]


def has_parts(phrase: Phrase) -> bool:
    return any(analysis != NO_PARTS for analysis in phrase.analyses)


def punctuation_of(alphabet: Alphabet) -> str:
    """What may stand round a word without being part of it. Some alphabets use a colon as a letter."""
    return "".join(mark for mark in _PUNCTUATION if mark not in alphabet.characters)


def _is_written(phrase: Phrase, text: str) -> bool:
    """A teacher's phrase wins whatever its capitals."""
    return phrase.origin == "own" or (phrase.text == text and phrase.origin == "bundled")


def _as_phrase(stem: Morpheme) -> Phrase:
    return Phrase(
        stem.name, stem.gloss, uncertain=stem.uncertain, note=stem.note, source=stem.source, origin=stem.origin
    )


def _merged(first: Phrase, other: Phrase) -> Phrase:
    if other.origin != first.origin or other.uncertain:
        return first
    english = merged_senses(f"{first.english}; {other.english}")
    return replace(first, english=english, literally=first.literally or other.literally)


def merged_senses(english: str) -> str:
    """Without those that repeat an earlier one but for capitals and punctuation."""
    senses: dict[str, str] = {}
    for sense in english.split("; "):
        senses.setdefault(sense.lower().strip(".!?"), sense)
    return "; ".join(senses.values())
