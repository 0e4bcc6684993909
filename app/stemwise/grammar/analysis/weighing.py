"""Estimate ranking weights from unanalysed word counts, by expectation maximisation.

Each word's count is shared among its best readings in proportion to their chances, the chances of morphemes and of
pairs of morphemes are estimated from those shares, and the two steps are repeated.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import islice, pairwise
from zlib import crc32

from stemwise.fst import spellings
from stemwise.fst.paths import cheapest_first
from stemwise.grammar.analysis.search import known_morphemes
from stemwise.grammar.folder.weights import ANYTHING, HEADER, Weights
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme
from stemwise.grammar.sense import judge
from stemwise.reporting import Progress

Parse = tuple[Morpheme, ...]
Word = tuple[float, list[Parse]]  # how much it counts, and its readings

_READINGS = 30
_ROUNDS = 4
_TRUST = 0.4  # the share of a weight that comes from the counts
_PRIOR_COUNT = 200.0  # how many words' worth of trust a category's priors get
_PAIR_COUNT = 30.0  # how often a morpheme must be seen before what follows it counts for half
_LEAST_PAIR = 2.0  # rarer pairs are left out


def collect(language: Language, counts: Mapping[str, int], most: int, progress: Progress) -> list[Word]:
    """The grammatical readings of the commonest words, ranked by priors alone so that old weights play no part."""
    grammar, lexicon, priors = language.grammar, language.lexicon, Weights(language.tags)
    morphemes_on = partial(known_morphemes, grammar, lexicon)
    # Ties are broken by a hash: alphabetical order would favour the stems that begin with a.
    chosen = sorted(counts, key=lambda word: (-counts[word], crc32(word.encode()), word))[:most]
    words = []
    for done, word in enumerate(chosen):
        progress(done, len(chosen))
        if len(word) <= LONGEST_WORD:
            lattice = grammar.analyzer.lattice(spellings.exact(language.alphabet.normalise(word)), lexicon.trie)
            paths = islice(cheapest_first(lattice, morphemes_on, priors.cost), _READINGS)
            parses = {tuple(m.id for m in path.items): path.items for path in paths}
            if sound := [parse for parse in parses.values() if not judge(parse, grammar.manifest.features)[0]]:
                # A learner meets many different words, so a frequent one counts for far less than its frequency.
                words.append((1 + math.log(counts[word]), sound))
    return words


def estimate(language: Language, words: Sequence[Word]) -> Weights:
    weights = Weights(language.tags)
    for _ in range(_ROUNDS):
        weights = _maximise(language, *_expect(weights, words))
    return _tempered(weights, {morpheme.id: morpheme for morpheme in language.grammar.morphemes})


def as_table(weights: Weights) -> str:
    rows = [(ANYTHING, morpheme, cost) for morpheme, cost in sorted(weights.usual.items())]
    rows += [(before, *pair) for before, seen in sorted(weights.after.items()) for pair in sorted(seen.items())]
    return "\n".join([*HEADER, *(f"{before}\t{morpheme}\t{cost:.1f}" for before, morpheme, cost in rows), ""])


def _tempered(weights: Weights, morphemes: Mapping[str, Morpheme]) -> Weights:
    """Mixed with the priors: texts are mostly stories, while learners also meet what grammar books teach."""

    def mixed(costs: Mapping[str, float]) -> dict[str, float]:
        priors = {identity: weights.prior(morphemes[identity]) for identity in costs if identity != ANYTHING}
        return {i: _TRUST * cost + (1 - _TRUST) * priors.get(i, 0.0) for i, cost in costs.items()}

    return Weights(weights.tags, mixed(weights.usual), {before: mixed(seen) for before, seen in weights.after.items()})


def _expect(weights: Weights, words: Iterable[Word]) -> tuple[dict[str, float], dict[str, dict[str, float]]]:
    singles: dict[str, float] = defaultdict(float)
    pairs: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for count, parses in words:
        costs = [weights.total(parse) for parse in parses]
        least = min(costs)
        chances = [math.exp(least - cost) for cost in costs]
        scale = count / sum(chances)
        for parse, chance in zip(parses, chances, strict=True):
            if (share := chance * scale) > 0.001:
                for morpheme in parse:
                    singles[morpheme.id] += share
                for before, morpheme in pairwise(parse):
                    pairs[before.id][morpheme.id] += share
    return singles, pairs


def _maximise(language: Language, singles: Mapping[str, float], pairs: Mapping[str, Mapping[str, float]]) -> Weights:
    """Only bundled morphemes get weights: a user's dictionary helps to read words, but is no part of the grammar."""
    weights = Weights(language.tags)
    bundled = {morpheme.id: morpheme for morpheme in reversed(language.grammar.morphemes)}
    rivals: dict[str, list[Morpheme]] = defaultdict(list)
    for morpheme in bundled.values():
        for source in dict(morpheme.slots):
            rivals[source].append(morpheme)
    chances: dict[str, float] = defaultdict(float)
    for group in rivals.values():
        priors = [math.exp(-weights.prior(morpheme)) for morpheme in group]
        total, prior_total = sum(singles.get(morpheme.id, 0) for morpheme in group), sum(priors)
        for morpheme, prior in zip(group, priors, strict=True):
            chance = (singles.get(morpheme.id, 0) + _PRIOR_COUNT * prior / prior_total) / (total + _PRIOR_COUNT)
            # An affix that follows several categories is judged among its most numerous rivals.
            chances[morpheme.id] = min(chance, chances[morpheme.id] or chance)
    weights.usual = {identity: -math.log(chance) for identity, chance in chances.items()}
    for before, seen in pairs.items():
        kept = {identity: count for identity, count in seen.items() if count >= _LEAST_PAIR and identity in bundled}
        if kept and before in bundled:
            total = sum(seen.values()) + _PAIR_COUNT
            spare = total - sum(kept.values())
            weights.after[before] = {i: -math.log((n + spare * chances[i]) / total) for i, n in kept.items()}
            weights.after[before][ANYTHING] = -math.log(spare / total)
    return weights
