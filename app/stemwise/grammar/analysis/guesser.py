"""Readings for a word whose stem is unknown: the same search, with the trie of stems lifted."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import islice

from stemwise.fst.lattice import Edge
from stemwise.fst.spellings import Spellings
from stemwise.fst.transducer import BOUNDARY
from stemwise.grammar.analysis.search import ranked_paths
from stemwise.grammar.folder.morphemes import stem_id
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Morpheme, Reading
from stemwise.grammar.readings import make_reading

_CONTEXT = 2
_PATHS = 200
_LEAST_SHARE = 0.05
_STOP = "/"  # with a class after it, stands for the end of a stem of that class


class Guesser:
    """A guessed stem costs what a trigram model of the bundled stems' letters says, so it looks like a real one."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._classes = {name: each for name, each in grammar.manifest.classes.items() if each.guess}
        self._counts: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
        self._costs: dict[tuple[tuple[str, ...], str], float] = {}
        symbols = [""]  # all the stems in a row, with gaps that keep one out of the next one's context
        for stem in grammar.stems:
            if stem.stem_class in self._classes:
                symbols += (BOUNDARY, *grammar.manifest.alphabet.split(stem.form), _STOP + stem.stem_class, "")
        for (first, second, symbol), times in Counter(zip(symbols, symbols[1:], symbols[2:], strict=False)).items():
            if symbol not in ("", BOUNDARY):
                for context in ((), (second,), (first, second)):
                    self._counts[context][symbol] += times

    def guess(self, spellings: Spellings, limit: int) -> list[Reading]:
        """The best guess for each ending: guesses that differ only in the stem's hidden letters say nothing new."""
        lattice = self._grammar.analyzer.guess_lattice(spellings, self._letter_cost)
        best: dict[tuple[str, ...], Reading] = {}
        for path in islice(ranked_paths(self._grammar, lattice, self._morphemes), _PATHS):
            tags = tuple(tag for morpheme in path.items for tag in morpheme.tags)
            if tags not in best:
                reading = make_reading(self._grammar, path.items, path.text.split(BOUNDARY), "guessed", path.cost)
                if not reading.flaw:
                    best[tags] = reading
                if len(best) == limit:
                    break
        return list(best.values())

    def _morphemes(self, edge: Edge) -> Sequence[Morpheme]:
        if not edge.stem:
            return self._grammar.affixes_by_label.get(edge.label, ())
        alphabet, form = self._grammar.manifest.alphabet, "".join(edge.stem)
        names = sorted(self._classes.keys() & self._grammar.classes_by_label.get(edge.label, ()))
        if not names or alphabet.split(form) != edge.stem:
            return ()
        name = alphabet.plain(form)
        return [
            Morpheme(
                id=stem_id(name, each, origin="guessed"),
                kind="stem",
                name=name,
                form=form,
                slots=self._classes[each].slots,
                stem_class=each,
                weight=self._letter_cost(edge.stem, _STOP + each),
                origin="guessed",
            )
            for each in names
        ]

    def _letter_cost(self, stem: tuple[str, ...], symbol: str) -> float:
        key = stem[-_CONTEXT:], symbol
        if (cost := self._costs.get(key)) is None:
            cost = self._costs[key] = -math.log(self._chance(_context(stem), symbol))
        return cost

    def _chance(self, context: tuple[str, ...], symbol: str) -> float:
        """Witten-Bell smoothing."""
        shorter = self._chance(context[1:], symbol) if context else 1 / len(self._grammar.manifest.alphabet.written)
        if not (seen := self._counts.get(context)):
            return shorter
        return (seen[symbol] + len(seen) * shorter) / (seen.total() + len(seen))


@cache
def guesser_of(grammar: Grammar) -> Guesser:
    """Its model is of the bundled stems alone, so it outlasts every change to a user's words."""
    return Guesser(grammar)


def sounds_like_a_stem(grammar: Grammar, word: str) -> bool:
    """All that can be asked of a word that takes no ending, such as a particle."""
    alphabet = grammar.manifest.alphabet
    if not word or not alphabet.characters.issuperset(word):
        return False
    form = "".join(alphabet.symbols_of_word(word))
    stems = (Morpheme("", "stem", form, form, (), stem_class=name) for name in _native_classes(grammar))
    return any(map(grammar.cascade.fits_pattern, stems))


@cache
def _native_classes(grammar: Grammar) -> list[str]:
    """Not a small class, such as one for English words, whose pattern may allow anything."""
    sizes = Counter(stem.stem_class for stem in grammar.stems if grammar.manifest.classes[stem.stem_class].guess)
    return [name for name, size in sizes.items() if size >= _LEAST_SHARE * sizes.total()]


def _context(symbols: tuple[str, ...]) -> tuple[str, ...]:
    return symbols[-_CONTEXT:] if len(symbols) >= _CONTEXT else (BOUNDARY, *symbols)
