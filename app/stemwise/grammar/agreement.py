"""Parts that must go together across a word: a prefix with an ending, a stem with a prefix, a stem with its endings."""

import re
from collections.abc import Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from stemwise.grammar.model import Feature, Morpheme

Standing = Literal["listed", "predicted", "rival", "wrong"]


def applies(morphemes: Sequence[Morpheme]) -> bool:
    """Whether any part asks something of another. In most words none does, and the checks below can be spared."""
    return any(each.demands or each.after or each.kind == "prefix" for each in morphemes)


def unmet(morpheme: Morpheme, tags: tuple[str, ...]) -> list[str]:
    """Those of a morpheme's demands that a word with these tags does not meet."""
    return [demand for demand in morpheme.demands if not _is_met(demand, tags)]


@lru_cache(maxsize=65536)
def _is_met(demand: str, tags: tuple[str, ...]) -> bool:
    patterns = demand.removeprefix("!").split("|")
    return any(fnmatchcase(tag, pattern) for pattern in patterns for tag in tags) != demand.startswith("!")


def with_demands(stem: Morpheme, tags: Iterable[str]) -> tuple[str, ...]:
    """The tags, and those that the stem cannot do without. Of a choice, the first is taken."""
    tags = tuple(tags)
    return (*tags, *(demand.split("|")[0] for demand in unmet(stem, tags) if not demand.startswith("!")))


def demanding(stems: Iterable[Morpheme], features: Mapping[str, Feature]) -> tuple[Morpheme, ...]:
    """Each stem with what its features demand."""
    demands = {name: feature.demands for name, feature in features.items() if feature.demands}
    if not demands:
        return tuple(stems)
    return tuple(
        stem._replace(demands=tuple(demand for name in stem.features for demand in demands.get(name, ())))
        for stem in stems
    )


def disagree(morphemes: Sequence[Morpheme]) -> bool:
    """Whether these morphemes are no word at all. A stem without its prefix is not meant: that is a learner's slip."""
    if not applies(morphemes):
        return False
    for index, affix in enumerate(morphemes):
        if affix.demands and affix.kind != "stem":
            others = (*morphemes[:index], *morphemes[index + 1 :])
            if unmet(affix, tuple([tag for other in others for tag in other.tags])):
                return True
    if holds_new_noun(morphemes):  # twice unlikely: a new combination, and a prefix missing
        tags = tuple([tag for morpheme in morphemes for tag in morpheme.tags])
        if any(unmet(stem, tags) for stem in morphemes if stem.kind == "stem"):
            return True
    return standing(morphemes) == "wrong"


def standing(morphemes: Sequence[Morpheme]) -> Standing:
    """How the ending that a stem chooses stands with it. A rival is a likely ending where another one is listed."""
    for stem, ending in pairwise(morphemes):
        if ending.after and stem.kind == "stem":
            tag = ending.tags[0]
            if (tag, stem.form, ending.form) in stem.endings:
                return "listed"
            if not re.search(ending.after, stem.form):
                return "wrong"
            return "rival" if any(listed[0] == tag for listed in stem.endings) else "predicted"
    return "listed"


def place_in_list(morphemes: Sequence[Morpheme]) -> int:
    """Of two endings that a stem lists for one tag, the first is taught."""
    for stem, ending in pairwise(morphemes):
        if ending.after and (entry := (ending.tags[0], stem.form, ending.form)) in stem.endings:
            return stem.endings.index(entry)
    return 0


def holds_new_noun(morphemes: Sequence[Morpheme]) -> bool:
    """Whether a stem stands inside another with which it is not attested."""
    inside = [morpheme.name for morpheme in morphemes if morpheme.kind == "prefix" and morpheme.stem_class]
    return bool(inside) and not any(inside[0] in morpheme.nouns for morpheme in morphemes)


def as_meant(morphemes: Sequence[Morpheme]) -> Sequence[Morpheme]:
    """For English: a prefix that the stem demands adds nothing, since the stem's gloss already holds its meaning."""
    stem = next((morpheme for morpheme in morphemes if morpheme.kind == "stem"), None)
    if stem is None or not stem.demands:
        return morphemes
    spent = {demand for demand in stem.demands if demand.isalnum()}
    meant = []
    for morpheme in morphemes:
        if spent.intersection(morpheme.tags) and not morpheme.name:
            morpheme = morpheme._replace(tags=tuple(tag for tag in morpheme.tags if tag not in spent), english="")
        meant.append(morpheme)
    return meant
