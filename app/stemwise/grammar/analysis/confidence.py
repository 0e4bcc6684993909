"""How sure a reading is, from the evidence for it. docs/confidence.md gives the method."""

from collections.abc import Sequence
from itertools import pairwise

from stemwise.grammar.folder.scale import Evidence, Scale
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Confidence, Morpheme, Reading
from stemwise.grammar.settings import combined

CLEAR_LEAD = 4.0  # a rival that trails by more says nothing further
_CLEAR_STEM = 4  # letters
_RARE = 3  # the level of what no course teaches
_MOST_LETTERS = 16  # beyond these, length is no further evidence: long junk is as easy to make as long words


def rate(grammar: Grammar, reading: Reading, lead: float = CLEAR_LEAD) -> Confidence:
    """Of a word as it is spelt. A generated word has no rivals, so its lead is clear."""
    if reading.teacher:
        return "sure"
    if reading.flaw or reading.status == "guessed":
        return "doubtful"
    judged = reading.whole or reading
    if reading.phrase or not needs_evidence(grammar, judged):
        return "likely" if reading.doubt or (reading.odd and not reading.phrase) else "sure"
    confidence = by_evidence(grammar.scale, evidence_of(grammar, judged, lead))
    return "likely" if confidence == "sure" and (reading.doubt or reading.odd) else confidence


def needs_evidence(grammar: Grammar, reading: Reading) -> bool:
    """A listed word, with any regular ending, rests on the dictionary."""
    if not reading.named_affixes:
        return False
    names = [morpheme.name for morpheme in reading.morphemes if morpheme.name]
    return not grammar.attested or "-".join(names) not in grammar.attested


def by_evidence(scale: Scale, evidence: Evidence) -> Confidence:
    if evidence.weighed(scale.weights) >= scale.sure:
        return "sure"
    return "likely" if for_the_parts(evidence).weighed(scale.weights) >= scale.likely else "doubtful"


def for_the_parts(evidence: Evidence) -> Evidence:
    """Without what tells only against the meaning: a noun with a meaning of its own still has its parts."""
    return evidence._replace(derived_noun=0, cited_noun=0)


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
        new_first_join=new_first,
        new_joins=len(new) - new_first,
        lead=max(-CLEAR_LEAD, min(lead, CLEAR_LEAD)),
        senseless=reading.odd,
        derived_noun=derived,
        cited_noun=cited,
    )


def may_have_own_meaning(grammar: Grammar, reading: Reading) -> bool:
    """Whether it is a noun made with suffixes, as most words whose parts mislead are."""
    morphemes = (reading.whole or reading).morphemes
    return not reading.phrase and any(map(_is_suffix, morphemes)) and _as_noun(grammar, morphemes)[0]


def _is_suffix(morpheme: Morpheme) -> bool:
    return bool(morpheme.name) and morpheme.kind in ("suffix", "prefix")


def _as_noun(grammar: Grammar, morphemes: Sequence[Morpheme]) -> tuple[bool, bool]:
    """Whether the word has no subject, and whether it has no case or owner either."""
    settings = combined(grammar.tags[tag].settings for morpheme in morphemes for tag in morpheme.tags)
    return not settings.subject, not (settings.subject or settings.possessor or settings.frames)
