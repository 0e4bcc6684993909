"""One search over a language's stems and affixes: by any form of a word, by its first letters, or by its meaning."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from stemwise.dictionary import entries
from stemwise.dictionary.by_english import BEGUN, IN_A_PHRASE, EnglishIndex
from stemwise.dictionary.by_spelling import SpellingIndex
from stemwise.dictionary.concordance import words_of
from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.entries import Entry
from stemwise.dictionary.folding import fold, in_standard_spelling
from stemwise.dictionary.suggestions import likelier_spelling, suggest
from stemwise.formats.cleaning import DASHES, visible, without_strays
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, START, Morpheme, Reading

How = Literal["word", "english", "respelled", "slip", "begun", "near"]

_RARITY = {"own": 0.0, "bundled": 0.0, "imported": 0.6, "guessed": 0.0}
_ATTESTED = 1.5  # as a rarity: after any entry that means the same
_READINGS = 8
_UNLIKELY = 9.0  # a reading that costs this much more than the best is an accident of the rules
_SHORTEST_WITH_A_SLIP = 5  # nearly any shorter string is one slip from something
_PLAIN_SENSE = 2.0  # the worst score of an everyday word that means just what was typed
_NEAR = 6
_LONGEST_PREFIX = 3


@dataclass(frozen=True)
class Match:
    entry: Entry
    how: How
    score: float  # lower is better
    reading: Reading | None = None  # the word that was searched for, in its standard spelling


@dataclass(frozen=True)
class Results:
    matches: tuple[Match, ...] = ()
    near: tuple[Match, ...] = ()  # offered only when there are no matches


@lru_cache(maxsize=2)
def dictionary_of(language: Language) -> "Dictionary":
    return Dictionary(language)


def _kinds_marked(query: str) -> tuple[str, ...]:
    """What a hyphen at either end asks for."""
    if query[0] in DASHES + "=+":
        return ("suffix", "ending", "enclitic")
    return ("prefix", "stem") if query[-1] in DASHES else ()


class Dictionary:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._headwords: dict[str, str] = {}
        shapes: dict[str, list[Morpheme]] = {}
        for morpheme in (*language.lexicon.stems, *language.grammar.affixes):
            shapes.setdefault(morpheme.id, []).append(morpheme)
        listed = (each for each in shapes.values() if entries.is_listed(each[0]))
        self._shapes = sorted(listed, key=lambda each: (self._rarity(each[0]), len(each[0].gloss)))
        self.entries = [each[0] for each in self._shapes]  # the commonest first
        self._places = {entry.id: place for place, entry in enumerate(self.entries)}
        self._attested = [pair for pair in (language.grammar.attested or {}).items() if pair[1]]

    def prepare(self) -> None:
        """Build now what the first search would build."""
        self.search("abcde")

    def headword(self, entry: Entry) -> str:
        if entry.id not in self._places:
            return entries.headword(self.language, entry)
        if entry.id not in self._headwords:
            self._headwords[entry.id] = entries.headword(self.language, entry)
        return self._headwords[entry.id]

    def entry(self, identity: str) -> Entry | None:
        return self.entries[self._places[identity]] if identity in self._places else None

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

    def stems(self, query: str, limit: int = 20) -> list[Morpheme]:
        matches = self.search(query, 3 * limit, slips=False).matches
        return [match.entry for match in matches if match.entry.kind == "stem"][:limit]

    def search(self, query: str, limit: int = 20, *, slips: bool = True) -> Results:
        """`slips` allows the slow last resort: trying every word that is one slip away."""
        if len(query) > LONGEST_WORD:
            return Results()
        query = " ".join(without_strays(visible(query)).split())
        typed = self.language.alphabet.normalise(in_standard_spelling(self.language, query))
        if not (key := fold(typed, self.language.alphabet)):
            return Results()
        marked_as_affix = bool(_kinds_marked(query))
        found = list(self._by_letters(typed, key, query))
        if marked_as_affix:
            found = [match for match in found if match.how == "word"] or found
        else:
            found += self._as_a_word(query)
        found += [m for m in self._by_beginning(key) if not marked_as_affix or m.entry.kind in _kinds_marked(query)]
        if len(found) < limit and not any(match.how in ("word", "english") for match in found):
            found += self._by_meaning(self._english.begun(query), "begun")
        if not slips or any(match.how != "begun" for match in found) or (found and len(key) < _SHORTEST_WITH_A_SLIP):
            return Results(self._best(found, limit))
        # Good English that the dictionary lacks is no slip: "cord" is no help to someone who wants "cold".
        english = not marked_as_affix and all(map(is_english, words_of(query)))
        close = [] if english else [*self._by_slip(query, key, marked_as_affix), *self._by_english_slip(query)]
        found += close if len(key) >= _SHORTEST_WITH_A_SLIP else ()
        if found:
            return Results(self._best(found, limit))
        near = [*close, *self._by_each_word(query), *(() if english else self._by_likeness(key))]
        return Results(near=tuple(replace(match, how="near") for match in self._best(near, _NEAR)))

    def _as_a_word(self, query: str) -> list[Match]:
        """Of English, or of the language in any form."""
        found = list(self._by_meaning(self._english.search(query), "english"))
        best = min((match.score for match in found), default=IN_A_PHRASE)
        if known := self.language.analyze(query, _READINGS, respell=False, guess=False):
            # Short English words often pass for inflected ones: whoever types "sun" does not want su-n.
            accident = best < _PLAIN_SENSE and self.headword(known[0].stem) != known[0].word and is_english(query)
            score = _PLAIN_SENSE if accident else -1.0
            found += self._by_reading(known, "word", score)
            found += self._by_reading(likelier_spelling(self.language, known[0]), "respelled", score - 0.2)
        elif best >= IN_A_PHRASE:
            found += self._by_reading(self.language.analyze(query, _READINGS, guess=False), "respelled", 2.0)
        return found

    def _by_letters(self, typed: str, key: str, query: str) -> Iterator[Match]:
        wanted = _kinds_marked(query)
        bare = typed.strip("-–=+ .,;!?")
        for place in self._spelling.exactly(key):
            entry = self.entries[place]
            exact = bare in self._spelling.spellings(place) or bare == entry.name.lower()
            # A bare stem or affix is no word, so a real word of either language comes first.
            score = -1.0 if entry.kind in wanted else 1.6 if entry.kind == "stem" else 2.2
            yield Match(entry, "word" if exact else "respelled", score + 1.2 * (not exact) + self._rarity(entry))
        for place in self._spelling.mentioning(key):
            entry = self.entries[place]
            if entry.kind == "stem" or entry.kind in wanted:
                yield Match(entry, "word", (7.0 if entry.kind == "stem" else 0.5) + self._rarity(entry))

    def _by_meaning(self, scores: dict[int, float], how: How) -> Iterator[Match]:
        for place, score in scores.items():
            if place < len(self.entries):
                yield Match(self.entries[place], how, score + self._rarity(self.entries[place]))
            elif reading := self._attested_word(self._attested[place - len(self.entries)][0]):
                root = self.entry(reading.stem.id) or reading.stem
                yield Match(root, how, score + _ATTESTED, reading)

    def _attested_word(self, name: str) -> Reading | None:
        return next(iter(self.language.generate(name)), None)

    def _by_reading(self, readings: list[Reading], how: How, score: float) -> Iterator[Match]:
        for rank, reading in enumerate(readings):
            if (gap := reading.cost - readings[0].cost) > _UNLIKELY:
                continue
            found = self.entry(reading.stem.id) or reading.stem
            same = [
                other for other in self._namesakes(found) if other.stem_class == found.stem_class and not other.tags
            ]
            for entry in (found, *(other for other in same if other.form == found.form and other is not found)):
                parts = tuple(
                    replace(part, morpheme=entry, gloss=entry.gloss) if part.morpheme.kind == "stem" else part
                    for part in reading.parts
                )
                own = reading if entry is found else replace(reading, parts=parts)
                yield Match(entry, how, score + 0.4 * gap + 0.01 * rank + 0.3 * (entry is not found), own)

    def _by_beginning(self, key: str) -> Iterator[Match]:
        for place, missing in self._spelling.starting(key):
            entry = self.entries[place]
            if entry.kind != "ending":
                yield Match(entry, "begun", BEGUN - 1 + 0.15 * missing + self._rarity(entry) + (entry.kind != "stem"))
        alphabet = self.language.alphabet
        # Where a stem needs a prefix, its headword does not start with its own letters.
        for cut in range(1, min(_LONGEST_PREFIX, len(key) - 2) + 1) if self._prefixed else ():
            for place, missing in self._spelling.starting(key[cut:]):
                entry = self.entries[place]
                if entry.stem_class in self._prefixed and fold(self.headword(entry), alphabet).startswith(key):
                    yield Match(entry, "begun", BEGUN - 1 + 0.15 * missing + self._rarity(entry))

    def _by_slip(self, query: str, key: str, affix_only: bool) -> list[Match]:
        found: list[Match] = []
        if not (affix_only or " " in key):
            found += self._by_reading(suggest(self.language, query.strip(".,;!?"), 4), "slip", 3.0)
        for place, _ in self._spelling.closest(key, 1, _NEAR):
            if affix_only or self.entries[place].kind == "stem":
                found.append(Match(self.entries[place], "slip", 4.0 + self._rarity(self.entries[place])))
        return found

    def _by_english_slip(self, query: str) -> Iterator[Match]:
        for respelled in self._english.respelled(query):
            scores = {p: 3.0 + score for p, score in self._english.search(respelled).items() if score < IN_A_PHRASE}
            yield from self._by_meaning(scores, "slip")

    def _by_likeness(self, key: str) -> Iterator[Match]:
        for place, edits in self._spelling.closest(key, max(2, 2 * len(key) // 3), 3 * _NEAR):
            if self.entries[place].kind == "stem":
                yield Match(self.entries[place], "near", 20.0 + edits + self._rarity(self.entries[place]) / 2)

    def _by_each_word(self, query: str) -> Iterator[Match]:
        for word in re.findall(r"\w{3,}", query)[:6] if " " in query else ():
            for match in self.search(word, 2, slips=False).matches:
                if match.score < IN_A_PHRASE and match.entry.kind == "stem":
                    yield replace(match, score=15.0 + match.score)

    def _best(self, matches: Iterable[Match], limit: int) -> tuple[Match, ...]:
        kept: list[Match] = []
        by_headword: dict[str, list[int]] = {}
        for match in sorted(matches, key=lambda match: (match.score, self._places.get(match.entry.id, 0))):
            entry = match.entry
            rivals = by_headword.setdefault(self.headword(entry), [])
            same = [at for at in rivals if entry.id == kept[at].entry.id or self._is_repeat(entry, kept[at].entry)]
            if not same:
                rivals.append(len(kept))
                kept.append(match)
                if len(kept) == limit:
                    break
            elif match.reading and match.score < IN_A_PHRASE and match.how == (first := kept[same[0]]).how:
                kept[same[0]] = replace(first, reading=first.reading or match.reading)
        return tuple(kept)

    def _is_repeat(self, entry: Entry, other: Entry) -> bool:
        """Whether two entries are one word, as when a word list repeats a bundled stem with a longer gloss."""
        if entry.kind != other.kind or self.headword(entry) != self.headword(other):
            return False
        if entry.kind != "stem":
            return (entry.gloss, entry.tags, entry.note) == (other.gloss, other.tags, other.note)
        if entry.origin == other.origin:
            return entry.origin == "imported" and (entry.stem_class, entry.gloss) == (other.stem_class, other.gloss)
        return "imported" in (entry.origin, other.origin) and entries.mean_the_same(entry, other)

    def _namesakes(self, entry: Entry) -> list[Entry]:
        named = self.language.lexicon.named(entry.name) if entry.kind == "stem" else []
        return [other for other in named if not other.variant]

    def _rarity(self, entry: Entry) -> float:
        rarity = _RARITY[entry.origin] + entry.uncertain + (0.0 if entry.origin == "own" else 0.4 * (entry.level - 1))
        if entry.kind == "stem":
            return rarity + 0.3 * bool(entry.tags) + 0.5 * entry.name[:1].isupper() + 0.1 * min(max(entry.weight, 0), 5)
        tags = self.language.tags
        return rarity + 0.7 + 0.15 * sum(tags[tag].weight + 1 for tag in entry.tags)

    @cached_property
    def _prefixed(self) -> set[str]:
        classes = self.language.manifest.classes.values()
        return {each.id for each in classes if all(source != START for source, _ in each.slots)}

    @cached_property
    def _spelling(self) -> SpellingIndex:
        return SpellingIndex(self._shapes, self.language.alphabet)

    @cached_property
    def _english(self) -> EnglishIndex:
        """Of the entries, and after them of the attested words."""
        language, classes = self.language, self.language.manifest.classes
        glosses = [entry.gloss if entry.kind == "stem" else _with_terms(language, entry) for entry in self.entries]
        kinds = [classes[entry.stem_class].english if entry.kind == "stem" else "" for entry in self.entries]
        for _, meaning in self._attested:
            glosses.append(meaning)
            kinds.append("verb" if meaning.startswith("to ") else "noun")
        return EnglishIndex(glosses, kinds)


def _with_terms(language: Language, affix: Entry) -> str:
    return "; ".join([entries.meaning(language, affix), *(language.tags[tag].term for tag in affix.tags)])
