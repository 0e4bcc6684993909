"""The paths through a lattice, cheapest first, one at a time."""

import heapq
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Generic, NamedTuple, TypeVar

from stemwise.fst.lattice import END, START, Edge, Lattice, Node

T = TypeVar("T")


class Path(NamedTuple, Generic[T]):
    cost: float
    items: tuple[T, ...]
    text: str


def cheapest_first(
    lattice: Lattice, items_on: Callable[[Edge], Sequence[T]], cost_after: Callable[[T | None, T | None], float]
) -> Iterator[Path[T]]:
    """Each labelled edge stands for any of its items. An item costs what it does after the one before it.

    None stands for the start and the end of the word. The exact cost of finishing from every item is found backwards
    first, so the A* search that follows never takes a wrong turn.
    """
    options: dict[Node, list[tuple[T | None, float, Edge]]] = {END: []}  # item, cost from there to the end, edge
    for node, edges in lattice.items():
        here = options[node] = []
        for edge in edges:
            if edge.target == END:
                here.append((None, edge.cost, edge))
            elif onward := options[edge.target]:
                for item in items_on(edge):
                    rest = min([cost_after(item, following) + cost for following, cost, _ in onward])
                    here.append((item, edge.cost + rest, edge))

    order = count(0, -1)  # among equals, finish the path in hand first
    heap: list[tuple[float, int, float, Node, tuple[T, ...], str]] = [(0.0, next(order), 0.0, START, (), "")]
    while heap:
        _, _, spent, node, items, text = heapq.heappop(heap)
        if node == END:
            yield Path(spent, items, text)
            continue
        last = items[-1] if items else None
        for option, rest, edge in reversed(options.get(node, ())):
            cost = spent + cost_after(last, option)
            longer = items if option is None else (*items, option)
            entry = (round(cost + rest, 6), next(order), cost + edge.cost, edge.target, longer, text + edge.text)
            heapq.heappush(heap, entry)
