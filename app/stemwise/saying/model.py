"""What asking "How do I say…?" gives back."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from stemwise.grammar.model import Confidence, Reading

_CONFIDENCES: tuple[Confidence, ...] = ("sure", "likely", "doubtful")


def least_sure(confidences: Iterable[Confidence]) -> Confidence:
    return max(confidences, key=_CONFIDENCES.index)


@dataclass(frozen=True)
class Choice:
    """Something that the language must say and the English did not."""

    about: str  # the English word: "we"
    options: tuple[str, ...]  # in plain words: "two of us", "three or more of us"
    chosen: str


@dataclass(frozen=True)
class Saying:
    text: str
    english: str  # rendered back from the words
    confidence: Confidence
    words: tuple[tuple[str, Reading | None], ...]  # a word of a set phrase may have no analysis
    made: Literal["teacher", "phrase", "word", "rule"]  # "rule": several words, put together by the patterns
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    choices: tuple[Choice, ...] = ()


@dataclass(frozen=True)
class Answer:
    sayings: tuple[Saying, ...] = ()  # best first
    missing: tuple[str, ...] = ()  # the English that the best saying leaves out; with no saying, what is unknown
    mended: tuple[tuple[str, str], ...] = ()  # each mistyped word, and what it was taken for
