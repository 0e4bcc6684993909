"""Type the word that is missing from a sentence."""

from collections.abc import Iterator
from functools import partial

from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD
from stemwise.lessons.model import Sentence
from stemwise.study.exercises import hinting
from stemwise.study.exercises.asking import GAP
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.grading import Verdict, diagnose
from stemwise.study.grading.typed import levelled, misspelt, spellings_of

NAME = "sentence"


def _offers(material: Material) -> list[Offer]:
    return [Offer(NAME, None, partial(_make, material.language, each)) for each in material.lesson.sentences]


def _make(language: Language, sentence: Sentence) -> Iterator[Exercise]:
    """The teacher's answers stand whatever the grammar says. If it knows the word, it can explain mistakes too."""
    readings = language.analyze(sentence.answers[0], 1, respell=False, guess=False)
    forms = tuple(reading for reading in readings if reading.drillable)
    yield Exercise(
        NAME,
        f"{NAME}:{' '.join(sentence.text.split())}",
        "type",
        "Fill in the missing word",
        f"{sentence.before}____{sentence.after}",
        sentence.answers,
        forms,
        sentence=sentence,
    )


def _gapped(asked: Asked) -> tuple[str, str]:
    sentence = asked.exercise.sentence
    assert sentence
    return f"{asked.show(sentence.before)}{GAP}{asked.show(sentence.after)}", sentence.english


def _prompt(asked: Asked) -> list[Line]:
    text, english = _gapped(asked)
    return [Line("instruction", asked.exercise.instruction), Line("title", text), Line("note", english)]


def _paper(asked: Asked) -> tuple[str, str]:
    text, english = _gapped(asked)
    return f"{text} ({english})" if english else text, asked.answer


def _check(asked: Asked, given: str) -> Verdict:
    language, exercise, orthography = asked.language, asked.exercise, asked.orthography
    typed, spellings = levelled(language, given), spellings_of(language, exercise.answers, orthography)
    if typed in spellings:
        return Verdict(True, "Right.", typed=typed)
    if exercise.forms:
        return diagnose(language, exercise.forms, given, orthography=orthography)
    wrong = Verdict(False, "That is not the missing word.", "unknown", typed=typed[:LONGEST_WORD])
    return misspelt(language, typed, spellings) or wrong


KIND = Kind(NAME, "Fill in the sentence", _offers, _prompt, _paper, _check, hinting.building, named=False)
