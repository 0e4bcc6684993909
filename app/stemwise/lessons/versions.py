"""Which format a lesson needs. One that uses nothing new stays in format 1, so that an older Stemwise opens it."""

from stemwise.lessons.model import Lesson

NEW_SECTIONS = ("Letters", "Phrases", "Dialogue", "Text")
_NEW_KINDS = frozenset({"find-stem", "match-pairs"})


def format_of(lesson: Lesson) -> int:
    kinds = {kind for practice in lesson.practice for kind in practice.exercises}
    return 2 if lesson.unit or lesson.goal or lesson.icon or lesson.letters or lesson.said or kinds & _NEW_KINDS else 1
