"""Fit a language's scale of confidence on half of the trials, and measure it on the other half."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from stemwise.grammar.analysis.confidence import is_open_to_doubt
from stemwise.grammar.analysis.logistic import Example, regress
from stemwise.grammar.analysis.ranking import DESPITE_A_READING, FEW, may_have_unknown_stem, ranking_cost
from stemwise.grammar.analysis.trials import Trial
from stemwise.grammar.folder.scale import UNFITTED, Evidence, Scale
from stemwise.grammar.language import Language
from stemwise.grammar.model import Confidence, Reading

LEAST_TRIALS = 300  # of readings that need evidence; fewer cannot settle a dozen weights
_MISLEADING = 5.0  # how much worse it is to be sure of a wrong meaning than to hedge a right one
_JUNK = 1.5  # and to call wrong parts likely than to doubt right ones
_MISSED_SLIP = 5.0  # and to miss a learner's slip than to offer a respelling, with a hedge, for an unknown word
_DISPLACED = 0.003  # of running words, the share whose own reading may be put after a respelling or a guess
_PULL, _PINNED = 5.0, 1e7
_LEAST_SHARE = 0.25  # of its unfitted weight that a kind of evidence keeps
_CONTESTS = 200  # of each kind, between a respelling and a guess
_MARGINS = [step / 2 for step in range(-20, 41)]

Outcome = tuple[float, bool, int]  # score, whether it was right, how often


class Costs(NamedTuple):
    """Of the best reading of each kind that `analyze` would weigh."""

    known: float
    respelled: float
    guessed: float


def fit(bundled: Language, trials: Sequence[Trial]) -> Scale:
    """Leaves the scale in the language's grammar, since the margins depend on the thresholds."""
    trials = [trial for trial in trials if not trial.held_out]
    scored = [(trial.evidence, trial) for trial in trials if trial.evidence]
    meaning = _weights([(evidence, trial.right, trial.count) for evidence, trial in scored], UNFITTED.meaning)
    parts = _weights([(evidence, trial.right_parts, trial.count) for evidence, trial in scored], UNFITTED.parts)
    sure = _threshold([(each.weighed(meaning), t.right, t.count) for each, t in scored], _MISLEADING)
    likely = _threshold([(each.weighed(parts), t.right_parts, t.count) for each, t in scored], _JUNK)
    scale = bundled.grammar.scale = replace(UNFITTED, meaning=meaning, parts=parts, sure=sure, likely=likely)
    guess_margin = _guess_margin(bundled, trials)
    respelled = _respelled_margin(bundled, [trial for trial in trials if trial.source == "text"], guess_margin)
    bundled.grammar.scale = replace(scale, respelled=respelled, guessed=respelled + guess_margin)
    return bundled.grammar.scale


def _weights(examples: Sequence[Example], usual: Evidence) -> Evidence:
    """The trials miss junk that the dictionary cannot explain either, and so may turn a weight round. None may."""
    priors, pulls = list(usual), [_PULL] * len(usual)
    while True:
        found = regress(examples, priors, pulls)
        free = (at for at, name in enumerate(usual._fields) if name != "base" and pulls[at] == _PULL)
        turned = [at for at in free if _is_turned(found[at], usual[at])]
        if not turned:
            return Evidence(*(round(weight, 2) + 0.0 for weight in found))
        for at in turned:
            priors[at], pulls[at] = usual[at] * _LEAST_SHARE, _PINNED


def _is_turned(weight: float, usual: float) -> bool:
    return weight / usual < _LEAST_SHARE if usual else weight > 0


def _threshold(outcomes: Iterable[Outcome], harm: float) -> float:
    """The score that does least harm, where a wrong reading above it does `harm` and a right one below it does 1."""
    ordered = sorted(outcomes)
    best, gain, most = ordered[0][0], 0.0, 0.0
    for score, is_right, count in ordered:
        gain += -count if is_right else count * harm
        if gain > most:
            best, most = score, gain
    return round(best, 2)


def _guess_margin(bundled: Language, trials: Sequence[Trial]) -> float:
    """Between a slip, which should be respelled, and a headword that is not bundled, which should not."""
    contests: list[tuple[Costs, bool]] = []
    for source in ("slip", "headword"):
        unread = [trial for trial in trials if trial.source == source and not trial.reading]
        contests += [(_costs(bundled, trial.word), source == "slip") for trial in unread[:_CONTESTS]]

    def harm(margin: float) -> float:
        mistaken = (is_slip for costs, is_slip in contests if (costs.respelled < costs.guessed + margin) != is_slip)
        return sum(_MISSED_SLIP if is_slip else 1.0 for is_slip in mistaken)

    return min(_MARGINS, key=lambda margin: (harm(margin), abs(margin)))


def _respelled_margin(bundled: Language, running: Sequence[Trial], guess_margin: float) -> float:
    """The least that leaves nearly every running word its own reading."""
    contests = [(_costs(bundled, t.word), t.count) for t in running if t.reading and (t.evidence or t.reading.flaw)]
    guessed = guess_margin + DESPITE_A_READING
    allowed = _DISPLACED * sum(trial.count for trial in running)

    def displaced(margin: float) -> int:
        return sum(n for c, n in contests if margin + min(c.respelled, c.guessed + guessed) < c.known)

    return next((margin for margin in _MARGINS if margin >= 0 and displaced(margin) <= allowed), _MARGINS[-1])


def _costs(bundled: Language, word: str) -> Costs:
    known = bundled.analyze(word, 1, respell=False, guess=False)
    if known and not is_open_to_doubt(bundled.grammar, known[0]):
        return Costs(_cost(known), math.inf, math.inf)
    guesses = bundled.guess(word, 1) if may_have_unknown_stem(known) else []
    respelled = [each for each in bundled.respellings(word, FEW) if each.confidence != "doubtful"]
    return Costs(_cost(known), _cost(respelled), _cost(guesses))


def _cost(readings: Sequence[Reading]) -> float:
    return ranking_cost(readings[0]) if readings else math.inf


def report(bundled: Language, trials: Sequence[Trial]) -> list[str]:
    """What `analyze` now says of the words that the fit did not see."""
    firsts = [(trial, next(iter(bundled.analyze(trial.word, 1)), None)) for trial in trials if trial.held_out]

    def share(source: str, test: Callable[[Trial, Reading], bool]) -> str:
        found = [(trial, first) for trial, first in firsts if trial.source == source]
        passed = sum(trial.count for trial, first in found if first and test(trial, first))
        return f"{100 * passed / max(1, sum(trial.count for trial, _ in found)):.1f}%"

    def level(source: str, confidence: Confidence) -> str:
        given = share(source, lambda _, first: first.status == "known" and first.confidence == confidence)
        wrong = share(
            source, lambda t, first: first.status == "known" and first.confidence == confidence and not t.right
        )
        return f"{confidence} {given} (wrong {wrong})"

    levels: tuple[Confidence, ...] = ("sure", "likely", "doubtful")
    mended = share("slip", lambda trial, first: first.word == trial.meant)
    taken = share("slip", lambda _, first: first.confidence == "sure")
    corrected = share("headword", lambda _, first: first.status == "respelled" and first.confidence == "likely")
    return [
        "Running words: " + ", ".join(level("text", each) for each in levels) + ".",
        "Headwords: " + ", ".join(level("headword", each) for each in levels) + f", taken for a slip {corrected}.",
        f"Slips: the meant word comes first for {mended}; another word is sure for {taken}.",
    ]
