"""The stems of a language, found by the words of their glosses.

A full dictionary has many thousands, so a gloss is split into senses only when a sentence has one of its words.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from stemwise.dictionary.entries import is_listed
from stemwise.grammar.english import inflection, questions, stems
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, StemClass
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.senses import Sense, senses_of
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import lowered

_A_LATER_SENSE, _LAST_SENSE, _LIMITED = 0.3, 1.2, 0.1
_RARITY, _COMMON, _RAREST = 0.15, 6.0, 1.2
_BY_ORIGIN = {"own": -2.5, "bundled": 0.0, "imported": 0.3, "guessed": 0.0}
_BY_LEVEL = {1: -0.3, 2: -0.15}
_SAID_BY_SUFFIXES = ("want", "like", "need", "try", "keep", "use", "seem", "let")
_UNCERTAIN, _BUILT = 1.5, 0.3

# Shapes of a gloss, in which § is the word that is looked for
ANYWHERE = "§"
FIRST = r"(^|[;,:.|)\]]|@\w+|\b(to|or|not|it|there|\w+ly)) *§(?!\w)"
ALONE = FIRST + r"( (it|him|her|them|something|someone|\{obj\}|to|at|for|in))* *([;,(|.:]| or )"
LAST = r"§\]?( *[;,(.:—#?!]| (or|of|on|in|for|with|from|at|that|who|which|\w+ed|made|worn)\b)"


class Entry(NamedTuple):
    stem: Morpheme
    gloss: str
    suffixes: tuple[Morpheme, ...] = ()  # where only a stem with suffixes has this meaning


class Vocabulary:
    def __init__(self, language: Language) -> None:
        self._language = language
        listed = (stem for stem in language.lexicon.stems if not stem.variant and is_listed(stem))
        self._entries = [*(Entry(stem, stem.gloss) for stem in listed), *self._attested()]
        self._places: dict[str, list[int]] = defaultdict(list)
        find_words = re.compile(r"[^\W\d_]+").findall
        self._texts = [lowered(f"{entry.gloss}; {entry.stem.english};") for entry in self._entries]
        for place, text in enumerate(self._texts):
            for word in set(find_words(text)):
                self._places[word].append(place)
        self.words = sorted(self._places)
        self._verb_makers = [each for each in language.grammar.affixes if each.level < 3 and "@verb" in each.english]
        self._senses: dict[int, list[Sense]] = {}
        self._by_word: dict[tuple[str, str, str], list[Sense]] = {}
        self._kinds = {name: _kind_of(stem_class) for name, stem_class in language.manifest.classes.items()}

    def count(self, word: str) -> int:
        """How many glosses have the word."""
        return len(self._places.get(word, ()))

    def entries_with(self, words: Iterable[str]) -> list[Entry]:
        return [self._entries[place] for place in sorted({p for word in words for p in self._places.get(word, ())})]

    def senses(self, word: str, kind: str, shape: str = ANYWHERE) -> list[Sense]:
        """The nouns, verbs or other words that have this plain word in a sense.

        `shape` is a pattern for the gloss round the word. It only saves the reading of glosses that cannot match.
        """
        key = word, kind, shape
        if not any(map(self.count, _inflected(word))):
            return []  # not kept, or every slip of the keys would be
        if key not in self._by_word:
            self._by_word[key] = list(self._each_sense(word, kind, shape))
        return self._by_word[key]

    def is_verb(self, lemma: str) -> bool:
        if lemma in wordlists.LIGHT_VERBS or lemma in _SAID_BY_SUFFIXES:
            return True
        words = synonyms.alternatives(lemma)
        return any(sense.head == word for word in words for sense in self._each_sense(word, "verb", FIRST))

    def _each_sense(self, word: str, kind: str, shape: str) -> Iterator[Sense]:
        forms = _inflected(word)
        for place in sorted({place for form in forms for place in self._places.get(form, ())}):
            entry = self._entries[place]
            own_kind = self._kinds[entry.stem.stem_class]
            if entry.suffixes or own_kind == "root" or (own_kind == kind and self._has_shape(place, forms, shape)):
                yield from (sense for sense in self._senses_at(place) if sense.kind == kind and word in sense.words)

    def _has_shape(self, place: int, forms: tuple[str, ...], shape: str) -> bool:
        text = self._texts[place]
        for form in forms:
            text = text.replace(form, "§")
        return bool(re.search(shape, text))

    def cost(self, sense: Sense) -> float:
        """Lower for a word's first sense, for a common word and for a teacher's own."""
        stem = sense.stem
        rarity = _RARITY * (self._language.grammar.weights.cost(None, stem) - _COMMON)
        cost = min(_A_LATER_SENSE * sense.rank, _LAST_SENSE) + min(max(rarity, 0.0), _RAREST)
        cost += _BY_ORIGIN[stem.origin] + _BY_LEVEL.get(stem.level, 0.0)
        extras = ((_LIMITED, sense.limited), (_UNCERTAIN, stem.uncertain), (_BUILT, sense.suffixes))
        return cost + sum(extra for extra, applies in extras if applies)

    def _senses_at(self, place: int) -> list[Sense]:
        if place not in self._senses:
            self._senses[place] = list(self._read(self._entries[place]))
        return self._senses[place]

    def _read(self, entry: Entry) -> Iterator[Sense]:
        stem, kind = entry.stem, self._kinds[entry.stem.stem_class]
        if entry.suffixes:
            yield from senses_of(stem, "verb" if entry.gloss.startswith("to ") else "noun", entry.gloss, entry.suffixes)
        elif kind == "root":
            yield from self._of_root(stem)
        elif kind == "verb" or not questions.asks(stem):
            yield from senses_of(stem, kind, entry.gloss)

    def _of_root(self, stem: Morpheme) -> Iterator[Sense]:
        """A root such as "sad" is no word until a suffix makes it "feel sad"."""
        categories = {target for _, target in stem.slots}
        for suffix in self._verb_makers:
            if not categories.isdisjoint(dict(suffix.slots)):
                template = stems.split_directives(stems.choose_sense(suffix.english, False))[1]
                meanings = [re.sub("^(to )?((be|feel) )?", "", each.strip()) for each in stem.gloss.split(";")]
                gloss = "; ".join(f"to {template}".replace("{x}", each).replace("{n}", each) for each in meanings)
                yield from senses_of(stem, "verb", gloss, (suffix,))

    def _attested(self) -> Iterator[Entry]:
        after = self._language.grammar.affixes_after
        for name, meaning in (self._language.grammar.attested or {}).items():
            first, *others = name.split("-")
            chains: list[tuple[Morpheme, ...]] = (
                [(stem,) for stem in self._language.lexicon.named(first)] if meaning and others else []
            )
            for other in others:  # of several suffixes with one name, only some can follow
                chains = [(*c, affix) for c in chains for _, to in c[-1].slots for affix in after.get((to, other), ())]
            yield from (Entry(stem, meaning, tuple(suffixes)) for stem, *suffixes in chains[:1])


def _kind_of(stem_class: StemClass) -> str:
    is_bound = stem_class.english != "verb" and not stem_class.citation and stem_class.headword.endswith("-")
    return "root" if is_bound else stem_class.english


@lru_cache(maxsize=5_000)
def _inflected(word: str) -> tuple[str, ...]:
    """The forms in which a gloss may have the word."""
    return inflection.plural(word), inflection.third_person(word), word
