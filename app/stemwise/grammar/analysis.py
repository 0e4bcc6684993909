"""From a written word to its best readings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from stemwise.fst.lattice import Edge, Lattice
from stemwise.fst.paths import Path, cheapest_first
from stemwise.fst.spellings import Spellings
from stemwise.fst.transducer import BOUNDARY
from stemwise.grammar.explain import outcome_of
from stemwise.grammar.generation import is_blocked
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import Morpheme, Reading, Status
from stemwise.grammar.readings import UNCERTAIN, make_reading
from stemwise.grammar.source import Grammar

_ODD = 2.0
_FLAWED = 1000.0  # ranks an ungrammatical reading after every other
_SPARE_PATHS = 60  # looked at beyond those asked for, to get past repeats and flawed readings


def search(
    grammar: Grammar,
    lexicon: Lexicon,
    spellings: Spellings,
    limit: int,
    status: Status,
    allowed: Callable[[Reading], bool],
) -> list[Reading]:
    lattice = grammar.analyzer.lattice(spellings, lexicon.trie)
    paths = ranked_paths(grammar, lattice, lambda edge: known_morphemes(grammar, lexicon, edge))
    best: dict[tuple[str, str], Reading] = {}
    costs: list[float] = []
    for path in islice(paths, 3 * limit + _SPARE_PATHS):
        if len(costs) >= limit and path.cost > sorted(costs)[limit - 1]:
            break
        if is_blocked(lexicon, path.items):
            continue
        reading = make_reading(grammar, path.items, path.text.split(BOUNDARY), status, path.cost)
        if reading.flaw or reading.odd:
            reading = replace(reading, cost=path.cost + (_FLAWED if reading.flaw else _ODD))
        key = reading.analysis, reading.word
        if key in best:
            best[key] = _with_namesakes(*sorted((best[key], reading), key=lambda each: each.cost))
        elif allowed(reading):
            best[key] = reading
            costs.append(reading.cost)
    readings = sorted(best.values(), key=lambda reading: reading.cost)[:limit]
    return [_with_doubts(grammar, reading) for reading in readings] if grammar.has_uncertain_rules else readings


def ranked_paths(
    grammar: Grammar, lattice: Lattice, morphemes_on: Callable[[Edge], Sequence[Morpheme]]
) -> Iterator[Path[Morpheme]]:
    return cheapest_first(lattice, morphemes_on, grammar.weights.cost)


def known_morphemes(grammar: Grammar, lexicon: Lexicon, edge: Edge) -> Sequence[Morpheme]:
    if not edge.stem:
        return grammar.affixes_by_label.get(edge.label, ())
    form = "".join(edge.stem)
    if grammar.manifest.alphabet.split(form) != edge.stem:
        return ()  # the same characters, but other letters: n and g for ng
    classes = grammar.classes_by_label.get(edge.label, ())
    return lexicon.distinct([stem for stem in lexicon.by_form[form] if stem.stem_class in classes])


def listed_as_given(grammar: Grammar, lexicon: Lexicon, word: str) -> list[Reading]:
    """Names, loans and phrases that the rules cannot spell."""
    finals = grammar.manifest.finals
    return [
        make_reading(grammar, [stem], [word], cost=grammar.weights.total([stem]))
        for stem in lexicon.distinct(lexicon.by_form.get(word, ()))
        if any(target in finals for _, target in stem.slots) and not grammar.cascade.fits_pattern(stem)
    ]


def _with_namesakes(reading: Reading, other: Reading) -> Reading:
    if len(reading.parts) != len(other.parts) or other.flaw:
        return reading
    parts = list(reading.parts)
    for index, (part, rival) in enumerate(zip(reading.parts, other.morphemes, strict=True)):
        if rival.name and all(rival.gloss != each.gloss for each in (part.morpheme, *part.namesakes)):
            parts[index] = replace(part, namesakes=(*part.namesakes, rival))
    return replace(reading, parts=tuple(parts))


def _with_doubts(grammar: Grammar, reading: Reading) -> Reading:
    outcome = None if reading.doubt else outcome_of(grammar.cascade, reading)
    uncertain = outcome and any(change.rule.uncertain for change in outcome.changes)
    return replace(reading, doubt=UNCERTAIN) if uncertain else reading
