"""Answer a question on a dialogue or text."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from stemwise.lessons.model import Question
from stemwise.lessons.speech import Scene
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.asking import chance_for, lettered, shuffled
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line, Option
from stemwise.study.skills import SENTENCES, SkillId

NAME = "understand-text"


def _offers(material: Material) -> Iterator[Offer]:
    skill = SkillId(SENTENCES, material.lesson.id)
    for scene in material.speech.passages:
        yield from (Offer(NAME, None, partial(_make, scene, each, skill), always=True) for each in scene.questions)


def _make(scene: Scene, question: Question, skill: SkillId) -> Iterator[Exercise]:
    key = f"{NAME}:{scene.lines[0].text}:{question.text}"
    exercise = Exercise(NAME, key, "choose", "Read, and answer", question.text, (question.right,), scene=scene)
    options = shuffled([Option(text) for text in (question.right, *question.wrong)], chance_for(exercise))
    yield replace(exercise, options=options, skills=(skill,))


def _prompt(asked: Asked) -> list[Line]:
    return [Line("passage"), Line("title", asked.prose(asked.exercise.prompt))]


def _paper(asked: Asked) -> tuple[str, str]:
    exercise = asked.exercise
    assert exercise.scene
    lines = [f"{line.speaker}: {asked.show(line.text)}".removeprefix(": ") for line in exercise.scene.lines]
    options = lettered(asked.prose(option.text) for option in exercise.options)
    question = [*lines, f"({exercise.scene.label})", asked.prose(exercise.prompt), options]
    return "\n".join(question), asked.prose(exercise.answers[0])


KIND = Kind(
    NAME, "Read and answer", _offers, _prompt, _paper, whole_line.check_choice, lambda asked, typed: [], named=False
)
