"""Which skills an answer speaks for or against, and when FSRS wants each of them back."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

from fsrs import Card, Rating, Scheduler, State

from stemwise.grammar.language import Language
from stemwise.store.progress import Skill
from stemwise.study.exercises import KINDS, Exercise
from stemwise.study.grading import Verdict
from stemwise.study.skills import RULE, WORD, SkillId, parts_skills, rule_skills

# One short step: what was missed is due again the same day, and what was right is not.
_STEP = (timedelta(minutes=10),)
_SCHEDULER = Scheduler(learning_steps=_STEP, relearning_steps=_STEP, maximum_interval=365, enable_fuzzing=False)
_SCORES = {Rating.Again: 0.0, Rating.Hard: 0.6, Rating.Good: 1.0}
_RECENT = 0.3  # the weight of the latest try in a skill's strength


def ratings(
    language: Language, exercise: Exercise, question: int, verdict: Verdict, hinted: bool
) -> dict[SkillId, Rating]:
    """For a first try. A mistake counts against what it is traced to, and against nothing else."""
    rules = {rule.id for rule in language.grammar.rulebook.rules}
    tested = _tested(language, exercise, question)
    if verdict.cause == "rule" and verdict.rule in rules:
        half_known = dict.fromkeys(tested if KINDS[exercise.kind].by_heart else (), Rating.Hard)
        return half_known | {SkillId(RULE, verdict.rule): Rating.Again}
    if verdict.correct:
        return dict.fromkeys(tested, Rating.Hard if hinted else Rating.Good)
    parts = [skill for skill in tested if skill.kind != RULE] or tested
    if verdict.cause == "spelling":
        return dict.fromkeys(parts, Rating.Hard)
    if verdict.other:
        had = parts_skills(verdict.other.stem, verdict.other)
        parts = [skill for skill in parts if skill not in had] or parts
    return dict.fromkeys(parts, Rating.Again)


def _tested(language: Language, exercise: Exercise, question: int) -> list[SkillId]:
    forms = exercise.forms_for(question)
    if exercise.skills:
        return list(exercise.skills)
    if not (forms and exercise.stem):
        return []
    word, *inflection = parts_skills(exercise.stem, forms[0])
    skills = [word, *inflection] if WORD in KINDS[exercise.kind].reviews or not inflection else inflection
    skills += [SkillId(RULE, exercise.tempts)] if exercise.tempts else []
    return skills + (rule_skills(language, forms[0]) if exercise.response in ("type", "table", "tiles") else [])


def rated(skill: Skill, rating: Rating, now: float) -> Skill:
    last = None if skill.reviewed is None else _moment(min(skill.reviewed, now))  # a clock may be set back
    card = Card(0, State(skill.state), skill.step, skill.stability, skill.difficulty, _moment(skill.due), last)
    card, _ = _SCHEDULER.review_card(card, rating, _moment(now))
    weight = max(_RECENT, 1 / (skill.tries + 1))
    return replace(
        skill,
        tries=skill.tries + 1,
        mistakes=skill.mistakes + (rating == Rating.Again),
        strength=skill.strength + weight * (_SCORES[rating] - skill.strength),
        state=card.state.value,
        step=card.step,
        stability=card.stability,
        difficulty=card.difficulty,
        due=card.due.timestamp(),
        reviewed=now,
    )


def end_of_day(now: float) -> float:
    """Today's review is everything that falls due before the learner's midnight."""
    return datetime.combine(date.fromtimestamp(now), time.max).timestamp()


def _moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)
