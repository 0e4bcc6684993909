"""The paths through a lattice, cheapest first, one at a time."""

import math
from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from typing import Generic, TypeVar

from stemwise.fst.lattice import END, START, Edge, Lattice, Node

T = TypeVar("T")


class Path(Generic[T]):
    __slots__ = ("cost", "items", "text")

    def __init__(self, cost: float, items: tuple[T, ...], text: str) -> None:
        self.cost, self.items, self.text = cost, items, text


def cheapest_first(
    lattice: Lattice, items_on: Callable[[Edge], Sequence[T]], cost_after: Callable[[T | None, T | None], float]
) -> Iterator[Path[T]]:
    """Each labelled edge stands for any of its items. An item costs what it does after the one before it.

    None stands for the start and the end of the word. The exact cost of finishing from every item is found backwards
    first, so the A* search that follows never takes a wrong turn.
    """
    options = _options(lattice, items_on, cost_after)
    order = 0  # among equals, finish the path in hand first
    heap: list[tuple[float, int, float, Node, tuple[T, ...], str]] = [(0.0, order, 0.0, START, (), "")]
    while heap:
        _, _, spent, node, items, text = heappop(heap)
        if node == END:
            yield Path(spent, items, text)
            continue
        last = items[-1] if items else None
        for option, rest, edge in reversed(options.get(node, [])):
            cost = spent + cost_after(last, option)
            longer = items if option is None else (*items, option)
            order -= 1
            heappush(heap, (_rounded(cost + rest), order, cost + edge.cost, edge.target, longer, text + edge.text))


def _options(
    lattice: Lattice, items_on: Callable[[Edge], Sequence[T]], cost_after: Callable[[T | None, T | None], float]
) -> dict[Node, list[tuple[T | None, float, Edge]]]:
    """For each node: an item, the least cost from there to the end, and its edge."""
    options: dict[Node, list[tuple[T | None, float, Edge]]] = {}
    for node, edges in lattice.items():
        here: list[tuple[T | None, float, Edge]] = []
        for edge in edges:
            if edge.target == END:
                here.append((None, edge.cost, edge))
            elif onward := options[edge.target]:
                for item in items_on(edge):
                    least = math.inf
                    for following, rest, _ in onward:
                        if (cost := cost_after(item, following) + rest) < least:
                            least = cost
                    here.append((item, edge.cost + least, edge))
        options[node] = here
    return options


def _rounded(cost: float) -> float:
    """So that the order in which costs were added breaks no tie. `round` takes several times as long."""
    return (cost * 1e6 + 0.5) // 1
