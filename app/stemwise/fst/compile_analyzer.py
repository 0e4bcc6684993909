"""Compile the open-stem transducer. Importing this module needs `hfst`.

Rules are composed one at a time onto the morphotactics. Composed with each other first, they would describe every
string, and make a net a hundred times larger.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import count

from stemwise.fst.compile_rules import Progress
from stemwise.fst.lattice import ANALYZER
from stemwise.fst.nets import Arc, Net, compose, flatten, from_arcs, to_arcs, unflatten
from stemwise.fst.recipe import Recipe, pattern_name
from stemwise.fst.transducer import BOUNDARY, Archive


def compile_analyzer(recipe: Recipe, rules: Archive, progress: Progress) -> Archive:
    patterns = {name: unflatten(rules.transducers[pattern_name(name)], rules.symbols) for name in recipe.patterns}
    labels = sorted({link.label for link in recipe.links})
    # HFST gives meaning to some characters in a symbol, so labels pass through it as numbers.
    aliases = {label: f"<{number}>" for number, label in enumerate(labels)}
    first, *others = sorted({link.track for link in recipe.links if link.pattern})
    net, total = _spelt(recipe, first, rules, patterns, aliases, progress), len(recipe.rules) + 1
    for track in others:
        net.disjunct(_spelt(recipe, track, rules, patterns, aliases, progress))
    net = compose(net, _writing(recipe.symbols))
    progress(total, total, f"analyzer: {net.number_of_states():,} states, {net.number_of_arcs():,} arcs")
    letters = sorted({*recipe.symbols, *"".join(recipe.symbols.values())})
    symbols = ("", BOUNDARY, *letters, *labels)
    numbers = {aliases.get(symbol, symbol): number for number, symbol in enumerate(symbols)}
    return Archive(recipe.analyzer_fingerprint(), symbols, {ANALYZER: flatten(net, numbers)})


def _spelt(
    recipe: Recipe,
    track: str,
    rules: Archive,
    patterns: Mapping[str, Net],
    aliases: Mapping[str, str],
    progress: Progress,
) -> Net:
    """The words of one track, put through its rules."""
    recipe = replace(recipe, links=tuple(link for link in recipe.links if link.track == track or not link.pattern))
    entries = {link.first_rule for link in recipe.links if link.pattern}
    net, total = from_arcs([], []), len(recipe.rules) + 1
    for index in range(total):
        if index in entries:
            net.disjunct(_morphotactics(recipe, index, patterns, aliases))
            net.minimize()
        if index < len(recipe.rules) and recipe.rules[index].in_analyzer and recipe.rules[index].track == track:
            name = recipe.rules[index].expression.name
            net = compose(net, unflatten(rules.transducers[name], rules.symbols))
            progress(index + 1, total, f"{name}: {net.number_of_states():,} states, {net.number_of_arcs():,} arcs")
    return net


def _morphotactics(recipe: Recipe, first_rule: int, patterns: Mapping[str, Net], aliases: Mapping[str, str]) -> Net:
    """Labels above, underlying forms below. A label follows its morpheme, so shapes that begin alike share arcs."""
    fresh = count(1)
    entry: dict[str, int] = defaultdict(lambda: next(fresh), {recipe.start: 0})
    reached: dict[str, int] = defaultdict(lambda: next(fresh))
    arcs: list[Arc] = []
    for link in recipe.links:
        if not link.pattern:
            ends = [entry[link.source]]
            for symbol in link.symbols:
                arcs.append((ends[0], "", symbol, state := next(fresh)))
                ends = [state]
        elif link.first_rule == first_rule:
            inner, finals = to_arcs(patterns[link.pattern])
            copy: dict[int, int] = defaultdict(lambda: next(fresh))
            arcs.append((entry[link.source], "", "", copy[0]))
            arcs += [(copy[source], upper, lower, copy[target]) for source, upper, lower, target in inner]
            ends = [copy[state] for state in finals]
        else:
            continue
        arcs += [(end, aliases[link.label], "", reached[link.target]) for end in ends]
    arcs += [(state, "", BOUNDARY, entry[category]) for category, state in reached.items() if category in entry]
    return from_arcs(arcs, [reached[category] for category in recipe.finals])


def _writing(symbols: Mapping[str, str]) -> Net:
    """From symbols to the characters that they are written with."""
    fresh = count(1)
    arcs: list[Arc] = [(0, BOUNDARY, BOUNDARY, 0)]
    for symbol, written in symbols.items():
        source, upper = 0, symbol
        for character in written[:-1]:
            arcs.append((source, upper, character, state := next(fresh)))
            source, upper = state, ""
        arcs.append((source, upper, written[-1:], 0))
    return from_arcs(arcs, [0])
