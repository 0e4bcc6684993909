"""What comes before a round: the lesson's explanation, and the words that are new."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from stemwise.study.lessons.model import Lesson
from stemwise.study.rounds import Round
from stemwise.ui.widgets.basic import STRETCH, Page, button, card, column, label, row
from stemwise.ui.widgets.lesson_view import LessonView
from stemwise.ui.widgets.media import word_media

if TYPE_CHECKING:
    from stemwise.ui.learn.screen import LearnScreen


class LessonPage(QWidget):
    def __init__(self, screen: "LearnScreen", lesson: Lesson) -> None:
        super().__init__()
        self._screen = screen
        self.lesson = lesson = screen.learner.library.find(lesson.id) or lesson
        self.view = LessonView(screen.context)
        self.view.set_lesson(lesson)
        if lesson.practice or lesson.sentences:
            plan = partial(screen.learner.lesson_round, lesson)
            self.start = button("Practise", partial(screen.start, plan), "primary")
        else:
            self.start = button("I have read it", self._mark_read, "primary")
        self.setLayout(column(self.view, row(button("All lessons", screen.go_home), STRETCH, self.start)))
        self.setFocusProxy(self.start)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The focus rests on the button, and the text must scroll all the same."""
        if event.key() in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp):
            self.view.keyPressEvent(event)
        elif event.key() == Qt.Key.Key_Escape:
            self._screen.go_home()
        else:
            super().keyPressEvent(event)

    def _mark_read(self) -> None:
        self._screen.learner.mark_read(self.lesson)
        self._screen.go_home()


class NewWordsPage(QWidget):
    """Nobody is asked for a word that they have not been shown."""

    def __init__(self, screen: "LearnScreen", practice: Round, words: Mapping[str, str]) -> None:
        super().__init__()
        context, grid = screen.context, QGridLayout()
        lesson = screen.learner.library.find(practice.lesson)
        grid.setHorizontalSpacing(32)
        grid.setColumnStretch(1, 1)
        for line, (word, meaning) in enumerate(words.items()):
            grid.addWidget(label(context.show(word), "title", wrap=False), line, 0)
            grid.addWidget(label(meaning, "large"), line, 1)
            if lesson and (media := word_media(context, lesson, word)):
                grid.addWidget(media, line, 2)
        self.start = button("I am ready", partial(screen.play, practice), "primary")
        page = Page(
            label("New words", "title"), label("Look at these first. You will need them in this round."), card(grid)
        )
        page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        page.setAccessibleName("New words")
        self.setLayout(column(page, row(button("All lessons", screen.go_home), STRETCH, self.start)))
        self.setFocusProxy(self.start)
