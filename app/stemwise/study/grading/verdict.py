"""What a learner is told about one answer."""

from dataclasses import dataclass
from typing import Literal

from stemwise.grammar.model import Reading

Cause = Literal["", "rule", "other-form", "spelling", "unknown"]


@dataclass(frozen=True)
class Verdict:
    correct: bool
    message: str
    cause: Cause = ""
    rule: str = ""
    other: Reading | None = None  # the real word that was given in place of the one asked for
    typed: str = ""
    marks: tuple[tuple[int, int], ...] = ()  # spans of `typed` to look at; an empty span is a missing letter
    about: Reading | None = None  # in a sentence, the word that was got wrong

    def pieces(self) -> list[tuple[str, bool]]:
        """The typed text in runs, each with whether it is marked. A missing letter shows as an underscore."""
        pieces, done = [], 0
        for start, end in self.marks:
            pieces += [(self.typed[done:start], False), (self.typed[start:end] or "_", True)]
            done = end
        return [piece for piece in [*pieces, (self.typed[done:], False)] if piece[0]]
