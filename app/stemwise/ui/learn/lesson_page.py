"""What comes before a round: the lesson's explanation, and the words that are new."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QGridLayout

from stemwise.lessons.model import Lesson
from stemwise.study.rounds import Round
from stemwise.ui.learn.page import LearnPage
from stemwise.ui.widgets.basic import Page, button, card, label
from stemwise.ui.widgets.lesson_view import LessonView
from stemwise.ui.widgets.media import word_media

if TYPE_CHECKING:
    from stemwise.ui.learn.screen import LearnScreen


class LessonPage(LearnPage):
    def __init__(self, screen: "LearnScreen", lesson: Lesson) -> None:
        super().__init__()
        self._screen = screen
        self.lesson = lesson = screen.learner.shelf.find(lesson.id) or lesson
        self.view = LessonView(screen.context)
        self.view.set_lesson(lesson)
        if lesson.practice or lesson.sentences:
            plan = partial(screen.learner.lesson_round, lesson)
            self.start = button("Practise", partial(screen.start, plan), "primary")
        else:
            self.start = button("I have read it", self._mark_read, "primary")
        self.lay_out(self.view, button("All lessons", screen.go_home), self.start)

    def _mark_read(self) -> None:
        self._screen.learner.mark_read(self.lesson)
        self._screen.go_home()


class NewWordsPage(LearnPage):
    """Nobody is asked for a word that they have not been shown."""

    def __init__(self, screen: "LearnScreen", practice: Round, words: Mapping[str, str]) -> None:
        super().__init__()
        context, grid = screen.context, QGridLayout()
        lesson = screen.learner.shelf.find(practice.lesson)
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
        page.setAccessibleName("New words")
        self.lay_out(page, button("All lessons", screen.go_home), self.start)
