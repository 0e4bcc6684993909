"""The stems that say a clause's verb, with whatever else of the clause they take in.

One stem may say "go home", "be hungry" or "pick berries", and a noun with a suffix says "have a dog".
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from stemwise.grammar.english import inflection, questions
from stemwise.saying.building.kit import Kit, cheapest
from stemwise.saying.building.noun_stems import word_of
from stemwise.saying.building.plans import Plan, Word, lacking
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.senses import Sense, plain_words
from stemwise.saying.meanings.vocabulary import ALONE, FIRST
from stemwise.saying.patterns import Way
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.trees import Chunk, Clause

_NARROWER, _A_FURTHER_WORD, _MOST_FURTHER = 1.2, 0.5, 3
_OTHER_LIGHT_VERB, _JUST_GO, _A_LEFT_CHUNK, _WEATHER = 0.6, 1.2, 1.0, 0.8
_SAYS_MORE = 0.5
_MOST_STEMS = 8
_MOVING = {"climb", "walk", "run", "come", "move", "head", "step", "get", "travel"}
_INTERCHANGEABLE = wordlists.LIGHT_VERBS | wordlists.LINKING_VERBS
_SMALL_WORDS = wordlists.PREPOSITIONS | wordlists.PARTICLES
_BEFORE_OBJECTS = {"to", "at", "for", "of", "about"}
_TURNS_ROUND = {"not", "no", "never", "without"}


@dataclass(frozen=True)
class Predicate:
    word: Word
    clause: Clause  # with only the chunks that are still to be said
    state: bool = False  # "be red" and "have a dog" are not actions
    wants_object: bool = False
    takes_object: bool = True
    wants_some: bool = False  # it is the stem for an indefinite object
    mood: Way = field(default_factory=Way)


def verb_stems(kit: Kit, clause: Clause) -> list[tuple[Predicate, Plan]]:
    found: dict[object, tuple[Predicate, Plan]] = {}
    heads = synonyms.alternatives(clause.verb)
    for sense in _candidates(kit, clause, heads):
        if clause.mood == "question" and sense.has_some and questions.asks(sense.stem):
            continue  # in a question, "do something" would be "do what?"
        if (sense.head in heads or sense.head in _INTERCHANGEABLE) and (matched := _matched(sense, clause, heads)):
            left, plan = matched
            # What is left will cost something to say, so a stem that takes it in has a head start.
            plan += Plan(cost=kit.vocabulary.cost(sense) + _A_LEFT_CHUNK * len(left.chunks))
            key = sense.stem.name, sense.stem.form, sense.stem.demands, sense.suffixes, left
            if key not in found or plan.cost < found[key][1].cost:
                state = sense.head in ("be", "have", "feel") or "state" in sense.stem.features
                wants = sense.has_object and "intr" not in sense.stem.features and "both" not in sense.stem.features
                takes = sense.has_object or sense.head != "be" or sense.words[-1] in wordlists.PREPOSITIONS
                found[key] = Predicate(word_of(sense), left, state, wants, takes, sense.has_some), plan
    kept = cheapest(found.values(), _MOST_STEMS)
    return [(each, plan + Plan(cost=-_A_LEFT_CHUNK * len(each.clause.chunks))) for each, plan in kept]


def _candidates(kit: Kit, clause: Clause, heads: dict[str, float]) -> Iterator[Sense]:
    """Hundreds of glosses begin with "go" or "be", so those are found by their other words."""
    for head in dict.fromkeys(head.split("-")[0] for head in heads if head != "be"):
        yield from kit.vocabulary.senses(head, "verb", ALONE if head in wordlists.LIGHT_VERBS else FIRST)
    light = sorted(head for head in _INTERCHANGEABLE if _head_cost(head, clause.verb, heads, True) is not None)
    shape = rf"\b({'|'.join(map(_with_its_s, light))}) ([\w'’{{}}/]+ ){{0,3}}§"
    typed = [word for chunk in clause.chunks for word in _words_of(chunk) if light and word != "to"]
    for word in dict.fromkeys(other for each in typed for other in synonyms.alternatives(each)):
        yield from kit.vocabulary.senses(word, "verb", shape)


def _with_its_s(verb: str) -> str:
    return f"{verb}|{inflection.third_person(verb)}"


def _words_of(chunk: Chunk) -> tuple[str, ...]:
    """Those that a gloss must have to take the chunk in. It need not have the owner of "comb their hair"."""
    noun = chunk.noun
    if noun is None:
        return plain_words([word for each in chunk.words for word in each.split("-")])
    if noun.pronoun or noun.pointer or noun.count or noun.also or (noun.owner and not noun.owner.pronoun):
        return ()
    return plain_words(noun.words) or (noun.closed,)


def _matched(sense: Sense, clause: Clause, heads: dict[str, float]) -> tuple[Clause, Plan] | None:
    """What is left of the clause once the sense has said its part; None if the sense says something else."""
    rest = list(sense.words[1:])
    left, plan = _left_over(clause, rest)
    took_in = len(left) < len(clause.chunks)
    head_cost = _head_cost(sense.head, clause.verb, heads, took_in)
    if head_cost is None:
        return None
    if "not" in rest and clause.negative:
        rest.remove("not")
        clause = replace(clause, negative=False)
    # "Look at" will do for "see the boat", but "come in" is not "come".
    has_noun = any(chunk.noun and not chunk.preposition for chunk in left)
    further = [word for word in rest if not (has_noun and word in _BEFORE_OBJECTS)]
    if further:
        is_vague = not took_in and (sense.head in wordlists.LIGHT_VERBS or head_cost >= synonyms.NEAR_COST)
        if is_vague or len(further) > _MOST_FURTHER or not _TURNS_ROUND.isdisjoint(further):
            return None
        plan += Plan(cost=_NARROWER + _A_FURTHER_WORD * (len(further) - 1), loose=True)
    plan += Plan(cost=_A_FURTHER_WORD * (len(rest) - len(further)))
    plan += Plan(cost=head_cost + _weather_cost(sense, clause), loose=head_cost >= _JUST_GO)
    return replace(clause, chunks=tuple(left)), plan


def _left_over(clause: Clause, rest: list[str]) -> tuple[list[Chunk], Plan]:
    """The chunks that the gloss's words in `rest` do not take in. Those that do are struck from it."""
    left: list[Chunk] = []
    plan = Plan()
    for chunk in _with_receiver(clause.chunks):
        taken = _take_in(chunk, rest, clause)
        if taken is not None:
            plan += taken
        elif chunk.noun and rest[-1:] == [chunk.preposition]:  # "look at": its noun is the object
            left.insert(0, Chunk(noun=chunk.noun))
            rest.pop()
        else:
            if chunk.preposition == "into" and rest[-1:] == ["in"]:  # "go in, to the house"
                rest.pop()
                plan += Plan(cost=-_SAYS_MORE)
            left.append(chunk)
    return left, plan


def _weather_cost(sense: Sense, clause: Clause) -> float:
    """ "It is cold" is likely to be said of the weather, and "I am cold" is not."""
    subject = clause.subject
    of_weather = subject is None or bool(subject.pronoun and subject.pronoun.gender == "it")
    return _WEATHER if sense.impersonal != of_weather and (sense.impersonal or sense.head == "be") else 0.0


def _with_receiver(chunks: tuple[Chunk, ...]) -> list[Chunk]:
    """ "Give me the fish" is "give the fish to me"."""
    nouns = [chunk for chunk in chunks if chunk.noun and not chunk.preposition]
    if len(nouns) != 2:
        return list(chunks)
    return [replace(chunk, preposition="to") if chunk is nouns[0] else chunk for chunk in chunks]


def _take_in(chunk: Chunk, rest: list[str], clause: Clause) -> Plan | None:
    """If the gloss has the chunk's words, strike them from `rest`."""
    words = _words_of(chunk)
    if not words or _has_another_owner(chunk, clause):
        return None
    costs = {}
    for word in words:
        others = [(cost, other) for other, cost in synonyms.alternatives(word).items() if other in rest]
        if others:
            costs[word] = min(others)
    # "Come from the house" is not "come to the house", nor "go to the store" "go store".
    preposition = chunk.preposition
    said = (
        not preposition
        or preposition in rest
        or (preposition in ("on", "for", "to", "at") and _SMALL_WORDS.isdisjoint(rest))
    )
    if words[-1] not in costs or not said:
        return None
    for word in (*(other for _, other in costs.values()), preposition):
        if word in rest:
            rest.remove(word)
    cost = sum(cost for cost, _ in costs.values())
    return Plan(cost=cost, loose=cost >= synonyms.NEAR_COST) + lacking(word for word in words if word not in costs)


def _has_another_owner(chunk: Chunk, clause: Clause) -> bool:
    owner = chunk.noun and chunk.noun.owner and chunk.noun.owner.pronoun
    subject = clause.subject and clause.subject.pronoun
    return bool(owner and owner.person != (subject.person if subject else 3))


def _head_cost(head: str, verb: str, heads: dict[str, float], took_in: bool) -> float | None:
    if head in heads:
        return heads[head]
    if not took_in:
        return None
    if {head, verb} <= {"be", "feel"} or {head, verb} <= {"get", "become", "turn"}:
        return synonyms.SAME_COST
    if head == "go" and verb in _MOVING:
        return _JUST_GO
    linking = {"be", "feel", "get", "become"}
    if {head, verb} <= linking:
        return _JUST_GO
    if {head, verb} <= {"have", "take", "go", "experience", "do"}:
        return _JUST_GO + _OTHER_LIGHT_VERB
    return None
