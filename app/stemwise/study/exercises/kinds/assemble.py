"""Build a word from tiles."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import ask, chance_for, shuffled
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import Exercise, Option
from stemwise.study.exercises.pool import Pool
from stemwise.study.grading import Verdict
from stemwise.study.skills import AFFIX, ENDING, RULE

NAME = "assemble"
_SPARE_TILES = 3


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    """The spare tiles are parts as they would be with no sound change, and parts of neighbouring forms."""
    exercise = ask(pool, target, NAME, "tiles", "Build the word for")
    chance, alphabet = chance_for(exercise), pool.language.alphabet
    needed = [part.text for part in target.reading.parts if part.text]
    if len(needed) < 2:
        return
    unchanged = [alphabet.plain(part.morpheme.form) for part in target.reading.parts if part.text]
    rivals = chain(pool.neighbours(target, chance)[:2], pool.other_stems(target, chance)[:1])
    rivals = chain(rivals, islice(pool.outside_neighbours(target), 2))
    texts = chain(unchanged, (part.text for rival in rivals for part in rival.reading.parts))
    spare: list[str] = []
    for text in texts:
        if text and "(" not in text and text not in (*needed, *spare):
            spare.append(text)
        if len(spare) == _SPARE_TILES:
            break
    yield replace(exercise, options=shuffled([Option(text) for text in needed + spare], chance))


def _paper(asked: Asked) -> tuple[str, str]:
    tiles = ", ".join(asked.show(option.text) for option in asked.exercise.options)
    return f"Build “{asked.english}” from some of these: {tiles}", asked.answer


def _check(asked: Asked, given: str) -> Verdict:
    verdict = one_word.check(asked, given)
    if verdict.cause == "unknown" and sorted(given) == sorted(asked.reading.word):
        return replace(verdict, message="You have the right tiles, but not in the right order.")
    return verdict


KIND = Kind(
    NAME,
    "Build a word from tiles",
    each_form(NAME, _make),
    one_word.prompt,
    _paper,
    _check,
    hinting.building,
    (AFFIX, ENDING, RULE),
)
