"""The input of a search: a small acyclic graph of the spellings to try, each at a cost."""

from collections.abc import Iterable
from dataclasses import dataclass

ANY = ""  # an edge that matches whatever character the transducer offers


@dataclass(frozen=True)
class Spellings:
    """Node 0 is the start."""

    edges: list[list[tuple[str, int, float]]]  # for each node: character, next node, cost
    finals: dict[int, float]


@dataclass(frozen=True)
class Swap:
    """`typed` may stand for `meant`. Either may be empty."""

    typed: str
    meant: str
    cost: float


def exact(word: str) -> Spellings:
    return Spellings([*([(letter, i + 1, 0.0)] for i, letter in enumerate(word)), []], {len(word): 0.0})


def with_swaps(word: str, swaps: Iterable[Swap]) -> Spellings:
    """The word with any number of swaps, but no two insertions in a row."""
    graph, swaps = exact(word), list(swaps)
    for i in range(len(word), -1, -1):
        for swap in swaps:
            if swap.typed and word.startswith(swap.typed, i):
                add_path(graph, i, swap.meant, i + len(swap.typed), swap.cost)
        if insertions := [swap for swap in swaps if not swap.typed and swap.meant]:
            after = _add_node(graph)
            add_path(graph, after, "", i, 0.0)
            for swap in insertions:
                add_path(graph, i, swap.meant, after, swap.cost)
    return graph


def with_some_swaps(word: str, swaps: Iterable[Swap]) -> Spellings:
    """As `with_swaps`, but with at least one, so that the word's own readings do not crowd out the others."""
    free, size = with_swaps(word, swaps), len(word) + 1
    shifted = [[(letter, target + size, cost) for letter, target, cost in edges] for edges in free.edges]
    # Until the first swap, which is the first edge with a cost, the search stays in a copy of the word itself.
    unchanged = exact(word).edges
    for place, edges in enumerate(unchanged):
        edges += [edge for edge in shifted[place] if edge[2]]
    finals = {place + size: cost for place, cost in free.finals.items()}
    finals |= {place: cost for place, cost in free.finals.items() if cost and place < size}
    return Spellings([*unchanged, *shifted], finals)


def with_one_slip(word: str, swaps: Iterable[Swap], cost: float) -> Spellings:
    """The word with exactly one slip: a swap, or a character added, dropped, changed or exchanged with the next."""
    size, swaps = len(word) + 1, list(swaps)
    graph = exact(word)
    graph.edges.extend([(letter, target + size, 0.0) for letter, target, _ in edges] for edges in graph.edges[:])
    graph.finals.clear()
    graph.finals[2 * size - 1] = 0.0
    for i in range(size):
        graph.edges[i].append((ANY, size + i, cost))
        if i < len(word):
            graph.edges[i].append((ANY, size + i + 1, cost))
            add_path(graph, i, "", size + i + 1, cost)
        if i + 1 < len(word) and word[i] != word[i + 1]:
            add_path(graph, i, word[i + 1] + word[i], size + i + 2, cost)
        for swap in swaps:
            if word.startswith(swap.typed, i):
                add_path(graph, i, swap.meant, size + i + len(swap.typed), swap.cost)
    return graph


def _add_node(graph: Spellings) -> int:
    graph.edges.append([])
    return len(graph.edges) - 1


def add_path(graph: Spellings, source: int, text: str, target: int, cost: float) -> None:
    """With no text, the source takes over the target's edges, so those must be complete."""
    if not text:
        graph.edges[source].extend([(letter, node, cost + more) for letter, node, more in graph.edges[target]])
        if target in graph.finals:
            graph.finals[source] = min(cost + graph.finals[target], graph.finals.get(source, float("inf")))
        return
    for letter in text[:-1]:
        node = _add_node(graph)
        graph.edges[source].append((letter, node, cost))
        source, cost = node, 0.0
    graph.edges[source].append((text[-1], target, cost))
