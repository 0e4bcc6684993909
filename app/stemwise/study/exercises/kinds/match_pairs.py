"""Match words or phrases with their meanings, against the clock."""

import random
from collections.abc import Iterator, Sequence
from functools import partial

from stemwise.study.exercises.asking import lettered
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line, Option, Pair
from stemwise.study.grading import Verdict

NAME = "match-pairs"
_FEWEST, _MOST = 3, 5


def _offers(material: Material) -> Iterator[Offer]:
    sets = [[Pair(each.text, each.english) for each in material.speech.phrases]]
    for pool in map(material.words, material.asking_for(NAME)):
        sets.append([Pair(t.reading.word, pool.english(t.reading)) for t in pool.targets])
    for pairs in map(_unlike, sets):
        count = -(-len(pairs) // _MOST) if len(pairs) >= _FEWEST else 0
        yield from (Offer(NAME, None, partial(_make, pairs[start::count])) for start in range(count))


def _unlike(pairs: Sequence[Pair]) -> list[Pair]:
    """With two that share a spelling or a meaning, a right match could be called wrong."""
    kept: list[Pair] = []
    for pair in pairs:
        if all(pair.text != other.text and pair.meaning != other.meaning for other in kept):
            kept.append(pair)
    return kept


def _make(pairs: Sequence[Pair]) -> Iterator[Exercise]:
    texts, meanings = [pair.text for pair in pairs], [pair.meaning for pair in pairs]
    key = f"{NAME}:{' / '.join(texts)}"
    chance, mixed = random.Random(key), meanings
    while mixed == meanings:
        mixed = chance.sample(meanings, len(meanings))
    options, prompt = tuple(map(Option, mixed)), ", ".join(texts)
    yield Exercise(NAME, key, "match", "Match the pairs", prompt, tuple(meanings), options=options, pairs=tuple(pairs))


def _prompt(asked: Asked) -> list[Line]:
    return [Line("instruction", asked.exercise.instruction)]


def _paper(asked: Asked) -> tuple[str, str]:
    """With no colon after a word, since in some alphabets that is a letter."""
    pairs = asked.exercise.pairs
    lines = [f"____ {asked.show(pair.text)}" for pair in pairs]
    question = ["Write the letter of each meaning.", *lines, lettered(each.text for each in asked.exercise.options)]
    return "\n".join(question), "\n".join(f"{asked.show(pair.text)} = {pair.meaning}" for pair in pairs)


def _check(asked: Asked, given: str) -> Verdict:
    pair = asked.exercise.pairs[asked.question]
    if given == pair.meaning:
        return Verdict(True, "Right.")
    return Verdict(False, f"Not that one: {asked.show(pair.text)} has another meaning.", "unknown")


KIND = Kind(NAME, "Match the pairs", _offers, _prompt, _paper, _check, lambda asked, typed: [], by_heart=True)
