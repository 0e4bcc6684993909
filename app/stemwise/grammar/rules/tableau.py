"""For a rule with ranked constraints: the winner, its nearest rivals, and what ruled each one out."""

from stemwise.fst.recipe import constraint_name, generator_name
from stemwise.fst.transducer import VIOLATION
from stemwise.grammar.folder.rulefile import Rule
from stemwise.grammar.model import Candidate, Tableau
from stemwise.grammar.prose import plain
from stemwise.grammar.rules.cascade import Cascade

_RIVALS = 4
_COMPARED = 200  # candidates nearest to the winner in spelling


def tableau(cascade: Cascade, rule: Rule, before: str, winner: str) -> Tableau:
    from rapidfuzz.distance import Levenshtein

    mark = cascade.code([VIOLATION])
    markers = [cascade.rewriter(constraint_name(rule.id, c.expression.name)) for c in rule.constraints]

    def violations(form: str) -> tuple[int, ...]:
        return tuple(min((marked.count(mark) for marked in marker.apply(form)), default=0) for marker in markers)

    best = violations(winner)
    candidates = cascade.rewriter(generator_name(rule.id)).apply(before)
    rivals: dict[str, Candidate] = {}
    for form in sorted(candidates, key=lambda form: Levenshtein.distance(form, winner))[:_COMPARED]:
        word, counts = cascade.word(form), violations(form)
        if counts > best and word != cascade.word(winner):
            lost_on = next(i for i, count in enumerate(counts) if count != best[i])
            rivals.setdefault(word, Candidate(word, counts, lost_on))
    # The nearest rival for each constraint says more than several that fail alike.
    first_for: dict[int | None, Candidate] = {}
    for rival in rivals.values():
        first_for.setdefault(rival.lost_on, rival)
    chosen = list(dict.fromkeys([*first_for.values(), *rivals.values()]))[:_RIVALS]
    return Tableau(
        tuple((constraint.title, plain(constraint.why)) for constraint in rule.constraints),
        (Candidate(cascade.word(winner), best, None), *sorted(chosen, key=lambda rival: rival.violations)),
        tuple(constraint.why for constraint in rule.constraints),
    )
