"""A course as units: runs of lessons on one theme."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from stemwise.lessons.model import Lesson


@dataclass(frozen=True)
class Unit:
    title: str
    goal: str  # to follow "You can now"
    icon: str
    lessons: tuple[Lesson, ...]


def units_of(lessons: Iterable[Lesson], title: str = "") -> list[Unit]:
    """A lesson that names no unit belongs to the one before it. `title` is for lessons before the first."""
    units: list[Unit] = []
    for lesson in lessons:
        if not units or lesson.unit not in ("", units[-1].title):
            units.append(Unit(lesson.unit or title, "", "", ()))
        last = units[-1]
        goal, icon = last.goal or lesson.goal, last.icon or lesson.icon
        units[-1] = replace(last, goal=goal, icon=icon, lessons=(*last.lessons, lesson))
    return units
