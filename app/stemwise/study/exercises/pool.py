"""The forms that a set of exercises is made from, and which of them differ in just one thing."""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import chain

from rapidfuzz.distance import Postfix

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.forms import cells_of
from stemwise.lessons.targets import Target
from stemwise.lessons.taught import Taught

_SIMILAR = 20  # stems looked at for wrong options
_ENOUGH_WORDS = 3
_COMMON_CELLS = 60

Base = tuple[str, str, tuple[str, ...]]


def base_of(target: Target) -> Base:
    """The same for all forms of one word."""
    return target.stem.id, target.stem.gloss, tuple(suffix.id for suffix in target.suffixes)


def target_for(
    language: Language, stem: Morpheme, tags: Sequence[str], suffixes: Sequence[Morpheme] = ()
) -> Target | None:
    """None unless the form may be drilled."""
    forms = tuple(form for form in language.inflect(stem, tags, suffixes) if not form.flaw)
    return Target(stem, tuple(suffixes), forms[0].tags, forms) if forms and forms[0].drillable else None


def as_word(language: Language, stem: Morpheme) -> Target | None:
    """Its dictionary form or, failing that, the commonest form in its tables."""
    cells = [tags for layout in language.layouts(stem) for tags in cells_of(layout)]
    cells.sort(key=lambda tags: sum(language.tags[tag].weight for tag in tags))
    citation = stem.tags or language.manifest.classes[stem.stem_class].citation
    found = (target_for(language, stem, tags) for tags in (citation, *cells[:_COMMON_CELLS]))
    return next(filter(None, found), None) if stem.gloss else None


class Pool:
    def __init__(
        self, language: Language, targets: Sequence[Target], taught: Callable[[], Taught] | None = None
    ) -> None:
        """`taught` limits what wrong options may use. It is called only if they must come from outside the pool."""
        self.language, self.targets, self._taught = language, targets, taught
        self._english: dict[tuple[str, str], str] = {}

    def english(self, reading: Reading) -> str:
        key = reading.analysis, "|".join(morpheme.gloss for morpheme in reading.morphemes)
        if key not in self._english:
            self._english[key] = self.language.english(reading)
        return self._english[key]

    @cached_property
    def by_base(self) -> dict[Base, list[Target]]:
        found: dict[Base, list[Target]] = {}
        for target in self.targets:
            found.setdefault(base_of(target), []).append(target)
        return found

    def neighbours(self, target: Target, chance: random.Random) -> list[Target]:
        """Forms of the same stem that differ in one tag or one suffix."""
        stem = base_of(target)[:2]
        found = [
            other
            for base, others in self.by_base.items()
            if base[:2] == stem
            for other in others
            if self._differences(target, other) == 1
        ]
        return chance.sample(found, len(found))

    def other_stems(self, target: Target, chance: random.Random) -> list[Target]:
        """The same form of other words."""
        base = base_of(target)
        found = [
            other
            for key, others in self.by_base.items()
            if key[2] == base[2] and key != base
            for other in others
            if other.tags == target.tags
        ]
        return chance.sample(found, len(found))

    def outside_neighbours(self, target: Target) -> Iterator[Target]:
        """With one tag changed for another of its group, the commonest first."""
        tags = self.language.tags
        swaps = [(tag, new) for tag in target.tags for new in tags.values() if new.group == tags[tag].group]
        for old, new in sorted(swaps, key=lambda swap: swap[1].weight):
            changed = [new.tag if tag == old else tag for tag in target.tags]
            if self._taught and not self._taught().has_ending(changed):
                continue
            if new.tag != old and (found := target_for(self.language, target.stem, changed, target.suffixes)):
                yield found

    def model_for(self, target: Target) -> Reading | None:
        """The same form of another word, which shows the pattern and not the answer."""
        alike = self._by_form.get((base_of(target)[2], target.tags), ())
        others = [each.reading for each in alike if target.reading.word not in each.reading.word]
        return max(others, key=lambda other: Postfix.similarity(other.word, target.reading.word), default=None)

    def similar_words(self, target: Target) -> Iterator[Target]:
        """Wrong options for a lesson that has too few words to give its own."""
        if self._taught:
            stems = list(self._taught().stems.values())[::-1]
        elif len(self.by_base) >= _ENOUGH_WORDS:
            return  # fewer options are better than one that the class may not know
        else:
            stems = sorted(self.language.grammar.stems, key=lambda stem: stem.level)
        alike = [stem for stem in stems if stem.stem_class == target.stem.stem_class and stem.gloss][:_SIMILAR]
        found = chain(
            (target_for(self.language, stem, stem.tags or target.tags, target.suffixes) for stem in alike),
            (as_word(self.language, stem) for stem in stems[:_SIMILAR]),
        )
        yield from (
            each for each in found if each and not (self._taught and self._taught().lacks(self.language, each.reading))
        )

    @cached_property
    def _by_form(self) -> dict[tuple[tuple[str, ...], tuple[str, ...]], list[Target]]:
        found: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Target]] = {}
        for target in self.targets:
            found.setdefault((base_of(target)[2], target.tags), []).append(target)
        return found

    def _differences(self, one: Target, other: Target) -> int:
        groups = {self.language.tags[tag].group for tag in set(one.tags) ^ set(other.tags)}
        ours, theirs = set(base_of(one)[2]), set(base_of(other)[2])
        return len(groups) + max(len(ours - theirs), len(theirs - ours))
