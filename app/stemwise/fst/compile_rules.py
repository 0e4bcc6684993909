"""Compile each rule into its own small transducer. Importing this module needs `hfst`."""

import re
from collections.abc import Callable

import hfst

from stemwise.errors import StemwiseError
from stemwise.fst.nets import BACKEND, Net, compose, flatten, from_arcs
from stemwise.fst.recipe import Expression, Recipe, RuleRecipe, constraint_name, digest, generator_name, pattern_name
from stemwise.fst.transducer import BOUNDARY, VIOLATION, Archive, Transducer

Progress = Callable[[int, int, str], None]  # done, total, what
_SOURCES = "/source/"  # an empty entry under this name records what made a rule, so an unchanged rule is reused


def compile_rules(recipe: Recipe, previous: Archive | None, progress: Progress) -> Archive:
    symbols = ("", BOUNDARY, VIOLATION, *sorted(recipe.symbols))
    compiler = _Compiler(recipe, symbols)
    reusable = previous.transducers if previous and previous.symbols == symbols else {}
    transducers: dict[str, Transducer] = {}
    for done, rule in enumerate(recipe.rules):
        name = rule.expression.name
        progress(done, len(recipe.rules), f"rule {name}")
        receipt = _SOURCES + compiler.fingerprint(rule)
        names = [name]
        if rule.constraints:
            names += [generator_name(name), *(constraint_name(name, c.name) for c in rule.constraints)]
        made = [reusable[n] for n in names] if receipt in reusable else map(compiler.flatten, compiler.rule(rule))
        transducers.update(zip(names, made, strict=True))
        transducers[receipt] = compiler.flatten(from_arcs([], []))
    for pattern in recipe.patterns:
        if pattern not in compiler.definitions:
            raise StemwiseError(f"A stem class has the pattern {pattern}, which the rules do not define.")
        expression = Expression(pattern, pattern, compiler.definitions[pattern].place)
        transducers[pattern_name(pattern)] = compiler.flatten(compiler.closed(expression))
    return Archive(recipe.rules_fingerprint(), symbols, transducers)


class _Compiler:
    def __init__(self, recipe: Recipe, symbols: tuple[str, ...]) -> None:
        hfst.set_default_fst_type(BACKEND)
        self.definitions = {definition.name: definition for definition in recipe.definitions}
        self._numbers = {symbol: number for number, symbol in enumerate(symbols)}
        self._xre = hfst.XreCompiler(BACKEND)
        self._defined: set[str] = set()
        self._anything = from_arcs([(0, s, s, 0) for s in symbols[1:]], [0])
        self._plain = [s for s in symbols[1:] if s != VIOLATION]

    def flatten(self, net: Net) -> Transducer:
        return flatten(net, self._numbers)

    def fingerprint(self, rule: RuleRecipe) -> str:
        own = (rule.expression, *rule.constraints)
        return digest([(e.name, e.regex.split(), e.count) for each in own for e in (*self._needs(each), each)])

    def rule(self, rule: RuleRecipe) -> list[Net]:
        """The rule itself; then, if it has constraints, its generator and each constraint."""
        net = generator = compose(self._at_most(0), self.closed(rule.expression))
        if not rule.constraints:
            return [net]
        markers = [self.closed(constraint) for constraint in rule.constraints]
        unmark = from_arcs([(0, VIOLATION, "", 0), *((0, s, s, 0) for s in self._plain)], [0])
        for constraint, marker in zip(rule.constraints, markers, strict=True):
            net = compose(net, marker)
            for allowed in range(constraint.count, -1, -1):
                net.lenient_composition(self._at_most(allowed))
                net.minimize()
            net = compose(net, unmark)
        return [net, generator, *markers]

    def closed(self, expression: Expression) -> Net:
        """With `?` spelt out as the declared symbols, so that the runtime needs no wildcard."""
        for definition in self._needs(expression):
            if definition.name not in self._defined:
                self._xre.define_transducer(definition.name, self._compile(definition))
                self._defined.add(definition.name)
        return compose(self._anything, self._compile(expression), self._anything)

    def _needs(self, expression: Expression, above: tuple[str, ...] = ()) -> list[Expression]:
        """The definitions that it uses, each after its own."""
        needed: list[Expression] = []
        for name in expression.words:
            if name in above:
                raise StemwiseError(f"{expression.place}: {name} is defined in terms of itself.")
            if definition := self.definitions.get(name):
                needed += [*self._needs(definition, (*above, name)), definition]
        return list(dict.fromkeys(needed))

    def _compile(self, expression: Expression) -> Net:
        try:
            net = self._xre.compile(expression.regex)
        except hfst.exceptions.HfstException:
            net = None
        if net is None:
            raise StemwiseError(f"{expression.place}: HFST cannot read the expression of {expression.name}.")
        unknown = {s for s in net.get_alphabet() if s not in self._numbers and not re.fullmatch(r"@_.*_@|\.#\.", s)}
        if unknown:
            raise StemwiseError(
                f"{expression.place}: {expression.name} uses {' '.join(sorted(unknown))}, "
                "which neither the manifest nor a definition declares."
            )
        net.minimize()
        return net

    def _at_most(self, violations: int) -> Net:
        states = range(violations + 1)
        loops = [(state, s, s, state) for state in states for s in self._plain]
        return from_arcs([*loops, *((state, VIOLATION, VIOLATION, state + 1) for state in states[:-1])], states)
