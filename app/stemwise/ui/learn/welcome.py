"""The first start: a name and a language, then straight into the first lesson."""

from functools import partial

from PySide6.QtWidgets import QButtonGroup, QLineEdit

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.store import progress
from stemwise.ui.keyboard import bring_into_view
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.widgets.badge import HUES, Badge
from stemwise.ui.widgets.basic import Page, button, card, column, label, row
from stemwise.ui.widgets.flow import flow

WELCOMED = "welcomed"  # a setting


class WelcomePage(LearnPage):
    def __init__(self, screen: Host) -> None:
        super().__init__()
        self._screen = screen
        self.name, self.problem = QLineEdit(), label("", "notice")
        self.name.setProperty("role", "large")
        self.name.setAccessibleName("Your name")
        self.name.setMaxLength(progress.LONGEST_NAME)
        self.name.returnPressed.connect(partial(self._finish, True))
        self.name.textEdited.connect(lambda: bring_into_view(self.name))  # large text puts it below the edge
        self.problem.hide()
        self.languages = {each.code: button(each.name, role="choice") for each in catalog.manifests()}
        group = QButtonGroup(self)
        for code, choice in self.languages.items():
            choice.setCheckable(True)
            choice.setChecked(code == screen.context.language.code)
            group.addButton(choice)
        greeting = column(
            label("Welcome to Stemwise", "word"),
            label("Five minutes from now you will know your first words."),
            spacing=0,
        )
        page = Page(
            row(Badge("greeting", HUES[0], 3.6), greeting, spacing=16),
            card(label("Which language do you want to learn?", "heading"), flow(*self.languages.values(), spacing=8)),
            card(
                label("What is your name?", "heading"),
                self.name,
                label("It stays on this computer.", "small"),
                self.problem,
            ),
        )
        page.setAccessibleName("Welcome")
        self.start = button("Start my first lesson", partial(self._finish, True), "primary")
        self.later = button("Look around first", partial(self._finish, False))
        self.lay_out(page, self.later, self.start)
        self.main = self.name

    def _finish(self, with_lesson: bool) -> None:
        screen, context = self._screen, self._screen.context
        code = next(code for code, choice in self.languages.items() if choice.isChecked())
        try:
            if with_lesson or self.name.text().strip():
                progress.rename_profile(context.store, screen.learner.profile, self.name.text())
        except StemwiseError as error:
            self.problem.setText(str(error) if self.name.text().strip() else "Type your name first.")
            self.problem.show()
            self.name.setFocus()
            bring_into_view(self.problem)
            return
        screen.leave_welcome()
        context.set_language(code)
        context.learner_changed.emit()
        if with_lesson and (lesson := screen.learner.next_lesson()):
            if lesson.has_exercises:
                screen.start(partial(screen.learner.lesson_round, lesson))
            else:
                screen.open_lesson(lesson.id)
