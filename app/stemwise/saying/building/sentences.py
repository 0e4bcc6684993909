"""Plans for a sentence: one clause, or two that "if", "because" or "and" joins."""

from dataclasses import replace

from stemwise.saying.building.clauses import ClauseBuilder
from stemwise.saying.building.kit import Kit
from stemwise.saying.building.nouns import with_and
from stemwise.saying.building.plans import BEAM, Plan, best, joined
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.clauses import clauses, predicates
from stemwise.saying.reading.noun_phrases import pronoun
from stemwise.saying.reading.trees import Clause, NounPhrase

_MOST_READINGS, _MOST_PLANS = 6, 3 * BEAM
_A_JOIN, _A_LOOSE_WORD, _FAR_FETCHED = 0.3, 3.0, 3.0


def sentence_plans(kit: Kit, words: list[str], mark: str) -> list[Plan]:
    if len(words) > 1 and words[0] in wordlists.JOINERS:
        return [with_and(kit, plan, words[0]) for plan in sentence_plans(kit, words[1:], mark)]
    builder = ClauseBuilder(kit)
    is_two_clauses = "," in words[:-1] and words[0] in wordlists.LINKS
    found = [] if is_two_clauses else _plans(builder, _readings(kit, words, mark))
    for at in _breaks(words) if kit.patterns.sentences else ():
        found += _two_clauses(kit, builder, words[:at], words[at:], mark)
    return best(found, _MOST_PLANS)


def _two_clauses(kit: Kit, builder: ClauseBuilder, first: list[str], second: list[str], mark: str) -> list[Plan]:
    joiner, second = (second[0], second[1:]) if second[0] in wordlists.JOINERS else ("", second)
    readings = [_readings(kit, half, mark) for half in (first, second)]
    if first[-1] != ",":  # only a comma sets a phrase with no verb beside a clause
        readings = [[clause for clause in each if clause.mood != "naming"] for each in readings]
    subjects = [_main_subject(each) for each in readings]
    if joiner and (shared := _with_same_subject(kit, second, readings[0])):
        # The language may have a mood that says "and" by itself.
        is_linked = joiner in kit.patterns.moods and not shared[0].negative
        readings[1] = [replace(clause, link=joiner, time="present") for clause in shared] if is_linked else shared
        joiner = "" if is_linked else joiner
    before, after = _plans(builder, readings[0], subjects[1]), _plans(builder, readings[1], subjects[0])
    after = [plan.with_words(word._replace(clause=1) for word in plan.words) for plan in after]
    after = [(with_and(kit, plan, joiner) if joiner else plan) + Plan(cost=_A_JOIN) for plan in after]
    return [plan for plan in joined(before, after, _MOST_PLANS) if _is_of_one_mind(plan)]


def _main_subject(readings: list[Clause]) -> NounPhrase | None:
    return next((clause.subject for clause in readings if clause.subject and not clause.link), None)


def _with_same_subject(kit: Kit, words: list[str], before: list[Clause]) -> list[Clause]:
    like = next((clause for clause in before if clause.subject), None)
    if like is None or like.subject is None:
        return []
    subject = like.subject
    if subject.also or not subject.pronoun:
        subject = pronoun("he/she" if subject.number == 1 and not subject.also else "they")
    found = predicates(words, kit.vocabulary.is_verb, replace(like, subject=subject))
    return [clause for clause in found if _unlikeliness(clause) < _FAR_FETCHED]


def _is_of_one_mind(plan: Plan) -> bool:
    """If "we" is two in one clause, it is two in the other."""
    return len({choice.about for choice in plan.choices}) == len({(c.about, c.chosen) for c in plan.choices})


def _breaks(words: list[str]) -> list[int]:
    """Where a second clause may begin."""
    marked = [at for at, word in enumerate(words[1:-1], 1) if word in wordlists.LINKS | wordlists.JOINERS]
    commas = [at + 1 for at, word in enumerate(words[:-1]) if word == ","]
    opens_with_link = bool(words) and words[0] in wordlists.LINKS
    unmarked = [at for at in range(3, len(words) - 1) if words[at] in wordlists.SUBJECTS] if opens_with_link else []
    return list(dict.fromkeys([*marked, *commas] or unmarked))[:2]


def _readings(kit: Kit, words: list[str], mark: str) -> list[Clause]:
    words = words[:-1] if words[-1:] == [","] else words
    found = clauses(words, kit.vocabulary.is_verb, mark) if words else []
    return sorted(found, key=_unlikeliness)[:_MOST_READINGS]


def _unlikeliness(clause: Clause) -> float:
    """A word of grammar that a reading leaves loose will be missing from all its plans."""
    loose = [
        chunk for chunk in clause.chunks if chunk.words and chunk.words[0] in wordlists.AUXILIARIES | wordlists.LINKS
    ]
    return clause.cost + _A_LOOSE_WORD * len(loose)


def _plans(builder: ClauseBuilder, readings: list[Clause], main_subject: NounPhrase | None = None) -> list[Plan]:
    found: list[Plan] = []
    for clause in readings:
        # Once a reading has been said whole, a far less likely one is not worth building.
        if found and not found[0].missing and _unlikeliness(clause) >= _FAR_FETCHED:
            break
        found = best([*found, *builder.plans(clause, main_subject)], _MOST_PLANS)
    return found
