"""What the makers of exercises have in common."""

import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from string import ascii_lowercase

from stemwise.grammar.model import Reading
from stemwise.lessons.targets import Target
from stemwise.study.exercises.model import Exercise, Option, Response
from stemwise.study.exercises.pool import Pool

OPTIONS = 4
GAP = "________"


def ask(pool: Pool, target: Target, kind: str, response: Response, instruction: str, detail: str = "") -> Exercise:
    """English in, the word out: the common start of every exercise on one word."""
    key = ":".join(filter(None, (kind, target.analysis, detail)))
    answers = tuple(form.word for form in target.forms if form.drillable)
    english, model = pool.english(target.reading), pool.model_for(target)
    return Exercise(kind, key, response, instruction, english, answers, target.forms, target.stem, model=model)


def chance_for(exercise: Exercise) -> random.Random:
    """Seeded by the key, so that a teacher's preview is what the learner gets."""
    return random.Random(exercise.key)


def shuffled(options: Sequence[Option], chance: random.Random) -> tuple[Option, ...]:
    return tuple(chance.sample(options, len(options)))


def lettered(options: Iterable[str]) -> str:
    return "   ".join(f"({letter}) {option}" for letter, option in zip(ascii_lowercase, options, strict=False))


def with_meanings(
    pool: Pool, exercise: Exercise, rivals: Iterable[Target], chance: random.Random
) -> Iterator[Exercise]:
    """Turn it round: the word is shown, with its meaning among others that it cannot have."""
    reading = exercise.forms[0]
    possible = [each for each in pool.language.analyze(reading.word, 20, respell=False, guess=False) if not each.flaw]
    taken = {exercise.prompt, *map(pool.english, possible)}
    options = [Option(exercise.prompt, reading)]
    for rival in rivals:
        meaning = pool.english(rival.reading)
        if meaning in taken or any(form.word == reading.word for form in rival.forms):
            continue
        if (
            rival.tags == reading.tags
            and rival.stem.name != reading.stem.name
            and _share_a_sense(rival.reading, reading)
        ):
            continue
        taken.add(meaning)
        options.append(Option(meaning, rival.reading))
        if len(options) == OPTIONS:
            break
    if len(options) > 1:
        yield replace(exercise, prompt=reading.word, answers=(exercise.prompt,), options=shuffled(options, chance))


def _share_a_sense(one: Reading, other: Reading) -> bool:
    senses = [{sense.strip() for sense in reading.stem.gloss.split(";")} for reading in (one, other)]
    return bool(senses[0] & senses[1])
