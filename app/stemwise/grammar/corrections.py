"""A teacher's corrections, laid over what the grammar says."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stemwise.grammar.alphabet import Alphabet
from stemwise.grammar.model import ENTRY_ACTIONS, Correction, Reading
from stemwise.grammar.notation import Analysis, parse
from stemwise.grammar.readings import share_out


class Corrections:
    def __init__(self, corrections: Iterable[Correction], alphabet: Alphabet) -> None:
        self._by_analysis: dict[Analysis, list[Correction]] = {}
        self.by_word: dict[str, list[Correction]] = {}
        self._meanings: dict[tuple[str, str], str] = {}
        self.respells = False  # whether some word that the grammar makes is now spelt another way
        for given in corrections:
            self.respells = self.respells or given.action in ("replace", "stem")
            if given.action == "meaning":
                word, _, analysis = given.analysis.partition(" ")
                self._meanings[word, analysis] = given.word
            if given.action in ENTRY_ACTIONS:
                continue
            correction = replace(given, word=alphabet.normalise(given.word.strip()))
            self._by_analysis.setdefault(parse(correction.analysis).key(), []).append(correction)
            if correction.action != "hide":
                self.by_word.setdefault(correction.word, []).append(correction)

    def of(self, analysis: str) -> list[Correction]:
        return self._by_analysis.get(parse(analysis).key(), []) if self._by_analysis else []

    def meaning(self, reading: Reading) -> str:
        """What a teacher says that this one word means, if they have."""
        return self._meanings.get((reading.word, reading.analysis), "") if self._meanings else ""

    def allows(self, reading: Reading) -> bool:
        """Whether the grammar's own reading stands as it is. One that a teacher vouches for comes from `apply`."""
        return not any(c.action == "replace" or c.word in ("", reading.word) for c in self.of(reading.analysis))

    def apply(self, regular: Sequence[Reading], model: Reading) -> list[Reading]:
        """The forms of one analysis after correction. `model` lends its parts to the words that a teacher gave."""
        corrections = self.of(model.analysis)
        hidden = {c.word for c in corrections if c.action == "hide"}
        replaced = any(c.action == "replace" for c in corrections)
        by_word = {reading.word: reading for reading in regular}
        given: dict[str, list[Reading]] = {"replace": [], "approve": [], "variant": []}
        for correction in corrections:
            if correction.action in ("approve", "replace", "variant") and correction.word not in hidden:
                reading = by_word.get(correction.word) or _respelt(model, correction.word)
                vouched = replace(reading, teacher=correction.action, doubt="", flaw="", odd=False)
                given[correction.action].append(vouched)
        kept = [reading for reading in regular if self.allows(reading)]
        forms = [*given["replace"], *([] if replaced else given["approve"]), *kept, *given["variant"]]
        first: dict[str, Reading] = {}
        for reading in forms:
            first.setdefault(reading.word, reading)
        return list(first.values())


def _respelt(model: Reading, word: str) -> Reading:
    texts = share_out(word, [part.text for part in model.parts])
    parts = tuple(replace(part, text=text) for part, text in zip(model.parts, texts, strict=True))
    return replace(model, word=word, parts=parts)
