"""What each morpheme costs in ranking: roughly the negative logarithm of its chance after the one before it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.tables import read_text
from stemwise.grammar.model import Morpheme, Tag

ANYTHING = "*"
HEADER = ["# Written by `stemwise weigh`. Format 1.", "after\tmorpheme\tcost"]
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
            extra += seen.get(ANYTHING, 0.0)
        if (cost := self.usual.get(morpheme.id)) is None:
            cost = self.prior(morpheme)
        return cost + extra

    def total(self, morphemes: Sequence[Morpheme]) -> float:
        return sum(map(self.cost, (None, *morphemes), morphemes))


def read_weights(path: Path, tags: Mapping[str, Tag]) -> Weights:
    """The file is long and always written by us, so it is read without the care that other tables get."""
    after: dict[str, dict[str, float]] = defaultdict(dict)
    lines = read_text(path).splitlines() if path.exists() else HEADER
    try:
        if lines[: len(HEADER)] != HEADER:
            raise ValueError("the header is not that of this format")
        for line in lines[len(HEADER) :]:
            before, morpheme, cost = line.split("\t")
            after[before][morpheme] = float(cost)
    except ValueError as error:
        raise StemwiseError(f"{path} is damaged ({error}): delete it, and run `stemwise weigh` again.") from error
    return Weights(tags, after.pop(ANYTHING, {}), dict(after))
