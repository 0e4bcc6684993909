"""Where a learner stands among the courses: what is done, what is next, and what lies ahead."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import BUNDLED_COURSE, Shelf
from stemwise.lessons.units import Unit, units_of
from stemwise.store.progress import LessonResult

PASS = 0.6  # the share right at the first try with which a lesson counts as done


def is_done(result: LessonResult | None) -> bool:
    return result is not None and result.best >= PASS


@dataclass(frozen=True)
class Path:
    teachers: tuple[Unit, ...]
    bundled: tuple[Unit, ...]
    results: Mapping[str, LessonResult]

    @classmethod
    def of(cls, shelf: Shelf, results: Mapping[str, LessonResult]) -> "Path":
        lessons = {lesson.id: lesson for lesson in shelf.lessons()}
        teachers: list[Unit] = []
        bundled: list[Unit] = []
        for course in shelf.courses():
            units = units_of((lessons[each] for each in course.lessons), course.title)
            (bundled if course.id == BUNDLED_COURSE else teachers).extend(units)
        return cls(tuple(teachers), tuple(bundled), results)

    @property
    def units(self) -> tuple[Unit, ...]:
        return self.teachers + self.bundled

    def is_done(self, lesson: Lesson) -> bool:
        return is_done(self.results.get(lesson.id))

    def done_in(self, unit: Unit) -> int:
        return sum(map(self.is_done, unit.lessons))

    def unit_of(self, lesson: Lesson) -> Unit | None:
        return next((unit for unit in self.units if any(each.id == lesson.id for each in unit.lessons)), None)

    @cached_property
    def next_lesson(self) -> Lesson | None:
        """A teacher's lessons come first."""
        return self._next_among(self.teachers) or self._next_among(self.bundled)

    @cached_property
    def ahead(self) -> frozenset[str]:
        """Bundled lessons that the learner has not come to. A look at one must not fill the review with it."""
        lessons, following = _lessons(self.bundled), self._next_among(self.bundled)
        later = lessons[lessons.index(following) + 1 :] if following else []
        assigned = {lesson.id for lesson in _lessons(self.teachers)}
        return frozenset(each.id for each in later if not self.is_done(each)) - assigned

    def _next_among(self, units: Sequence[Unit]) -> Lesson | None:
        """The one after the lesson that was passed last, unless that was a jump ahead which has proved too far."""
        lessons = _lessons(units)
        waiting = [each for each in lessons if not self.is_done(each)]
        latest = max(filter(self.is_done, lessons), key=lambda each: self.results[each.id].at, default=None)
        after = lessons[lessons.index(latest) :] if latest else []
        following = next((each for each in after if not self.is_done(each)), None)
        return following if following and following.id not in self.results else next(iter(waiting), None)


def _lessons(units: Sequence[Unit]) -> list[Lesson]:
    return [lesson for unit in units for lesson in unit.lessons]
