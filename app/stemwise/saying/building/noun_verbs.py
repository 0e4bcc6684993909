"""Verbs that are a noun with a suffix: "have a dog", "be in the house", "be my father"."""

from collections.abc import Iterator
from dataclasses import replace

from stemwise.saying.building.kit import Kit, cheapest, plan_of
from stemwise.saying.building.noun_stems import things_that_are
from stemwise.saying.building.nouns import describers, numbers, stems_of
from stemwise.saying.building.plans import IN_THE_VERB, NounStem, Plan, lacking
from stemwise.saying.building.verb_stems import Predicate
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.templates import Template
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.trees import MANY, Chunk, Clause, NounPhrase

_ONE_WORD, _THE_IS_LOST, _BE_A_THING, _NOT_APART, _ADJECTIVE_AS_NOUN = 0.3, 2.5, 0.3, 1.0, 1.0
_MOST = 8
_ALIKE = {"in": "at", "on": "at", "among": "at", "inside": "at", "into": "to"}
_STATES = ("be", "have", "there", "need", "want")


def noun_verbs(kit: Kit, clause: Clause) -> list[tuple[Predicate, Plan]]:
    found: list[tuple[Predicate, Plan]] = []
    verbs = synonyms.alternatives(clause.verb) if clause.subject else {"there": 0.0}
    templates = [template for template in kit.templates.verb_makers if template.words[0] in verbs]
    for chunk in clause.chunks:
        rest = replace(clause, chunks=tuple(other for other in clause.chunks if other is not chunk))
        if chunk.noun is None:
            found += _be_there(kit, rest, chunk)
        elif not (chunk.noun.pronoun or chunk.noun.also):
            found += [*_be_ones(kit, rest, chunk), *_be_from(kit, rest, chunk)]
            for template in templates:
                cost = verbs[template.words[0]]
                for predicate, plan in _incorporated(kit, rest, chunk, template):
                    found.append((predicate, plan + Plan(cost=cost, loose=cost >= synonyms.NEAR_COST)))
    return cheapest(found, _MOST)


def _incorporated(kit: Kit, clause: Clause, chunk: Chunk, template: Template) -> Iterator[tuple[Predicate, Plan]]:
    noun, left = _fitted(chunk, template), _left_by(template, clause)
    if noun is None or left is None:
        return
    verb = template.words[0]
    cost = template.cost + (0.0 if verb in _STATES else _ONE_WORD)
    cost += _NOT_APART if left.negative else 0.0  # a suffix that says "not have" is better
    if noun.definite and not chunk.preposition and template.slot != "the_n" and verb != "be":
        cost += _THE_IS_LOST
    several = f"{noun.closed} of several"
    if several in kit.patterns.words and clause.subject and clause.subject.number > 1:
        noun = replace(noun, closed=several)
    for stem, plan in _stems(kit, noun, template):
        if word := kit.extended(stem.word._replace(tags=()), template.affix):
            predicate = Predicate(word, left, verb in _STATES, template.has_object, template.has_object)
            for beside in _left_beside(kit, noun, stem, template, bool(chunk.preposition)):
                yield predicate, plan + beside + Plan(cost=cost)


def _left_by(template: Template, clause: Clause) -> Clause | None:
    """The clause without a "not" that the template says, and with the object that it asks for."""
    if "not" in template.flags:
        if not clause.negative:
            return None
        clause = replace(clause, negative=False)
    if not template.has_object:
        return clause
    for place in clause.chunks:  # "put berries in the bowl"
        if place.noun and place.preposition in template.words:
            others = (chunk for chunk in clause.chunks if chunk is not place)
            return replace(clause, chunks=(Chunk(noun=place.noun), *others))
    return None


def _fitted(chunk: Chunk, template: Template) -> NounPhrase | None:
    """The noun phrase without what the template says, if it has all of that and nothing that a suffix cannot say."""
    noun, preposition = chunk.noun, _ALIKE.get(chunk.preposition, chunk.preposition)
    for word in template.words[2 if template.words[0] == "there" else 1 :]:
        if preposition and _ALIKE.get(word, word) == preposition:
            preposition = ""
        elif noun and not (template.has_object and word in wordlists.PREPOSITIONS):
            noun = _without(noun, word, is_place=bool(chunk.preposition))
    return None if preposition or noun is None or noun.owner or noun.pointer else noun


def _without(noun: NounPhrase, word: str, is_place: bool) -> NounPhrase | None:
    if word == noun.count:
        return replace(noun, count="")
    if word in noun.words[:-1]:
        return replace(noun, words=tuple(each for each in noun.words if each != word))
    if noun.owner and noun.owner.pronoun and noun.owner.pronoun.word in word.split("/"):
        return replace(noun, owner=None)
    return noun if word == "two" and is_place else None  # a noun that is always dual needs no "two"


def _stems(kit: Kit, noun: NounPhrase, template: Template) -> list[tuple[NounStem, Plan]]:
    found = stems_of(kit, noun)
    if template.words == ("be",) and len(noun.words) == 1:
        things = [(NounStem(word), plan + Plan(cost=_BE_A_THING)) for word, plan in things_that_are(kit, noun.words[0])]
        # With no article, "it is cold" or "it is light" does not name a thing.
        bare = noun.number == 1 and not noun.article and not noun.definite
        found = things + [
            (stem, plan + Plan(cost=_ADJECTIVE_AS_NOUN if bare else 0.0, loose=bare)) for stem, plan in found
        ]
    return found


def _left_beside(kit: Kit, noun: NounPhrase, stem: NounStem, template: Template, is_place: bool) -> list[Plan]:
    """A noun in a verb has no number. Words that count or describe it stay outside, as an indefinite object."""
    if is_place and template.words[0] == "be":  # these suffixes do show the number
        shown = 2 if "two" in template.words else MANY if template.slot == "ns" else 1
        fitting = [plan for number, plan in numbers(kit, noun, stem) if number == shown]
        return [] if stem.describers or noun.count else fitting
    if not (noun.count or stem.describers):
        return [Plan()]
    if not kit.patterns.sentences:
        return [lacking([noun.count])]
    tags = (*kit.patterns.role_tags("some"), *kit.persons.number_tags(min(noun.number, MANY)))
    before, after = describers(kit, noun, stem, tags)[-1]
    return [(before + after).placed("asking" if noun.asks else "object", IN_THE_VERB)]


def _be_there(kit: Kit, clause: Clause, chunk: Chunk) -> Iterator[tuple[Predicate, Plan]]:
    ways = kit.patterns.words.get(" ".join(chunk.words), ()) if clause.verb == "be" and not chunk.preposition else ()
    for way in kit.patterns.words.get(f"be {' '.join(chunk.words)}", ()) if clause.verb == "be" else ():
        stem = kit.listed(way)
        if word := stem and kit.following(stem, way):
            yield Predicate(word, clause, state=True, takes_object=False), plan_of(way)
    for way in ways:
        place = kit.listed(way)
        for template in kit.templates.verb_makers:
            if place and (template.words, template.slot) == (("be",), "x"):
                kept = tuple(tag for tag in place.tags if tag in place.stem.tags)
                if word := kit.extended(place._replace(tags=kept), template.affix):
                    yield Predicate(word, clause, state=True, takes_object=False), plan_of(way)


def _be_from(kit: Kit, clause: Clause, chunk: Chunk) -> Iterator[tuple[Predicate, Plan]]:
    """The patterns may list the suffixes for a verb with its preposition: "be from" is "be a resident of"."""
    noun = chunk.noun
    if noun is None or noun.owner or noun.pointer or noun.count:
        return
    for way in kit.patterns.words.get(f"{clause.verb} {chunk.preposition}", ()):
        for stem, plan in stems_of(kit, noun):
            if not stem.describers and (word := kit.following(stem.word, way)):
                yield Predicate(word, clause, state=True, takes_object=False), plan + plan_of(way)


def _be_ones(kit: Kit, clause: Clause, chunk: Chunk) -> Iterator[tuple[Predicate, Plan]]:
    """ "He is my father" is said as "I have him as a father"."""
    noun = chunk.noun
    if not (clause.verb == "be" and clause.subject and noun and noun.owner) or chunk.preposition:
        return
    turned = replace(clause, subject=noun.owner, chunks=(Chunk(noun=clause.subject), *clause.chunks))
    for template in kit.templates.verb_makers:
        if template.words == ("have", "as"):
            for stem, plan in stems_of(kit, noun):
                if not stem.describers and (word := kit.extended(stem.word, template.affix)):
                    yield Predicate(word, turned, state=True, wants_object=True), plan + Plan(cost=template.cost)
