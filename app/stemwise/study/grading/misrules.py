"""The words that come out when the rules are followed wrongly: one left out, one forced, or none used at all."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Literal, NamedTuple

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.folder.rulefile import Rule
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.grammar.rules.cascade import Cascade, Outcome
from stemwise.grammar.rules.explain import outcome_of
from stemwise.grammar.rules.tableau import tableau

_BEAM = 24  # runs kept that leave out several rules
_MOST_RUNS = 64  # of any kind: a rule with many outputs would multiply them at every step
_MOST_FORCED = 12  # outputs of one forced rule that are followed to the end
_MOST_SPELLINGS = 256
_OPTIONAL = re.compile(r"\(([^()]*)\)")


@dataclass(frozen=True)
class Fault:
    kind: Literal["missed", "forced", "outranked", "shape", "whole-word"]
    rule: Rule | None
    parts: tuple[str, ...]  # the word as the rule found it
    at: int | None = None  # the part that it went wrong on, where that is known
    why: str = ""  # the constraint on which it is outranked


class Attempt(NamedTuple):
    word: str
    faults: tuple[Fault, ...]


def attempts(language: Language, target: Reading, typed: str) -> Iterator[Attempt]:
    """What a learner who had the right parts might write, the simplest mistakes first. `typed` steers the search."""
    cascade = language.grammar.cascade
    outcome = outcome_of(cascade, target)
    if outcome is None:  # a teacher's form or a listed word: the rules have no say in it
        return
    rules = [rule for rule in cascade.rules_for(target.stem) if not rule.accept_only]
    start = cascade.underlying(morpheme.form for morpheme in target.morphemes)
    missing = sorted(_leaving_out(cascade, rules, start, typed).items(), key=lambda run: len(run[1]))
    runs = [
        [(cascade.word(form), faults) for form, faults in missing if len(faults) == 1],
        _choosing(language, rules, start, outcome),
        _on_the_whole_word(language, target),
        _forcing(cascade, rules, start, outcome, typed),
        [(cascade.word(form), faults) for form, faults in missing if len(faults) > 1],
        _other_shapes(language, rules, target),
        _outranked(cascade, outcome),
    ]
    for run in runs:
        for word, faults in run:
            yield from (Attempt(spelling, faults) for spelling in _spellings(word))
    if cascade.word(start) != target.word:
        faults = _every_change(cascade, outcome) or (Fault("shape", None, cascade.parts(start)),)
        yield from (Attempt(word, faults) for word in _unjoined(language, target.morphemes))
    for word, faults in _of_other_classes(language, target):
        yield from (Attempt(spelling, faults) for spelling in _spellings(word))


def _every_change(cascade: Cascade, right: Outcome) -> tuple[Fault, ...]:
    """The faults of writing the parts side by side."""
    shown = [c for c in right.changes if not c.rule.silent]
    shown = [c for c in shown if cascade.word(c.before) != cascade.word(c.after)] or shown
    return tuple(Fault("missed", c.rule, cascade.parts(c.before)) for c in shown)


def _leaving_out(cascade: Cascade, rules: Sequence[Rule], start: str, typed: str) -> dict[str, tuple[Fault, ...]]:
    """Run the cascade, and wherever a rule acts also carry on as if it had not."""
    runs: dict[str, tuple[Fault, ...]] = {start: ()}
    for rule in rules:
        apply = cascade.rewriter(rule.id).apply
        following: dict[str, tuple[Fault, ...]] = {}
        for form, faults in runs.items():
            # A filter must not throw out a form for being the very mistake that is being made.
            outputs = apply(form) or ([form] if faults else [])
            branches = [(output, faults) for output in outputs]
            if outputs and not rule.silent and form not in outputs:
                parts = cascade.parts(form)
                for lapse, at in _lapses(cascade, form, outputs[0]):
                    branches.append((lapse, (*faults, Fault("missed", rule, parts, at))))
            for branch, made in branches:
                if branch not in following or len(made) < len(following[branch]):
                    following[branch] = made
        runs = following
        if len(several := [form for form, faults in runs.items() if len(faults) > 1]) > _BEAM:
            for form in _nearest(cascade, several, typed)[_BEAM:]:
                del runs[form]
        if len(runs) > _MOST_RUNS:
            runs = {form: runs[form] for form in _nearest(cascade, runs, typed)[:_MOST_RUNS]}
    return runs


def _nearest(cascade: Cascade, forms: Iterable[str], typed: str) -> list[str]:
    return sorted(forms, key=lambda form: Levenshtein.distance(cascade.word(form), typed))


def _lapses(cascade: Cascade, before: str, after: str) -> Iterator[tuple[str, int | None]]:
    """The rule left out altogether and, if it acts on several parts, on each of them alone."""
    yield before, None
    old, new = before.split(cascade.boundary), after.split(cascade.boundary)
    changed = [at for at in range(len(old)) if cascade.word(old[at]) != cascade.word(new[at])]
    for at in changed if len(changed) > 1 else ():
        yield cascade.boundary.join([*new[:at], old[at], *new[at + 1 :]]), at


def _choosing(
    language: Language, rules: Sequence[Rule], start: str, right: Outcome
) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """A bracket such as (p/v) settled the other way. That counts against the rule that should have settled it."""
    cascade = language.grammar.cascade
    for place, symbol in enumerate(start):
        if not _OPTIONAL.fullmatch(written := cascade.word(symbol)):
            continue
        at = start.count(cascade.boundary, 0, place)
        for rule, before, after in right.changes:
            if not rule.silent and cascade.parts(before)[at].count(written) > cascade.parts(after)[at].count(written):
                for choice in _spellings(written):
                    form = start[:place] + cascade.underlying([choice]) + start[place + 1 :]
                    for outcome in cascade.run(form, rules):
                        yield cascade.word(outcome.form), (Fault("missed", rule, cascade.parts(before), at),)
                break


def _on_the_whole_word(language: Language, target: Reading) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """Affixes put on the dictionary form instead of on its base."""
    stem, plain = target.stem, language.alphabet.plain
    word = language.alphabet.normalise(language.headword(stem)).strip("-")
    if word not in (plain(stem.form), target.word):
        fault = Fault("whole-word", None, (word,))
        options = [{word} if p.morpheme is stem else {p.text, plain(p.morpheme.form)} for p in target.parts]
        if word.endswith(target.parts[-1].text) and target.parts[0].morpheme.kind == "prefix":
            options[-1].add("")  # the dictionary form has brought its ending with it
        for texts in islice(product(*map(sorted, options)), _MOST_SPELLINGS):
            yield "".join(texts), (fault,)


def _forcing(
    cascade: Cascade, rules: Sequence[Rule], start: str, right: Outcome, typed: str
) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """Follow the right derivation up to a rule, give a suffix the symbol that calls for it, and go on from there."""
    form, results = start, {change.rule.id: change.after for change in right.changes}
    for index, rule in enumerate(rules):
        if rule.trigger and not rule.silent:
            unforced = cascade.word(results.get(rule.id, form))
            furthest, forced = Levenshtein.distance(unforced, typed), {}
            for marked, at in _with_symbol(cascade, form, cascade.code([rule.trigger])):
                for output in cascade.rewriter(rule.id).apply(marked):
                    word = cascade.word(output)
                    if word != unforced and Levenshtein.distance(word, typed) <= furthest:
                        forced[output] = at
            for output in _nearest(cascade, forced, typed)[:_MOST_FORCED]:
                fault = Fault("forced", rule, cascade.parts(form), forced[output])
                for outcome in cascade.run(output, rules[index + 1 :]):
                    yield cascade.word(outcome.form), (fault,)
        form = results.get(rule.id, form)


def _with_symbol(cascade: Cascade, form: str, symbol: str) -> Iterator[tuple[str, int]]:
    """At the start of each suffix in turn: before its own attachment symbols, or in place of one."""
    pieces = form.split(cascade.boundary)
    for at, piece in enumerate(pieces):
        if at and cascade.word(piece) and symbol not in piece:
            unwritten = next(i for i, code in enumerate(piece) if cascade.word(code))
            for option in (symbol + piece, *(piece[:i] + symbol + piece[i + 1 :] for i in range(unwritten))):
                yield cascade.boundary.join([*pieces[:at], option, *pieces[at + 1 :]]), at


def _outranked(cascade: Cascade, right: Outcome) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """A rule with ranked constraints was applied, but a candidate was taken that loses."""
    for rule, before, after in right.changes:
        table = tableau(cascade, rule, before, after) if rule.constraints else None
        for rival in table.candidates if table else ():
            if table and rival.lost_on is not None:
                why = table.constraints[rival.lost_on][1]
                yield rival.word, (Fault("outranked", rule, cascade.parts(before), why=why),)


def _other_shapes(
    language: Language, rules: Sequence[Rule], target: Reading
) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """A shape of an affix that is kept for another kind of base, let through the filter that would stop it."""
    cascade, morphemes, texts = language.grammar.cascade, target.morphemes, [part.text for part in target.parts]
    for at, morpheme in enumerate(morphemes):
        for shape in _shapes(language, morpheme)[1:]:
            form = cascade.underlying(m.form for m in [*morphemes[:at], shape, *morphemes[at + 1 :]])
            faults = (Fault("shape", None, cascade.parts(form), at),)
            for rule in rules:
                form = next(iter(cascade.rewriter(rule.id).apply(form)), form)
            yield cascade.word(form), faults
            yield "".join([*texts[:at], cascade.parts(form)[at], *texts[at + 1 :]]), faults


def _of_other_classes(language: Language, target: Reading) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """An ending or prefix that means the right thing, but on another class of word: ga- on a noun that takes o-."""
    texts, plain = [part.text for part in target.parts], language.alphabet.plain
    listed = [morpheme.name.lower() or text for morpheme, text in zip(target.morphemes, texts, strict=True)]
    for at, morpheme in enumerate(target.morphemes):
        if morpheme.tags and not morpheme.name:
            alike = (m for m in language.grammar.affixes if m.tags == morpheme.tags and m.kind == morpheme.kind)
            for text, rest in product(dict.fromkeys(plain(m.form) for m in alike if m.form), (texts, listed)):
                parts = (*rest[:at], text, *rest[at + 1 :])
                yield "".join(parts), (Fault("shape", None, parts, at),)


def _shapes(language: Language, morpheme: Morpheme) -> list[Morpheme]:
    """This one first."""
    if morpheme.kind == "stem":
        return [morpheme]
    key = morpheme.slots[0][0], morpheme.name or "+" + "".join(morpheme.tags[:1])
    alike = language.grammar.affixes_after.get(key, [])
    return [morpheme, *(m for m in alike if m != morpheme and (m.id == morpheme.id or _same_ending(m, morpheme)))]


def _same_ending(one: Morpheme, other: Morpheme) -> bool:
    return not one.name and (one.tags, one.slots) == (other.tags, other.slots) and bool(one.tags)


def _unjoined(language: Language, morphemes: Sequence[Morpheme]) -> Iterator[str]:
    """The parts side by side, just as they are listed."""
    options = []
    for morpheme in morphemes:
        texts = [language.alphabet.plain(shape.form) for shape in _shapes(language, morpheme)]
        texts += [morpheme.name.lower()] if morpheme.name else []
        options.append(list(dict.fromkeys(spelling for text in texts for spelling in _spellings(text))))
    return map("".join, islice(product(*options), 16 * _MOST_SPELLINGS))


def _spellings(word: str) -> Iterator[str]:
    """Each bracket that no rule has settled, as in (g/t), may be written as one of its choices or left out."""
    pieces = _OPTIONAL.split(word)
    options = [[piece] if index % 2 == 0 else ["", *piece.split("/")] for index, piece in enumerate(pieces)]
    return map("".join, islice(product(*options), _MOST_SPELLINGS))
