"""Which of a clause's nouns, if any, is the object that the verb's ending shows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from stemwise.saying.building.verb_stems import Predicate
from stemwise.saying.patterns import Patterns, Way
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.trees import Chunk, NounPhrase

_OTHER_VALENCY, _NO_OBJECT_FOR_IT, _TAKES_NONE, _AT_AS_OBJECT, _AS_A_CHANGE = 2.2, 1.0, 4.0, 1.0, 2.0
_MADE_FOR_IT, _AT_A_PERSON = 0.8, 1.8
_LEAD_TO_OBJECTS = ("at", "for", "to")


@dataclass(frozen=True)
class Frame:
    """One way to share out the chunks."""

    object: NounPhrase | None
    others: tuple[Chunk, ...]
    way: Way
    cost: float = 0.0


def frames(
    patterns: Patterns, predicate: Predicate, is_animate: Callable[[NounPhrase | None], bool]
) -> Iterator[Frame]:
    chunks = tuple(_as_governed(patterns, predicate.clause.verb, chunk) for chunk in predicate.clause.chunks)
    nouns = [chunk for chunk in chunks if chunk.noun and not chunk.preposition]
    if not nouns:
        # "Bark at", "listen to" and "wait for" may be one verb with an object.
        nouns = [chunk for chunk in chunks if chunk.preposition in _LEAD_TO_OBJECTS and is_animate(chunk.noun)]
        cost = _NO_OBJECT_FOR_IT if predicate.wants_object else 0.0
        cost += _AT_A_PERSON if nouns and nouns[0].preposition == "at" else 0.0
        yield from _each_way(patterns, "none", None, chunks, cost)
    for chunk in nouns[:1]:
        yield from _with_object(patterns, predicate, chunk, tuple(each for each in chunks if each is not chunk))


def _each_way(
    patterns: Patterns, kind: str, noun: NounPhrase | None, others: tuple[Chunk, ...], cost: float
) -> list[Frame]:
    return [Frame(noun, others, way, cost + way.cost) for way in patterns.objects.get(kind, ())]


def _as_governed(patterns: Patterns, verb: str, chunk: Chunk) -> Chunk:
    """The patterns may give a verb's preposition a case of its own: one arrives "to" a place."""
    if verb in wordlists.GOING and not chunk.preposition and chunk.words[-1:] in (("where",), ("here",), ("there",)):
        return replace(chunk, preposition="to")
    language = ("in", *chunk.noun.words) if chunk.noun and verb in wordlists.SPEAKING else ()
    if " ".join(language) in patterns.words:
        return Chunk(words=language)
    key = f"{verb} {chunk.preposition}"
    return replace(chunk, preposition=key) if key in patterns.prepositions else chunk


def _with_object(patterns: Patterns, predicate: Predicate, chunk: Chunk, others: tuple[Chunk, ...]) -> list[Frame]:
    noun = chunk.noun
    assert noun is not None
    if not (noun.pronoun or patterns.sentences):
        return _each_way(patterns, "none", None, (chunk, *others), 0.0)
    cost = 0.0 if predicate.takes_object else _TAKES_NONE
    if noun.pronoun and noun.pronoun.gender == "it" and "thing" in patterns.objects:
        return _each_way(patterns, "thing", None, others, cost)
    if chunk.preposition or noun.pronoun:
        return _each_way(patterns, "definite", noun, others, cost + (_AT_AS_OBJECT if chunk.preposition else 0.0))
    shown, unshown = _costs_of_showing(predicate, noun)
    return [
        *_each_way(patterns, "definite", noun, others, cost + shown),
        *_each_way(patterns, "indefinite", None, (chunk, *others), cost + unshown),
    ]


def _costs_of_showing(predicate: Predicate, noun: NounPhrase) -> tuple[float, float]:
    """Of an ending that shows the object, as "the fish" calls for, and of one that does not, as "a fish" does."""
    definite, changes = noun.definite or noun.closed == "who", predicate.clause.verb in wordlists.CHANGES
    unshown = _OTHER_VALENCY if definite else 0.0
    unshown += _AS_A_CHANGE if changes else _NO_OBJECT_FOR_IT if predicate.wants_object else 0.0
    unshown -= _MADE_FOR_IT if predicate.wants_some else 0.0
    return 0.0 if definite or changes else _OTHER_VALENCY, unshown
