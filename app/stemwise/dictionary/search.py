"""One search over a language's entries: by any form of a word, by its first letters, or by its meaning."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from stemwise.dictionary import entries, scores
from stemwise.dictionary.by_english import BEGUN, IN_A_PHRASE, EnglishIndex
from stemwise.dictionary.by_spelling import SpellingIndex
from stemwise.dictionary.concordance import words_of
from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.entries import Entry
from stemwise.dictionary.folding import fold, in_standard_spelling
from stemwise.dictionary.kept import Keep, keeper
from stemwise.dictionary.listing import Listing
from stemwise.dictionary.suggestions import suggest
from stemwise.formats.cleaning import DASHES, visible, without_strays
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, START, Morpheme, Reading

How = Literal["word", "english", "respelled", "slip", "begun", "near"]

_READINGS = 8
_UNLIKELY = 9.0  # a reading that costs this much more than the best is an accident of the rules
_SHORTEST_WITH_A_SLIP = 5  # nearly any shorter string is one slip from something
_NEAR, _SUGGESTIONS = 6, 4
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


class Dictionary(Listing):
    def prepare(self) -> None:
        """Build now what the first search would build."""
        self.search("abcde")

    def stems(self, query: str, limit: int = 20) -> list[Morpheme]:
        """Those that can be built on, which a set phrase cannot."""
        found = (match.entry for match in self.search(query, 3 * limit, slips=False).matches)
        is_phrase = self.language.phrasebook.is_only_a_phrase
        return [entry for entry in found if entry.kind == "stem" and not is_phrase(entry)][:limit]

    def search(self, query: str, limit: int = 20, *, slips: bool = True) -> Results:
        """`slips` allows the slow last resort: trying every word that is one slip away."""
        if len(query) > LONGEST_WORD:
            return Results()
        query = " ".join(without_strays(visible(query)).split())
        typed = self.language.alphabet.normalise(in_standard_spelling(self.language, query))
        if not (key := fold(typed, self.language.alphabet)):
            return Results()
        found = self._as_typed(query, typed, key, limit)
        if not slips or any(match.how != "begun" for match in found) or (found and len(key) < _SHORTEST_WITH_A_SLIP):
            return Results(self._best(found, limit))
        return self._with_slips(query, key, found, limit)

    def _as_typed(self, query: str, typed: str, key: str, limit: int) -> list[Match]:
        marked = _kinds_marked(query)
        found = list(self._by_letters(typed, key, query))
        if marked:
            found = [match for match in found if match.how == "word"] or found
        else:
            found += self._as_a_word(query)
        found += [match for match in self._by_beginning(key) if not marked or match.entry.kind in marked]
        if len(found) < limit and not any(match.how in ("word", "english") for match in found):
            found += self._by_meaning(self._english.begun(query), "begun")
        return found

    def _with_slips(self, query: str, key: str, begun: list[Match], limit: int) -> Results:
        marked = bool(_kinds_marked(query))
        # Good English that the dictionary lacks is no slip: "cord" is no help to someone who wants "cold".
        english = not marked and all(map(is_english, words_of(query)))
        close = [] if english else [*self._by_slip(query, key, marked), *self._by_english_slip(query)]
        if found := begun + (close if len(key) >= _SHORTEST_WITH_A_SLIP else []):
            return Results(self._best(found, limit))
        near = [*close, *self._by_each_word(query), *(() if english else self._by_likeness(key))]
        return Results(near=tuple(replace(match, how="near") for match in self._best(near, _NEAR)))

    def _as_a_word(self, query: str) -> list[Match]:
        """Of English, or of the language in any form."""
        found = list(self._by_meaning(self._english.search(query), "english"))
        best = min((match.score for match in found), default=IN_A_PHRASE)
        readings = self.language.analyze(query, _READINGS, guess=False)
        known = [reading for reading in readings if reading.status == "known"]
        meant = [reading for reading in readings if reading.status != "known" and reading.confidence != "doubtful"]
        if not known:
            return found + list(
                self._by_reading(meant if best >= IN_A_PHRASE else [], "respelled", scores.RESPELLED_WORD)
            )
        # Short English words often pass for inflected ones: whoever types "sun" does not want su-n.
        accident = best < scores.PLAIN_SENSE and self.headword(known[0].stem) != known[0].word and is_english(query)
        score = scores.PLAIN_SENSE if accident else scores.AS_TYPED
        found += self._by_reading(meant, "respelled", score)
        if known[0].confidence == "doubtful":
            score = scores.FAR_FETCHED
        return found + list(self._by_reading(known, "word", score))

    def _by_letters(self, typed: str, key: str, query: str) -> Iterator[Match]:
        wanted = _kinds_marked(query)
        bare = typed.strip("-–=+ .,;!?")
        for place in self._spelling.exactly(key):
            entry = self._listed[place]
            exact = bare in self._spelling.spellings(place) or bare == entry.name.lower()
            score = scores.BARE_STEM if entry.kind == "stem" else scores.BARE_AFFIX
            score = (scores.AS_TYPED if entry.kind in wanted else score) + self._rarity(entry)
            yield Match(entry, "word", score) if exact else Match(entry, "respelled", score + scores.PLAIN_LETTERS)
        for place in self._spelling.mentioning(key):
            entry = self._listed[place]
            if entry.kind == "stem" or entry.kind in wanted:
                score = scores.IN_A_PHRASE if entry.kind == "stem" else scores.IN_A_NOTE
                yield Match(entry, "word", score + self._rarity(entry))

    def _by_meaning(self, found: dict[int, float], how: How) -> Iterator[Match]:
        for place, score in found.items():
            if place < len(self._listed):
                yield Match(self._listed[place], how, score + self._rarity(self._listed[place]))
            elif reading := self._attested_word(self._attested[place - len(self._listed)][0]):
                root = self.entry(reading.stem.id) or reading.stem
                yield Match(root, how, score + scores.ATTESTED, reading)

    def _by_reading(self, readings: list[Reading], how: How, score: float) -> Iterator[Match]:
        for rank, reading in enumerate(readings):
            if (gap := reading.cost - readings[0].cost) > _UNLIKELY:
                continue
            own_score = score + scores.A_UNIT_OF_COST * gap + scores.A_RANK * rank
            if whole := reading.phrase and self.entry_of(reading.phrase):
                yield Match(whole, how, own_score, reading)
                own_score += scores.INSIDE_A_PHRASE
            found = self.entry(reading.stem.id) or reading.stem
            yield Match(found, how, own_score, reading)
            for other in self._namesakes(found):
                if (other.stem_class, other.form, other.tags) == (
                    found.stem_class,
                    found.form,
                    (),
                ) and other.id != found.id:
                    yield Match(other, how, own_score + scores.NAMESAKE, _with_stem(reading, other))

    def _by_beginning(self, key: str) -> Iterator[Match]:
        for place, missing in self._spelling.starting(key):
            entry = self._listed[place]
            if entry.kind != "ending":
                yield self._begun(entry, missing)
        alphabet = self.language.alphabet
        # Where a stem needs a prefix, its headword does not start with its own letters.
        for cut in range(1, min(_LONGEST_PREFIX, len(key) - 2) + 1) if self._prefixed else ():
            for place, missing in self._spelling.starting(key[cut:]):
                entry = self._listed[place]
                if entry.stem_class in self._prefixed and fold(self.headword(entry), alphabet).startswith(key):
                    yield self._begun(entry, missing)

    def _begun(self, entry: Entry, missing: int) -> Match:
        score = BEGUN + scores.A_MISSING_LETTER * missing + self._rarity(entry)
        return Match(entry, "begun", score - scores.BEGUN_STEM if entry.kind == "stem" else score)

    def _by_slip(self, query: str, key: str, affix_only: bool) -> list[Match]:
        found: list[Match] = []
        if not (affix_only or " " in key):
            near = suggest(self.language, query.strip(".,;!?"), _SUGGESTIONS)
            found += self._by_reading([each for each in near if not each.doubt], "slip", scores.SLIP_IN_A_WORD)
        for place, _ in self._spelling.closest(key, 1, _NEAR):
            if affix_only or self._listed[place].kind == "stem":
                found.append(
                    Match(self._listed[place], "slip", scores.SLIP_IN_A_STEM + self._rarity(self._listed[place]))
                )
        return found

    def _by_english_slip(self, query: str) -> Iterator[Match]:
        for respelled in self._english.respelled(query):
            found = self._english.search(respelled).items()
            plain = {place: scores.SLIP_IN_ENGLISH + score for place, score in found if score < IN_A_PHRASE}
            yield from self._by_meaning(plain, "slip")

    def _by_likeness(self, key: str) -> Iterator[Match]:
        for place, edits in self._spelling.closest(key, max(2, 2 * len(key) // 3), 3 * _NEAR):
            if self._listed[place].kind == "stem":
                yield Match(
                    self._listed[place], "near", scores.LOOKS_LIKE + edits + self._rarity(self._listed[place]) / 2
                )

    def _by_each_word(self, query: str) -> Iterator[Match]:
        for word in re.findall(r"\w{3,}", query)[:6] if " " in query else ():
            for match in self.search(word, 2, slips=False).matches:
                if match.score < IN_A_PHRASE and match.entry.kind == "stem":
                    yield replace(match, score=scores.ONE_OF_ITS_WORDS + match.score)

    def _best(self, matches: Iterable[Match], limit: int) -> tuple[Match, ...]:
        kept: list[Match] = []
        by_headword: dict[str, list[int]] = {}
        for match in sorted(matches, key=self._order):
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

    def _order(self, match: Match) -> tuple[float, ...]:
        place = self._places.get(match.entry.id)
        return (match.score,) if place is None else (match.score, *self._rank(place))

    def _rarity(self, entry: Entry) -> float:
        return scores.rarity(self.language, entry)

    @cached_property
    def _prefixed(self) -> set[str]:
        classes = self.language.manifest.classes.values()
        return {each.id for each in classes if all(source != START for source, _ in each.slots)}

    @cached_property
    def _keep(self) -> Keep:
        return keeper(self.language.grammar, len(self._listed))

    @cached_property
    def _spelling(self) -> SpellingIndex:
        return SpellingIndex(self._shapes, self.language.alphabet, self._rank, self._keep)

    @cached_property
    def _english(self) -> EnglishIndex:
        """Of the entries, and after them of the attested words."""
        language, classes = self.language, self.language.manifest.classes
        glosses = [entry.gloss if entry.kind == "stem" else _with_terms(language, entry) for entry in self._listed]
        kinds = [classes[entry.stem_class].english if entry.kind == "stem" else "" for entry in self._listed]
        for _, meaning in self._attested:
            glosses.append(meaning)
            kinds.append("verb" if meaning.startswith("to ") else "noun")
        return EnglishIndex(glosses, kinds, self._rank, self._keep)


def _with_stem(reading: Reading, stem: Entry) -> Reading:
    """A namesake's reading of the same word, which does not share a phrase's meaning."""
    parts = (replace(p, morpheme=stem, gloss=stem.gloss) if p.morpheme.kind == "stem" else p for p in reading.parts)
    return replace(reading, parts=tuple(parts), phrase=None)


def _with_terms(language: Language, affix: Entry) -> str:
    return "; ".join([entries.meaning(language, affix), *(language.tags[tag].term for tag in affix.tags)])
