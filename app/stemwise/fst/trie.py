"""The stems that a search may use, as a trie that is unfolded from a sorted list only where it is walked."""

from bisect import bisect_left


class Trie:
    __slots__ = ("_end", "_start", "_words", "children", "is_word", "symbols", "text")

    def __init__(self, words: list[str], symbols: tuple[str, ...] = (), start: int = 0, end: int | None = None) -> None:
        """`words` is sorted. A node stands for those from `start` to `end`, which begin with `symbols`."""
        self._words, self._start, self._end = words, start, len(words) if end is None else end
        self.symbols = symbols
        self.text = "".join(symbols)
        self.is_word = start < self._end and words[start] == self.text
        self.children: dict[str, Trie | None] = {}

    def child(self, symbol: str) -> "Trie | None":
        if symbol not in self.children:
            prefix = self.text + symbol
            start = bisect_left(self._words, prefix, self._start, self._end)
            end = bisect_left(self._words, prefix + "\U0010ffff", start, self._end)
            self.children[symbol] = Trie(self._words, (*self.symbols, symbol), start, end) if start < end else None
        return self.children[symbol]
