"""Match a letter with how it sounds, in either direction."""

import random
import re
from collections.abc import Iterator, Sequence
from functools import partial

from rapidfuzz.distance import Levenshtein

from stemwise.dictionary.folding import fold
from stemwise.lessons.model import Letter
from stemwise.lessons.pronouncing import is_as_in_english
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.asking import OPTIONS, lettered, shuffled
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line, Option, Pair
from stemwise.study.skills import LETTERS, SkillId

NAME = "letter"


def _offers(material: Material) -> Iterator[Offer]:
    letters, skill = material.lesson.letters, SkillId(LETTERS, material.lesson.id)
    telling = [each for each in letters if not is_as_in_english(each)]
    for letter in telling or letters:
        # Where the description names the letter itself, it would answer the second question.
        for way in ("sound",) if letter.letter.lower() in _words(letter.sound) else ("sound", "letter"):
            yield Offer(NAME, None, partial(_make, letters, letter, way, skill), (way,), (skill,))


def _words(text: str) -> list[str]:
    return re.split(r"[\s`*“”\",;.()]+", text.lower())


def _make(letters: Sequence[Letter], letter: Letter, way: str, skill: SkillId) -> Iterator[Exercise]:
    key = f"{NAME}:{letter.letter}:{way}"
    chance = random.Random(key)

    def unlikeness(other: Letter) -> float:
        if other.letter in _words(letter.sound) or letter.letter in _words(other.sound):
            return chance.random()
        shared = set(_words(letter.sound)) & set(_words(other.sound))
        too_easy = 2 if is_as_in_english(other) else 0
        return (
            Levenshtein.distance(fold(letter.letter), fold(other.letter)) + too_easy + chance.random() - len(shared) / 4
        )

    by_sound = {
        other.sound: other for other in letters if other.sound != letter.sound and other.letter != letter.letter
    }
    others = sorted(by_sound.values(), key=unlikeness)[: OPTIONS - 1]
    if way == "sound":
        instruction, prompt, answer = "How does this letter sound?", letter.letter, letter.sound
        wrong = [Option(other.sound, why_not=f"that is `{other.letter}`") for other in others]
    else:
        instruction, prompt, answer = "Which letter sounds like this?", letter.sound, letter.letter
        wrong = [Option(other.letter, why_not=f"`{other.letter}` is {other.sound}") for other in others]
    if wrong:
        yield Exercise(
            NAME,
            key,
            "choose",
            instruction,
            prompt,
            (answer,),
            options=shuffled([Option(answer), *wrong], chance),
            native_options=way == "letter",
            skills=(skill,),
            letter=Pair(letter.letter, letter.sound),
        )


def _prompt(asked: Asked) -> list[Line]:
    exercise = asked.exercise
    if exercise.native_options:
        return [Line("instruction", exercise.instruction), Line("title", asked.prose(exercise.prompt))]
    return [Line("instruction", exercise.instruction), Line("word", asked.prose(f"`{exercise.prompt}`"))]


def _paper(asked: Asked) -> tuple[str, str]:
    exercise = asked.exercise
    show = asked.show if exercise.native_options else asked.prose
    options = lettered(show(option.text) for option in exercise.options)
    return f"{exercise.instruction} {_prompt(asked)[1].text}\n{options}", show(exercise.answers[0])


KIND = Kind(
    NAME,
    "Letters and sounds",
    _offers,
    _prompt,
    _paper,
    whole_line.check_choice,
    lambda asked, typed: [],
    (LETTERS,),
    named=False,
    turns=2,
)
