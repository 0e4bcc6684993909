from dataclasses import replace

import pytest

from stemwise.errors import StemwiseError
from stemwise.store import progress
from stemwise.store.progress import Answer, Skill

ANSWER = Answer(1_800_000_000.0, "lesson", "type-form", "tukar+Pl", "tukat", True, seconds=5.0)


def test_a_computer_starts_with_one_learner_and_remembers_the_choice(store):
    first = progress.current_profile(store)
    second = progress.add_profile(store, "  Uyaquq';  DROP TABLE answers ")
    assert progress.current_profile(store) == first
    progress.choose_profile(store, second)
    assert progress.current_profile(store).name == "Uyaquq'; DROP TABLE answers"


@pytest.mark.parametrize(("name", "says"), [(" ", "Type"), ("x" * 41, "at most 40"), ("LEARNER", "already")])
def test_a_bad_name_is_refused(store, name, says):
    progress.current_profile(store)
    with pytest.raises(StemwiseError, match=says):
        progress.add_profile(store, name)


def test_totals_count_first_tries(store):
    me = progress.current_profile(store)
    for answer in (replace(ANSWER, correct=False), replace(ANSWER, attempt=2), ANSWER):
        progress.record(store, me, "toy", answer)
    assert [(day.answers, day.correct, day.seconds) for day in progress.days(store, me, "toy")] == [(2, 1, 15.0)]
    assert progress.answers(store, me, "toy", 1) == [ANSWER]


def test_any_typed_text_can_be_kept(store):
    me = progress.current_profile(store)
    progress.record(store, me, "toy", replace(ANSWER, given="\ud800\0" + "a" * 10**6))
    assert len(progress.answers(store, me, "toy")[0].given) <= progress.LONGEST_ANSWER


def test_a_lesson_keeps_its_best_score(store):
    me = progress.current_profile(store)
    for at, score in enumerate((0.5, 0.9, 0.7)):
        progress.record_round(store, me, "toy", "one", score, at)
    assert progress.lesson_results(store, me, "toy")["one"] == progress.LessonResult("one", 3, 0.9, 2)


def test_learners_are_kept_apart_and_removed_alone(store, toy):
    me, other, stem = progress.current_profile(store), progress.add_profile(store, "Other"), toy.grammar.stems[0]
    for profile in (me, other):
        progress.record(store, profile, "toy", ANSWER, [Skill("rule", profile.name)])
    progress.star(store, toy, stem)
    assert progress.is_starred(store, toy, stem)
    progress.remove_profile(store, me)
    assert progress.current_profile(store) == other
    assert not progress.is_starred(store, toy, stem)
    assert [skill.name for skill in progress.skills(store, other, "toy")] == ["Other"]
    assert progress.answers(store, me, "toy") == []


def test_an_answer_is_kept_though_another_copy_removed_the_learner(store):
    me = progress.current_profile(store)
    progress.remove_profile(store, me)
    progress.record(store, me, "toy", ANSWER)
    assert (progress.profiles(store), progress.answers(store, me, "toy")) == ([me], [ANSWER])
