from datetime import datetime

import pytest
from fsrs import Rating

from stemwise.store.progress import Skill
from stemwise.study.scheduling import day_of, is_due, rated

HOUR, DAY = 3600, 86400
NINE = datetime(2027, 3, 1, 9).timestamp()
NEW = Skill("ending", "Pl")


def right_when_due(skill, times):
    """The skill afterwards, and the gap in days that followed each answer."""
    gaps = []
    for _ in range(times):
        now = skill.due + 5 * HOUR
        skill = rated(skill, Rating.Good, now)
        gaps.append((day_of(skill.due) - day_of(now)).days)
    return skill, gaps


@pytest.fixture
def mature():
    return right_when_due(rated(NEW, Rating.Good, NINE), 3)[0]


def after_misses(skill, misses):
    now = skill.due + 5 * HOUR
    for minute, rating in enumerate([Rating.Again] * misses + [Rating.Good]):
        skill = rated(skill, rating, now + 60 * minute)
    return skill


def test_four_misses_in_one_sitting_are_one_lapse(mature):
    once, often = after_misses(mature, 1), after_misses(mature, 4)
    assert (often.stability, often.difficulty, often.due) == (once.stability, once.difficulty, once.due)
    assert often.mistakes == 4
    gaps = right_when_due(often, 3)[1]
    assert 7 <= gaps[0] < gaps[1] < gaps[2]


def test_many_right_answers_in_one_sitting_are_one_review():
    skill = once = rated(NEW, Rating.Good, NINE)
    for minute in range(1, 10):
        skill = rated(skill, Rating.Good, NINE + 60 * minute)
    assert (skill.stability, skill.due) == (once.stability, once.due)


def test_a_class_a_few_minutes_early_counts_as_the_next_day():
    missed = rated(NEW, Rating.Again, NINE)
    early, late = (rated(missed, Rating.Good, NINE + hours * HOUR) for hours in (23.9, 24.1))
    assert early.stability == late.stability > 1


def test_a_day_ends_at_four_in_the_morning():
    skill = rated(NEW, Rating.Hard, NINE + 14 * HOUR)
    assert rated(skill, Rating.Good, NINE + 16 * HOUR).stability == skill.stability
    assert not is_due(skill, NINE + 18.9 * HOUR)
    assert is_due(skill, NINE + 19.1 * HOUR)


@pytest.mark.parametrize(
    "skill", [NEW, Skill("ending", "Pl", tries=1, step=0, stability=1.3, difficulty=5.1, reviewed=NINE - DAY)]
)
def test_a_skill_answered_with_a_hint_waits_until_tomorrow(skill):
    """The second is a card as earlier versions left it, in its learning step."""
    assert not is_due(rated(skill, Rating.Hard, NINE), NINE)


def test_a_miss_is_due_until_it_is_put_right(mature):
    now = mature.due + HOUR
    missed = rated(rated(mature, Rating.Good, now), Rating.Again, now + 60)
    assert is_due(missed, now + 120)
    assert not is_due(rated(missed, Rating.Hard, now + 180), now + 240)
