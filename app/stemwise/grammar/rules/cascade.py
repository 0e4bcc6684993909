"""Run an underlying form through the rules, one at a time, keeping a record of what each did.

Forms here are coded strings, with one character for each symbol: see `fst.rewriter`.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.fst.recipe import pattern_name
from stemwise.fst.rewriter import MOST_OUTPUTS, Rewriter
from stemwise.fst.transducer import BOUNDARY, Archive
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.folder.rulefile import JOIN, PRONOUNCE, Rule, RuleBook
from stemwise.grammar.model import Morpheme

_UNKNOWN = "\uffff"  # the code of an undeclared symbol: no rule accepts it


class Change(NamedTuple):
    rule: Rule
    before: str
    after: str


class Outcome(NamedTuple):
    form: str
    detours: int = 0  # how far it is from the preferred output of every rule
    changes: tuple[Change, ...] = ()


class Cascade:
    def __init__(self, book: RuleBook, manifest: Manifest, archive: Archive) -> None:
        self._book, self._manifest, self._archive = book, manifest, archive
        self._rewriters: dict[str, Rewriter] = {}
        self._codes = {symbol: chr(number) for number, symbol in enumerate(archive.symbols)}
        written = manifest.alphabet.written
        self._written = {number: written.get(symbol, "") for number, symbol in enumerate(archive.symbols)}
        self.boundary = self._codes[BOUNDARY]
        self.pronouncing = [rule for rule in book.rules if rule.stage == PRONOUNCE]

    def code(self, symbols: Iterable[str]) -> str:
        return "".join([self._codes.get(symbol, _UNKNOWN) for symbol in symbols])

    def underlying(self, forms: Iterable[str]) -> str:
        return self.boundary.join([self.code(self._manifest.alphabet.split(form)) for form in forms])

    def can_spell(self, form: str) -> bool:
        return _UNKNOWN not in form

    def parts(self, form: str) -> tuple[str, ...]:
        """As a learner sees them, one for each morpheme."""
        return tuple([part.translate(self._written) for part in form.split(self.boundary)])

    def word(self, form: str) -> str:
        return form.translate(self._written)

    def raw(self, form: str) -> str:
        return " ".join(self._archive.symbols[ord(code)] if code != _UNKNOWN else "�" for code in form)

    def rules_for(self, stem: Morpheme | None, track: str = "") -> list[Rule]:
        """The spelling rules that a word with this stem passes through; with no stem, all those of a track."""
        stage = ""
        if stem:
            stem_class = self._manifest.classes[stem.stem_class]
            stage, track = stem_class.enters, stem_class.track
        rules = self._book.rules[self._book.first_rule(stage) :]
        return [rule for rule in rules if rule.stage != PRONOUNCE and rule.track == track]

    def joining(self, stem: Morpheme) -> list[Rule]:
        return [rule for rule in self.rules_for(stem) if rule.stage == JOIN]

    def fits_pattern(self, stem: Morpheme) -> bool:
        """Whether the analyzer's open stem covers it."""
        pattern = self._manifest.classes[stem.stem_class].pattern
        return bool(self.rewriter(pattern_name(pattern)).apply(self.underlying([stem.form])))

    def spell(self, morphemes: Sequence[Morpheme], lenient: bool = False, skip: Collection[str] = ()) -> list[Outcome]:
        """The finished forms of these morphemes, the one to teach first. `skip` names rules to leave out."""
        rules = self.rules_for(next((m for m in morphemes if m.kind == "stem"), None))
        return self.run(self.underlying(m.form for m in morphemes), [r for r in rules if r.id not in skip], lenient)

    def run(self, form: str, rules: Iterable[Rule], lenient: bool = False) -> list[Outcome]:
        """`lenient` also applies the rules whose changes are accepted but never taught."""
        outcomes = [Outcome(form)] if self.can_spell(form) else []
        for rule in rules:
            if rule.accept_only and not lenient:
                continue
            apply = self.rewriter(rule.id).apply
            following = []
            for outcome in outcomes:
                outputs = apply(outcome.form)
                if len(outputs) == 1 and outputs[0] == outcome.form:
                    following.append(outcome)
                else:
                    following += _branches(outcome, rule, outputs)
            outcomes = following if len(following) < 2 else _best_of_each(following)
        return outcomes

    def rewriter(self, name: str) -> Rewriter:
        if name not in self._rewriters:
            if name not in self._archive.transducers:
                raise StemwiseError(f"The rule {name} is not compiled: run `stemwise build {self._manifest.code}`.")
            self._rewriters[name] = Rewriter(self._archive.transducers[name])
        return self._rewriters[name]


def _branches(outcome: Outcome, rule: Rule, outputs: list[str]) -> list[Outcome]:
    if len(outputs) > 1:
        from rapidfuzz.distance import Levenshtein

        sign = -1 if rule.prefers_change and not rule.accept_only else 1
        outputs = sorted(outputs, key=lambda output: sign * Levenshtein.distance(outcome.form, output))
    return [
        Outcome(
            output,
            outcome.detours + rank,
            outcome.changes if output == outcome.form else (*outcome.changes, Change(rule, outcome.form, output)),
        )
        for rank, output in enumerate(outputs)
    ]


def _best_of_each(outcomes: list[Outcome]) -> list[Outcome]:
    best: dict[str, Outcome] = {}
    for outcome in sorted(outcomes, key=lambda outcome: (outcome.detours, len(outcome.changes))):
        best.setdefault(outcome.form, outcome)
    return list(best.values())[:MOST_OUTPUTS]
