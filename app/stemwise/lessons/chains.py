"""From the names of suffixes and enclitics to the likeliest chain of them that fits a stem."""

from collections.abc import Sequence
from functools import cached_property

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.lessons.meanings import fit
from stemwise.lessons.syntax import likely_fix

MOST_SUFFIXES = 12
_MOST_CHAINS = 50

Chain = tuple[Morpheme, ...]


class Chains:
    def __init__(self, language: Language) -> None:
        self._grammar = language.grammar

    def affixes(self, name: str) -> list[Morpheme]:
        if alike := self._grammar.affixes_loosely.get(notation.loosely(name)):
            return sorted(alike, key=lambda affix: affix.name != name)
        fix = likely_fix(name, (affix.name for affix in self._grammar.affixes if affix.name))
        raise StemwiseError(f"There is no {self._grammar.manifest.suffix_term} “{name}”. {fix}".strip())

    def extended(
        self, stem: Morpheme, suffixes: Chain, names: Sequence[str], enclitics: Sequence[str], meanings: Sequence[str]
    ) -> Chain | None:
        """`suffixes` with those that are named. None if they do not go together in that order."""
        if len(names) + len(enclitics) > MOST_SUFFIXES:
            raise StemwiseError(f"A lesson may add at most {MOST_SUFFIXES} suffixes at a time.")
        wanted = [(name, False) for name in names if name] + [(name, True) for name in enclitics]
        options = [[a for a in self.affixes(name) if a.kind == "enclitic" or not clitic] for name, clitic in wanted]
        last = next((m for m in reversed(suffixes) if m.kind != "enclitic"), stem)
        chains: list[Chain] = [()]
        for choices in options:
            chains = [(*c, affix) for c in chains[:_MOST_CHAINS] for affix in self._next(c[-1] if c else last, choices)]
        if not chains:
            return None
        best = min(
            chains,
            key=lambda chain: (
                -fit(chain, meanings),
                sum(affix.name != name for affix, (name, _) in zip(chain, wanted, strict=True)),
                sum(affix.uncertain for affix in chain),
                sum(affix.level for affix in chain),
                round(self._grammar.weights.total([stem, *chain]), 3),
            ),
        )
        return tuple(sorted(suffixes + best, key=lambda m: m.kind == "enclitic"))

    def _next(self, last: Morpheme, options: Sequence[Morpheme]) -> list[Morpheme]:
        """An enclitic, and now and then a suffix, stands after an ending."""

        def after(categories: set[str]) -> list[Morpheme]:
            return [a for a in options if not a.variant and categories & {source for source, _ in a.slots}]

        return after(ends_of(last)) or after(self._after_endings(ends_of(last)))

    def _after_endings(self, categories: set[str]) -> set[str]:
        reached = set(categories)
        while more := {target for source, target in self._ending_slots if source in reached} - reached:
            reached |= more
        return reached

    @cached_property
    def _ending_slots(self) -> set[tuple[str, str]]:
        return {slot for affix in self._grammar.affixes if not affix.name for slot in affix.slots}


def ends_of(morpheme: Morpheme) -> set[str]:
    return {target for _, target in morpheme.slots}
