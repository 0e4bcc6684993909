"""What comes before a round: the lesson's explanation, and the words that are new."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QBoxLayout, QGridLayout, QWidget

from stemwise.lessons.model import Lesson
from stemwise.study.new_words import NewWord
from stemwise.study.rounds import Round
from stemwise.ui.context import Context
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.learn.path import hue_of, icon_of
from stemwise.ui.widgets.badge import Badge, picture
from stemwise.ui.widgets.basic import Page, button, card, column, has_large_text, label, row
from stemwise.ui.widgets.lesson_view import LessonView
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.media import word_media
from stemwise.ui.widgets.word_label import WordLabel


class LessonPage(LearnPage):
    def __init__(self, screen: Host, lesson: Lesson) -> None:
        super().__init__()
        self._screen = screen
        self.lesson = lesson = screen.learner.shelf.find(lesson.id) or lesson
        self.view = LessonView(screen.context)
        self.view.set_lesson(lesson)
        saved, again = screen.learner.unfinished(), []
        if saved and saved.lesson == lesson.id:
            again = [button("Start again", partial(screen.start, partial(screen.learner.lesson_round, lesson)))]
            self.start = button(
                "Carry on", partial(screen.start, partial(screen.learner.resumed_round, saved)), "primary"
            )
        elif lesson.has_exercises:
            plan = partial(screen.learner.lesson_round, lesson)
            self.start = button("Practise", partial(screen.start, plan), "primary")
        else:
            self.start = button("I have read it", self._mark_read, "primary")
        self.lay_out(self.view, button("Home", screen.go_home), *again, self.start)
        path = screen.learner.path()
        if (unit := path.unit_of(lesson)) and isinstance(layout := self.layout(), QBoxLayout):
            number = [each.id for each in unit.lessons].index(lesson.id) + 1
            place = label(f"{unit.title}: lesson {number} of {len(unit.lessons)}", "muted")
            layout.insertLayout(0, row(Badge(icon_of(path, unit), hue_of(path, unit), 1.4), place))

    def _mark_read(self) -> None:
        self._screen.learner.mark_read(self.lesson)
        self._screen.go_home()


class NewWordsPage(LearnPage):
    """Nobody is asked for a word that they have not been shown."""

    def __init__(self, screen: Host, practice: Round, words: Sequence[NewWord]) -> None:
        super().__init__()
        context, lesson = screen.context, screen.learner.shelf.find(practice.lesson)
        self.words = words
        grid, across = QGridLayout(), 1 if has_large_text(self) else 2
        for at, word in enumerate(words):
            grid.addWidget(_word_card(context, lesson, word), at // across, at % across)
            grid.setColumnStretch(at % across, 1)
        self.start = button("I am ready", partial(screen.play, practice), "primary")
        advice = label("Say each one aloud. You will need them in this round.", "muted")
        title = "New words and letters" if any(word.is_letter for word in words) else "New words"
        page = Page(column(label(title, "title"), advice, spacing=0), grid)
        page.setAccessibleName("New words")
        self.lay_out(page, button("Home", screen.go_home), self.start)


def _word_card(context: Context, lesson: Lesson | None, word: NewWord) -> QWidget:
    text = context.word(word.reading) if word.reading else context.show(word.text) or word.text
    attached = word_media(context, lesson, word.text, height=90) if lesson and not word.is_letter else None
    lines = column(WordLabel(text, "title"), label(context.prose(word.meaning)), spacing=0)
    extras = [attached] if attached else [*listen(context, word.text, compact=True), *picture(word.reading)]
    inside = row(lines, *extras)
    inside.setStretch(0, 1)
    return _tight(card(inside))


def _tight(frame: QWidget) -> QWidget:
    """So that a dozen fit on a small screen."""
    if layout := frame.layout():
        layout.setContentsMargins(16, 2, 12, 6)
    return frame
