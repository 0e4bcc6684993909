import random
import sqlite3
from datetime import datetime

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.study.checking import right_answer
from stemwise.study.learner import Learner
from stemwise.study.new_words import new_words
from stemwise.study.planning import ROUND_SECONDS, seconds_for

DAY = 86400
WORDS = ("angyar", "qayar", "qantar")
MINE = Lesson("mine", "esu", "Mine", practice=(Practice(WORDS, forms=("Abs+Sg+Poss1Sg",), exercises=("type-form",)),))


class Clock:
    now = datetime(2027, 3, 1, 9).timestamp()

    def __call__(self):
        return self.now


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def learner(store, clock):
    made = Learner(store, catalog.load("esu"), random.Random(1), clock)
    made.shelf.save(MINE)
    return made


def finish(practice):
    while not practice.finished:
        for question in range(practice.turn.exercise.questions):
            practice.answer(right_answer(practice.language, practice.turn.exercise, question), question)
        practice.advance()


def unjoined(practice):
    return practice.turn.exercise.stem.name + "qa"


def test_a_round_takes_about_five_minutes(learner):
    practice = learner.lesson_round(learner.shelf.bundled()[4])
    assert ROUND_SECONDS <= sum(seconds_for(turn.exercise) for turn in practice.turns) < 1.5 * ROUND_SECONDS


def test_words_are_recognised_before_they_are_recalled(learner):
    practice = learner.lesson_round(
        Lesson("words", "esu", "Words", practice=(Practice(WORDS, exercises=("vocabulary",)),))
    )
    exercises = [turn.exercise for turn in practice.turns]
    recognised = {exercise.reading.word for exercise in exercises if exercise.response == "choose"}
    assert (
        {exercise.reading.word for exercise in exercises}
        == recognised
        == {word.text for word in learner.new_words(practice)}
    )


def test_a_single_word_is_introduced_in_the_form_that_is_drilled(learner):
    lesson = Lesson("one", "esu", "One", practice=(Practice(also=("qayar+Abs+Pl",), exercises=("type-form",)),))
    exercises = [turn.exercise for turn in learner.lesson_round(lesson).turns]
    assert [word.text for word in new_words(learner.language, lesson, exercises, ())] == ["qayat"]


def test_a_mistake_counts_against_its_rule_alone(learner):
    practice = learner.lesson_round(MINE)
    verdict = practice.answer(unjoined(practice))
    practice.answer(practice.turn.exercise.answers[0])
    assert [(s.kind, s.name, s.tries, s.mistakes) for s in learner.due()] == [("rule", verdict.rule, 1, 1)]
    assert learner.skills() == learner.due() == learner.weakest("rule", 5)


def test_review_meets_the_rule_on_a_fresh_stem_and_clears_it(learner):
    practice = learner.lesson_round(MINE)
    practice.answer(unjoined(practice))
    review = learner.review_round()
    [turn] = review.turns
    assert turn.exercise.stem.name in set(WORDS) - {practice.turn.exercise.stem.name}
    finish(review)
    assert learner.due() == []


def test_a_rule_used_where_it_does_not_belong_is_reviewed_on_such_words(learner):
    verbs = Practice(("ayag", "qavar"), forms=("Ind+Intr+Subj3Sg",), exercises=("type-form",))
    practice = learner.lesson_round(learner.shelf.save(Lesson("verbs", "esu", "Verbs", practice=(verbs,))))
    assert practice.answer(practice.turn.exercise.stem.name[:-1] + "tuq").cause == "rule"
    review = learner.review_round()
    assert review.turn.exercise.reading.tags == ("Ind", "Intr", "Subj3Sg")
    finish(review)
    assert learner.due() == []


def test_what_is_known_comes_back_at_longer_and_longer_gaps(learner, clock):
    finish(learner.lesson_round(MINE))
    gaps = []
    for _ in range(3):
        assert learner.due() == []
        gaps.append(learner.days_to_next_review())
        clock.now += gaps[-1] * DAY
        finish(learner.review_round())
    assert 1 <= gaps[0] < gaps[1] < gaps[2]


def test_a_clock_that_is_set_back_does_no_harm(learner, clock):
    finish(learner.lesson_round(MINE))
    clock.now -= 400 * DAY
    finish(learner.lesson_round(MINE))
    assert learner.results()["mine"].rounds == 2


def test_a_miss_comes_back_within_the_round(learner):
    practice = learner.lesson_round(MINE)
    practice.reveal()
    practice.advance()
    assert [turn.repeat for turn in practice.turns] == [False] * 3 + [True]
    finish(practice)
    assert practice.first_tries == (3, 4)


def test_the_answer_is_shown_after_three_different_tries(learner):
    practice = learner.lesson_round(MINE)
    for answer in ("a", "a", "b"):
        practice.answer(answer)
    assert not practice.turn.settled
    practice.answer("c")
    assert practice.turn.questions[0].revealed


def test_each_answer_is_on_disk_at_once(learner, home):
    practice = learner.lesson_round(MINE)
    practice.answer("wrong")
    other = Store.open(home)
    assert [answer.given for answer in progress.answers(other, learner.profile, "esu")] == ["wrong"]
    other.close()


def test_an_answer_that_cannot_be_saved_changes_nothing(learner, store):
    practice = learner.lesson_round(MINE)
    store.db.execute("CREATE TEMP TRIGGER full BEFORE INSERT ON practice_days BEGIN SELECT RAISE(FAIL, 'full'); END")
    with pytest.raises((StemwiseError, sqlite3.Error)):
        practice.answer(practice.turn.exercise.answers[0])
    assert (progress.answers(store, learner.profile, "esu"), learner.skills(), practice.first_tries) == ([], [], (0, 0))


def test_the_next_lesson_follows_the_last_one_done(learner, clock):
    first, second, third = learner.shelf.bundled()[:3]
    assert learner.next_lesson() == MINE, "a teacher's lesson comes first"
    finish(learner.lesson_round(MINE))
    assert learner.next_lesson() == first
    finish(learner.lesson_round(second))
    assert learner.next_lesson() == third
    clock.now += DAY
    finish(learner.lesson_round(first))
    assert learner.next_lesson() == third
    assert list(learner.week().values()) == [True, True, *[False] * 5]


@pytest.mark.parametrize("name", ["tuntu", "nere"])
def test_a_starred_word_joins_the_review(learner, store, name):
    stem = learner.language.lexicon.named(name)[0]
    progress.star(store, learner.language, stem)
    review = learner.review_round()
    assert [turn.exercise.stem for turn in review.turns] == [stem]
    finish(review)
    assert learner.due() == []
    assert learner.starred_round().turn.exercise.stem == stem


def test_a_word_that_has_gone_does_not_block_the_review(learner, store):
    progress.star(store, learner.language, learner.language.grammar.stems[0]._replace(id="own:gone/N"))
    assert learner.review_round().turns == []
    assert learner.due() == []


def test_review_outlives_a_lesson(learner):
    practice = learner.lesson_round(MINE)
    practice.reveal()
    learner.shelf.remove("mine")
    assert learner.review_round().turn.exercise.reading.tags == ("Abs", "Sg", "Poss1Sg")


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_a_paradigm_table_can_be_drilled_without_a_lesson(store, code):
    learner = Learner(store, catalog.load(code), random.Random(1))
    practice = learner.table_round(learner.language.grammar.layouts[0])
    finish(practice)
    assert len(practice.turns) > 5
    assert practice.score == 1
