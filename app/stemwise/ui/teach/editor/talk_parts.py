"""The parts of a lesson that are lists of typed lines, each as rows of text."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson, Letter, Passage, Question, Said

Row = tuple[str, ...]


@dataclass(frozen=True)
class Field:
    name: str
    is_language: bool = False
    is_needed: bool = True


@dataclass(frozen=True)
class Part:
    title: str
    about: str
    fields: tuple[Field, ...]
    rows: Callable[[Lesson], list[Row]]
    changes: Callable[[Lesson, Sequence[Row]], dict[str, Any]]  # the lesson's fields, with these rows


_WORDS, _MEANING = Field("The words", True), Field("What they mean in English")
_OTHER_WAYS = Field("Other right ways to say it, with / between them", True, False)


def parts_of(lesson: Lesson) -> Iterator[Part]:
    about = "Learners hear, choose and type each one, just as you write it."
    yield Part(
        "Phrases", about, (_WORDS, _MEANING, _OTHER_WAYS), partial(_said, "phrases"), partial(_with_said, "phrases")
    )
    about, name = "Learners choose what each means, and put it together from its English.", "whole_sentences"
    yield Part(
        "Whole sentences", about, (_WORDS, _MEANING, _OTHER_WAYS), partial(_said, name), partial(_with_said, name)
    )
    for at in range(max(len(lesson.passages), 1)):
        number = f" {at + 1}" if len(lesson.passages) > 1 else ""
        fields = (Field("Who speaks (leave it empty in a story)", is_needed=False), _WORDS, _MEANING)
        about = "Learners read it line by line. In a dialogue, they also give the replies."
        yield Part(f"Dialogue or story{number}", about, fields, partial(_lines, at), partial(_with_lines, at))
        fields = (
            Field("The question, in English"),
            Field("The right answer"),
            Field("Wrong answers, with / between them"),
        )
        about = "Learners answer these after reading."
        yield Part(
            f"Questions on the dialogue{number}", about, fields, partial(_questions, at), partial(_with_questions, at)
        )
    fields = (Field("The letter", True), Field("How it sounds"), Field("A word that has it", True, False))
    yield Part("Letters", "Learners match each letter with its sound.", fields, _letters, _with_letters)


def _split(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(str.strip, text.split("/")))))


def _said(name: str, lesson: Lesson) -> list[Row]:
    return [(each.text, each.english, " / ".join(each.also)) for each in getattr(lesson, name)]


def _with_said(name: str, lesson: Lesson, rows: Sequence[Row]) -> dict[str, Any]:
    return {name: tuple(Said(text, english, _split(also)) for text, english, also in rows)}


def _passage(at: int, lesson: Lesson) -> Passage:
    return lesson.passages[at] if at < len(lesson.passages) else Passage(())


def _with_passage(at: int, lesson: Lesson, passage: Passage) -> dict[str, Any]:
    if passage.questions and not passage.lines:
        raise StemwiseError("Questions need a dialogue or story with at least one line.")
    return {"passages": (*lesson.passages[:at], *([passage] if passage.lines else []), *lesson.passages[at + 1 :])}


def _lines(at: int, lesson: Lesson) -> list[Row]:
    return [(each.speaker, each.text, each.english) for each in _passage(at, lesson).lines]


def _with_lines(at: int, lesson: Lesson, rows: Sequence[Row]) -> dict[str, Any]:
    passage = _passage(at, lesson)
    also = {each.text: each.also for each in passage.lines}
    lines = tuple(Said(text, english, also.get(text, ()), speaker) for speaker, text, english in rows)
    return _with_passage(at, lesson, replace(passage, lines=lines))


def _questions(at: int, lesson: Lesson) -> list[Row]:
    return [(each.text, each.right, " / ".join(each.wrong)) for each in _passage(at, lesson).questions]


def _with_questions(at: int, lesson: Lesson, rows: Sequence[Row]) -> dict[str, Any]:
    questions = tuple(Question(text, right, _split(wrong)) for text, right, wrong in rows)
    if any(each.right in each.wrong or not each.wrong for each in questions):
        raise StemwiseError("Give at least one wrong answer, and none that is the same as the right one.")
    return _with_passage(at, lesson, replace(_passage(at, lesson), questions=questions))


def _letters(lesson: Lesson) -> list[Row]:
    return [(each.letter, each.sound, each.example) for each in lesson.letters]


def _with_letters(lesson: Lesson, rows: Sequence[Row]) -> dict[str, Any]:
    return {"letters": tuple(Letter(*row) for row in rows)}
