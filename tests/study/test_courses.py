"""No bundled lesson asks for, or offers, what its course has not taught, or drills a form that is not sure."""

import random
from itertools import groupby

import pytest

from stemwise.grammar import catalog, notation
from stemwise.lessons.counting import forms_not_sure
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.taught import taught_by
from stemwise.study.checking import hints, right_answer
from stemwise.study.exercises.listing import offers_of

CODES = ["esu", "ess", "ipk", "cay", "kwk"]
FORMS = 2  # of each kind in each group. Its other forms draw their options from the same stock.


def exercises_in(language, lesson):
    """All on words, phrases and sentences, and some of those on forms."""
    chance = random.Random(lesson.id)
    for _, alike in groupby(offers_of(language, lesson), key=lambda offer: (offer.kind, offer.shelf)):
        offers = list(alike)
        if offers[0].target and not offers[0].introduces:
            offers = chance.sample(offers, min(len(offers), FORMS))
        yield from (exercise for offer in offers for exercise in offer.exercises())


@pytest.mark.parametrize("code", CODES)
def test_exercises_use_only_what_has_been_taught(code):
    language, faults = catalog.load(code), []
    for lesson in Shelf(None, language).bundled():
        taught = taught_by(language, lesson)
        faults += [f"{lesson.id}: {word} is not sure" for word in forms_not_sure(language, [lesson])]
        for exercise in exercises_in(language, lesson):
            found = [*untaught(language, taught, exercise), *misread(language, exercise), *telling(language, exercise)]
            faults += [f"{lesson.id}, {exercise.key}: {fault}" for fault in found]
    assert faults == []


def untaught(language, taught, exercise):
    readings = [exercise.reading, exercise.given, exercise.model, *(option.reading for option in exercise.options)]
    readings += [word.reading for word in exercise.said.words] if exercise.said else []
    for reading in filter(None, readings):
        yield from taught.lacks(language, reading)
    for tile in exercise.options if exercise.response == "order" else ():
        found = language.analyze(tile.text, 50, respell=False, guess=False)
        if found and tile.text.islower() and all(taught.lacks(language, reading) for reading in found):
            yield f"the tile {tile.text}"


def misread(language, exercise):
    """Every word to be typed analyses back to what was asked."""
    if exercise.response == "type" and (form := exercise.reading) and not exercise.sentence:
        found = language.analyze(form.word, 100, respell=False, guess=False)
        if not form.drillable or notation.parse(form.analysis).key() not in {
            notation.parse(r.analysis).key() for r in found
        }:
            yield f"{form.word} is not read as {form.analysis}"


def telling(language, exercise):
    if exercise.response == "type":
        answer = language.phrasebook.key(right_answer(language, exercise))
        for hint in hints(language, exercise):
            if len(answer) == 1 and f" {answer[0]} " in f" {hint} ".replace(",", " ").replace(".", " "):
                yield f"the hint “{hint}” is the answer"
