"""From an analysis to the morphemes that it can stand for, and from those to words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from stemwise.grammar import agreement
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import START, Morpheme, Reading
from stemwise.grammar.notation import Analysis, describe, loosely
from stemwise.grammar.readings import doubt_of, make_reading

_MOST_SEQUENCES = 500
_MOST_MORPHEMES = 64


class _Place(NamedTuple):
    category: str
    used: int  # how many names
    tags: tuple[str, ...]  # those still wanted
    has_stem: bool


def generate(grammar: Grammar, lexicon: Lexicon, analysis: Analysis, chosen: Sequence[Morpheme] = ()) -> list[Reading]:
    """Every form, the one to teach first."""
    ranked = []
    analysis = _completed(lexicon, analysis, chosen)
    for morphemes in islice(sequences(grammar, lexicon, analysis, chosen), _MOST_SEQUENCES):
        if is_blocked(lexicon, morphemes) or agreement.standing(morphemes) == "rival":
            continue
        cost = grammar.weights.total(morphemes)
        variant = sum(morpheme.variant for morpheme in morphemes)
        listed = agreement.place_in_list(morphemes)
        for detours, reading in enumerate(spell(grammar, morphemes, cost)):
            rank = bool(reading.flaw), bool(reading.doubt), reading.odd, listed, round(cost, 3), variant, detours
            ranked.append((rank, reading))
    best: dict[str, Reading] = {}
    for _, reading in sorted(ranked, key=lambda pair: pair[0]):
        best.setdefault(reading.word, reading)
    # Of the endings that a stem might take, only the likeliest is worth showing.
    predicted = [word for word, form in best.items() if agreement.standing(form.morphemes) == "predicted"]
    return [form for word, form in best.items() if word not in predicted[1:]]


def _completed(lexicon: Lexicon, analysis: Analysis, chosen: Sequence[Morpheme]) -> Analysis:
    """With the tags of chosen prefixes, and those that the stem demands, unless a stem of that name needs no more."""
    missing = [tag for part in chosen if part.kind == "prefix" for tag in part.tags if tag not in analysis.tags]
    analysis = analysis._replace(tags=(*analysis.tags, *missing))
    stems = [morpheme for morpheme in chosen if morpheme.kind == "stem"] or lexicon.named("-".join(analysis.names))
    if stems and all(agreement.unmet(stem, analysis.tags) for stem in stems):
        return analysis._replace(tags=agreement.with_demands(stems[0], analysis.tags))
    return analysis


def in_order(stem: Morpheme, affixes: Sequence[Morpheme]) -> list[Morpheme]:
    """As they stand in a word."""
    return sorted([stem, *affixes], key=lambda morpheme: morpheme.kind != "prefix")


def spell(grammar: Grammar, morphemes: Sequence[Morpheme], cost: float = 0.0) -> list[Reading]:
    cascade = grammar.cascade
    if len(morphemes) == 1 and not cascade.fits_pattern(morphemes[0]):
        # A name, a loan or a phrase that the rules cannot spell stands as it was given.
        return [make_reading(grammar, morphemes, [morphemes[0].form], cost=cost)]
    readings = []
    for outcome in cascade.spell(morphemes):
        reading = make_reading(grammar, morphemes, cascade.parts(outcome.form), cost=cost)
        doubt = doubt_of(outcome)
        readings.append(replace(reading, doubt=reading.doubt or doubt) if doubt else reading)
    return readings


def is_blocked(lexicon: Lexicon, morphemes: Sequence[Morpheme]) -> bool:
    """Whether the parts disagree, or an irregular word takes the place of this regular one."""
    if agreement.disagree(morphemes):
        return True
    if not lexicon.may_be_irregular(morphemes) or any(morpheme.replaces for morpheme in morphemes):
        return False
    inner = [morpheme for morpheme in morphemes if morpheme.kind != "enclitic"]
    listed_whole = len(inner) == 1
    return not listed_whole and describe(inner).key() in lexicon.irregular


def sequences(
    grammar: Grammar, lexicon: Lexicon, analysis: Analysis, chosen: Sequence[Morpheme] = ()
) -> Iterator[tuple[Morpheme, ...]]:
    """The ways from the start to a final category that use the names in order and the tags in any order.

    `chosen` says which of several namesakes the first names stand for.
    """
    if len(analysis.names) + len(analysis.enclitics) + len(analysis.tags) <= _MOST_MORPHEMES:
        yield from _Walk(grammar, lexicon, analysis, chosen).extend((), _Place(START, 0, analysis.tags, False))


class _Walk:
    """A search through the categories that remembers where it got stuck."""

    def __init__(self, grammar: Grammar, lexicon: Lexicon, analysis: Analysis, chosen: Sequence[Morpheme]) -> None:
        self._grammar, self._lexicon, self._chosen = grammar, lexicon, chosen
        self._names, self._first_enclitic = (*analysis.names, *analysis.enclitics), len(analysis.names)
        self._stem = next((morpheme for morpheme in chosen if morpheme.kind == "stem"), None)
        self._dead_ends: set[_Place] = set()

    def extend(self, so_far: tuple[Morpheme, ...], place: _Place) -> Iterator[tuple[Morpheme, ...]]:
        if place in self._dead_ends or len(so_far) > _MOST_MORPHEMES:
            return
        alive = place.used == len(self._names) and not place.tags and place.category in self._grammar.manifest.finals
        if alive:
            yield so_far
        for morpheme, used in self._options(place):
            if (left := _without(place.tags, morpheme.tags)) is not None:
                has_stem = place.has_stem or morpheme.kind == "stem"
                for target in [target for source, target in morpheme.slots if source == place.category]:
                    for sequence in self.extend((*so_far, morpheme), _Place(target, used, left, has_stem)):
                        alive = True
                        yield sequence
        if not alive:
            self._dead_ends.add(place)

    def _options(self, place: _Place) -> Iterator[tuple[Morpheme, int]]:
        grammar, used = self._grammar, place.used
        if not place.has_stem:
            yield from self._stems_from(used)
        if used < len(self._names):
            wanted = self._chosen[used].id if used < len(self._chosen) else None
            for affix in _affixes_named(grammar, place.category, self._names[used]):
                if (affix.kind == "enclitic") == (used >= self._first_enclitic) and wanted in (None, affix.id):
                    yield affix, used + 1
        for tag in ("", *dict.fromkeys(place.tags)):
            yield from ((affix, used) for affix in grammar.affixes_after.get((place.category, "+" + tag), ()))

    def _stems_from(self, used: int) -> Iterator[tuple[Morpheme, int]]:
        lexicon = self._lexicon
        for end in range(used + 1, self._first_enclitic + 1):  # a stem's name may hold a hyphen
            name = "-".join(self._names[used:end])
            if not self._stem:
                yield from ((stem, end) for stem in lexicon.distinct(lexicon.named(name)))
            elif name == self._stem.name:
                yield from ((stem, end) for stem in lexicon.shapes_of(self._stem))


def with_bare_ending(
    grammar: Grammar, lexicon: Lexicon, analysis: Analysis, chosen: Sequence[Morpheme]
) -> tuple[Morpheme, ...]:
    """The named morphemes and an ending with no letters, for tags that the grammar knows but has no ending for."""
    if analysis.enclitics or not all(tag in grammar.tags for tag in analysis.tags):
        return ()
    stems = chosen[:1] or [stem for stem in lexicon.named(analysis.names[0]) if not stem.tags]
    suffixes = [grammar.affixes_loosely.get(loosely(name), [])[:1] for name in analysis.names[1:]]
    if not (stems and all(suffixes)):
        return ()
    ending = Morpheme("+".join(("", *analysis.tags)), "ending", "", "", (), tags=analysis.tags)
    return stems[0], *(chosen[1:] or [found[0] for found in suffixes]), ending


def _affixes_named(grammar: Grammar, category: str, name: str) -> list[Morpheme]:
    if exact := grammar.affixes_after.get((category, name)):
        return exact
    return [affix for affix in grammar.affixes_loosely.get(loosely(name), ()) if category in dict(affix.slots)]


def _without(tags: tuple[str, ...], taken: tuple[str, ...]) -> tuple[str, ...] | None:
    for tag in taken:
        if tag not in tags:
            return None
    left = list(tags)
    for tag in taken:
        left.remove(tag)
    return tuple(left)
