"""Learn a phrase: pick its meaning, then pick the phrase, and another day type it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from stemwise.lessons.speech import Utterance
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.kind import Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise
from stemwise.study.skills import PHRASE, SkillId, phrase_skill

NAME = "phrase"


def _offers(material: Material) -> Iterator[Offer]:
    for said in material.speech.phrases:
        skill = phrase_skill(material.language, said.text)
        yield Offer(NAME, None, partial(_recognise, material, said, skill), skills=(skill,), introduces=True)
        yield Offer(NAME, None, partial(_pick, material, said, skill), skills=(skill,), later=True)
        yield Offer(NAME, None, partial(_recall, material, said, skill), ("type",), (skill,), later=True, advanced=True)


def _recognise(material: Material, said: Utterance, skill: SkillId) -> list[Exercise]:
    exercise = whole_line.ask(NAME, "recognise", said, "choose", "What does this mean?", skill)
    return whole_line.with_meanings(material.language, exercise, material.known_phrases)


def _pick(material: Material, said: Utterance, skill: SkillId) -> list[Exercise]:
    exercise = whole_line.ask(NAME, "pick", said, "choose", "How do you say", skill)
    return whole_line.with_lines(material.language, exercise, material.known_phrases)


def _recall(material: Material, said: Utterance, skill: SkillId) -> Iterator[Exercise]:
    """Any phrase of the language with the same meaning is right too."""
    exercise, meaning = whole_line.ask(NAME, "recall", said, "type", "Type how to say", skill), _level(said.english)
    phrases = [each for each in material.language.grammar.phrases if not each.uncertain]
    alike = [each.text for each in phrases if meaning in map(_level, each.english.split("; "))]
    yield replace(exercise, answers=tuple(dict.fromkeys([*exercise.answers, *alike])))


def _level(english: str) -> str:
    return english.lower().strip(".!?")


KIND = Kind(
    NAME,
    "Learn the phrases",
    _offers,
    whole_line.prompt,
    whole_line.paper,
    whole_line.check,
    whole_line.hints,
    (PHRASE,),
    named=False,
    by_heart=True,
)
