"""Search an open-stem transducer for the ways through a word, without listing them.

The transducer's upper side spells out the stem and ends every morpheme with a label. Its lower side is the written
word, with a boundary mark between morphemes. A lattice has one node for each (place in the input, state) at which a
morpheme can begin, so its size grows with the word's length while the number of parses grows exponentially.
"""

import heapq
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from stemwise.fst.spellings import Spellings
from stemwise.fst.transducer import BOUNDARY, Archive
from stemwise.fst.trie import Trie

ANALYZER = "analyzer"
LABEL = "<"  # starts the name of every label symbol, and of no letter
Node = tuple[int, int]
START: Node = (0, 0)
END: Node = (-1, -1)
_GUESSES_A_STATE = 3


class Edge(NamedTuple):
    label: str  # empty on the last edge of a path
    stem: tuple[str, ...]  # its symbols, if the morpheme is a stem
    text: str  # what was read, with boundary marks
    cost: float
    target: Node


Lattice = dict[Node, list[Edge]]
LetterCost = Callable[[tuple[str, ...], str], float]


class _State(NamedTuple):
    """A state's arcs, sorted by what a search does with them."""

    reads: dict[str, list[tuple[str, int]]]  # by character: stem symbol or "", target
    silent: list[tuple[str, str, int]]  # stem symbol or "", boundary mark or "", target
    labels: list[tuple[str, str, int]]  # label, what it reads, target
    final: bool


class Analyzer:
    def __init__(self, archive: Archive) -> None:
        self._symbols = archive.symbols
        self._transducer = archive.transducers[ANALYZER]
        self._states: list[_State | None] = [None] * self._transducer.states

    def lattice(self, spellings: Spellings, stems: Trie) -> Lattice:
        """The ways through the input whose stem is in the trie."""
        return _explore(lambda node: self._edges(node, spellings, stems))

    def guess_lattice(self, spellings: Spellings, letter_cost: LetterCost) -> Lattice:
        """The ways through the input with any stem, of which only the cheapest few reach each state."""
        return _explore(lambda node: self._guessed_edges(node, spellings, letter_cost))

    def _decode(self, number: int) -> _State:
        state = _State({}, [], [], number in self._transducer.finals)
        symbols = self._symbols
        for upper_number, lower_number, target in self._transducer.arcs(number):
            upper, lower = symbols[upper_number], symbols[lower_number]
            if upper.startswith(LABEL):
                state.labels.append((upper, lower, target))
            elif not lower or lower == BOUNDARY:
                state.silent.append((upper, lower, target))
            else:
                state.reads.setdefault(lower, []).append((upper, target))
        self._states[number] = state
        return state

    def _edges(self, node: Node, spellings: Spellings, root: Trie) -> list[Edge]:
        found: list[Edge] = []
        states, inputs = self._states, spellings.edges
        stack = [(*node, root, "", 0.0)]
        while stack:
            place, number, trie, text, cost = stack.pop()
            state = states[number] or self._decode(number)
            if (state.labels or state.final) and (trie is root or trie.is_word):
                _end_morpheme(found, state, spellings, place, trie.symbols, text, cost)
            for symbol, mark, target in state.silent:
                if child := trie.child(symbol) if symbol else trie:
                    stack.append((place, target, child, text + mark, cost))
            reads = state.reads
            for wanted, following, extra in inputs[place]:
                for letter in (wanted,) if wanted else reads:
                    for symbol, target in reads.get(letter, ()):
                        if child := trie.child(symbol) if symbol else trie:
                            stack.append((following, target, child, text + letter, cost + extra))
        return found

    def _guessed_edges(self, node: Node, spellings: Spellings, letter_cost: LetterCost) -> list[Edge]:
        found: list[Edge] = []
        visits: dict[Node, int] = {}
        order = count()
        heap: list[tuple[float, int, int, int, tuple[str, ...], str]] = [(0.0, next(order), *node, (), "")]
        while heap:
            cost, _, place, number, stem, text = heapq.heappop(heap)
            visits[place, number] = seen = visits.get((place, number), 0) + 1
            if seen > _GUESSES_A_STATE:
                continue
            state = self._states[number] or self._decode(number)
            _end_morpheme(found, state, spellings, place, stem, text, cost)
            moves = [(symbol, mark, place, target, 0.0) for symbol, mark, target in state.silent]
            for letter, following, extra in spellings.edges[place]:
                moves += [(symbol, letter, following, target, extra) for symbol, target in state.reads.get(letter, ())]
            for symbol, read, following, target, extra in moves:
                longer, spent = ((*stem, symbol), letter_cost(stem, symbol)) if symbol else (stem, 0.0)
                heapq.heappush(heap, (cost + extra + spent, next(order), following, target, longer, text + read))
        return found


def _end_morpheme(
    found: list[Edge], state: _State, spellings: Spellings, place: int, stem: tuple[str, ...], text: str, cost: float
) -> None:
    if state.final and place in spellings.finals:
        found.append(Edge("", (), text, cost + spellings.finals[place], END))
    for label, read, target in state.labels:
        if not read or read == BOUNDARY:
            found.append(Edge(label, stem, text + read, cost, (place, target)))
        else:
            for letter, following, extra in spellings.edges[place]:
                if letter == read or not letter:
                    found.append(Edge(label, stem, text + read, cost + extra, (following, target)))


def _explore(edges_from: Callable[[Node], list[Edge]]) -> Lattice:
    """The nodes that lie on a way from START to END, each after all that it leads to.

    An edge back to a node that is still open is dropped: it would repeat a morpheme that leaves no trace in the word.
    """
    lattice: Lattice = {END: []}
    seen = {START, END}
    first = edges_from(START)
    stack = [(START, first, iter(first))]
    while stack:
        node, edges, remaining = stack[-1]
        for edge in remaining:
            if edge.target not in seen:
                seen.add(edge.target)
                if onward := edges_from(edge.target):
                    stack.append((edge.target, onward, iter(onward)))
                    break
        else:
            stack.pop()
            if live := [edge for edge in edges if edge.target in lattice]:
                lattice[node] = live
    return lattice
