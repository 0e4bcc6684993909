"""One learner in one language: what is due, what comes next, how far they have come, and their rounds."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from functools import partial
from random import Random

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.store import learner_settings, progress
from stemwise.store.database import Store
from stemwise.store.progress import Day, LessonResult, Skill
from stemwise.study import scheduling, skipping
from stemwise.study.course import Path
from stemwise.study.exercises import Exercise
from stemwise.study.exercises.listing import offers_of
from stemwise.study.new_words import NewWord, new_words
from stemwise.study.planning import Planner
from stemwise.study.resuming import SavedRound, find_exercise, read_round
from stemwise.study.rounds import Round, Turn
from stemwise.study.skills import WORD, SkillId

_SET_ASIDE = 30 * 86400


class Learner:
    def __init__(
        self,
        store: Store,
        language: Language,
        chance: Random | None = None,
        clock: Callable[[], float] = time.time,
        can_hear: Callable[[], bool] = lambda: True,
    ) -> None:
        self._store, self._chance, self._clock = store, chance or Random(), clock
        self.language, self.shelf = language, Shelf(store, language, can_hear)
        self.profile = progress.current_profile(store)

    def is_first(self) -> bool:
        """Whether nobody has given a name or practised on this computer."""
        alone = [each.name for each in progress.profiles(self._store)] in ([], [progress.FIRST_NAME])
        return alone and not progress.practised_languages(self._store, self.profile)

    def skills(self) -> list[Skill]:
        return progress.skills(self._store, self.profile, self.language.code)

    def results(self) -> dict[str, LessonResult]:
        return progress.lesson_results(self._store, self.profile, self.language.code)

    def due(self) -> list[Skill]:
        """Today's review: the skills that have fallen due, then starred words that have not been practised yet."""
        skills, now = self._in_review(), self._clock()
        met = {skill.name for skill in skills if skill.kind == WORD}
        starred = [Skill(WORD, stem) for stem in self.starred() if stem not in met]
        return [skill for skill in skills if scheduling.is_due(skill, now)] + starred

    def _in_review(self) -> list[Skill]:
        ahead, starred = self.path().ahead, set(self.starred())
        return [skill for skill in self.skills() if skill.lesson not in ahead or skill.name in starred]

    def starred(self) -> list[str]:
        return progress.starred_ids(self._store, self.language)

    def days_to_next_review(self) -> int | None:
        skills = self._in_review()
        return (scheduling.day_of(skills[0].due) - scheduling.day_of(self._clock())).days if skills else None

    def path(self) -> Path:
        return Path.of(self.shelf, self.results())

    def next_lesson(self) -> Lesson | None:
        return self.path().next_lesson

    def unfinished(self) -> SavedRound | None:
        saved = read_round(learner_settings.kept_round(self._store, self.profile, self.language.code))
        return saved if saved and self.shelf.find(saved.lesson) else None

    def weakest(self, kind: str, count: int) -> list[Skill]:
        shaky = [skill for skill in self.skills() if skill.kind == kind and skill.mistakes and skill.strength < 0.9]
        return sorted(shaky, key=lambda skill: (skill.strength, -skill.mistakes))[:count]

    @property
    def today(self) -> date:
        return date.fromtimestamp(self._clock())

    def days(self) -> dict[date, Day]:
        return {date.fromisoformat(d.day): d for d in progress.days(self._store, self.profile, self.language.code)}

    def week(self) -> dict[date, bool]:
        """Monday to Sunday, each with whether there was practice in any language."""
        codes = progress.practised_languages(self._store, self.profile)
        days = {day.day for code in codes for day in progress.days(self._store, self.profile, code)}
        monday = self.today - timedelta(self.today.weekday())
        return {day: day.isoformat() in days for day in (monday + timedelta(count) for count in range(7))}

    # Rounds. These generate words, so the window calls them off its own thread.

    def lesson_round(self, lesson: Lesson) -> Round:
        planner = self._planner()
        return self._round(planner, planner.lesson(lesson), lesson.id)

    def resumed_round(self, saved: SavedRound) -> Round:
        lesson = self.shelf.get(saved.lesson)
        offers = offers_of(self.language, lesson, self.shelf)
        found = [(find_exercise(offers, turn.key), turn) for turn in saved.turns]
        turns = [Turn.restored(exercise, turn) for exercise, turn in found if exercise]
        if not turns:
            return self.lesson_round(lesson)
        practice = self._round(self._planner(), [], lesson.id)
        practice.turns, practice.seconds = turns, saved.seconds
        practice.position = next((at for at, turn in enumerate(turns) if not turn.settled), len(turns) - 1)
        return practice

    def skip_test(self) -> Round:
        path, planner = self.path(), self._planner()
        units = [unit for unit in path.bundled if path.done_in(unit) < len(unit.lessons)]
        questions_on = partial(planner.test, count=skipping.QUESTIONS)
        return skipping.SkipTest(self._store, self.profile, self.language, units, questions_on, self._clock)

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

    def new_words(self, practice: Round) -> list[NewWord]:
        if practice.is_test:
            return []
        met = {SkillId(skill.kind, skill.name) for skill in self.skills() if skill.tries}
        exercises = [turn.exercise for turn in practice.turns[practice.position :]]
        return new_words(self.language, self.shelf.find(practice.lesson), exercises, met)

    def _planner(self) -> Planner:
        return Planner(self.shelf, self.skills(), self._chance)

    def _round(self, planner: Planner, exercises: list[Exercise], lesson: str = "") -> Round:
        practice = Round(self._store, self.profile, self.language, exercises, lesson, planner.fresh, self._clock)
        practice.is_ahead = lesson in self.path().ahead
        return practice
