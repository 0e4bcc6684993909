"""The stems in use: those that are bundled, and a user's own."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from stemwise.fst.trie import Trie
from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.model import Morpheme
from stemwise.grammar.notation import Analysis, describe

_PRECEDENCE = {"own": 0, "bundled": 1, "imported": 2, "guessed": 3}


class Lexicon:
    def __init__(
        self,
        bundled: Sequence[Morpheme],
        added: Iterable[Morpheme],
        alphabet: Alphabet,
        phrases: Sequence[Morpheme] = (),
    ) -> None:
        """`phrases` stand for one-word phrases. They are found like stems, but are not among `stems`."""
        self._alphabet, self._phrases = alphabet, phrases
        self.stems = sorted([*bundled, *added], key=lambda stem: _PRECEDENCE[stem.origin])
        self.irregular: set[Analysis] = {describe([stem]).key() for stem in bundled if stem.replaces}
        self._irregular_starts = {key.names[0].partition("-")[0] for key in self.irregular}

    def may_be_irregular(self, morphemes: Sequence[Morpheme]) -> bool:
        """Whether some irregular word's analysis begins as theirs does. Few do."""
        for morpheme in morphemes:
            if morpheme.name:
                return morpheme.name.partition("-")[0] in self._irregular_starts
        return False

    @cached_property
    def trie(self) -> Trie:
        return Trie(sorted(self.by_form))

    @cached_property
    def by_form(self) -> dict[str, list[Morpheme]]:
        found: dict[str, list[Morpheme]] = {}
        for stem in (*self._phrases, *self.stems):
            found.setdefault(stem.form, []).append(stem)
        return found

    @cached_property
    def _by_name(self) -> dict[str, list[Morpheme]]:
        found: dict[str, list[Morpheme]] = {}
        for stem in (*self._phrases, *self.stems):
            found.setdefault(self._alphabet.normalise(stem.name), []).append(stem)
        return found

    def named(self, name: str) -> list[Morpheme]:
        """Spelt exactly so if there are any; otherwise with other capitals or apostrophes."""
        stems = self._by_name.get(self._alphabet.normalise(name), [])
        return [stem for stem in stems if stem.name == name] or stems

    def shapes_of(self, stem: Morpheme) -> list[Morpheme]:
        """Every shape of one entry, even one not yet in the lexicon, and the forms that are listed under its name."""
        named = self.named(stem.name)
        shapes = [other for other in named if other.id == stem.id and other.gloss == stem.gloss]
        return (shapes if stem in shapes else [stem]) + [other for other in named if other.tags and other.id != stem.id]

    @staticmethod
    def distinct(stems: Sequence[Morpheme]) -> list[Morpheme]:
        """Without imported stems that repeat another: they would bring back a valency that the other rules out."""
        if len(stems) < 2:
            return list(stems)
        kept: list[Morpheme] = []
        for stem in stems:
            if stem.origin != "imported" or not any(_repeats(stem, other) for other in kept):
                kept.append(stem)
        return kept


def _repeats(stem: Morpheme, other: Morpheme) -> bool:
    alike = (stem.name, stem.form, stem.stem_class, stem.tags) == (other.name, other.form, other.stem_class, other.tags)
    return alike and (other.origin != "imported" or stem.features == other.features)
