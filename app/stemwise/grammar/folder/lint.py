"""Find the faults in a language folder, and run every rule's examples."""

import fnmatch
from collections.abc import Iterator
from itertools import islice
from unicodedata import normalize

from stemwise.grammar import notation
from stemwise.grammar.folder.compiling import stale_files, undeclared_symbols
from stemwise.grammar.folder.phrase_faults import phrase_faults
from stemwise.grammar.folder.rulefile import PRONOUNCE, Rule
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.generation import forms as generation
from stemwise.grammar.language import Language
from stemwise.grammar.model import START
from stemwise.grammar.rules.cascade import Outcome


def faults(grammar: Grammar) -> list[str]:
    stale = stale_files(grammar)
    found = [f"{path} is stale: run `stemwise build {grammar.manifest.code}`." for path in stale]
    found += [*undeclared_symbols(grammar), *_unused_definitions(grammar), *_table_faults(grammar)]
    found += _agreement_faults(grammar)
    if grammar.rules_path not in stale:
        language = Language(grammar)
        found += [
            f"{grammar.folder}: the stem {stem.id} ({stem.form}) does not match its class's pattern."
            for stem in grammar.stems
            if not grammar.cascade.fits_pattern(stem)
        ]
        found += [fault for rule in grammar.rulebook.rules for fault in _rule_faults(language, rule)]
    if not stale:
        found += phrase_faults(Language(grammar))
    return found


def starting_points(
    language: Language, source: str, pronouncing: bool = False, track: str = ""
) -> list[tuple[str, list[Rule]]]:
    """The coded forms that an analysis, an underlying form or a word starts as, each with the rules that it meets."""
    cascade, alphabet = language.grammar.cascade, language.alphabet
    if pronouncing:
        return [(cascade.code(alphabet.symbols_of_word(alphabet.normalise(source))), cascade.pronouncing)]
    sequences = generation.sequences(language.grammar, language.lexicon, notation.parse(source))
    points = [
        (cascade.underlying(m.form for m in found), cascade.rules_for(next(m for m in found if m.kind == "stem")))
        for found in islice(sequences, 200)
    ]
    return points or [(cascade.underlying(source.split("^")), cascade.rules_for(None, track))]


def _rule_faults(language: Language, rule: Rule) -> Iterator[str]:
    place = f"{rule.expression.place}: {rule.id}"
    if not rule.silent and not (rule.title and rule.why):
        yield f"{place} needs a title and a why."
    if rule.trigger and rule.trigger not in language.alphabet.written:
        yield f"{place} has the trigger {rule.trigger!r}, which is not a symbol."
    if not rule.examples:
        yield f"{place} has no example."
    for source, word in rule.examples:
        yield from _example_faults(language, rule, source, word)


def _example_faults(language: Language, rule: Rule, source: str, word: str) -> Iterator[str]:
    place, cascade = f"{rule.expression.place}: {rule.id}", language.grammar.cascade
    points = starting_points(language, source, rule.stage == PRONOUNCE, rule.track)
    outcomes = [o for form, rules in points for o in cascade.run(form, rules, rule.accept_only)]
    reaching = [outcome for outcome in outcomes if normalize("NFC", cascade.word(outcome.form)) == word]
    if not reaching:
        made = ", ".join(dict.fromkeys(cascade.word(outcome.form) for outcome in outcomes[:6])) or "nothing"
        yield f"{place}: {source} gives {made}, not {word}."
    elif not any(_changed_by(o, rule) for o in reaching) and not _filters(language, rule, points):
        yield f"{place} does nothing in its example {source}."
    if any(c.before.count(cascade.boundary) != c.after.count(cascade.boundary) for o in reaching for c in o.changes):
        yield f"{place}: in {source}, a rule adds or removes a ^."


def _changed_by(outcome: Outcome, rule: Rule) -> bool:
    return any(change.rule is rule for change in outcome.changes)


def _filters(language: Language, rule: Rule, points: list[tuple[str, list[Rule]]]) -> bool:
    cascade = language.grammar.cascade
    return any(
        not cascade.rewriter(rule.id).apply(outcome.form)
        for form, rules in points
        if rule in rules
        for outcome in cascade.run(form, rules[: rules.index(rule)], rule.accept_only)
    )


def _unused_definitions(grammar: Grammar) -> Iterator[str]:
    book = grammar.rulebook
    expressions = [*book.definitions, *(rule.expression for rule in book.rules)]
    expressions += [constraint.expression for rule in book.rules for constraint in rule.constraints]
    used = {name for expression in expressions for name in expression.words}
    used |= {stem_class.pattern for stem_class in grammar.manifest.classes.values()}
    return (
        f"{each.place}: {each.name} is defined but never used." for each in book.definitions if each.name not in used
    )


def _agreement_faults(grammar: Grammar) -> Iterator[str]:
    endings = {(affix.tags[0], affix.form) for affix in grammar.affixes if affix.after}
    for morpheme in grammar.morphemes:
        for tag, _, form in morpheme.endings:
            if (tag, form) not in endings:
                yield f"{grammar.folder}: {morpheme.id} lists {tag}=-{form}, but there is no such ending."
        for pattern in (each for demand in morpheme.demands for each in demand.removeprefix("!").split("|")):
            if not fnmatch.filter(grammar.tags, pattern):
                yield f"{grammar.folder}: {morpheme.id} demands {pattern}, which is not in tags.tsv."


def _table_faults(grammar: Grammar) -> Iterator[str]:
    manifest, folder = grammar.manifest, grammar.folder
    slots = {slot for affix in grammar.affixes for slot in affix.slots}
    slots |= {slot for stem_class in manifest.classes.values() for slot in stem_class.slots}
    sources, targets = {source for source, _ in slots}, {target for _, target in slots}
    yield from (f"{folder}: nothing leads to the category {c}." for c in sorted(sources - targets - {START}))
    yield from (f"{folder}: nothing follows the category {c}." for c in sorted(targets - sources - {*manifest.finals}))
    for morpheme in grammar.morphemes:
        if morpheme.name and not (morpheme.gloss or morpheme.tags or morpheme.variant):
            yield f"{folder}: {morpheme.id} has no gloss."
    for layout in grammar.layouts:
        used = {tag for tags in (layout.tags, layout.options, *layout.rows, *layout.columns) for tag in tags}
        unknown = (used - grammar.tags.keys()) | ({*layout.fits} - targets - manifest.classes.keys())
        yield from (
            f"{folder / 'paradigms.tsv'}: {layout.id} names {name}, which is unknown." for name in sorted(unknown)
        )
    if grammar.import_rules.whole_words not in manifest.classes:
        yield f"{folder / 'import.toml'}: whole_words is not a class of the manifest."
