"""Between HFST's transducers and ours. Importing this module needs `hfst`."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import hfst

from stemwise.fst.transducer import Transducer, empty_arrays

Net = Any  # hfst.HfstTransducer, which has no type information
Arc = tuple[int, str, str, int]  # source, upper, lower, target; "" is epsilon

BACKEND = hfst.ImplementationType.TROPICAL_OPENFST_TYPE


def from_arcs(arcs: Iterable[Arc], finals: Iterable[int]) -> Net:
    graph = hfst.HfstBasicTransducer()
    for source, upper, lower, target in arcs:
        graph.add_transition(source, target, upper or hfst.EPSILON, lower or hfst.EPSILON, 0)
    for state in finals:
        graph.add_state(state)
        graph.set_final_weight(state, 0)
    net = hfst.HfstTransducer(graph, BACKEND)
    net.minimize()
    return net


def to_arcs(net: Net) -> tuple[list[Arc], list[int]]:
    arcs, finals = [], []
    for line in str(net).split("\n"):
        fields = line.split("\t")
        if len(fields) >= 4:
            source, target, upper, lower = fields[:4]
            arcs.append((int(source), _unescaped(upper), _unescaped(lower), int(target)))
        elif line:
            finals.append(int(fields[0]))
    return arcs, finals


@cache
def _unescaped(symbol: str) -> str:
    return "" if symbol == "@0@" else symbol.replace("@_SPACE_@", " ").replace("@_COLON_@", ":")


def compose(first: Net, *others: Net) -> Net:
    net = first.copy()
    for other in others:
        net.compose(other)
        net.minimize()
    return net


def flatten(net: Net, numbers: Mapping[str, int]) -> Transducer:
    """States are renumbered breadth first over sorted arcs, so the same minimal net always gives the same bytes."""
    arcs, finals = to_arcs(net)
    by_source = defaultdict(list)
    for source, upper, lower, target in arcs:
        by_source[source].append((numbers[upper], numbers[lower], target))
    offsets, uppers, lowers, targets = empty_arrays()
    queue, renumbered = [0], {0: 0}
    for state in queue:
        offsets.append(len(targets))
        for upper_number, lower_number, target in sorted(by_source[state]):
            if target not in renumbered:
                renumbered[target] = len(queue)
                queue.append(target)
            uppers.append(upper_number)
            lowers.append(lower_number)
            targets.append(renumbered[target])
    offsets.append(len(targets))
    return Transducer(offsets, uppers, lowers, targets, frozenset(renumbered[s] for s in finals if s in renumbered))


def unflatten(transducer: Transducer, symbols: tuple[str, ...]) -> Net:
    arcs = (
        (state, symbols[upper], symbols[lower], target)
        for state in range(transducer.states)
        for upper, lower, target in transducer.arcs(state)
    )
    return from_arcs(arcs, transducer.finals)
