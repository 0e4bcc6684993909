"""Find the stem that a word is built on."""

from collections.abc import Iterator
from dataclasses import replace

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting
from stemwise.study.exercises.asking import ask
from stemwise.study.exercises.kind import Asked, Kind, Offer, each_form
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.grading import Verdict
from stemwise.study.grading.typed import misspelt, spellings_of
from stemwise.study.skills import BASE, RULE, SkillId
from stemwise.study.wording import listed_form

NAME = "find-stem"
_SKILLS = (SkillId(RULE, BASE),)


def _offers(material: Material) -> list[Offer]:
    return [replace(offer, skills=_SKILLS) for offer in each_form(NAME, _make)(material)]


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    stem = listed_form(pool.language, target.reading.stem)
    if stem and "(" not in stem and not target.reading.stem.tags:
        exercise = ask(pool, target, NAME, "type", "Type the stem of this word")
        yield replace(exercise, prompt=target.reading.word, answers=(stem,), skills=_SKILLS)


def _prompt(asked: Asked) -> list[Line]:
    word = Line("word", asked.word(asked.reading))
    return [Line("instruction", asked.exercise.instruction), word, Line("note", f"“{asked.english}”")]


def _paper(asked: Asked) -> tuple[str, str]:
    return f"What is the stem of {asked.word(asked.reading)}, “{asked.english}”?", asked.answer


def _check(asked: Asked, given: str) -> Verdict:
    language, typed = asked.language, asked.language.alphabet.normalise(given).strip(" -–")
    right = spellings_of(language, [asked.exercise.answers[0].strip("-")], asked.orthography)
    if typed in right:
        return Verdict(True, f"Right: {asked.answer}")
    if typed in spellings_of(language, [asked.reading.word], asked.orthography):
        return Verdict(False, "That is the whole word. Its stem is a little different.", "unknown")
    return misspelt(language, typed, right) or Verdict(False, "That is not its stem.", "unknown")


def _hints(asked: Asked, typed: str) -> list[str]:
    model = asked.exercise.model
    stem = listed_form(asked.language, model.stem, asked.orthography) if model else ""
    compare = [f"Compare {asked.word(model)}, whose stem is {stem}"] if model and stem[-2:] == asked.answer[-2:] else []
    return [*compare, *hinting.spelling(asked, typed.strip("-"), asked.answer.strip("-"))[-1:]]


KIND = Kind(NAME, "Find the stem", _offers, _prompt, _paper, _check, _hints, (RULE,))
