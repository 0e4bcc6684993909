"""How well some lines and some sentences of English fit each other: by length, glosses, names and punctuation."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from stemwise.dictionary.concordance import words_of
from stemwise.dictionary.english_words import FUNCTION_WORDS
from stemwise.grammar.english.inflection import past
from stemwise.store.library import Line

Glosses = Callable[[str], Sequence[str]]  # from a line to the meaning of each of its words that is known

# Costs are in nats: a pairing that costs 1 more is e times less likely.
_SPREAD = 0.36  # of the logarithm of the ratio of two lengths
_SMOOTHING = 12  # letters added to both lengths, as short sentences vary most
_WORST_LENGTH = 5.0
_TRANSLATED = 0.35  # how often a word's gloss is in the translation
_BOTH_END, _ONE_ENDS, _ENDS_INSIDE = -1.5, 0.7, 2.0  # a paragraph
_SAME_MARK, _LONE_MARK = -0.6, 0.5
_MARKS = (("?", r"\?(?!\w)"), ("!", "!"), ("quote", '[“”"«»]'))
_NAME_LETTERS = 5


@dataclass(frozen=True)
class Span:
    """One or more sentences in a row."""

    letters: int
    clues: tuple[frozenset[str], ...]  # for each word of the language, what its English may have; for English, one set
    marks: frozenset[str]
    ends_paragraph: bool
    breaks: int = 0  # paragraphs that end inside it


class Evidence:
    def __init__(self, lines: Sequence[Line], english: Sequence[Line], glosses: Glosses) -> None:
        self._lines, self._english, self._glosses = lines, english, glosses
        self._counts = Counter(clue for sentence in english for clue in _english_clues(sentence.text))
        self.ratio = sum(len(each.text) for each in english) / sum(len(each.text) for each in lines)
        self._has_paragraphs = all(0 < side[-1].paragraph < 0.8 * len(side) for side in (lines, english))
        self._ours, self._theirs = lru_cache(4096)(self._our_span), lru_cache(4096)(self._their_span)

    def cost(self, start: int, stop: int, english_start: int, english_stop: int) -> float:
        ours, theirs = self._ours(start, stop), self._theirs(english_start, english_stop)
        longer = math.log((theirs.letters + _SMOOTHING) / (ours.letters * self.ratio + _SMOOTHING))
        cost = min((longer / _SPREAD) ** 2 / 2, _WORST_LENGTH + abs(longer))
        cost += _SAME_MARK * len(ours.marks & theirs.marks) + _LONE_MARK * len(ours.marks ^ theirs.marks)
        if self._has_paragraphs:
            cost += _ENDS_INSIDE * (ours.breaks + theirs.breaks)
            cost += (0, _ONE_ENDS, _BOTH_END)[ours.ends_paragraph + theirs.ends_paragraph]
        sentences = (english_stop - english_start) / len(self._english)
        for clues in ours.clues:
            if shared := clues & theirs.clues[0]:
                by_chance = sentences * min(self._counts[clue] for clue in shared) * math.sqrt(len(clues))
                cost -= math.log1p(_TRANSLATED / by_chance)
        return cost

    def _our_span(self, start: int, stop: int) -> Span:
        if stop - start > 1:
            return _joined(self._ours(start, stop - 1), self._ours(stop - 1, stop))
        text = self._lines[start].text
        clues = [*map(_gloss_clues, self._glosses(text)), *(frozenset([_name(word)]) for word in words_of(text))]
        return _span(self._lines, start, tuple(each for each in set(clues) if not each.isdisjoint(self._counts.keys())))

    def _their_span(self, start: int, stop: int) -> Span:
        if stop - start == 1:
            return _span(self._english, start, (_english_clues(self._english[start].text),))
        both = _joined(self._theirs(start, stop - 1), self._theirs(stop - 1, stop))
        return replace(both, clues=(frozenset().union(*both.clues),))


def _span(side: Sequence[Line], at: int, clues: tuple[frozenset[str], ...]) -> Span:
    text = side[at].text
    marks = frozenset(name for name, pattern in _MARKS if re.search(pattern, text))
    return Span(len(text), clues, marks, at + 1 == len(side) or side[at + 1].paragraph != side[at].paragraph)


def _joined(one: Span, other: Span) -> Span:
    breaks = one.breaks + one.ends_paragraph
    return Span(
        one.letters + other.letters, one.clues + other.clues, one.marks | other.marks, other.ends_paragraph, breaks
    )


def _english_clues(sentence: str) -> frozenset[str]:
    """Its words, and apart from them its names and numbers, which the language may spell much as English does."""
    names = (word for name in re.findall(r"\b[A-ZÀ-Ý]\w{3,}|\d+", sentence) for word in words_of(name))
    return frozenset([*_gists(sentence), *(_name(name) for name in names if name not in FUNCTION_WORDS)])


@lru_cache(maxsize=4096)
def _gloss_clues(gloss: str) -> frozenset[str]:
    words = [word for word in words_of(re.sub(r"\(.*?\)", "", gloss)) if word not in FUNCTION_WORDS]
    return frozenset(_gist(form) for word in words for form in (word, past(word)))


def _gists(text: str) -> list[str]:
    return [_gist(word) for word in words_of(text) if word not in FUNCTION_WORDS]


def _gist(word: str) -> str:
    """Much the same for the forms of one word."""
    return re.sub(r"(?<=\w\w\w)(ing|ed|es|s|e|y)$", "", word)[:5]


def _name(word: str) -> str:
    return f"={word[:_NAME_LETTERS]}"
