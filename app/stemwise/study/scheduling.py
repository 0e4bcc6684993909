"""When FSRS wants a skill back.

FSRS is made for one review of a card a day, and counts whole periods of 24 hours. A round asks for one skill many
times, and a class does not meet at the same minute each day. So FSRS is told only of a skill's first answer each day,
and is given days in place of moments.
"""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

from fsrs import Card, Rating, Scheduler, State

from stemwise.store.progress import Skill

ROLLOVER = time(4)  # as in Anki, so that a late evening belongs to the day on which it began
_LONGEST_GAP = 365
# With no learning steps, every rating gives a day or more. A step would hold a hinted skill at "in 15 minutes".
_SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=_LONGEST_GAP, enable_fuzzing=False)
_SCORES = {Rating.Again: 0.0, Rating.Hard: 0.6, Rating.Good: 1.0}
_RECENT = 0.3  # the weight of the latest try in a skill's strength


def day_of(moment: float) -> date:
    return (datetime.fromtimestamp(moment) - timedelta(hours=ROLLOVER.hour)).date()


def is_due(skill: Skill, now: float) -> bool:
    return skill.due < _start_of(day_of(now) + timedelta(1))


def rated(skill: Skill, rating: Rating, now: float) -> Skill:
    """What is missed stays due today, until it has been answered rightly."""
    today = day_of(now)
    if skill.reviewed is None or day_of(skill.reviewed) != today:
        skill = _reviewed(skill, rating, now)
    # Stability is the number of days after which the chance of recall has fallen to 90%.
    gap = min(max(round(skill.stability or 0), 1), _LONGEST_GAP)
    weight = max(_RECENT, 1 / (skill.tries + 1))
    return replace(
        skill,
        tries=skill.tries + 1,
        mistakes=skill.mistakes + (rating == Rating.Again),
        strength=skill.strength + weight * (_SCORES[rating] - skill.strength),
        due=now if rating == Rating.Again else _start_of(today + timedelta(gap)),
    )


def _reviewed(skill: Skill, rating: Rating, now: float) -> Skill:
    today = _midnight(day_of(now))
    last = None if skill.reviewed is None else min(_midnight(day_of(skill.reviewed)), today)  # a clock may be set back
    card = Card(0, State(skill.state), skill.step, skill.stability, skill.difficulty, today, last)
    card, _ = _SCHEDULER.review_card(card, rating, today)
    return replace(
        skill,
        state=card.state.value,
        step=card.step,
        stability=card.stability,
        difficulty=card.difficulty,
        reviewed=now,
    )


def _start_of(day: date) -> float:
    return datetime.combine(day, ROLLOVER).timestamp()


def _midnight(day: date) -> datetime:
    """In UTC, where every day has 24 hours."""
    return datetime.combine(day, time(), UTC)
