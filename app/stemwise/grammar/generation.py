"""From an analysis to the morphemes that it can stand for, and from those to words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import START, Morpheme, Reading
from stemwise.grammar.notation import Analysis, describe, loosely
from stemwise.grammar.readings import UNCERTAIN, make_reading
from stemwise.grammar.source import Grammar

_MOST_SEQUENCES = 500
_MOST_MORPHEMES = 64


def generate(grammar: Grammar, lexicon: Lexicon, analysis: Analysis, stem: Morpheme | None = None) -> list[Reading]:
    """Every form, the one to teach first."""
    ranked = []
    for morphemes in islice(sequences(grammar, lexicon, analysis, stem), _MOST_SEQUENCES):
        if is_blocked(lexicon, morphemes):
            continue
        cost = grammar.weights.total(morphemes)
        variant = sum(morpheme.variant for morpheme in morphemes)
        for detours, reading in enumerate(spell(grammar, morphemes, cost)):
            ranked.append(
                ((bool(reading.flaw), bool(reading.doubt), reading.odd, round(cost, 3), variant, detours), reading)
            )
    best: dict[str, Reading] = {}
    for _, reading in sorted(ranked, key=lambda pair: pair[0]):
        best.setdefault(reading.word, reading)
    return list(best.values())


def spell(grammar: Grammar, morphemes: Sequence[Morpheme], cost: float = 0.0) -> list[Reading]:
    cascade = grammar.cascade
    if len(morphemes) == 1 and not cascade.fits_pattern(morphemes[0]):
        # A name, a loan or a phrase that the rules cannot spell stands as it was given.
        return [make_reading(grammar, morphemes, [morphemes[0].form], cost=cost)]
    readings = []
    for outcome in cascade.spell(morphemes):
        reading = make_reading(grammar, morphemes, cascade.parts(outcome.form), cost=cost)
        uncertain = any(change.rule.uncertain for change in outcome.changes)
        readings.append(replace(reading, doubt=reading.doubt or UNCERTAIN) if uncertain else reading)
    return readings


def is_blocked(lexicon: Lexicon, morphemes: Sequence[Morpheme]) -> bool:
    """Whether an irregular word takes the place of this regular one."""
    if not lexicon.irregular or any([morpheme.replaces for morpheme in morphemes]):
        return False
    inner = [morpheme for morpheme in morphemes if morpheme.kind != "enclitic"]
    listed_whole = len(inner) == 1
    return not listed_whole and describe(inner).key() in lexicon.irregular


def sequences(
    grammar: Grammar, lexicon: Lexicon, analysis: Analysis, stem: Morpheme | None = None
) -> Iterator[tuple[Morpheme, ...]]:
    """The ways from the start to a final category that use the names in order and the tags in any order.

    With `stem`, only that entry of its name is used, along with any listed forms that share the name.
    """
    names = (*analysis.names, *analysis.enclitics)
    if len(names) + len(analysis.tags) > _MOST_MORPHEMES:
        return

    def stems_named(name: str) -> list[Morpheme]:
        stems = lexicon.distinct(lexicon.named(name))
        if stem is None or stem.name != name:
            return stems
        own = [s for s in lexicon.named(name) if s.id == stem.id and s.gloss == stem.gloss] or [stem]
        return own + [s for s in stems if s.tags and s.id != stem.id]

    def options(category: str, used: int, tags: tuple[str, ...], has_stem: bool) -> Iterator[tuple[Morpheme, int]]:
        if not has_stem:
            for end in range(used + 1, len(analysis.names) + 1):  # a stem's name may hold a hyphen
                yield from ((found, end) for found in stems_named("-".join(names[used:end])))
        if used < len(names):
            enclitic = used >= len(analysis.names)
            named = _affixes_named(grammar, category, names[used])
            yield from ((affix, used + 1) for affix in named if (affix.kind == "enclitic") == enclitic)
        for tag in ("", *dict.fromkeys(tags)):
            yield from ((affix, used) for affix in grammar.affixes_after.get((category, "+" + tag), ()))

    def extend(
        so_far: tuple[Morpheme, ...], category: str, used: int, tags: tuple[str, ...]
    ) -> Iterator[tuple[Morpheme, ...]]:
        if used == len(names) and not tags and category in grammar.manifest.finals:
            yield so_far
        if len(so_far) >= _MOST_MORPHEMES:
            return
        for morpheme, now_used in options(category, used, tags, any(m.kind == "stem" for m in so_far)):
            if (left := _without(tags, morpheme.tags)) is not None:
                for source, target in morpheme.slots:
                    if source == category:
                        yield from extend((*so_far, morpheme), target, now_used, left)

    yield from extend((), START, 0, analysis.tags)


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
