"""A learner's way through a course: what is next, resuming, and skipping."""

import random
from dataclasses import replace

import pytest

from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice, Said
from stemwise.store import learner_settings, progress
from stemwise.study.checking import right_answer
from stemwise.study.learner import Learner
from stemwise.study.skills import BASE, rule_notes

WORDS = ("angyar", "qayar", "qantar")
MINE = Lesson("mine", "esu", "Mine", practice=(Practice(WORDS, forms=("Abs+Sg+Poss1Sg",), exercises=("type-form",)),))
TALK = Lesson(
    "talk",
    "esu",
    "Talk",
    phrases=(Said("Quyana."), Said("Piura.")),
    whole_sentences=(Said("Angun qavartuq.", "The man is sleeping."), Said("Arnaq ayagtuq.", "The woman is leaving.")),
)


@pytest.fixture
def learner(store):
    return Learner(store, catalog.load("esu"), random.Random(1))


def play(practice, rightly=True, turns=1000):
    while turns and not practice.finished:
        for at in range(practice.turn.exercise.questions):
            if rightly:
                practice.answer(right_answer(practice.language, practice.turn.exercise, at), at)
            else:
                practice.reveal(at)
        practice.advance()
        turns -= 1
    return practice


def test_failing_a_far_lesson_changes_neither_the_next_lesson_nor_the_review(learner):
    lessons = learner.shelf.bundled()
    for lesson in lessons[:3]:
        play(learner.lesson_round(lesson))
    play(learner.lesson_round(lessons[20]), rightly=False)
    assert learner.next_lesson() == lessons[3]
    assert lessons[20].id not in {turn.exercise.lesson for turn in learner.review_round().turns}
    play(learner.lesson_round(lessons[20]))
    assert learner.next_lesson() == lessons[21]
    play(learner.lesson_round(lessons[21]), rightly=False)
    assert learner.next_lesson() == lessons[3]


def test_starting_from_the_whole_word_is_a_weak_rule_that_can_be_practised(learner):
    practice = learner.lesson_round(learner.shelf.save(MINE))
    for _ in WORDS:
        whole = learner.language.headword(practice.turn.exercise.stem)
        assert "whole word" in practice.answer(whole + "ka").message
        practice.advance()
    [weak] = learner.weakest("rule", 5)
    assert (weak.name, weak.mistakes, rule_notes(learner.language)[BASE].title) == (BASE, 3, "Start from the stem")
    assert play(learner.review_round()).turns
    assert learner.due() == []


def test_a_round_goes_on_where_it_was_left(learner, store):
    lesson = learner.shelf.bundled()[0]
    before = play(play(learner.lesson_round(lesson), turns=2), rightly=False, turns=1)
    before.answer("wrong")
    later = Learner(store, learner.language)
    after = later.resumed_round(later.unfinished())
    assert [turn.exercise.key for turn in after.turns] == [turn.exercise.key for turn in before.turns]
    assert (after.position, after.first_tries) == (3, before.first_tries)
    play(after)
    assert (later.unfinished(), later.results()[lesson.id].rounds) == (None, 1)


def test_a_paused_round_outlives_an_edit_of_its_lesson(learner):
    practice = play(learner.lesson_round(learner.shelf.save(MINE)), turns=1)
    kept = (practice.turns[0].exercise.stem.name, practice.turns[2].exercise.stem.name)
    learner.shelf.save(replace(MINE, practice=(replace(MINE.practice[0], words=kept),)))
    assert learner.resumed_round(learner.unfinished()).place == (1, 2)
    learner.shelf.remove("mine")
    assert learner.unfinished() is None


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 2, "lesson": "mine", "turns": [], "seconds": 0}'])
def test_a_kept_round_that_cannot_be_read_is_passed_over(learner, store, text):
    learner.shelf.save(MINE)
    learner_settings.keep_round(store, learner.profile, "esu", text)
    assert learner.unfinished() is None


def test_phrases_and_sentences_are_typed_only_in_a_later_round(learner):
    first = play(learner.lesson_round(learner.shelf.save(TALK)))
    assert "type" not in {turn.exercise.response for turn in first.turns}
    typed = {turn.exercise.kind for turn in learner.lesson_round(TALK).turns if turn.exercise.response == "type"}
    assert "phrase" in typed


def test_missed_phrases_and_sentences_come_back_in_the_review(learner):
    play(learner.lesson_round(learner.shelf.save(TALK)), rightly=False)
    assert sorted(skill.kind for skill in learner.due()) == ["phrase", "phrase", "sentences"]
    assert len(play(learner.review_round()).turns) == 3
    assert learner.due() == []


def test_the_skip_test_stops_at_the_first_unit_that_is_not_known(learner):
    units = learner.path().bundled
    test = play(play(learner.skip_test(), turns=8), rightly=False)
    assert (test.skipped, len(test.turns)) == (list(units[:2]), 10)
    assert learner.next_lesson() == units[2].lessons[0]
    assert learner.skills() == []


def test_removing_a_learner_removes_their_round_and_goal(learner, store):
    play(learner.lesson_round(learner.shelf.save(MINE)), turns=1)
    learner_settings.set_weekly_goal(store, learner.profile, 5)
    progress.remove_profile(store, learner.profile)
    assert not any(learner.profile.id in row["key"] for row in store.db.table("settings").rows)
