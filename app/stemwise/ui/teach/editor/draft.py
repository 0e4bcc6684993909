"""The lesson that is being edited: its history, and saving it as it changes."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.lessons.contents import with_its_words, words_still_used
from stemwise.lessons.limits import require_within_limits
from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.words import WordFinder
from stemwise.ui.context import Context

SAVE_AFTER = 1000  # milliseconds from the first unsaved change, however long the typing goes on
_RETRY_AFTER = 5000
_PAUSE = 1.5  # seconds of quiet that end one step of typing
_MOST_STEPS = 500


class Draft(QObject):
    changed = Signal()  # the lesson, or whether it is saved
    replaced = Signal()  # by undo or redo, so that every control must be filled again
    refused = Signal(str)

    def __init__(self, context: Context, lesson: Lesson, parent: QObject) -> None:
        super().__init__(parent)
        self.context, self._language = context, context.language
        self.lesson = self._saved = lesson
        self.problem = ""  # why the last save failed
        self.group = 0
        self._past: list[Lesson] = []
        self._future: list[Lesson] = []
        self._typing = ("", 0.0)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.save)
        self.follow_dictionary()

    @property
    def language(self) -> Language:
        """Still the lesson's own once the user has switched to another."""
        if self.context.language.code == self.lesson.language:
            self._language = self.context.language
        return self._language

    @property
    def shelf(self) -> Shelf:
        return Shelf(self.context.store, self.language)

    @property
    def finder(self) -> WordFinder:
        return WordFinder(self.language, self.lesson.new_words)

    @property
    def practice(self) -> Practice:
        return self.lesson.practice[self.group] if self.lesson.practice else Practice()

    @property
    def is_saved(self) -> bool:
        return self.lesson == self._saved

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def change(self, typing: str = "", **fields: Any) -> None:
        """A run of changes with the same `typing` is one step to undo."""
        lesson = replace(self.lesson, **fields)
        if lesson == self.lesson:
            return
        try:
            require_within_limits(lesson)
        except StemwiseError as error:
            self.refused.emit(str(error))
            return
        last, when = self._typing
        if not typing or typing != last or time.monotonic() - when > _PAUSE:
            self._past = [*self._past[-_MOST_STEPS:], self.lesson]
        self._typing, self._future = (typing, time.monotonic()), []
        self._become(lesson if typing else with_its_words(self.language, lesson))

    def change_practice(self, of_lesson: Mapping[str, Any] | None = None, /, **fields: Any) -> None:
        """`of_lesson` names other fields that change in the same step."""
        groups = list(self.lesson.practice or [Practice()])
        groups[self.group] = replace(groups[self.group], **fields)
        lesson = replace(self.lesson, practice=tuple(groups), **(of_lesson or {}))
        new_words = words_still_used(self.language, self.lesson, lesson)
        self.change(practice=lesson.practice, new_words=new_words, **(of_lesson or {}))

    def follow_dictionary(self) -> None:
        """Take in what has changed in the words that the lesson brings. Not a step to undo."""
        kept = self.shelf.find(self.lesson.id) if self.is_saved else None
        if kept and kept != self.lesson:  # one of its words was respelt meanwhile, which undo must not take back
            self.lesson = self._saved = kept
            self._past, self._future = [], []
        if (lesson := with_its_words(self.language, self.lesson)) != self.lesson:
            self._become(lesson)

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def save(self) -> bool:
        try:
            if not self.is_saved:
                self.lesson = self._saved = replace(self.lesson, revision=self.shelf.save(self.lesson).revision)
            self.problem = ""
            self._timer.stop()
        except StemwiseError as error:
            self.problem = str(error)
            self._timer.start(_RETRY_AFTER)
        self.changed.emit()
        return not self.problem

    def finish(self) -> None:
        """Pictures that were taken out are kept until now, for undo."""
        self._timer.stop()
        with suppress(StemwiseError):
            self.shelf.drop_unused_media(self.lesson.id)

    def _travel(self, source: list[Lesson], target: list[Lesson]) -> None:
        if source:
            target.append(self.lesson)
            self._typing = ("", 0.0)
            self._become(replace(source.pop(), revision=self.lesson.revision))
            self.replaced.emit()

    def _become(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.group = max(0, min(self.group, len(lesson.practice) - 1))
        if not self._timer.isActive():
            self._timer.start(SAVE_AFTER)
        self.changed.emit()
