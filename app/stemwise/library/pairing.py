"""Which English goes with a line, and a teacher's changes to that."""

from collections.abc import Sequence
from typing import NamedTuple

from stemwise.store.library import Line

REACH = 4  # lines on each side; a longer paragraph is cut there


class Passage(NamedTuple):
    """The fewest lines that are known to go with some English."""

    first: int
    last: int
    text: str
    english: str


def passage_of(lines: Sequence[Line], at: int) -> Passage:
    """The line alone, the lines that share one sentence of English or, where that is unsure, the whole paragraph."""
    first = last = at
    while first > max(0, at - REACH) and _reaches(lines, at, first, first - 1):
        first -= 1
    while last < min(len(lines) - 1, at + REACH) and _reaches(lines, at, last, last + 1):
        last += 1
    chosen = lines[first : last + 1]
    english = " ".join(line.english.replace("\n", " ") for line in chosen if line.english)
    if not english:
        return Passage(at, at, lines[at].text, "")
    return Passage(first, last, " ".join(line.text for line in chosen), english)


def _reaches(lines: Sequence[Line], at: int, edge: int, beside: int) -> bool:
    same_paragraph = lines[beside].paragraph == lines[edge].paragraph
    if same_paragraph and not lines[max(edge, beside)].english:
        return True
    if lines[at].sure:
        return False
    # The doubt may be about where the paragraph ends.
    return same_paragraph or not (lines[edge].sure or lines[beside].sure)


def move_sentence(lines: Sequence[Line], at: int, step: int) -> list[Line]:
    """Give the line's first sentence of English to the line above (-1), or its last to the line below (1)."""
    changed, sentences = list(lines), lines[at].english.splitlines()
    if sentences and 0 <= at + step < len(lines):
        other = lines[at + step].english.splitlines()
        other = [*other, sentences.pop(0)] if step < 0 else [sentences.pop(), *other]
        changed[at], changed[at + step] = _with(lines[at], sentences), _with(lines[at + step], other)
    return changed


def shift_rest(lines: Sequence[Line], at: int, step: int) -> list[Line]:
    """Move the English of this line and all after it one line up (-1) or down (1). None of it is lost."""
    if not 0 <= at + step < len(lines):
        return list(lines)
    english = [line.english.splitlines() for line in lines]
    if step < 0:
        english[at - 1] += english.pop(at)
        english.append([])
    else:
        english.insert(at, [])
        last = english.pop()
        english[-1] += last
    return [_with(line, sentences) for line, sentences in zip(lines, english, strict=True)]


def confirm(lines: Sequence[Line], at: int) -> list[Line]:
    return [line._replace(sure=True) if position == at else line for position, line in enumerate(lines)]


def _with(line: Line, sentences: Sequence[str]) -> Line:
    return line._replace(english="\n".join(sentences))
