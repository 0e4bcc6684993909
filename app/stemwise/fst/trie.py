"""The stems that a search may use, as a trie that is unfolded from a sorted list only where it is walked."""

from bisect import bisect_left


class Trie:
    __slots__ = ("_children", "_start", "_words", "is_word", "symbols", "text")

    def __init__(self, words: list[str], symbols: tuple[str, ...] = (), start: int = 0) -> None:
        """`words` is sorted. A node stands for those from `start` on that begin with `symbols`."""
        self._words, self._start, self.symbols = words, start, symbols
        self.text = "".join(symbols)
        self.is_word = start < len(words) and words[start] == self.text
        self._children: dict[str, Trie | None] = {}

    def child(self, symbol: str) -> "Trie | None":
        if (child := self._children.get(symbol, self)) is self:
            words, prefix = self._words, self.text + symbol
            start = bisect_left(words, prefix, self._start)
            is_there = start < len(words) and words[start].startswith(prefix)
            child = self._children[symbol] = Trie(words, (*self.symbols, symbol), start) if is_there else None
        return child
