"""Readings of a word whose spelling differs from the standard in ways that print and good writers also do."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from stemwise.fst.spellings import Spellings, Swap, add_path, with_swaps
from stemwise.grammar.analysis import search
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import Reading

OTHER_SPELLING = "This is spelled a little differently from the form that is taught."
_MARK, _LETTER = 1.5, 3.5
_SHORT_WORD, _PLAIN_WORD, _WORD, _LONG_WORD = 5, 6, 8, 11  # characters
_LONGEST = 60  # a longer string is no word in any spelling


class LooseReader:
    """Marks may be added, dropped or moved anywhere. Of other letters, only one may differ."""

    def __init__(self, grammar: Grammar, lexicon: Lexicon, allowed: Callable[[Reading], bool]) -> None:
        self._grammar, self._all_stems, self._allowed = grammar, lexicon, allowed
        pairs = [(typed, meant) for typed, options in grammar.manifest.loose.items() for meant in options]
        self._marks = [Swap(*pair, _MARK) for pair in pairs if self._are_alike(*pair)]
        self._letters = [Swap(*pair, _LETTER) for pair in pairs if not self._are_alike(*pair)]

    def read(self, word: str, swaps: Sequence[Swap], limit: int) -> list[Reading]:
        """One that differs in a letter is doubted, so that a drill does not call it right."""
        if len(word) > _LONGEST:
            return []
        found = []
        for reading in search.search(
            self._grammar, self._lexicon, self._graph(word, swaps), limit, "known", self._allowed
        ):
            same_letters = self._are_alike(word, reading.word)
            if not _is_believable(reading, word, same_letters):
                continue
            if not same_letters:
                confidence = "likely" if reading.confidence == "sure" else reading.confidence
                reading = replace(reading, doubt=reading.doubt or OTHER_SPELLING, confidence=confidence)
            found.append(reading)
        return found

    @cached_property
    def _lexicon(self) -> Lexicon:
        classes, stems = self._grammar.manifest.classes, self._all_stems.by_form.values()
        loose = [stem for alike in stems for stem in alike if classes[stem.stem_class].loose]
        return Lexicon(loose, (), self._grammar.manifest.alphabet)

    def _graph(self, word: str, swaps: Sequence[Swap]) -> Spellings:
        """Two copies of the word with its marks swapped, and a swap of letters leading from the first to the second."""
        free = with_swaps(word, [*swaps, *self._marks])
        if len(word) < _SHORT_WORD:
            return free
        size = len(free.edges)
        edges = [*map(list, free.edges), *([(c, to + size, cost) for c, to, cost in each] for each in free.edges)]
        graph = Spellings(edges, free.finals | {place + size: cost for place, cost in free.finals.items()})
        for place in range(len(word) + 1):
            for swap in self._letters:
                if word.startswith(swap.typed, place) and (place or swap.typed):
                    add_path(graph, place, swap.meant, size + place + len(swap.typed), swap.cost)
        return graph

    def _are_alike(self, one: str, other: str) -> bool:
        """The same letters, though perhaps in another order or with other marks."""
        marks = self._grammar.manifest.marks
        return Counter(c for c in one if c not in marks) == Counter(c for c in other if c not in marks)


def _is_believable(reading: Reading, word: str, same_letters: bool) -> bool:
    """A short word is close to too many others, so the shorter it is, the sounder its reading must be in itself."""
    if reading.flaw or reading.drillable:
        return not reading.flaw
    last = reading.parts[-1]
    if last.morpheme.kind == "ending" and last.morpheme.uncertain and not word.endswith(last.text):
        return False  # only its exact spelling speaks for a rare ending
    if reading.named_affixes:  # another letter, a new combination and no sense are too much at once
        return len(word) >= _LONG_WORD and (same_letters or not reading.odd)
    return len(word) >= (_WORD if reading.odd else _PLAIN_WORD)
