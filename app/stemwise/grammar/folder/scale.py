"""confidence.tsv: how much each kind of evidence counts in a language, and how much is enough."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.tables import number, read_lines

HEADER = ["# Written by `stemwise weigh`. Format 1.", "name\tvalue"]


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
    weights: Evidence
    sure: float  # the least score that is sure
    likely: float  # and that is likely, leaving out what counts only against the meaning of a derived noun
    respelled: float  # added to the cost of a respelling when it is ranked against the word as typed
    guessed: float  # likewise for a guess


# For a language with no texts to fit on. Nothing can attest a join there, so a new one is no evidence.
UNFITTED = Scale(
    Evidence(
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
    ),
    sure=1.0,
    likely=-1.5,
    respelled=4.0,
    guessed=8.0,
)
_LIMITS = ("sure", "likely", "respelled", "guessed")


def read_scale(path: Path) -> Scale:
    if not path.exists():
        return UNFITTED
    rows = [line.partition("\t") for _, line in read_lines(path) if line.strip() and line != HEADER[1]]
    values = {name: number(value, str(path)) for name, _, value in rows}
    if path.read_text("utf-8").splitlines()[:1] != HEADER[:1] or values.keys() != {*Evidence._fields, *_LIMITS}:
        raise StemwiseError(f"{path} is damaged or of another format: delete it, and run `stemwise weigh` again.")
    return Scale(Evidence(*(values[name] for name in Evidence._fields)), *(values[name] for name in _LIMITS))


def as_table(scale: Scale) -> str:
    values = scale.weights._asdict() | {name: getattr(scale, name) for name in _LIMITS}
    return "\n".join([*HEADER, *(f"{name}\t{value:.2f}" for name, value in values.items()), ""])
