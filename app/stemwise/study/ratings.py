"""Which skills an answer speaks for or against."""

from fsrs import Rating

from stemwise.grammar.language import Language
from stemwise.study.exercises import KINDS, Exercise
from stemwise.study.grading import Verdict
from stemwise.study.skills import RULE, WORD, SkillId, parts_skills, rule_notes, rule_skills


def ratings(
    language: Language, exercise: Exercise, question: int, verdict: Verdict, hinted: bool
) -> dict[SkillId, Rating]:
    """For a first try. A mistake counts against what it is traced to, and against nothing else."""
    tested = _tested(language, exercise, question)
    if verdict.cause == "rule" and verdict.rule in rule_notes(language):
        half_known = dict.fromkeys(tested if KINDS[exercise.kind].by_heart or exercise.said else (), Rating.Hard)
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
    if exercise.skills or exercise.pairs:  # a race says little of what is remembered
        return list(exercise.skills)
    if not (forms and exercise.stem):
        return []
    word, *inflection = parts_skills(exercise.stem, forms[0])
    skills = [word, *inflection] if WORD in KINDS[exercise.kind].reviews or not inflection else inflection
    skills += [SkillId(RULE, exercise.tempts)] if exercise.tempts else []
    return skills + (rule_skills(language, forms[0]) if exercise.response in ("type", "table", "tiles") else [])
