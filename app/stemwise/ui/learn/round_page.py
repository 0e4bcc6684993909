"""A round: one exercise at a time, with hints, feedback and another try."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QProgressBar, QWidget

from stemwise.lessons.model import Lesson
from stemwise.study.rounds import Round
from stemwise.study.skipping import SkipTest
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.icons import icon
from stemwise.ui.learn import feedback
from stemwise.ui.learn.inputs import INPUTS
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.learn.prompts import prompt_for
from stemwise.ui.widgets.basic import STRETCH, Page, button, card, clear, column, holder, label, row
from stemwise.ui.widgets.lesson_view import LessonView


class RoundPage(LearnPage):
    def __init__(self, screen: Host, practice: Round) -> None:
        super().__init__()
        self._screen, self._context, self.round = screen, screen.context, practice
        practice.orthography = screen.context.orthography
        self._bar, self._count, self.body = QProgressBar(), label("", "muted", wrap=False), Page()
        self._bar.setTextVisible(False)
        self._bar.setAccessibleName("Progress through the round")
        self.stop = button(
            "Pause" if practice.lesson else "End round", self._stop, "link", "Your answers so far are saved."
        )
        self._reread = button("Read the lesson", self._read_lesson, "link")
        self.hint = button("Hint", self._hint, hint="Ctrl+T")
        self.reveal = button("Show answer", self._reveal, hint="Ctrl+Shift+T")
        self.hint.setIcon(icon("lightbulb-on-outline"))
        self.proceed = button("Check", self._proceed, "primary", "Enter")
        self.proceed.setProperty("big", True)
        for keys, action in (("Ctrl+T", self.hint), ("Ctrl+Shift+T", self.reveal)):
            QShortcut(QKeySequence(keys), self).activated.connect(action.click)
        top = row(self._bar, self._count, self._reread, self.stop, spacing=12)
        self.setLayout(column(top, self.body, row(self.hint, self.reveal, STRETCH, self.proceed)))
        if practice.is_test:
            self.hint.hide()
            self.reveal.setText("I don’t know")
        self._show_turn()

    def _show_turn(self) -> None:
        practice, turn = self.round, self.round.turn
        behind, count = practice.place
        self._bar.setRange(0, count)
        self._bar.setValue(behind)
        about = f"{practice.unit.title[:30]}: " if isinstance(practice, SkipTest) else ""
        self._count.setText(f"{about}{behind + 1} of {count}")
        self._lesson: Lesson | None = self._screen.learner.shelf.find(turn.exercise.lesson)
        self._reread.setVisible(bool(self._lesson and self._lesson.explanation and not practice.is_test))
        self.input = INPUTS[turn.exercise.response](self._context, turn)
        self.input.submitted.connect(self._proceed)
        self.feedback = holder(column())
        prompt = prompt_for(self._context, practice, self._lesson)
        self.body.fill(card(*prompt, self.input), self.feedback)
        self._follow()

    def _follow(self, remark: str = "") -> None:
        turn, layout = self.round.turn, self.feedback.layout()
        assert layout
        self.input.follow()
        clear(layout)
        notes = feedback.notes(self._context, self.round, self.input.question())
        notes += [label(remark, "notice")] if remark else []
        for widget in [*notes, *(feedback.solution(self._context, turn, self._lesson) if turn.settled else ())]:
            layout.addWidget(widget)
            widget.show()
        question = self.input.question()
        checks = not turn.settled and not self.input.checks_itself
        self.proceed.setText("Check" if checks else "Next" if self.round.may_go_on else "Finish")
        self.proceed.setEnabled(turn.settled or checks)
        self.main = self.proceed if turn.settled else self.input.main
        if self.isVisible():
            self.main.setFocus()
        self.hint.setEnabled(not turn.settled and bool(self.round.next_hint(question)))
        self.reveal.setEnabled(not turn.settled)
        if notes:
            spoken = " ".join(note.accessibleName() or note.text() for note in notes)
            QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, spoken))
        QTimer.singleShot(0, self.feedback, self._scroll)

    def _scroll(self) -> None:
        """With large text not everything fits. Show what is newest."""
        if self.input.main is not self.input:  # a list of options is read from the top
            self.body.ensureWidgetVisible(self.input.main, 0, 8)
        elif self.round.turn.settled:
            self.body.ensureWidgetVisible(self.input, 0, 8)
        if self.feedback.findChild(QWidget):
            most = self.body.viewport().height() * 2 // 3
            self.body.ensureVisible(0, self.feedback.y() + min(self.feedback.height(), most), 0, 0)

    def _proceed(self) -> None:
        practice = self.round
        if practice.turn.settled:
            practice.advance()
            return self._screen.sum_up(practice) if practice.finished else self._show_turn()
        given = {at: text for at, text in self.input.answers().items() if not practice.turn.questions[at].settled}
        for question, text in given.items():
            practice.answer(text, question)
        self._follow("" if given else self.input.missing)

    def _hint(self) -> None:
        question = self.input.question()
        self.round.take_hint(question, self.input.answers().get(question, ""))
        self._follow()

    def _reveal(self) -> None:
        self.round.reveal(self.input.question())
        self._follow()

    def _stop(self) -> None:
        if self.round.turn.settled and self.round.position == len(self.round.turns) - 1:
            self.round.turn.missed.clear()
            self.round.advance()  # every question is answered, so the lesson counts
        self._screen.sum_up(self.round)

    def _read_lesson(self) -> None:
        assert self._lesson
        dialog, view = BaseDialog(self), LessonView(self._context)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(self._lesson.title)
        view.set_lesson(self._lesson)
        layout = column(view, row(STRETCH, button("Back to the exercise", dialog.accept, "primary")))
        layout.setContentsMargins(16, 12, 16, 12)
        dialog.setLayout(layout)
        dialog.resize(self.size())
        self._context.place_wanted.connect(dialog.accept)
        dialog.open()
