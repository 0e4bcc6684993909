"""Search an open-stem transducer for the ways through a word, without listing them.

The transducer's upper side spells out the stem and ends every morpheme with a label. Its lower side is the written
word, with a boundary mark between morphemes. A lattice has one node for each (place in the input, state) at which a
morpheme can begin, so its size grows with the word's length while the number of parses grows exponentially.
"""

import math
from collections.abc import Callable
from heapq import heappop, heappush
from typing import Final

from stemwise.fst.spellings import ANY, Spellings
from stemwise.fst.states import EVERYTHING, STOP, Arc, State, States
from stemwise.fst.transducer import BOUNDARY, Archive
from stemwise.fst.trie import Trie

ANALYZER: Final = "analyzer"
Node = int  # a place in the input and a state, as one number
START: Final = 0
END: Final = -1
_GUESSES_A_STATE: Final = 2
_GUESS_BEAM: Final = 8.0  # a stem that costs this much more than another of the same letters hides too many


class Edge:
    __slots__ = ("cost", "label", "stem", "target", "text")

    def __init__(self, label: str, stem: tuple[str, ...], text: str, cost: float, target: Node) -> None:
        self.label = label  # empty on the last edge of a path
        self.stem = stem  # its symbols, if the morpheme is a stem
        self.text = text  # what was read, with boundary marks
        self.cost, self.target = cost, target


Lattice = dict[Node, list[Edge]]
LetterCost = Callable[[tuple[str, ...], str], float]


class Analyzer:
    def __init__(self, archive: Archive) -> None:
        self._states = States(archive.transducers[ANALYZER], archive.symbols)

    def lattice(self, spellings: Spellings, stems: Trie) -> Lattice:
        """The ways through the input whose stem is in the trie."""
        return _Search(self._states, spellings, stems).run()

    def guess_lattice(self, spellings: Spellings, letter_cost: LetterCost) -> Lattice:
        """The ways through the input with any stem, of which only the cheapest few reach each state."""
        lattice = _Guess(self._states, spellings, letter_cost, _GUESS_BEAM).run()
        return lattice if START in lattice else _Guess(self._states, spellings, letter_cost, math.inf).run()


class _Step:
    __slots__ = ("cost", "letter", "to")

    def __init__(self, letter: str, to: "_Place", cost: float) -> None:
        self.letter, self.to, self.cost = letter, to, cost


class _Place:
    """A node of the input."""

    __slots__ = ("ahead", "final_cost", "number", "steps")

    def __init__(self, number: int, final_cost: float | None) -> None:
        self.number, self.final_cost = number, final_cost
        self.steps: list[_Step] = []
        self.ahead = 0 if final_cost is None else STOP  # the characters that can come next


class _Search:
    def __init__(self, states: States, spellings: Spellings, stems: Trie) -> None:
        self._states, self._stems = states, stems
        self._places = [_Place(number, spellings.finals.get(number)) for number in range(len(spellings.edges))]
        for place in self._places:
            for letter, following, cost in spellings.edges[place.number]:
                place.steps.append(_Step(letter, self._places[following], cost))
                place.ahead |= EVERYTHING if letter == ANY else states.bits.get(letter, 0)
        self._found: list[Edge] = []
        self._refused_a_stem = False

    def run(self) -> Lattice:
        """The nodes that lie on a way from START to END, each after all that it leads to."""
        lattice: Lattice = {END: []}
        self._visit(START, {START, END}, lattice)
        return lattice

    def _visit(self, node: Node, seen: set[Node], lattice: Lattice) -> None:
        """An edge back to a node that is still open is dropped: it would repeat a morpheme that leaves no trace."""
        live = []
        for edge in self._edges(self._places[node % len(self._places)], node // len(self._places)):
            if edge.target not in seen:
                seen.add(edge.target)
                self._visit(edge.target, seen, lattice)
            if edge.target in lattice:
                live.append(edge)
        if live:
            lattice[node] = live

    def _edges(self, place: _Place, number: int) -> list[Edge]:
        """The morphemes that begin here."""
        self._found, self._refused_a_stem = [], False
        self._follow(Arc("", "", number), place, self._stems, "", 0.0)
        return self._found

    def _follow(self, arc: Arc, place: _Place, trie: Trie, text: str, cost: float) -> None:
        """Take an arc that leads to this place, and go on to the end of the morpheme. Edges' order breaks ties."""
        if arc.symbol:
            if (longer := trie.child(arc.symbol)) is None:
                self._refused_a_stem = True
                return
            trie = longer
        if arc.ahead == EVERYTHING:
            arc.ahead = self._states.first(arc.target)
            if not arc.ahead & place.ahead:
                return
        text += arc.read
        state = self._states.unpacked[arc.target] or self._states.unpack(arc.target)
        if (state.labels or state.final) and (trie is self._stems or trie.is_word):
            self._end_morpheme(state, place, trie.symbols, text, cost)
        for step in reversed(place.steps):
            arcs = state.reads.get(step.letter) if step.letter != ANY else state.all_reads()
            if arcs is not None:
                for onward in reversed(arcs):
                    if onward.ahead & step.to.ahead:
                        self._follow(onward, step.to, trie, text, cost + step.cost)
        for onward in reversed(state.silent):
            if onward.ahead & place.ahead:
                self._follow(onward, place, trie, text, cost)

    def _end_morpheme(self, state: State, place: _Place, stem: tuple[str, ...], text: str, cost: float) -> None:
        if state.final and place.final_cost is not None:
            self._found.append(Edge("", (), text, cost + place.final_cost, END))
        for arc in self._states.labels_before(state, place.ahead):
            first_node = arc.target * len(self._places)
            if not arc.read or arc.read == BOUNDARY:
                self._found.append(Edge(arc.symbol, stem, text + arc.read, cost, first_node + place.number))
                continue
            for step in place.steps:
                if step.letter in (arc.read, ANY):
                    node = first_node + step.to.number
                    self._found.append(Edge(arc.symbol, stem, text + arc.read, cost + step.cost, node))


class _Guess(_Search):
    def __init__(self, states: States, spellings: Spellings, letter_cost: LetterCost, beam: float) -> None:
        super().__init__(states, spellings, Trie([]))
        self._letter_cost, self._beam = letter_cost, beam

    def _edges(self, place: _Place, number: int) -> list[Edge]:
        """At most nodes only an affix can begin, and the plain search is quicker."""
        super()._edges(place, number)
        if self._refused_a_stem:
            self._found = []
            self._follow_any_stem(place, number)
        return self._found

    def _follow_any_stem(self, start: _Place, number: int) -> None:
        places, pushed = len(self._places), 0
        visits: dict[Node, int] = {}
        least: dict[int, float] = {}  # the cheapest way to each place, by how much of it is stem
        heap: list[tuple[float, int, _Place, int, tuple[str, ...], str]] = [(0.0, pushed, start, number, (), "")]
        while heap:
            cost, _, place, number, stem, text = heappop(heap)
            node, length = number * places + place.number, min(len(stem), place.number - start.number)
            visits[node] = seen = visits.get(node, 0) + 1
            if seen > _GUESSES_A_STATE or cost > least.setdefault(length * places + place.number, cost) + self._beam:
                continue
            state = self._states.unpacked[number] or self._states.unpack(number)
            if state.labels or state.final:
                self._end_morpheme(state, place, stem, text, cost)
            for step in [_Step("", place, 0.0), *place.steps]:
                for arc in state.silent if step.to is place else state.reads.get(step.letter, []):
                    longer, spent = stem, cost + step.cost
                    if arc.symbol:
                        longer, spent = (*stem, arc.symbol), spent + self._letter_cost(stem, arc.symbol)
                    pushed += 1
                    heappush(heap, (spent, pushed, step.to, arc.target, longer, text + arc.read))
