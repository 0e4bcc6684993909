"""Apply one rule's transducer to a string.

Strings here are *coded*: each symbol is the one character whose code point is its number in the symbol table.
"""

from collections import defaultdict

from stemwise.fst.transducer import EPSILON, Transducer

MOST_OUTPUTS = 4096  # a state keeps no more; only a generator of candidates on a very long word gets there
_MOST_INSERTED = 12  # in a row, in case a rule can insert for ever

_Moves = dict[str, list[tuple[str, int]]]


class _Subset:
    """The states that a string can reach, each with whether anything was changed on the way."""

    __slots__ = ("changes", "keeps", "members", "next")

    def __init__(self, members: frozenset[tuple[int, bool]], finals: frozenset[int]) -> None:
        self.members = members
        self.next: dict[str, _Subset] = {}
        self.changes = any(changed and state in finals for state, changed in members)
        self.keeps = any(not changed and state in finals for state, changed in members)


class Rewriter:
    """Most rules leave most words alone, so a lazily determinised automaton first asks whether this one acts."""

    def __init__(self, transducer: Transducer) -> None:
        self._transducer = transducer
        self._moves: dict[int, _Moves] = {}
        self._subsets: dict[frozenset[tuple[int, bool]], _Subset] = {}
        self._start = self._subset({(0, False)})

    def apply(self, text: str) -> list[str]:
        subset = self._start
        for symbol in text:
            try:
                subset = subset.next[symbol]
            except KeyError:
                subset = self._follow(subset, symbol)
        if subset.changes:
            return self._outputs(text)
        return [text] if subset.keeps else []

    def _moves_from(self, state: int) -> _Moves:
        if (moves := self._moves.get(state)) is None:
            moves = {}
            for upper, lower, target in self._transducer.arcs(state):
                moves.setdefault(_code(upper), []).append((_code(lower), target))
            self._moves[state] = moves
        return moves

    def _subset(self, members: set[tuple[int, bool]]) -> _Subset:
        pending = list(members)
        while pending:
            for _, target in self._moves_from(pending.pop()[0]).get("", ()):
                if (target, True) not in members:
                    members.add((target, True))
                    pending.append((target, True))
        key = frozenset(members)
        if key not in self._subsets:
            self._subsets[key] = _Subset(key, self._transducer.finals)
        return self._subsets[key]

    def _follow(self, subset: _Subset, symbol: str) -> _Subset:
        subset.next[symbol] = following = self._subset(
            {
                (target, changed or output != symbol)
                for state, changed in subset.members
                for output, target in self._moves_from(state).get(symbol, ())
            }
        )
        return following

    def _outputs(self, text: str) -> list[str]:
        frontier = self._with_insertions({0: {""}})
        for symbol in text:
            frontier = self._with_insertions(self._advance(frontier, symbol))
        finals = self._transducer.finals
        return sorted({output for state, outputs in frontier.items() if state in finals for output in outputs})

    def _advance(self, frontier: dict[int, set[str]], symbol: str) -> dict[int, set[str]]:
        reached: dict[int, set[str]] = defaultdict(set)
        for state, outputs in frontier.items():
            for output, target in self._moves_from(state).get(symbol, ()):
                kept = outputs if len(outputs) <= MOST_OUTPUTS else sorted(outputs, key=_shortest)[:MOST_OUTPUTS]
                reached[target].update([so_far + output for so_far in kept])
        return reached

    def _with_insertions(self, frontier: dict[int, set[str]]) -> dict[int, set[str]]:
        fresh = frontier
        for _ in range(_MOST_INSERTED):
            if not (fresh := self._advance(fresh, "")):
                break
            for state, outputs in fresh.items():
                frontier[state] = frontier.get(state, set()) | outputs
        return frontier


def _code(symbol: int) -> str:
    return "" if symbol == EPSILON else chr(symbol)


def _shortest(text: str) -> tuple[int, str]:
    return len(text), text
