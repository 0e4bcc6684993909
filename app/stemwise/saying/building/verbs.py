"""Add to a verb's stem the suffixes and tags for "want to", "again", time, "not" and mood."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from stemwise.grammar.english.wordlists import HABITUAL, SIMPLE
from stemwise.saying.building.adverbs import adverb_words
from stemwise.saying.building.kit import Kit, cheapest, plan_of
from stemwise.saying.building.plans import Plan, lacking
from stemwise.saying.building.verb_stems import Predicate
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.templates import Template
from stemwise.saying.patterns import Way
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.trees import DOER, Chunk, Clause

Option = tuple[Predicate, Plan]

_MOST, _MOST_SUFFIXES = 10, 2
_NOT_APART, _AS_FUTURE, _AS_SUFFIX = 0.8, 0.8, 0.2
_GOVERNORS = {"have": "must", "need": "must", "go": "go off", "be able": "can", "use": "used"}
_COMMANDS = ("command", "wish")


def with_suffixes(kit: Kit, predicate: Predicate, plan: Plan) -> list[Option]:
    """The verb with all but its persons. Suffixes go on in the order of their scope, the narrowest first."""
    adverbs = [chunk for chunk in predicate.clause.chunks if chunk.words and not chunk.preposition]
    guesses = [chunk for chunk in adverbs if chunk.words[0] in wordlists.GUESSES]
    habits = [chunk for chunk in adverbs if chunk.words[0] in HABITUAL]
    options = [(predicate, plan)]
    for chunk in adverbs:
        if chunk not in (*guesses, *habits):
            options = _then(options, partial(_adverb, kit, chunk))
    for governor in reversed(predicate.clause.governors):
        options = _then(options, partial(_governed, kit, governor))
    for chunk in habits:
        options = _then(options, partial(_adverb, kit, chunk))
    options = _then(options, partial(_in_mood, kit))
    options = _then(options, partial(_in_time, kit))
    for chunk in guesses:
        options = _then(options, partial(_adverb, kit, chunk))
    return options


def _then(options: list[Option], step: Callable[[Predicate], Iterable[Option]]) -> list[Option]:
    return cheapest([(new, plan + more) for old, plan in options for new, more in step(old)], _MOST)


def _by_suffix(kit: Kit, predicate: Predicate, english: str) -> list[Option]:
    found = []
    for template, cost in kit.templates.modifiers("verb", english):
        word, clause = kit.extended(predicate.word, template.affix), _after(template, predicate.clause)
        if word and clause and not template.has_object:
            cost_of_not = _NOT_APART if clause.negative else 0.0
            plan = Plan(cost=template.cost + cost + cost_of_not, loose=cost >= synonyms.NEAR_COST)
            state = predicate.state or "simple" in template.flags or template.words[0] in HABITUAL
            found.append((replace(predicate, word=word, clause=clause, state=state), plan))
    return cheapest(found, _MOST_SUFFIXES)


def _after(template: Template, clause: Clause) -> Clause | None:
    """What is left to say once a suffix has said "cannot" or "not yet"; None if it says more than the clause does."""
    if "not" in template.flags:
        if not clause.negative:
            return None
        clause = replace(clause, negative=False)
    for time in ("past", "perfect", "future"):
        if time in template.flags:
            return (
                replace(clause, time="state")
                if clause.time == time or {time, clause.time} == {"past", "perfect"}
                else None
            )
    return clause


def _adverb(kit: Kit, chunk: Chunk, predicate: Predicate) -> list[Option]:
    """As a suffix, or left to be a word of its own."""
    left = replace(predicate.clause, chunks=tuple(each for each in predicate.clause.chunks if each != chunk))
    found = _by_suffix(kit, replace(predicate, clause=left), "-".join(chunk.words))
    if found and adverb_words(kit, chunk, ())[0].missing:
        return found
    return [(predicate, Plan()), *((each, plan + Plan(cost=_AS_SUFFIX)) for each, plan in found)]


def _governed(kit: Kit, governor: str, predicate: Predicate) -> list[Option]:
    if governor.endswith(DOER):
        return _caused(kit, governor.split()[0], predicate)
    names = dict.fromkeys([governor, _GOVERNORS.get(governor, governor)])
    if governor in ("have", "go"):  # "have to" and "go to", not the plain verbs
        names.pop(governor)
    found = [each for name in names for each in _by_suffix(kit, predicate, name)]
    if governor == "be going" and predicate.clause.time == "present":
        found.append((replace(predicate, clause=replace(predicate.clause, time="future")), Plan(cost=_AS_FUTURE)))
    found = found or [(predicate, lacking([governor]))]
    lasting = governor in SIMPLE | wordlists.MODALS or governor.startswith("be ")
    return [(replace(each, state=lasting), plan) for each, plan in found]


def _caused(kit: Kit, governor: str, predicate: Predicate) -> list[Option]:
    """The one who is asked is the object, unless the inner verb has an object of its own."""
    chunks = predicate.clause.chunks
    preposition = "to" if any(chunk.noun and not chunk.preposition for chunk in chunks) else ""
    chunks = tuple(replace(chunk, preposition=preposition) if chunk.preposition == DOER else chunk for chunk in chunks)
    caused = replace(predicate, clause=replace(predicate.clause, chunks=chunks), state=governor == "want")
    found = []
    for template, cost in kit.templates.modifiers("verb", governor):
        word = kit.extended(predicate.word, template.affix)
        if word and template.has_object and "not" not in template.flags:
            plan = Plan(cost=template.cost + cost, loose=cost >= synonyms.NEAR_COST)
            found.append((replace(caused, word=word, wants_object=True, takes_object=True, wants_some=False), plan))
    return cheapest(found, _MOST_SUFFIXES)


def _in_mood(kit: Kit, predicate: Predicate) -> Iterator[Option]:
    clause, moods = predicate.clause, kit.patterns.moods
    name = clause.link or clause.mood
    if clause.mood in _COMMANDS and clause.negative:
        name, clause = "command not", replace(clause, negative=False)
    elif clause.time in ("past", "perfect") and f"{name} past" in moods:
        name, clause = f"{name} past", replace(clause, time="state")
    elif clause.link and clause.link != "because" and clause.time in ("present", "future", "ongoing"):
        clause = replace(clause, time="state")
    lost = Plan()
    if clause.link and name not in moods:
        name, lost = "statement", lacking([clause.link])
    for way in moods.get(name, ()):
        # An enclitic goes on last, so it waits beside the verb until then.
        word = kit.following(predicate.word, replace(way, enclitics=()))
        if word:
            yield replace(predicate, word=word, clause=clause, mood=way), plan_of(way) + lost


def _in_time(kit: Kit, predicate: Predicate) -> Iterator[Option]:
    clause, times = predicate.clause, kit.patterns.times
    time = clause.time
    if clause.mood in _COMMANDS:
        time = "command" if "command" in times else "state"
    elif time in ("present", "ongoing") and (predicate.state or (clause.verb in SIMPLE and time == "present")):
        time = "state"
    if clause.negative and f"{time} not" in times:
        steps = [times[f"{time} not"]]
    else:
        steps = [times.get(time, ()), *([times.get("not", ())] if clause.negative else [])]
    options = [(predicate, Plan(loose=time == "passive"))]
    for ways in steps:
        options = _then(options, partial(_in_ways, kit, ways))
    yield from options


def _in_ways(kit: Kit, ways: tuple[Way, ...], predicate: Predicate) -> list[Option]:
    found = []
    for way in ways:
        word = kit.following(predicate.word, way) if kit.suits(way, predicate.word) else None
        if word:
            found.append((replace(predicate, word=word), plan_of(way)))
    least = min((plan.cost for _, plan in found), default=0.0)
    return [(each, plan + Plan(cost=-least)) for each, plan in found]
