"""confidence.tsv: how much each kind of evidence counts in a language, and how much is enough."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.tables import read_text

HEADER = ["# Written by `stemwise weigh`. Format 1.", "name\tmeaning\tparts"]


class Evidence(NamedTuple):
    """What speaks for and against a reading. The same shape holds the weight of each."""

    base: float  # always 1
    cost: float  # how rare its parts are
    letters: float  # how much of a word they account for: a long match is seldom chance
    suffixes: float
    rare_suffixes: float  # beyond the first two levels of a course
    thin_suffixes: float  # that leave one letter or none to be seen
    added_words: float
    short_stem: float  # letters short of four
    new_first_join: float  # no text shows the first suffix on this stem
    new_joins: float  # later ones that no text shows
    lead: float  # over the best reading that has other parts; negative if that one leads
    senseless: float
    derived_noun: float  # the kind of word that most often has a meaning of its own
    cited_noun: float  # the same, with no case or owner, as a dictionary would list it

    def weighed(self, weights: Sequence[float]) -> float:
        return sum([value * weight for value, weight in zip(self, weights, strict=True)])


@dataclass(frozen=True)
class Scale:
    """Two questions have weights of their own, since a word with a meaning of its own still has its parts."""

    meaning: Evidence  # does the word mean what the reading says?
    parts: Evidence  # are these its parts at all?
    sure: float  # the least score for its meaning that is sure
    likely: float  # the least score for its parts that is likely
    respelled: float  # added to the cost of a respelling when it is ranked against the word as typed
    guessed: float  # likewise for a guess


# For a language with no texts to fit on. Nothing can attest a join there, so a new one is no evidence.
_USUAL = Evidence(
    base=4.0,
    cost=-0.2,
    letters=0.15,
    suffixes=-0.3,
    rare_suffixes=-0.5,
    thin_suffixes=-0.5,
    added_words=0.5,
    short_stem=-0.3,
    new_first_join=0.0,
    new_joins=0.0,
    lead=0.2,
    senseless=-1.0,
    derived_noun=-0.3,
    cited_noun=-0.5,
)
UNFITTED = Scale(_USUAL, _USUAL._replace(derived_noun=0.0, cited_noun=0.0), 1.0, -1.0, respelled=5.0, guessed=2.0)
_LIMITS = ("sure", "likely", "respelled", "guessed")


def read_scale(path: Path) -> Scale:
    if not path.exists():
        return UNFITTED
    lines = read_text(path).splitlines()
    try:
        if lines[: len(HEADER)] != HEADER:
            raise ValueError("the header is not that of this format")
        rows = {name: cells for name, *cells in (line.split("\t") for line in lines[len(HEADER) :])}
        meaning, parts = (Evidence(*(float(rows[name][at]) for name in Evidence._fields)) for at in (0, 1))
        return Scale(meaning, parts, *(float(rows[name][0]) for name in _LIMITS))
    except (ValueError, LookupError) as error:
        raise StemwiseError(f"{path} is damaged ({error}): delete it, and run `stemwise weigh` again.") from error


def as_table(scale: Scale) -> str:
    weights = zip(Evidence._fields, scale.meaning, scale.parts, strict=True)
    rows = [f"{name}\t{meaning:.2f}\t{parts:.2f}" for name, meaning, parts in weights]
    return "\n".join([*HEADER, *rows, *(f"{name}\t{getattr(scale, name):.2f}" for name in _LIMITS), ""])
