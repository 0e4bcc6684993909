"""The ways through one morpheme, determinised as far as words have needed them.

Words share their beginnings and their suffixes, so most steps of a search are one look into a dictionary.
"""

from typing import Final

from stemwise.fst.arcs import STOP, Arcs
from stemwise.fst.trie import Trie

WHATEVER: Final = "\0\0"  # in place of the characters that can come next: any can
FINISHED: Final = -1  # the state after the end of the word
_MOST_WALKS: Final = 60_000  # about 40 MB

Way = tuple[int, Trie, str]  # state, the stem so far, what was read with its boundary marks
Ending = tuple[str, tuple[str, ...], str, int]  # label, the stem's symbols, what was read, the state after it


class Walk:
    """Every way to read the same letters from the same state."""

    __slots__ = ("endings", "endings_before", "longer", "refused_a_stem", "ways")

    def __init__(self, ways: list[Way], endings: list[Ending], refused_a_stem: bool) -> None:
        self.ways, self.endings, self.refused_a_stem = ways, endings, refused_a_stem
        self.longer: dict[str, Walk] = {}  # by the next letter
        self.endings_before: dict[str, list[Ending]] = {}  # by the characters that can come next


NOWHERE: Final = Walk([], [], False)


class Walks:
    def __init__(self, arcs: Arcs, stems: Trie) -> None:
        self._arcs, self._stems = arcs, stems
        self._starts: dict[int, Walk] = {}
        self._made = 0

    def forget_if_large(self) -> None:
        if self._made > _MOST_WALKS:
            self._starts, self._made = {}, 0

    def start(self, state: int) -> Walk:
        if (walk := self._starts.get(state)) is None:
            walk = self._starts[state] = self._closed([(state, self._stems, "")], [], False)
        return walk

    def extend(self, walk: Walk, letter: str) -> Walk:
        """Kept in `walk.longer`, where a search looks first."""
        onward: list[Way] = []
        endings: list[Ending] = []
        refused_a_stem = False
        for state, trie, text in reversed(walk.ways):
            for arc in self._arcs.reading(state, letter):
                if arc.is_label:
                    if trie is self._stems or trie.is_word:
                        endings.append((arc.upper, trie.symbols, text + letter, arc.target))
                elif (stem := trie.child(arc.upper) if arc.upper else trie) is not None:
                    onward.append((arc.target, stem, text + letter))
                else:
                    refused_a_stem = self._stems.is_empty
        longer = self._closed(onward, endings, refused_a_stem) if onward or endings or refused_a_stem else NOWHERE
        walk.longer[letter] = longer
        return longer

    def letters(self, walk: Walk) -> list[str]:
        return list({letter: None for state, _, _ in walk.ways for letter in self._arcs.letters(state)})

    def fitting(self, walk: Walk, ahead: str) -> list[Ending]:
        """Most ways to end a morpheme expect a next one that is not there. Looking one character ahead drops them."""
        if (found := walk.endings_before.get(ahead)) is None:
            found = walk.endings_before[ahead] = [each for each in walk.endings if self._goes_on(each[3], ahead)]
        return found

    def _goes_on(self, state: int, ahead: str) -> bool:
        return ahead == WHATEVER or (STOP in ahead if state == FINISHED else self._arcs.can_read(state, ahead))

    def _closed(self, pending: list[Way], endings: list[Ending], refused_a_stem: bool) -> Walk:
        """With all that follows by arcs that read nothing."""
        ways: list[Way] = []
        while pending:
            way = pending.pop()
            ways.append(way)
            state, trie, text = way
            may_end = trie is self._stems or trie.is_word
            if may_end and state in self._arcs.finals:
                endings.append(("", (), text, FINISHED))
            for arc in self._arcs.silent(state):
                if arc.is_label:
                    if may_end:
                        endings.append((arc.upper, trie.symbols, text + arc.lower, arc.target))
                elif (stem := trie.child(arc.upper) if arc.upper else trie) is not None:
                    pending.append((arc.target, stem, text + arc.lower))
                else:
                    refused_a_stem = self._stems.is_empty
        self._made += 1
        return Walk(ways, endings, refused_a_stem)
