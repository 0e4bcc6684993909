"""Finding entries by their meanings, with the plain word for a thing before those that merely mention it."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from stemwise.dictionary.concordance import Concordance, words_of
from stemwise.dictionary.kept import Keep
from stemwise.grammar.english import inflection, lemmas

# Scores: lower is better.
IN_A_PHRASE, MENTIONED, BEGUN = 4.0, 8.0, 10.0
_SPACED_OTHERWISE = 0.3
_SHORTEST_HALF, _LONGEST_COMPOUND, _MOST_IN_A_COMPOUND = 3, 20, 3
_MOST_CANDIDATES = 600
_MOST_WORDS = 12
_MOST_ENDINGS = 40  # of a word that is still being typed
_BE = {"be", "am", "is", "are", "was", "were", "been", "being"}
_PRONOUNS = {"i", "you", "he", "she", "it", "we", "they"}
_BEFORE_A_VERB = _BE | _PRONOUNS | {"to", "will", "did", "does", "do", "has", "have", "had"}
_BEFORE_A_NOUN = {"a", "an", "the", "my", "your", "his", "her", "its", "our", "their", "some", "ones"}
_OBJECTS = {"it", "him", "her", "them", "me", "us", "you", "something", "someone"}
_FILLERS = _BE | _BEFORE_A_NOUN | _OBJECTS | _PRONOUNS | {"to", "male", "female"}
# What people type for a word that glosses spell, or put, another way.
_OTHER_SPELLINGS = (
    "colour:color grey:gray neighbour:neighbor harbour:harbor flavour:flavor odour:odor favourite:favorite "
    "centre:center moustache:mustache axe:ax mould:mold moult:molt"
)
_HOMELY_WORDS = (
    "mom:mother mum:mother mommy:mother dad:father daddy:father grandma:grandmother granny:grandmother "
    "grandpa:grandfather auntie:aunt kid:child hi:hello bye:goodbye tummy:stomach"
)
_STANDS_FOR = dict(pair.split(":") for pair in f"{_OTHER_SPELLINGS} {_HOMELY_WORDS}".split())
_STANDS_FOR |= dict(pair.split(":")[::-1] for pair in _OTHER_SPELLINGS.split())


class _Sense(NamedTuple):
    words: tuple[str, ...]
    content: tuple[str, ...]


class EnglishIndex:
    """Entries are known by their place in `glosses`. By `rank`, the commonest come first."""

    def __init__(
        self, glosses: Sequence[str], kinds: Sequence[str], rank: Callable[[int], tuple[float, ...]], keep: Keep
    ) -> None:
        self._glosses, self._kinds, self._rank = glosses, kinds, rank
        self._concordance = Concordance(glosses, keep)
        self._places = self._concordance.places

    def search(self, query: str) -> dict[int, float]:
        """Scores by place."""
        typed = words_of(query)
        if not typed or len(typed) > _MOST_WORDS:
            return {}
        scores = self._search(typed)
        for spelling in self._spaced_otherwise(typed):
            for place, score in self._search(spelling).items():
                if score < MENTIONED or not scores:
                    scores[place] = min(score + _SPACED_OTHERWISE, scores.get(place, float("inf")))
        return scores

    def _spaced_otherwise(self, typed: list[str]) -> Iterator[list[str]]:
        """English compounds are written every way: sea gull, sea-gull, seagull."""
        for at, (first, second) in enumerate(pairwise(typed)):
            if first not in _FILLERS and any(map(self._places, _lemmas(first + second))):
                yield [*typed[:at], first + second, *typed[at + 2 :]]
        for at, word in enumerate(typed if len(typed) <= _MOST_IN_A_COMPOUND else ()):
            for cut in range(_SHORTEST_HALF, min(len(word), _LONGEST_COMPOUND) - _SHORTEST_HALF + 1):
                first, second = word[:cut], word[cut:]
                if _FILLERS.isdisjoint((first, second)) and any(
                    self._places(f"{first} {each}") for each in _lemmas(second)
                ):
                    yield [*typed[:at], first, second, *typed[at + 1 :]]

    def _search(self, typed: list[str]) -> dict[int, float]:
        scores = self._scores([self._forms(word) for word in typed], typed, "", keep_fillers=True)
        wanted = [word for word in typed if word not in _FILLERS]
        while len(wanted) > 1 and wanted[0] in _BEFORE_A_VERB | {"two", "not"}:
            wanted.pop(0)
        if wanted:
            before = set(typed[: typed.index(wanted[0])])
            kind = "noun" if before & _BEFORE_A_NOUN else "verb" if before & _BEFORE_A_VERB else ""
            if not kind and re.search("[^s]$", wanted[0]) and len(_lemmas(wanted[0])) > 1:
                kind = "verb"
            for place, score in self._scores([self._forms(word) for word in wanted], wanted, kind).items():
                scores[place] = min(score, scores.get(place, score))
        return scores

    def begun(self, query: str) -> dict[int, float]:
        """For a query whose last word is still being typed."""
        *whole, last = words_of(query)[:_MOST_WORDS] or [""]
        if len(last) < 2:
            return {}
        vocabulary = self._concordance.vocabulary
        following = takewhile(lambda w: w.startswith(last), islice(vocabulary, bisect_left(vocabulary, last), None))
        endings = {word: 0.2 * (len(word) - len(last)) for word in sorted(following, key=len)[:_MOST_ENDINGS]}
        whole = [word for word in whole if word not in _FILLERS]
        scores = self._scores([*map(self._forms, whole), endings], [*whole, last], "")
        return {place: BEGUN + score for place, score in scores.items() if score < MENTIONED}

    def respelled(self, query: str) -> list[str]:
        """The query with its one unknown word changed to each word of the glosses that is one slip away."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        typed = words_of(query)[:_MOST_WORDS]
        unknown = [word for word in typed if word not in _FILLERS and not any(map(self._places, self._forms(word)))]
        if len(unknown) != 1 or len(unknown[0]) < 4:
            return []
        close = process.extract(unknown[0], self._concordance.vocabulary, scorer=OSA.distance, score_cutoff=1, limit=20)
        likeliest = sorted((word for word, _, _ in close), key=lambda word: -len(self._places(word)))[:3]
        return [" ".join(word if each == unknown[0] else each for each in typed) for word in likeliest]

    def _forms(self, word: str) -> dict[str, float]:
        """The words that a gloss may have for this one, each at a cost."""
        forms = {}
        for lemma in _lemmas(word):
            # A past in a gloss is often another word, such as a saw. And "houses" is no form of "hous".
            pasts = inflection.past(lemma), inflection.participle(lemma)
            for form in filter(self._places, _inflections(lemma)):
                if self._places(lemma) or not any(map(self._places, _lemmas(form)[1:])):
                    forms[form] = 3.0 if form in pasts else 0.6
            if lemma in _STANDS_FOR:
                forms[_STANDS_FOR[lemma]] = 0.3
        forms |= dict.fromkeys(_lemmas(word), 0.2) | {word: 0.0}
        if word.endswith(("er", "est")):
            # "Bigger" is a form of "big", but "corner" is none of "corn": the gloss must say "be big".
            cost = 2.0 if self._places(word) else 0.5  # "number" is a word of its own before it is more numb
            forms |= {lemma: cost for lemma in lemmas(word)[1:] if self._is_quality(lemma)}
        return forms

    def _is_quality(self, word: str) -> bool:
        senses = (sense for place in self._places(word) for sense in _senses(self._glosses[place]))
        return any(sense.content == (word,) and _BE.intersection(sense.words) for sense in senses)

    def _scores(
        self, wanted: list[dict[str, float]], typed: list[str], kind: str, keep_fillers: bool = False
    ) -> dict[int, float]:
        if keep_fillers and _FILLERS.isdisjoint(typed) and len(typed) == 1:
            return {}
        places = set.intersection(*({p for form in forms for p in self._places(form)} for forms in wanted))
        scores = {}
        for place in sorted(places, key=self._rank)[:_MOST_CANDIDATES]:
            best = _closest(_senses(self._glosses[place]), wanted, keep_fillers)
            if best <= MENTIONED:
                best += min(0.004 * len(self._glosses[place]), 0.8)
                scores[place] = (
                    best + (0.9 if kind and self._kinds[place] != kind else 0.0) - (0.3 if keep_fillers else 0.0)
                )
        return scores


def _closest(senses: Sequence[_Sense], wanted: list[dict[str, float]], keep_fillers: bool) -> float:
    """The score of the sense that best fits the words. With its fillers kept, a sense must have no other words."""
    best = float("inf") if keep_fillers else MENTIONED
    for rank, sense in enumerate(senses):
        words = sense.words if keep_fillers else sense.content
        if keep_fillers and len(words) != len(wanted):
            continue
        costs = [min([forms[word] for word in words if word in forms], default=-1.0) for forms in wanted]
        if min(costs) >= 0:
            extra = len(words) - len(wanted)
            phrase = min(IN_A_PHRASE + 0.3 * extra, MENTIONED - 2) if extra > 0 else 0.0
            best = min(
                best, phrase + max(costs) + min(0.7 * rank, 1.4) + (0.15 if len(sense.words) > len(words) else 0.0)
            )
    return best


@lru_cache(maxsize=20_000)
def _senses(gloss: str) -> tuple[_Sense, ...]:
    senses = []
    for text in re.split(r"[;,:—]|\.\s| / ", re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", gloss)):
        if words := tuple(words_of(text)):
            senses.append(_Sense(words, tuple(word for word in words if word not in _FILLERS)))
    return tuple(senses)


@lru_cache(maxsize=1000)
def _lemmas(word: str) -> list[str]:
    """Only those that really inflect so: "seed" is no form of "see"."""
    return [lemma for lemma in lemmas(word) if word in _inflections(lemma)]


def _inflections(lemma: str) -> set[str]:
    makers = (inflection.plural, inflection.third_person, inflection.gerund, inflection.past, inflection.participle)
    return {lemma, *(make(lemma) for make in makers), *(_BE if lemma == "be" else ())}
