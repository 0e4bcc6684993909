"""How sure a reading is, from the evidence for it. docs/confidence.md gives the method."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from stemwise.fst.paths import Path
from stemwise.grammar.folder.scale import Evidence, Scale
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Confidence, Morpheme, Reading
from stemwise.grammar.sense import judge
from stemwise.grammar.settings import combined
from stemwise.grammar.shortcuts import replace

CLEAR_LEAD = 4.0  # a rival that trails by more says nothing further
_RIVAL_PATHS = 40
_ORDER: tuple[Confidence, ...] = ("doubtful", "likely", "sure")
_CLEAR_STEM = 4  # letters
_RARE = 3  # the level of what no course teaches
_EVERYDAY_SUFFIXES = 2
_NOT_COUNTED = 0.5  # no joins are counted for a user's stem, so its first is neither seen nor new
_MOST_LETTERS = 14  # beyond these, length is no further evidence: long junk is as easy to make as long words


class Contest:
    """The ways to divide one word, from its paths. They are looked at only if a reading needs its lead."""

    def __init__(self, grammar: Grammar, paths: Iterator[Path[Morpheme]]) -> None:
        self._grammar, self._paths = grammar, paths
        self._costs: dict[tuple[str, ...], float] | None = None

    def lead(self, reading: Reading) -> float:
        if self._costs is None:
            self._costs = self._best_costs()
        judged = reading.whole or reading
        own = _names(judged.morphemes)
        rival = min((cost for names, cost in self._costs.items() if names != own), default=math.inf)
        return rival - self._costs.get(own, judged.cost)

    def _best_costs(self) -> dict[tuple[str, ...], float]:
        """The best cost of each division. Readings that differ only in their ending are no rivals."""
        costs: dict[tuple[str, ...], float] = {}
        for path in islice(self._paths, _RIVAL_PATHS):
            if costs and path.cost > next(iter(costs.values())) + CLEAR_LEAD:
                break
            names = _names(path.items)
            if names not in costs and not judge(path.items, self._grammar.manifest.features)[0]:
                costs[names] = path.cost
        return costs


def rated(grammar: Grammar, reading: Reading, contest: Contest | None = None) -> Reading:
    """A respelling is one step less sure than the same word typed right."""
    confidence = rate(grammar, reading, contest)
    if reading.status == "respelled":
        confidence = "likely" if confidence == "sure" else "doubtful"
    return reading if confidence == reading.confidence else replace(reading, confidence=confidence)


def at_most(reading: Reading, confidence: Confidence) -> Reading:
    lower = _ORDER.index(confidence) < _ORDER.index(reading.confidence)
    return replace(reading, confidence=confidence) if lower else reading


def rate(grammar: Grammar, reading: Reading, contest: Contest | None = None) -> Confidence:
    """A generated word has no rivals, so its lead is clear."""
    if reading.teacher:
        return "sure"
    if reading.flaw or reading.status == "guessed":
        return "doubtful"
    judged = reading.whole or reading
    held_back = bool(reading.doubt) or (judged.odd and not reading.phrase)
    if reading.phrase or not needs_evidence(grammar, judged):
        return "likely" if held_back else "sure"
    lead = contest.lead(reading) if contest else CLEAR_LEAD
    if lead >= 0 and not held_back and is_everyday(grammar, judged):
        return "sure"
    confidence = by_evidence(grammar.scale, evidence_of(grammar, judged, lead))
    return "likely" if confidence == "sure" and (held_back or lead <= -CLEAR_LEAD) else confidence


def needs_evidence(grammar: Grammar, reading: Reading) -> bool:
    """A listed word, with any regular ending, rests on the dictionary."""
    if not reading.named_affixes:
        return False
    return not grammar.attested or "-".join(_names(reading.morphemes)) not in grammar.attested


def is_everyday(grammar: Grammar, reading: Reading) -> bool:
    """Whether it is what a course builds: an everyday stem and a suffix or two, each plain to see."""
    parts = [part for part in reading.parts if part.morpheme.name]
    suffixes = [part for part in parts if _is_suffix(part.morpheme)]
    if any(part.morpheme.level >= _RARE and part.morpheme.origin != "own" for part in parts):
        return False
    # A noun made from a verb is too often the name of some one thing.
    from_verb = grammar.manifest.classes[reading.stem.stem_class].english == "verb"
    if from_verb and is_cited_noun(grammar, reading) and any(part.morpheme.level > 1 for part in suffixes):
        return False
    if len(parts) == 2 and len(parts[0].text) >= _CLEAR_STEM and not is_cited_noun(grammar, reading):
        return True  # after so plain a stem, even a suffix of one letter is no accident
    return len(suffixes) <= _EVERYDAY_SUFFIXES and all(len(part.text) > 1 for part in parts)


def is_open_to_doubt(grammar: Grammar, reading: Reading) -> bool:
    """Whether another word may have been meant. A listed word whose source is unsure of it is still that word."""
    if reading.confidence != "likely":
        return reading.confidence == "doubtful"
    return not reading.phrase and (reading.odd or needs_evidence(grammar, reading.whole or reading))


def by_evidence(scale: Scale, evidence: Evidence) -> Confidence:
    if evidence.weighed(scale.meaning) >= scale.sure:
        return "sure"
    return "likely" if evidence.weighed(scale.parts) >= scale.likely else "doubtful"


def evidence_of(grammar: Grammar, reading: Reading, lead: float) -> Evidence:
    morphemes, after = reading.morphemes, grammar.weights.after
    suffixes = [part for part in reading.parts if _is_suffix(part.morpheme)]
    stem = next(part for part in reading.parts if part.morpheme.kind == "stem")
    new = [
        first
        for first, second in pairwise(morphemes)
        if _is_suffix(second) and second.id not in after.get(first.id, ())
    ]
    new_first = stem.morpheme in new
    derived, cited = _as_noun(grammar, morphemes) if suffixes else (False, False)
    return Evidence(
        base=1,
        cost=grammar.weights.total(morphemes),
        letters=min(len(reading.word), _MOST_LETTERS),
        suffixes=len(suffixes),
        rare_suffixes=sum(part.morpheme.level >= _RARE for part in suffixes),
        thin_suffixes=sum(len(part.text) <= 1 for part in suffixes),
        added_words=sum(morpheme.kind == "enclitic" for morpheme in morphemes),
        short_stem=max(0, _CLEAR_STEM - len(stem.text)),
        new_first_join=_NOT_COUNTED if new_first and stem.morpheme.origin != "bundled" else new_first,
        new_joins=len(new) - new_first,
        lead=max(-CLEAR_LEAD, min(lead, CLEAR_LEAD)),
        senseless=reading.odd,
        derived_noun=derived,
        cited_noun=cited,
    )


def is_cited_noun(grammar: Grammar, reading: Reading) -> bool:
    """As a dictionary would list it: with no subject, case or owner."""
    return _as_noun(grammar, reading.morphemes)[1]


def hedge(grammar: Grammar, reading: Reading) -> str:
    """The word to put before a reading's English. Most words whose parts mislead are nouns made with suffixes."""
    if reading.confidence != "likely":
        return "Perhaps" if reading.confidence == "doubtful" else ""
    morphemes = (reading.whole or reading).morphemes
    derived = any(map(_is_suffix, morphemes)) and _as_noun(grammar, morphemes)[0]
    return "Literally" if derived and reading.status == "known" and not reading.phrase else "Probably"


def _names(morphemes: Sequence[Morpheme]) -> tuple[str, ...]:
    return tuple([morpheme.name for morpheme in morphemes if morpheme.name])


def _is_suffix(morpheme: Morpheme) -> bool:
    return bool(morpheme.name) and morpheme.kind in ("suffix", "prefix")


def _as_noun(grammar: Grammar, morphemes: Sequence[Morpheme]) -> tuple[bool, bool]:
    """Whether the word has no subject, and whether it has no case or owner either."""
    settings = combined(grammar.tags[tag].settings for morpheme in morphemes for tag in morpheme.tags)
    return not settings.subject, not (settings.subject or settings.possessor or settings.frames)
