"""The analyzer's states, each unpacked when a search first reaches it."""

from typing import Final

from stemwise.fst.transducer import BOUNDARY, Transducer

LABEL: Final = "<"  # starts the name of every label symbol, and of no letter

# A set of characters is a number with a bit for each. Two may share a bit, which only lets a search try in vain.
_BITS: Final = 60
STOP: Final = 1 << _BITS  # the word can end
EVERYTHING: Final = 2 * STOP - 1
_NOT_YET: Final = -1


class Arc:
    __slots__ = ("ahead", "read", "symbol", "target")

    def __init__(self, symbol: str, read: str, target: int) -> None:
        self.symbol = symbol  # a label, a symbol of the stem, or nothing
        self.read = read  # a character, a boundary mark, or nothing
        self.target = target
        self.ahead = EVERYTHING  # what can be read after it: narrowed when a search first takes it


class State:
    """Its arcs, sorted by what a search does with them."""

    __slots__ = ("final", "labels", "labels_before", "reads", "silent")

    def __init__(self, final: bool) -> None:
        self.final = final
        self.reads: dict[str, list[Arc]] = {}  # by character
        self.silent: list[Arc] = []
        self.labels: list[Arc] = []
        self.labels_before: dict[int, list[Arc]] = {}

    def all_reads(self) -> list[Arc]:
        return [arc for arcs in self.reads.values() for arc in arcs]


class States:
    def __init__(self, transducer: Transducer, symbols: tuple[str, ...]) -> None:
        self._transducer, self._symbols = transducer, symbols
        self._is_label = [symbol.startswith(LABEL) for symbol in symbols]
        self._bits = [0 if symbol in ("", BOUNDARY) else 1 << n % _BITS for n, symbol in enumerate(symbols)]
        self.bits = dict(zip(symbols, self._bits, strict=True))
        self.unpacked: list[State | None] = [None] * transducer.states
        self._firsts = [_NOT_YET] * transducer.states

    def unpack(self, number: int) -> State:
        """Kept in `unpacked`, where a search looks first."""
        net, symbols, bits = self._transducer, self._symbols, self._bits
        uppers, lowers, targets, state = net.uppers, net.lowers, net.targets, State(number in net.finals)
        for at in range(net.offsets[number], net.offsets[number + 1]):
            upper, lower = uppers[at], lowers[at]
            arc = Arc(symbols[upper], symbols[lower], targets[at])
            if self._is_label[upper]:
                state.labels.append(arc)
            elif not bits[lower]:
                state.silent.append(arc)
            elif arc.read in state.reads:
                state.reads[arc.read].append(arc)
            else:
                state.reads[arc.read] = [arc]
        self.unpacked[number] = state
        return state

    def labels_before(self, state: State, ahead: int) -> list[Arc]:
        """Most ways to end a morpheme expect a next one that is not there. Looking one character ahead drops them."""
        if (labels := state.labels_before.get(ahead)) is None:
            labels = [arc for arc in state.labels if (self.bits[arc.read] or self.first(arc.target)) & ahead]
            state.labels_before[ahead] = labels
        return labels

    def first(self, start: int) -> int:
        """The characters that a state can read next, after any arcs that read nothing."""
        if (known := self._firsts[start]) != _NOT_YET:
            return known
        net, found, seen, pending = self._transducer, 0, {start}, [start]
        while pending:
            number = pending.pop()
            if (known := self._firsts[number]) != _NOT_YET:
                found |= known
                continue
            found |= STOP if number in net.finals else 0
            first = net.offsets[number]
            for at, lower in enumerate(net.lowers[first : net.offsets[number + 1]], first):
                if bit := self._bits[lower]:
                    found |= bit
                elif (target := net.targets[at]) not in seen:
                    seen.add(target)
                    pending.append(target)
        self._firsts[start] = found
        return found
