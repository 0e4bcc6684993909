"""Search an open-stem transducer for the ways through a word, without listing them.

The transducer's upper side spells out the stem and ends every morpheme with a label. Its lower side is the written
word, with a boundary mark between morphemes. A lattice has one node for each (place in the input, state) at which a
morpheme can begin, so its size grows with the word's length while the number of parses grows exponentially.
"""

import heapq
import math
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from stemwise.fst.spellings import ANY, Spellings
from stemwise.fst.transducer import BOUNDARY, Archive
from stemwise.fst.trie import Trie

ANALYZER = "analyzer"
LABEL = "<"  # starts the name of every label symbol, and of no letter
Node = tuple[int, int]
START: Node = (0, 0)
END: Node = (-1, -1)
_GUESSES_A_STATE = 2
_GUESS_BEAM = 8.0  # a stem that costs this much more than another of the same letters hides too many
_STOP, _WHATEVER = "\0", "\0\0"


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
    labels_before: dict[str, list[tuple[str, str, int]]]  # those that can go on with the given next characters


class Analyzer:
    def __init__(self, archive: Archive) -> None:
        self._symbols = archive.symbols
        self._transducer = archive.transducers[ANALYZER]
        self._states: list[_State | None] = [None] * self._transducer.states
        self._firsts: dict[int, frozenset[str]] = {}

    def lattice(self, spellings: Spellings, stems: Trie) -> Lattice:
        """The ways through the input whose stem is in the trie."""
        ahead = _lookahead(spellings)
        return _explore(lambda node: self._edges(node, spellings, ahead, stems))

    def guess_lattice(self, spellings: Spellings, letter_cost: LetterCost) -> Lattice:
        """The ways through the input with any stem, of which only the cheapest few reach each state."""
        ahead = _lookahead(spellings)

        def within(beam: float) -> Lattice:
            return _explore(lambda node: self._guessed_edges(node, spellings, ahead, letter_cost, beam))

        lattice = within(_GUESS_BEAM)
        return lattice if START in lattice else within(math.inf)

    def _decode(self, number: int) -> _State:
        state = _State({}, [], [], number in self._transducer.finals, {})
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

    def _first(self, start: int) -> frozenset[str]:
        """The characters that can be read next, and _STOP if the word can end."""
        if start not in self._firsts:
            found: set[str] = set()
            seen, pending = {start}, [start]
            while pending:
                if (number := pending.pop()) in self._firsts:
                    found |= self._firsts[number]
                    continue
                state = self._states[number] or self._decode(number)
                found.update(state.reads, _STOP * state.final)
                for _, read, target in (*state.silent, *state.labels):
                    if read and read != BOUNDARY:
                        found.add(read)
                    elif target not in seen:
                        seen.add(target)
                        pending.append(target)
            self._firsts[start] = frozenset(found)
        return self._firsts[start]

    def _labels_before(self, state: _State, ahead: str) -> list[tuple[str, str, int]]:
        """Most ways to end a morpheme expect a next one that is not there. Looking one character ahead drops them."""
        state.labels_before[ahead] = labels = [
            (label, read, target)
            for label, read, target in state.labels
            if ahead == _WHATEVER or (read and read != BOUNDARY) or not self._first(target).isdisjoint(ahead)
        ]
        return labels

    def _end_morpheme(
        self, state: _State, spellings: Spellings, place: int, ahead: str, stem: tuple[str, ...], text: str, cost: float
    ) -> list[Edge]:
        found = []
        if state.final and place in spellings.finals:
            found.append(Edge("", (), text, cost + spellings.finals[place], END))
        labels = state.labels_before.get(ahead)
        for label, read, target in self._labels_before(state, ahead) if labels is None else labels:
            if not read or read == BOUNDARY:
                found.append(Edge(label, stem, text + read, cost, (place, target)))
            else:
                for letter, following, extra in spellings.edges[place]:
                    if letter == read or not letter:
                        found.append(Edge(label, stem, text + read, cost + extra, (following, target)))
        return found

    def _edges(self, node: Node, spellings: Spellings, ahead: list[str], root: Trie) -> list[Edge]:
        found: list[Edge] = []
        states, inputs = self._states, spellings.edges
        stack = [(*node, root, "", 0.0)]
        while stack:
            place, number, trie, text, cost = stack.pop()
            reads, silent, labels, final, _ = state = states[number] or self._decode(number)
            if (labels or final) and (trie is root or trie.is_word):
                found += self._end_morpheme(state, spellings, place, ahead[place], trie.symbols, text, cost)
            for symbol, mark, target in silent:
                if child := trie.child(symbol) if symbol else trie:
                    stack.append((place, target, child, text + mark, cost))
            for wanted, following, extra in inputs[place]:
                for letter in (wanted,) if wanted else reads:
                    for symbol, target in reads.get(letter, ()):
                        if child := trie.child(symbol) if symbol else trie:
                            stack.append((following, target, child, text + letter, cost + extra))
        return found

    def _guessed_edges(
        self, node: Node, spellings: Spellings, ahead: list[str], letter_cost: LetterCost, beam: float
    ) -> list[Edge]:
        found: list[Edge] = []
        visits: dict[Node, int] = {}
        least: dict[tuple[int, int], float] = {}  # the cheapest way to each place, by how much of it is stem
        order = count()
        heap: list[tuple[float, int, int, int, tuple[str, ...], str]] = [(0.0, next(order), *node, (), "")]
        while heap:
            cost, _, place, number, stem, text = heapq.heappop(heap)
            visits[place, number] = seen = visits.get((place, number), 0) + 1
            if (
                seen > _GUESSES_A_STATE
                or cost > least.setdefault((place, min(len(stem), place - node[0])), cost) + beam
            ):
                continue
            state = self._states[number] or self._decode(number)
            if state.labels or state.final:
                found += self._end_morpheme(state, spellings, place, ahead[place], stem, text, cost)
            moves = [(symbol, mark, place, target, 0.0) for symbol, mark, target in state.silent]
            for letter, following, extra in spellings.edges[place]:
                moves += [(symbol, letter, following, target, extra) for symbol, target in state.reads.get(letter, ())]
            for symbol, read, following, target, extra in moves:
                longer, spent = ((*stem, symbol), letter_cost(stem, symbol)) if symbol else (stem, 0.0)
                heapq.heappush(heap, (cost + extra + spent, next(order), following, target, longer, text + read))
        return found


def _lookahead(spellings: Spellings) -> list[str]:
    """For each place in the input, the characters that can come next."""
    ahead = []
    for place, edges in enumerate(spellings.edges):
        letters = {letter for letter, _, _ in edges}
        ahead.append(_WHATEVER if ANY in letters else "".join(sorted(letters)) + _STOP * (place in spellings.finals))
    return ahead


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
