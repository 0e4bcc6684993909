"""The analyzer's arcs, found by what they read."""

from typing import Final

from stemwise.fst.transducer import BOUNDARY, EPSILON, Transducer

LABEL: Final = "<"  # starts the name of every label symbol, and of no letter
NOTHING: Final = ""  # what an arc reads that has only a boundary mark, or not even that
STOP: Final = "\0"  # stands for the end of the word among the characters that can come next


class Arc:
    __slots__ = ("is_label", "lower", "target", "upper")

    def __init__(self, upper: str, lower: str, target: int) -> None:
        self.upper, self.lower, self.target = upper, lower, target
        self.is_label = upper.startswith(LABEL)


class Arcs:
    """The lower symbols of all arcs are kept as one string, so that `str.find` picks out a state's arcs."""

    def __init__(self, transducer: Transducer, symbols: tuple[str, ...]) -> None:
        self.finals, self._symbols = transducer.finals, symbols
        self._offsets = transducer.offsets.tolist()
        self._uppers, self._lowers, self._targets = transducer.uppers, transducer.lowers, transducer.targets
        self._codes = {symbol: chr(number) for number, symbol in enumerate(symbols) if symbol != BOUNDARY}
        lowers = transducer.lowers.tobytes().decode("utf-16")  # in this machine's byte order, as the array is
        self._reads = lowers.replace(chr(symbols.index(BOUNDARY)), chr(EPSILON))
        self._silent: list[list[Arc] | None] = [None] * transducer.states
        self._firsts: dict[int, str] = {}

    def reading(self, state: int, letter: str) -> list[Arc]:
        found: list[Arc] = []
        if code := self._codes.get(letter):
            at, end, symbols = self._offsets[state] - 1, self._offsets[state + 1], self._symbols
            while (at := self._reads.find(code, at + 1, end)) >= 0:
                found.append(Arc(symbols[self._uppers[at]], letter or symbols[self._lowers[at]], self._targets[at]))
        return found

    def silent(self, state: int) -> list[Arc]:
        if (found := self._silent[state]) is None:
            found = self._silent[state] = self.reading(state, NOTHING)
        return found

    def letters(self, state: int) -> list[str]:
        """Those that its own arcs read."""
        codes = dict.fromkeys(self._reads[self._offsets[state] : self._offsets[state + 1]])
        return [self._symbols[ord(code)] for code in codes if ord(code) != EPSILON]

    def can_read(self, state: int, characters: str) -> bool:
        """Whether one of these can come next, after any arcs that read nothing."""
        first = self._firsts.get(state) or self._first(state)
        if len(characters) == 1:
            return characters in first
        return any(character in first for character in characters)

    def _first(self, start: int) -> str:
        found: set[str] = set()
        seen, pending = {start}, [start]
        while pending:
            if (state := pending.pop()) in self._firsts:
                found.update(self._firsts[state])
                continue
            found.update(self.letters(state))
            if state in self.finals:
                found.add(STOP)
            for arc in self.silent(state):
                if arc.target not in seen:
                    seen.add(arc.target)
                    pending.append(arc.target)
        first = self._firsts[start] = "".join(found)
        return first
