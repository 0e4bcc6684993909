"""The ways through a stem that no trie lists, cheapest first."""

from collections.abc import Callable
from heapq import heappop, heappush
from typing import Final

from stemwise.fst.arcs import NOTHING, Arc, Arcs
from stemwise.fst.spellings import Step
from stemwise.fst.walks import FINISHED, Ending

LetterCost = Callable[[tuple[str, ...], str], float]
Stretch = tuple[list[Ending], int, float]  # ways to end a morpheme, the place in the input, the cost up to there

_GUESSES_A_STATE: Final = 2


class OpenStems:
    """For one input."""

    def __init__(
        self, arcs: Arcs, inputs: list[list[Step]], ahead: list[str], letter_cost: LetterCost, beam: float
    ) -> None:
        self._arcs, self._ahead, self._letter_cost, self._beam = arcs, ahead, letter_cost, beam
        self._steps = [[(NOTHING, place, 0.0), *steps] for place, steps in enumerate(inputs)]

    def stretches(self, start: int, state: int) -> list[Stretch]:
        found: list[Stretch] = []
        places = len(self._steps)
        visits: dict[int, int] = {}  # by state and place
        least: dict[int, float] = {}  # the cheapest way to each place, by how much of it is stem
        heap: list[tuple[float, int, int, int, tuple[str, ...], str]] = [(0.0, 0, start, state, (), "")]
        pushed = 0
        while heap:
            cost, _, place, state, stem, text = heappop(heap)
            visits[state * places + place] = seen = visits.get(state * places + place, 0) + 1
            if seen > _GUESSES_A_STATE:
                continue
            if cost > least.setdefault(min(len(stem), place - start) * places + place, cost) + self._beam:
                continue
            if state in self._arcs.finals:
                found.append(([("", (), text, FINISHED)], place, cost))
            for letter, following, extra in self._steps[place]:
                for arc in self._reading(state, letter):
                    if not arc.is_label:
                        longer = (*stem, arc.upper) if arc.upper else stem
                        spent = cost + extra + (self._letter_cost(stem, arc.upper) if arc.upper else 0.0)
                        pushed += 1
                        heappush(heap, (spent, pushed, following, arc.target, longer, text + arc.lower))
                    elif self._arcs.can_read(arc.target, self._ahead[following]):
                        found.append(([(arc.upper, stem, text + arc.lower, arc.target)], following, cost + extra))
        return found

    def _reading(self, state: int, letter: str) -> list[Arc]:
        return self._arcs.reading(state, letter) if letter else self._arcs.silent(state)
