"""What each morpheme costs in ranking: roughly the negative logarithm of its chance after the one before it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from stemwise.grammar.model import Morpheme, Tag
from stemwise.grammar.tables import number, read_rows

ANYTHING = "*"
_STEM_BY_LEVEL = {1: 6.0, 2: 7.0}
_AFFIX_BY_LEVEL = {1: 4.5, 2: 5.5}
_RARE_STEM, _RARE_AFFIX = 8.0, 6.5
_BY_ORIGIN = {"bundled": 0.0, "own": -2.5, "imported": 0.5, "guessed": 0.0}
_A_LETTER = 0.4
_UNCERTAIN = 3.0


@dataclass
class Weights:
    """`after[a][b]` is the cost of b straight after a; `after[a]["*"]` is added to the usual cost of any other."""

    tags: Mapping[str, Tag]
    usual: dict[str, float] = field(default_factory=dict)
    after: dict[str, dict[str, float]] = field(default_factory=dict)

    def prior(self, morpheme: Morpheme) -> float:
        """The cost with no counts to go by."""
        if morpheme.kind == "stem":
            cost = _STEM_BY_LEVEL.get(morpheme.level, _RARE_STEM) + _BY_ORIGIN[morpheme.origin]
            if morpheme.origin == "imported":
                cost += _A_LETTER * len(morpheme.form)  # with no counts, a shorter stem is the commoner one
        else:
            cost = _AFFIX_BY_LEVEL.get(morpheme.level, _RARE_AFFIX) if morpheme.name else 0.5
        return cost + sum([self.tags[tag].weight for tag in morpheme.tags])

    def cost(self, before: Morpheme | None, morpheme: Morpheme | None) -> float:
        if morpheme is None:
            return 0.0
        extra = morpheme.weight + _UNCERTAIN * morpheme.uncertain
        if before is not None and (seen := self.after.get(before.id)):
            if (cost := seen.get(morpheme.id)) is not None:
                return cost + extra
            extra += seen[ANYTHING]
        if (cost := self.usual.get(morpheme.id)) is None:
            cost = self.prior(morpheme)
        return cost + extra

    def total(self, morphemes: Sequence[Morpheme]) -> float:
        return sum(map(self.cost, (None, *morphemes), morphemes))


def read_weights(path: Path, tags: Mapping[str, Tag]) -> Weights:
    weights = Weights(tags)
    if path.exists():
        for place, row in read_rows(path, {"after", "morpheme", "cost"}, set()):
            table = weights.usual if row["after"] == ANYTHING else weights.after.setdefault(row["after"], {})
            table[row["morpheme"]] = number(row["cost"], place)
    return weights
