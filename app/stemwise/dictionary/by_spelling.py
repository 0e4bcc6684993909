"""Finding entries by their letters, with or without the special ones."""

import json
import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from stemwise.dictionary.folding import fold
from stemwise.dictionary.kept import Keep
from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.model import Morpheme

_MOST_COMPLETIONS = 2000


class SpellingIndex:
    """Entries are known by their place in `shapes`, which lists every shape of each."""

    def __init__(
        self,
        shapes: Sequence[Sequence[Morpheme]],
        alphabet: Alphabet,
        rank: Callable[[int], tuple[float, ...]],
        keep: Keep,
    ) -> None:
        self._shapes, self._alphabet, self._rank = shapes, alphabet, rank
        self._places: dict[str, list[int]]
        self._mentions: dict[str, list[int]]
        self._places, self._mentions = json.loads(keep("spelling", self._sources(), self._index))

    def _sources(self) -> Iterator[str]:
        for own in self._shapes:
            yield own[0].name if own[0].kind == "stem" else f"{own[0].name}\t{own[0].kind}\t{own[0].note}"
            yield own[0].form if len(own) == 1 else "\t".join([shape.form for shape in own])

    def _index(self) -> bytes:
        places: dict[str, list[int]] = {}
        mentions: dict[str, list[int]] = {}
        for place, own in enumerate(self._shapes):
            entry = own[0]
            name = entry.name.lower()
            if entry.form == name and name.isalpha() and entry.kind == "stem" and len(own) == 1:  # as most stems are
                places.setdefault(fold(name, self._alphabet), []).append(place)
                continue
            for key in {fold(spelling, self._alphabet) for spelling in self.spellings(place)} - {""}:
                places.setdefault(key, []).append(place)
            for key in {fold(mention, self._alphabet) for mention in _mentions(entry)} - {""}:
                mentions.setdefault(key, []).append(place)
        return json.dumps([places, mentions], sort_keys=True).encode()

    def spellings(self, place: int) -> set[str]:
        shapes = self._shapes[place]
        found = {shapes[0].name.lower()}
        for shape in shapes:
            if shape.form not in found:
                found.add(self._alphabet.plain(shape.form).strip("-"))
        return {option for spelling in found for option in _with_and_without_brackets(spelling)}

    def exactly(self, key: str) -> list[int]:
        return self._places.get(key, [])

    def mentioning(self, key: str) -> list[int]:
        """Phrases with this word in them, and affixes whose notes give it as a shape."""
        return self._mentions.get(key, [])

    def starting(self, key: str) -> Iterator[tuple[int, int]]:
        """Each place, and how many letters are still to be typed."""
        first = bisect_left(self._keys, key)
        for longer in self._keys[first : first + _MOST_COMPLETIONS]:
            if not longer.startswith(key):
                break
            yield from ((place, len(longer) - len(key)) for place in self._places[longer])

    def closest(self, key: str, most_edits: int, limit: int) -> list[tuple[int, int]]:
        """Each place, and its number of edits."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        close = process.extract(key, self._keys, scorer=OSA.distance, score_cutoff=most_edits, limit=4 * limit)
        found = [(place, int(edits)) for other, edits, _ in close for place in self._places[other]]
        return sorted(found, key=lambda pair: (pair[1], self._rank(pair[0])))[:limit]

    @cached_property
    def _keys(self) -> list[str]:
        return sorted(self._places)


def _with_and_without_brackets(spelling: str) -> set[str]:
    """ "(ng)u" is ngu or u, "(c/ss)uute" cuute or ssuute, and "ciqe/ciiqe" either."""
    if bracket := re.search(r"\(([^()]*)\)", spelling) if "(" in spelling and spelling.count("(") < 4 else None:
        options = bracket[1].split("/") if "/" in bracket[1] else [bracket[1], ""]
        start, end = spelling[: bracket.start()], spelling[bracket.end() :]
        return {each for option in options for each in _with_and_without_brackets(start + option + end)}
    return set(spelling.split("/"))


def _mentions(entry: Morpheme) -> list[str]:
    if entry.kind == "stem":
        return entry.name.split() if " " in entry.name else []
    return re.findall(r"([^\s,;]+)-(?=[\s,;.])" if entry.kind == "prefix" else r"(?<!\S)-([^\s,;.]+)", entry.note)
