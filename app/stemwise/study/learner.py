"""One learner in one language: what is due, what comes next, how far they have come, and their rounds."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from random import Random

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.store.progress import Day, LessonResult, Skill
from stemwise.study.exercises import KINDS, Exercise
from stemwise.study.exercises.listing import easiest_first
from stemwise.study.planning import Planner
from stemwise.study.rounds import Round
from stemwise.study.scheduling import end_of_day
from stemwise.study.skills import WORD
from stemwise.study.wording import short_gloss

PASS = 0.6  # the share right at the first try with which a lesson counts as done
_SET_ASIDE = 30 * 86400


class Learner:
    def __init__(
        self,
        store: Store,
        language: Language,
        chance: Random | None = None,
        clock: Callable[[], float] = time.time,
    ) -> None:
        self._store, self._chance, self._clock = store, chance or Random(), clock
        self.language, self.shelf = language, Shelf(store, language)
        self.profile = progress.current_profile(store)

    def skills(self) -> list[Skill]:
        return progress.skills(self._store, self.profile, self.language.code)

    def results(self) -> dict[str, LessonResult]:
        return progress.lesson_results(self._store, self.profile, self.language.code)

    def due(self) -> list[Skill]:
        """Today's review: the skills that have fallen due, then starred words that have not been practised yet."""
        skills, tonight = self.skills(), end_of_day(self._clock())
        met = {skill.name for skill in skills if skill.kind == WORD}
        starred = [Skill(WORD, stem) for stem in self.starred() if stem not in met]
        return [skill for skill in skills if skill.due <= tonight] + starred

    def starred(self) -> list[str]:
        return progress.starred_ids(self._store, self.language)

    def days_to_next_review(self) -> int | None:
        skills = self.skills()
        return (date.fromtimestamp(skills[0].due) - self.today).days if skills else None

    def next_lesson(self) -> Lesson | None:
        """The first that is not done, counting from the one practised last."""
        lessons, results = self.shelf.lessons(), self.results()
        latest = max(range(len(lessons)), key=lambda i: getattr(results.get(lessons[i].id), "at", 0), default=0)
        waiting = (each for each in lessons[latest:] + lessons[:latest] if not is_done(results.get(each.id)))
        return next(waiting, None)

    def weakest(self, kind: str, count: int) -> list[Skill]:
        shaky = [skill for skill in self.skills() if skill.kind == kind and skill.mistakes and skill.strength < 0.9]
        return sorted(shaky, key=lambda skill: (skill.strength, -skill.mistakes))[:count]

    @property
    def today(self) -> date:
        return date.fromtimestamp(self._clock())

    def days(self) -> dict[date, Day]:
        return {date.fromisoformat(d.day): d for d in progress.days(self._store, self.profile, self.language.code)}

    def streak(self) -> int:
        """Days in a row with practice, up to today or yesterday."""
        days, count = self.days(), 0
        last = self.today if self.today in days else self.today - timedelta(1)
        while last - timedelta(count) in days:
            count += 1
        return count

    # Rounds. These generate words, so the window calls them off its own thread.

    def lesson_round(self, lesson: Lesson) -> Round:
        planner = self._planner()
        return self._round(planner, planner.lesson(lesson), lesson.id)

    def table_round(self, layout: Layout) -> Round:
        planner = self._planner()
        return self._round(planner, planner.table(layout))

    def skill_round(self, skill: Skill) -> Round:
        planner = self._planner()
        return self._round(planner, planner.drill(skill))

    def starred_round(self) -> Round:
        stems = self.starred()
        known = {skill.name: skill for skill in self.skills() if skill.kind == WORD}
        return self._review([known.get(stem, Skill(WORD, stem)) for stem in self._chance.sample(stems, len(stems))])

    def review_round(self) -> Round:
        return self._review(self.due())

    def _review(self, skills: list[Skill]) -> Round:
        planner = self._planner()
        exercises = planner.review(skills)
        # Otherwise a word that has left the dictionary would keep today's review from ever being done.
        later = [replace(skill, due=self._clock() + _SET_ASIDE) for skill in planner.unusable]
        if later:
            progress.save_skills(self._store, self.profile, self.language.code, later)
        return self._round(planner, exercises)

    def mark_read(self, lesson: Lesson) -> None:
        """For a lesson that has nothing to practise."""
        progress.record_round(self._store, self.profile, self.language.code, lesson.id, 1.0, self._clock())

    def new_words(self, practice: Round) -> dict[str, str]:
        """The words that a round expects the learner to know and that they have never been asked, with meanings."""
        language = self.language
        words: dict[tuple[str, str], str] = {}
        met = {skill.name for skill in self.skills() if skill.kind == WORD and skill.tries}
        for exercise in easiest_first(turn.exercise for turn in practice.turns):
            if not (stem := exercise.stem) or stem.id in met or KINDS[exercise.kind].gives_stem:
                continue
            if WORD in KINDS[exercise.kind].reviews:
                words[stem.id, exercise.forms[0].word] = language.english(exercise.forms[0])
            elif all(shown != stem.id for shown, _ in words):
                words[stem.id, language.headword(stem)] = short_gloss(stem)
        return {word: meaning for (_, word), meaning in words.items()}

    def _planner(self) -> Planner:
        return Planner(self.shelf, self.skills(), self._chance)

    def _round(self, planner: Planner, exercises: list[Exercise], lesson: str = "") -> Round:
        return Round(self._store, self.profile, self.language, exercises, lesson, planner.fresh, self._clock)


def is_done(result: LessonResult | None) -> bool:
    return result is not None and result.best >= PASS
