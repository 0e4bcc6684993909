"""Pairing a text's sentences with those of its translation, where neither lines nor paragraphs pair up.

After Gale and Church (1993): the likeliest way to cut both into small groups that translate each other. A line is sure
only if nearly all the likely ways give it the same English.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from stemwise.library.evidence import Evidence, Glosses
from stemwise.reporting import Progress, unreported
from stemwise.store.library import Line

# How often so many lines go with so many sentences of English.
_SHARES = {(1, 1): 0.68, (1, 2): 0.16, (2, 1): 0.06, (1, 3): 0.04, (2, 2): 0.01, (3, 1): 0.01, (1, 4): 0.005}
_LEFT_OUT = 5.5  # the cost of a line with no English, or of English with no line
_AT_AN_END = 3.0  # the same before or after the rest, where titles and credits stand
_MOST_LEFT_OUT, _LONGEST_PREFACE = 2, 15  # sentences of English in a row
_SAME_COUNT = 1.5  # taken off each one-to-one pair if both have as many sentences
_SURE = 0.8
# With fewer sure lines than this, the English is of another text or of a part, and those few are luck.
_FEWEST_SURE, _ENOUGH_TO_TELL = 0.35, 10
# A long text is done a stretch at a time, and the last lines of each are done again with what follows them.
_STRETCH, _OVERLAP = 200, 30
_SHORT_TEXT, _WIDE, _NARROW = 1000, 30, 6  # lines; then how many places in the English are kept in mind for each
_MARGIN = 16.0  # a place that costs this much more than the best is given up
_DRIFT = 0.15  # the cost of each sentence by which a place is ahead of or behind its share of what is left

Place = tuple[int, int]  # so many lines and so many sentences are done


class _Step(NamedTuple):
    start: Place
    stop: Place
    cost: float


def align(
    lines: Sequence[Line], english: Sequence[Line], glosses: Glosses, progress: Progress = unreported
) -> list[Line]:
    """The lines with their English. Every sentence of it goes to some line."""
    if not (lines and english):
        return list(lines)
    aligner, place = _Aligner(lines, english, Evidence(lines, english, glosses)), (0, 0)
    shares: list[list[str]] = [[] for _ in lines]
    sure, owner = [True] * len(lines), 0
    while place != aligner.end:
        progress(place[0], len(lines))
        for (start, stop, _), chance in aligner.stretch(place):
            owner = start[0] if stop[0] > start[0] else owner
            shares[owner] += [sentence.text for sentence in english[start[1] : stop[1]]]
            if chance < _SURE or start[0] == stop[0] or start[1] == stop[1]:
                for at in range(owner, max(stop[0], owner + 1)):
                    sure[at] = False
            place = stop
    if len(lines) >= _ENOUGH_TO_TELL and sum(sure) < _FEWEST_SURE * len(lines):
        sure = [False] * len(lines)
    return [line._replace(english="\n".join(shares[at]), sure=sure[at]) for at, line in enumerate(lines)]


class _Aligner:
    def __init__(self, lines: Sequence[Line], english: Sequence[Line], evidence: Evidence) -> None:
        self.end, self._evidence = (len(lines), len(english)), evidence
        self._width = _WIDE if len(lines) <= _SHORT_TEXT else _NARROW
        self._priors = {shape: -math.log(share) for shape, share in _SHARES.items()}
        if len(lines) == len(english):
            self._priors[1, 1] -= _SAME_COUNT

    def stretch(self, origin: Place) -> list[tuple[_Step, float]]:
        """The best steps from a place on, each with its probability."""
        last = min(origin[0] + _STRETCH, self.end[0])
        forward, steps = self._explore(origin, last)
        ends = {self.end: 0.0} if last == self.end[0] else {(last, j): 0.0 for j in forward[last]}
        backward, best, onward = dict(ends), dict(ends), dict[Place, _Step]()
        for step in reversed(steps):
            if step.stop in backward:
                backward[step.start] = _either(backward.get(step.start), step.cost + backward[step.stop])
                if step.cost + best[step.stop] < best.get(step.start, math.inf):
                    best[step.start], onward[step.start] = step.cost + best[step.stop], step
        path, place = [], origin
        while place not in ends and (last == self.end[0] or place[0] < last - _OVERLAP):
            step = onward[place]
            through = forward[place[0]][place[1]] + step.cost + backward[step.stop]
            path.append((step, math.exp(backward[origin] - through)))
            place = step.stop
        return path

    def _explore(self, origin: Place, last: int) -> tuple[dict[int, dict[int, float]], list[_Step]]:
        """The cost of reaching each place by any way, and the steps that were tried, in order."""
        forward: dict[int, dict[int, float]] = defaultdict(dict, {origin[0]: {origin[1]: 0.0}})
        steps, pace = [], (self.end[1] - origin[1]) / (self.end[0] - origin[0])
        for i in range(origin[0], last + 1):
            row, expected = forward[i], origin[1] + (i - origin[0]) * pace
            ranked = sorted((cost + _DRIFT * abs(j - expected), j) for j, cost in row.items())[: self._width]
            kept = [j for cost, j in ranked if cost <= ranked[0][0] + _MARGIN]
            for j in self._with_english_left_out(i, kept):
                for step in self._steps((i, j), last):
                    steps.append(step)
                    there = forward[step.stop[0]]
                    there[step.stop[1]] = _either(there.get(step.stop[1]), row[j] + step.cost)
        return forward, steps

    def _with_english_left_out(self, i: int, kept: list[int]) -> list[int]:
        """The places to go on from. At the end, whatever English is left over must be reached."""
        if i == self.end[0]:
            return list(range(min(kept), self.end[1] + 1))
        ahead = range(kept[0], min(kept[0] + (_MOST_LEFT_OUT if i else _LONGEST_PREFACE), self.end[1]) + 1)
        return sorted({*kept, *ahead})

    def _steps(self, start: Place, last: int) -> list[_Step]:
        i, j = start
        steps = [
            _Step(start, (i + 1, j), _AT_AN_END if j in (0, self.end[1]) else _LEFT_OUT),
            _Step(start, (i, j + 1), _AT_AN_END if i in (0, self.end[0]) else _LEFT_OUT),
        ]
        steps = [step for step in steps if step.stop[0] <= last and step.stop[1] <= self.end[1]]
        for (ours, theirs), prior in self._priors.items():
            if i + ours <= last and j + theirs <= self.end[1]:
                cost = prior + self._evidence.cost(i, i + ours, j, j + theirs)
                steps.append(_Step(start, (i + ours, j + theirs), cost))
        return steps


def _either(one: float | None, other: float) -> float:
    """The cost of one way or the other."""
    return other if one is None else min(one, other) - math.log1p(math.exp(-abs(one - other)))
