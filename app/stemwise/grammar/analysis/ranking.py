"""One order for the readings of a word as typed, of its respellings, and with an unknown stem."""

from collections.abc import Sequence

from stemwise.grammar.analysis.confidence import at_most
from stemwise.grammar.analysis.search import FLAWED
from stemwise.grammar.folder.scale import Scale
from stemwise.grammar.model import Reading

FEW = 2  # respellings, or guesses, that may stand among the readings of a word as typed
DESPITE_A_READING = 6.0  # added to a guess at a word that known parts can spell
_MISFIT = 4.0


def ranking_cost(reading: Reading) -> float:
    """An ending that does not fit comes last among a word's own readings, but is a mistake that people do make."""
    return reading.cost - FLAWED + _MISFIT if reading.cost >= FLAWED else reading.cost


def joint_cost(scale: Scale, reading: Reading, is_read: bool = False) -> float:
    """A respelling that would be in doubt even if it were spelt right comes after everything else."""
    if reading.status == "respelled" and reading.confidence == "doubtful":
        return FLAWED + reading.cost
    if reading.status == "guessed":
        return reading.cost + scale.guessed + (DESPITE_A_READING if is_read else 0.0)
    return ranking_cost(reading) + (scale.respelled if reading.status == "respelled" else 0.0)


def may_have_unknown_stem(known: Sequence[Reading]) -> bool:
    """An ending that does not fit its stem is a mistake to explain, not a reason to look for another stem."""
    return not known or (known[0].confidence == "doubtful" and not known[0].flaw)


def together(
    scale: Scale, known: Sequence[Reading], respelled: Sequence[Reading], guesses: Sequence[Reading], limit: int
) -> list[Reading]:
    """Each kind keeps its own order. What is not the word that was most likely meant is doubtful."""
    respelled = sorted(respelled, key=lambda reading: joint_cost(scale, reading))
    if known:
        bar = joint_cost(scale, known[0])
        respelled = [each for each in respelled if joint_cost(scale, each) < bar and not each.flaw]
    kinds = sorted(filter(None, (known, respelled, guesses)), key=lambda kind: joint_cost(scale, kind[0], bool(known)))
    if not kinds:
        return []
    best = kinds[0][0]
    meant = {each.word for each in kinds[0]} if best.status == "known" else {best.word}
    leading = [each if each.word in meant else at_most(each, "doubtful") for each in kinds[0]]
    trailing = [[at_most(each, "doubtful") for each in kind] for kind in kinds[1:]]
    return _shared_out(leading, trailing, limit)


def _shared_out(leading: list[Reading], trailing: list[list[Reading]], limit: int) -> list[Reading]:
    """Many readings of one kind differ only in their endings, so the other kinds always get some room."""
    kept = sum(min(len(kind), limit // 3) for kind in trailing)
    if leading[0].status == "known":
        kept = 0  # the word's own readings are never given up for ones that trail them
    found = leading[: max(1, limit - kept)]
    for index, kind in enumerate(trailing):
        later = sum(min(len(each), limit // 3) for each in trailing[index + 1 :])
        found += kind[: max(0, limit - len(found) - later)]
    return found
