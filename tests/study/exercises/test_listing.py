import random
from dataclasses import replace

import pytest

from stemwise.grammar import catalog
from stemwise.grammar.model import Correction
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.study.exercises import KINDS, exercises_of, on_paper, sample

EVERY_KIND = tuple(name for name, kind in KINDS.items() if kind.named)
NOUNS = Practice(("angyar", "qayar", "aana"), forms=("Abs+Sg/Pl+Poss1Sg/Poss2Sg",), exercises=EVERY_KIND)
LESSON = Lesson("things", "esu", "Things", practice=(NOUNS,), sentences=(Sentence("Una ", ("qayaqa",), "."),))


@pytest.fixture(scope="module")
def esu():
    return catalog.load("esu")


@pytest.fixture(scope="module")
def made(esu):
    return {exercise.key: exercise for exercise in exercises_of(esu, LESSON)}


def test_every_kind_is_made_and_can_be_printed(esu, made):
    assert {exercise.kind for exercise in made.values()} == {*EVERY_KIND, "sentence"}
    for exercise in made.values():
        question, answer = on_paper(esu, exercise)
        assert question.strip()
        assert exercise.response == "cut" or exercise.answers[0] in answer


def test_a_preview_is_what_the_learner_gets(esu, made):
    chosen = sample(esu, LESSON, 20, random.Random(1))
    assert [made[exercise.key] for exercise in chosen] == chosen
    assert chosen == sample(esu, LESSON, 20, random.Random(1))
    assert len({exercise.key for exercise in chosen}) == 20
    assert {exercise.kind for exercise in chosen} == {*EVERY_KIND, "sentence"}


def test_struck_exercises_are_not_asked(esu, made):
    key = "type-form:angyar+Abs+Sg+Poss1Sg"
    lesson = replace(LESSON, struck=(key,))
    assert {exercise.key for exercise in exercises_of(esu, lesson)} == made.keys() - {key}
    assert key in {exercise.key for exercise in exercises_of(esu, lesson, struck=True)}


def test_wrong_meanings_differ_in_one_feature(made):
    exercise = made["choose-meaning:angyar+Abs+Sg+Poss1Sg"]
    wrong = {option.text for option in exercise.options} - {"my boat"}
    assert (exercise.prompt, exercise.answers) == ("angyaqa", ("my boat",))
    assert {"your boat", "my boats"} < wrong < {"your boat", "my boats", "my kayak", "my mother"}


def test_a_meaning_that_the_word_can_have_is_never_a_wrong_option(esu):
    practice = Practice(("angyar",), forms=("Abs+Sg/Pl", "Rel+Sg/Pl"), exercises=("choose-meaning",))
    made = {exercise.key: exercise for exercise in exercises_of(esu, Lesson("x", "esu", "X", practice=(practice,)))}
    assert "of the boats" not in {option.text for option in made["choose-meaning:angyar+Abs+Pl"].options}
    assert all(o.reading.word != "angyat" for o in made["choose-meaning:angyar+Abs+Pl"].options if o.text != "boats")


def test_tiles_hold_the_word_and_its_unchanged_parts(made):
    assert {"angya", "qa", "angyar", "ka"} < {o.text for o in made["assemble:angyar+Abs+Sg+Poss1Sg"].options}


def test_a_table_has_rows_columns_and_a_model(made):
    table = next(each for each in made.values() if each.blanks and each.stem.name == "angyar")
    assert table.given.word == "angyaqa"
    assert sorted(table.answers) == ["angyan", "angyanka", "angyaten"]
    assert sorted((blank.row, blank.column) for blank in table.blanks) == [(0, 1), (1, 0), (1, 1)]


def test_no_change_is_sometimes_the_next_step(made):
    steps = [exercise for exercise in made.values() if exercise.step]
    assert {exercise.prompt == exercise.answers[0] for exercise in steps} == {True, False}
    for exercise in steps:
        wrong = {option.text.replace("-", "") for option in exercise.options if option.text not in exercise.answers}
        assert wrong
        assert wrong.isdisjoint(form.word for form in exercise.forms)


def test_the_family_tree_asks_for_one_relative_at_a_time(made):
    assert {e.prompt for e in made.values() if e.kind == "family-tree"} == {"my mother", "your mother"}


def test_what_is_senseless_or_hidden_is_not_drilled(toy):
    verbs = Practice(("nup", "kat"), forms=("Subj1Sg+none/Obj3Sg",), exercises=("type-form",))
    language = toy.with_user(corrections=[Correction("kat+Subj1Sg", "hide", "katna")])
    made = exercises_of(language, Lesson("verbs", "toy", "Verbs", practice=(verbs,)))
    assert {exercise.reading.analysis for exercise in made} == {"nup+Subj1Sg", "kat+Subj1Sg+Obj3Sg"}
