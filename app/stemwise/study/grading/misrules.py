"""The words that come out when the rules are followed wrongly: one left out, one forced, or none used at all."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Literal, NamedTuple

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.cascade import Cascade
from stemwise.grammar.explain import outcome_of
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.grammar.rulefile import Rule

_BEAM = 24  # runs kept that leave out several rules; those that leave out one are all kept
_MOST_SPELLINGS = 256
_OPTIONAL = re.compile(r"\(([^()]*)\)")


@dataclass(frozen=True)
class Fault:
    kind: Literal["missed", "forced", "shape"]
    rule: Rule | None
    parts: tuple[str, ...]  # the word as the rule found it
    at: int | None = None  # the part that it went wrong on, where that is known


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
        _forcing(language, rules, target.morphemes),
        [(cascade.word(form), faults) for form, faults in missing if len(faults) > 1],
        _other_shapes(language, rules, target.morphemes),
    ]
    for run in runs:
        for word, faults in run:
            yield from (Attempt(spelling, faults) for spelling in _spellings(word))
    if cascade.word(start) != target.word:
        shown = [c for c in outcome.changes if not c.rule.silent]
        shown = [c for c in shown if cascade.word(c.before) != cascade.word(c.after)] or shown
        faults = tuple(Fault("missed", c.rule, cascade.parts(c.before)) for c in shown)
        for word in _unjoined(language, target.morphemes):
            yield Attempt(word, faults or (Fault("shape", None, cascade.parts(start)),))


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
            several.sort(key=lambda form: Levenshtein.distance(cascade.word(form), typed))
            for form in several[_BEAM:]:
                del runs[form]
    return runs


def _lapses(cascade: Cascade, before: str, after: str) -> Iterator[tuple[str, int | None]]:
    """The rule left out altogether and, if it acts on several parts, on each of them alone."""
    yield before, None
    old, new = before.split(cascade.boundary), after.split(cascade.boundary)
    changed = [at for at in range(len(old)) if cascade.word(old[at]) != cascade.word(new[at])]
    for at in changed if len(changed) > 1 else ():
        yield cascade.boundary.join([*new[:at], old[at], *new[at + 1 :]]), at


def _forcing(
    language: Language, rules: Sequence[Rule], morphemes: Sequence[Morpheme]
) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """Give a suffix the symbol that calls for a rule, beside its own symbols or in their place."""
    cascade, alphabet = language.grammar.cascade, language.alphabet
    pieces = [alphabet.split(morpheme.form) for morpheme in morphemes]
    for trigger in dict.fromkeys(rule.trigger for rule in rules if rule.trigger):
        for at, piece in enumerate(pieces):
            if not at or not piece or trigger in piece or morphemes[at].kind == "stem":
                continue
            silent = next((i for i, symbol in enumerate(piece) if alphabet.written.get(symbol)), len(piece))
            options = [(trigger, *piece), *((*piece[:i], trigger, *piece[i + 1 :]) for i in range(silent))]
            for option in options:
                form = cascade.boundary.join(map(cascade.code, [*pieces[:at], option, *pieces[at + 1 :]]))
                for outcome in cascade.run(form, rules):
                    forced = [c for c in outcome.changes if c.rule.trigger == trigger and not c.rule.silent]
                    if forced:
                        fault = Fault("forced", forced[0].rule, cascade.parts(forced[0].before), at)
                        yield cascade.word(outcome.form), (fault,)


def _other_shapes(
    language: Language, rules: Sequence[Rule], morphemes: Sequence[Morpheme]
) -> Iterator[tuple[str, tuple[Fault, ...]]]:
    """A shape of an affix that is kept for another kind of base, let through the filter that would stop it."""
    cascade = language.grammar.cascade
    for at, morpheme in enumerate(morphemes):
        for shape in _shapes(language, morpheme)[1:]:
            form = cascade.underlying(m.form for m in [*morphemes[:at], shape, *morphemes[at + 1 :]])
            fault = Fault("shape", None, cascade.parts(form), at)
            for rule in rules:
                form = next(iter(cascade.rewriter(rule.id).apply(form)), form)
            yield cascade.word(form), (fault,)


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
    """The parts side by side, just as they are listed. The stem may be in its dictionary form."""
    options = []
    for morpheme in morphemes:
        texts = [language.alphabet.plain(shape.form) for shape in _shapes(language, morpheme)]
        texts += [morpheme.name.lower()] if morpheme.name else []
        if morpheme.kind == "stem" and morpheme is not morphemes[-1]:
            texts.append(language.alphabet.normalise(language.headword(morpheme)).strip("-"))
        options.append(list(dict.fromkeys(spelling for text in texts for spelling in _spellings(text))))
    return map("".join, islice(product(*options), 16 * _MOST_SPELLINGS))


def _spellings(word: str) -> Iterator[str]:
    """Each bracket that no rule has settled, as in (g/t), may be written as one of its choices or left out."""
    pieces = _OPTIONAL.split(word)
    options = [[piece] if index % 2 == 0 else ["", *piece.split("/")] for index, piece in enumerate(pieces)]
    return map("".join, islice(product(*options), _MOST_SPELLINGS))
