"""The Learn screen, which shows one page at a time. Pages after the first are imported when they are first opened."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QFocusEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QLineEdit

from stemwise.study.learner import Learner
from stemwise.study.rounds import Round
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.learn.home import HomePage
from stemwise.ui.learn.page import LearnPage
from stemwise.ui.learn.sound_prompt import Speakers
from stemwise.ui.learn.welcome import WELCOMED, WelcomePage
from stemwise.ui.screen import Screen
from stemwise.ui.widgets.basic import clear, column

_WIDEST = 150  # letters; on a wide display the pages stay in the middle


class LearnScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context, context.library_changed, context.lessons_changed, context.learner_changed)
        self._speakers = Speakers(context)
        self.learner = self._new_learner()
        self.page = LearnPage()
        self._make_page: Callable[[], LearnPage] = partial(HomePage, self)
        self._round: Round | None = None
        self._welcomes = not context.store.setting(WELCOMED)
        self._preparing: tasks.Task | None = None
        self._column = column()
        self.setLayout(self._column)

    def _new_learner(self) -> Learner:
        return Learner(self.context.store, self.context.language, can_hear=self._speakers.can_hear)

    def refresh(self, new_language: bool) -> None:
        old, self.learner = self.learner, self._new_learner()
        # A round must not go on teaching a form that a teacher has just corrected.
        corrected = old.language.user_corrections != self.learner.language.user_corrections
        if new_language or old.profile != self.learner.profile or (corrected and self._round):
            self.go_home()
        else:
            typed = [edit.text() for edit in self.page.findChildren(QLineEdit)]
            self._show(self._make_page, self._round)
            for edit, text in zip(self.page.findChildren(QLineEdit), typed, strict=False):
                if not edit.isReadOnly():  # a change of text size must not cost half an answer
                    edit.setText(text)

    def showEvent(self, event: QShowEvent) -> None:
        # Other screens star words and add lessons.
        self._stale = self._stale or (isinstance(self.page, HomePage) and self.page.is_out_of_date())
        super().showEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        spare = max(self.width() - _WIDEST * self.fontMetrics().averageCharWidth(), 0) // 2
        self._column.setContentsMargins(spare, 0, spare, 0)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.page.main.setFocus()

    def go_home(self) -> None:
        self.learner = self._new_learner()
        if self._welcomes and self.learner.is_first():
            self._show(partial(WelcomePage, self))
        else:
            self._show(partial(HomePage, self))

    def leave_welcome(self) -> None:
        self._welcomes = False  # even if the disk is full
        self.context.remember(WELCOMED, "yes")

    def open_lesson(self, lesson_id: str) -> None:
        from stemwise.ui.learn.lesson_page import LessonPage

        self.catch_up()
        self._show(partial(LessonPage, self, self.learner.shelf.get(lesson_id)))

    def open_progress(self) -> None:
        from stemwise.ui.learn.progress_page import ProgressPage

        self._show(partial(ProgressPage, self))

    def start(self, plan: Callable[[], Round]) -> None:
        """`plan` generates the round's words, which may take a moment."""
        if self._preparing:
            return
        language, page = self.context.language, self.page
        self._speakers.look()

        def prepare(task: tasks.Task) -> Round:
            practice = plan()
            if practice.turns:  # load the analyzer now, so that the first answer is judged as quickly as the rest
                language.analyze(practice.turns[0].exercise.answers[0], 1, guess=False)
            task.report(1, 1)
            return practice

        def begin(practice: Round) -> None:
            if self.page is page:
                self._begin(practice)

        self._preparing = tasks.with_progress(self, "Making your exercises…", prepare, begin)
        self._preparing.ended.connect(self._prepared)

    def play(self, practice: Round) -> None:
        from stemwise.ui.learn.round_page import RoundPage

        self._show(partial(RoundPage, self, practice), practice)

    def sum_up(self, practice: Round) -> None:
        from stemwise.ui.learn.summary import SummaryPage

        if practice.first_tries[1]:
            self._show(partial(SummaryPage, self, practice), practice)
        else:
            self.go_home()

    def _prepared(self) -> None:
        self._preparing = None

    def _begin(self, practice: Round) -> None:
        from stemwise.ui.learn.lesson_page import NewWordsPage

        if not practice.turns:
            self.go_home()
            messages.tell(self, "There is nothing to practise here: the grammar has no sure forms for it.")
        elif not practice.position and (words := self.learner.new_words(practice)):
            self._show(partial(NewWordsPage, self, practice, words), practice)
        else:
            self.play(practice)

    def _show(self, make: Callable[[], LearnPage], practice: Round | None = None) -> None:
        had_focus = self.isAncestorOf(self.window().focusWidget() or self)  # true of the screen itself, too
        page = make()
        clear(self._column)
        self.page, self._make_page, self._round = page, make, practice
        self._column.addWidget(page)
        page.show()
        if had_focus:
            page.main.setFocus()
