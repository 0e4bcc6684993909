"""Search an open-stem transducer for the ways through a word, without listing them.

The transducer's upper side spells out the stem and ends every morpheme with a label. Its lower side is the written
word, with a boundary mark between morphemes. A lattice has one node for each (place in the input, state) at which a
morpheme can begin, so its size grows with the word's length while the number of parses grows exponentially.
"""

import math
from typing import Final

from stemwise.fst.arcs import STOP, Arcs
from stemwise.fst.open_stems import LetterCost, OpenStems, Stretch
from stemwise.fst.spellings import ANY, Spellings
from stemwise.fst.transducer import Archive
from stemwise.fst.trie import Trie
from stemwise.fst.walks import FINISHED, NOWHERE, WHATEVER, Walks

ANALYZER: Final = "analyzer"
Node = int  # a place in the input and a state, as one number
START: Final = 0
END: Final = -1
_GUESS_BEAM: Final = 8.0  # a stem that costs this much more than another of the same letters hides too many
_LEXICONS: Final = 3  # whose walks are kept


class Edge:
    __slots__ = ("cost", "label", "stem", "target", "text")

    def __init__(self, label: str, stem: tuple[str, ...], text: str, cost: float, target: Node) -> None:
        self.label = label  # empty on the last edge of a path
        self.stem = stem  # its symbols, if the morpheme is a stem
        self.text = text  # what was read, with boundary marks
        self.cost, self.target = cost, target


Lattice = dict[Node, list[Edge]]


class Analyzer:
    def __init__(self, archive: Archive) -> None:
        self._arcs = Arcs(archive.transducers[ANALYZER], archive.symbols)
        self._walks: dict[Trie, Walks] = {}
        self._affix_walks = Walks(self._arcs, Trie([]))

    def lattice(self, spellings: Spellings, stems: Trie) -> Lattice:
        """The ways through the input whose stem is in the trie."""
        if (walks := self._walks.get(stems)) is None:
            walks = Walks(self._arcs, stems)
            self._walks = dict([*self._walks.items(), (stems, walks)][-_LEXICONS:])
        return _Search(spellings, _lookahead(spellings), walks, None).run()

    def guess_lattice(self, spellings: Spellings, letter_cost: LetterCost) -> Lattice:
        """The ways through the input with any stem, of which only the cheapest few reach each state."""
        ahead = _lookahead(spellings)
        for beam in (_GUESS_BEAM, math.inf):
            open_stems = OpenStems(self._arcs, spellings.edges, ahead, letter_cost, beam)
            if START in (lattice := _Search(spellings, ahead, self._affix_walks, open_stems).run()):
                break
        return lattice


class _Search:
    def __init__(self, spellings: Spellings, ahead: list[str], walks: Walks, open_stems: OpenStems | None) -> None:
        self._inputs, self._finals, self._ahead = spellings.edges, spellings.finals, ahead
        self._walks, self._open_stems = walks, open_stems
        self._lattice: Lattice = {END: []}
        self._seen = {START}

    def run(self) -> Lattice:
        """The nodes that lie on a way from START to END, each after all that it leads to."""
        self._walks.forget_if_large()
        self._visit(START, 0, 0)
        return self._lattice

    def _visit(self, node: Node, start: int, state: int) -> None:
        """An edge back to a node that is still open is dropped: it would repeat a morpheme that leaves no trace."""
        edges, places = [], len(self._inputs)
        for endings, place, cost in self._stretches(start, state):
            for label, stem, text, following in endings:
                if following == FINISHED:
                    if place in self._finals:
                        edges.append(Edge(label, stem, text, cost + self._finals[place], END))
                    continue
                if (target := following * places + place) not in self._seen:
                    self._seen.add(target)
                    self._visit(target, place, following)
                if target in self._lattice:
                    edges.append(Edge(label, stem, text, cost, target))
        if edges:
            self._lattice[node] = edges

    def _stretches(self, start: int, state: int) -> list[Stretch]:
        """The morphemes that begin here."""
        found: list[Stretch] = []
        walks = self._walks
        stack = [(walks.start(state), start, 0.0)]
        while stack:
            walk, place, cost = stack.pop()
            if walk.refused_a_stem and self._open_stems is not None:
                return self._open_stems.stretches(start, state)
            if walk.endings and (endings := walks.fitting(walk, self._ahead[place])):
                found.append((endings, place, cost))
            for wanted, following, extra in self._inputs[place]:
                for letter in [wanted] if wanted != ANY else walks.letters(walk):
                    if (longer := walk.longer.get(letter)) is None:
                        longer = walks.extend(walk, letter)
                    if longer is not NOWHERE:
                        stack.append((longer, following, cost + extra))
        return found


def _lookahead(spellings: Spellings) -> list[str]:
    """For each place in the input, the characters that can come next."""
    ahead = []
    for place, edges in enumerate(spellings.edges):
        letters = [edges[0][0]] if len(edges) == 1 else sorted({letter for letter, _, _ in edges})
        ahead.append(WHATEVER if ANY in letters else "".join(letters) + STOP * (place in spellings.finals))
    return ahead
