"""Every bundled lesson is played to its end through the window."""

from functools import cache

import pytest

from stemwise.grammar import catalog, notation
from stemwise.lessons.shelf import Shelf
from stemwise.study.exercises import exercises_of
from stemwise.study.learner import is_done

LEAST = {"esu": 20, "ess": 12, "ipk": 12, "cay": 8, "kwk": 6}
LESSONS = [(code, lesson.id) for code in LEAST for lesson in Shelf(None, catalog.load(code)).bundled()]


def test_every_language_has_its_course():
    assert all(sum(code == each for each, _ in LESSONS) >= least for code, least in LEAST.items())


@pytest.mark.parametrize(("code", "lesson"), LESSONS)
def test_a_lesson_can_be_finished(pupil, code, lesson):
    pupil.context.set_language(code)
    pupil.start(lesson)
    assert pupil.in_round
    pupil.page.reveal.click()  # so that a miss, its solution and its return are played too
    pupil.finish()
    assert "Lesson done" in pupil.reads()
    assert is_done(pupil.screen.learner.results()[lesson])


@pytest.mark.parametrize(("code", "lesson"), LESSONS)
def test_every_answer_analyses_back_to_its_prompt(code, lesson):
    language = catalog.load(code)
    for exercise in exercises_of(language, Shelf(None, language).get(lesson)):
        check_against_the_analyzer(language, exercise)


@cache
def analyses_of(language, word):
    return {notation.parse(each.analysis).key() for each in language.analyze(word, 100, respell=False, guess=False)}


def check_against_the_analyzer(language, exercise):
    if exercise.blanks:
        shown = [(answer, b.forms[0], b.label) for answer, b in zip(exercise.answers, exercise.blanks, strict=True)]
    elif exercise.response not in ("choose", "cut") and exercise.kind != "sentence":
        shown = [(exercise.answers[0], exercise.reading, exercise.prompt)]
    elif exercise.response == "choose" and not exercise.step:
        shown = [(exercise.prompt, exercise.reading, exercise.answers[0])]
    else:
        assert exercise.reading, f"the grammar does not know {exercise.answers[0]}"
        shown = [(exercise.reading.word, exercise.reading, language.english(exercise.reading))]
    for word, form, english in shown:
        assert form.drillable
        assert language.english(form) == english
        assert notation.parse(form.analysis).key() in analyses_of(language, word)
