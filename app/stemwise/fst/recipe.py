"""What the compiler needs to know about a grammar, and the fingerprints that tell when a build is stale."""

import hashlib
import json
import re
from dataclasses import astuple, dataclass, field

from stemwise.fst.states import LABEL
from stemwise.fst.transducer import FORMAT


@dataclass(frozen=True)
class Expression:
    """A regular expression in xfst's notation. `place` is for error messages."""

    name: str
    regex: str
    place: str = field(default="", compare=False)
    count: int = 0  # for a constraint: how many violations are told apart

    @property
    def words(self) -> list[str]:
        """Those outside quotes, in order: the ones that may name a definition."""
        return list(dict.fromkeys(re.findall(r"\w+", re.sub(r'"[^"]*"', " ", self.regex))))


@dataclass(frozen=True)
class RuleRecipe:
    expression: Expression
    constraints: tuple[Expression, ...] = ()
    in_analyzer: bool = True
    track: str = ""


@dataclass(frozen=True)
class Link:
    """A morpheme's shape, or with `pattern` an open stem, leading from one category to another."""

    label: str
    source: str
    target: str
    symbols: tuple[str, ...] = ()
    pattern: str = ""
    first_rule: int = 0  # words with this stem skip the rules before it
    track: str = ""  # and those of other tracks


@dataclass(frozen=True)
class Recipe:
    symbols: dict[str, str]  # every symbol, and how it is written in a finished word
    definitions: tuple[Expression, ...]
    rules: tuple[RuleRecipe, ...]
    links: tuple[Link, ...]
    start: str
    finals: tuple[str, ...]

    @property
    def patterns(self) -> list[str]:
        return sorted({link.pattern for link in self.links if link.pattern})

    def rules_fingerprint(self) -> str:
        return digest(sorted(self.symbols), self._sources(self.rules), self.patterns)

    def analyzer_fingerprint(self) -> str:
        rules = self._sources(tuple(rule for rule in self.rules if rule.in_analyzer))
        links = sorted(astuple(link)[:-1] for link in self.links)
        tracks = [(link.label, link.track) for link in self.links if link.track]
        tracks += [(rule.expression.name, rule.track) for rule in self.rules if rule.track and rule.in_analyzer]
        return digest(sorted(self.symbols.items()), rules, links, self.start, self.finals, *sorted(tracks))

    def _sources(self, rules: tuple[RuleRecipe, ...]) -> list[tuple[str, list[str], int]]:
        expressions = [*self.definitions, *(e for rule in rules for e in (rule.expression, *rule.constraints))]
        return [(e.name, e.regex.split(), e.count) for e in expressions]


def label(*parts: str) -> str:
    return LABEL + "|".join(parts)


def generator_name(rule: str) -> str:
    return f"{rule}/candidates"


def constraint_name(rule: str, constraint: str) -> str:
    return f"{rule}/constraint/{constraint}"


def pattern_name(pattern: str) -> str:
    return f"/pattern/{pattern}"


def digest(*values: object) -> str:
    return hashlib.sha256(json.dumps([FORMAT, *values]).encode()).hexdigest()
