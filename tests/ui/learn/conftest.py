import random

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QLabel

from stemwise.study.checking import right_answer
from stemwise.study.exercises.model import SEPARATOR
from stemwise.ui import tasks
from stemwise.ui.learn.lesson_page import NewWordsPage
from stemwise.ui.learn.round_page import RoundPage


class Pupil:
    """Uses Learn by keyboard: every key goes to whichever widget has the focus."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.context = qtbot, window, window.context
        self.screen = window.screens.learn
        window.activateWindow()
        QApplication.processEvents()

    @property
    def page(self):
        return self.screen.page

    @property
    def exercise(self):
        return self.page.round.turn.exercise

    @property
    def in_round(self):
        return isinstance(self.page, RoundPage)

    def press(self, key=Qt.Key.Key_Return, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(self.window.focusWidget(), key, modifier)

    def type(self, text):
        self.window.focusWidget().setText(text)
        self.press()

    def reads(self, widget=None):
        labels = (widget or self.page).findChildren(QLabel)
        return "\n".join(each.text() for each in labels if each.isVisibleTo(self.page))

    def start(self, lesson_id):
        self.screen.go_home()
        for stop in self.page.stops:
            stop.toggle.setChecked(any(lesson.id == lesson_id for lesson in stop.unit.lessons))
        self.page.lessons[lesson_id].setFocus()
        self.press()
        self.begin()

    def begin(self):
        """Press the button that has the focus, and go on to the first exercise."""
        self.press()
        tasks.finish_all(cancel=False)
        if isinstance(self.page, NewWordsPage):
            self.press()

    def answer_rightly(self):
        exercise, given, turn = self.exercise, self.page.input, self.page.round.turn
        for question in range(exercise.questions):
            if turn.questions[question].settled:
                continue
            answer = right_answer(self.context.language, exercise, question, self.context.orthography)
            texts = [option.text for option in exercise.options]
            if exercise.response in ("type", "table"):
                self.type(answer)
            elif exercise.response in ("choose", "match"):
                self.press(Qt.Key(Qt.Key.Key_1 + texts.index(answer)))
            elif exercise.response == "order":
                for word in (word for word in exercise.said.words if word.text):
                    at = texts.index(word.text if word.is_name else word.text.lower())
                    given.numbered[at].click()
                    texts[at] = None
                self.press()
            elif exercise.response == "tiles":
                for part in filter(lambda part: part.text, exercise.reading.parts):
                    given.numbered[texts.index(part.text)].click()
                    texts[texts.index(part.text)] = None
                self.press()
            elif question == 0:
                self._cut(given.letters, answer)
            else:
                for box, meaning in zip(given.meanings, answer.split(SEPARATOR), strict=True):
                    box.setCurrentText(meaning)
                self.press()
            assert turn.questions[question].verdict.correct, (exercise.key, turn.questions[question])

    def finish(self):
        while self.in_round:
            self.answer_rightly()
            self.press()

    def bury_old_pages(self):
        """As the event loop would between clicks."""
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _cut(self, letters, answer):
        for letter in letters[:-1]:
            answer = answer.removeprefix(letter)
            if answer.startswith(SEPARATOR):
                answer = answer[1:]
                self.press(Qt.Key.Key_Space)
            self.press(Qt.Key.Key_Right)
        self.press()


@pytest.fixture
def pupil(qtbot, window, monkeypatch):
    monkeypatch.setattr("stemwise.study.learner.Random", lambda: random.Random(1))
    return Pupil(qtbot, window)
