"""The end of a round: how it went, what to look at again, and where to go next."""

from functools import partial
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from stemwise.grammar.folder.rulefile import Rule
from stemwise.study.learner import PASS, is_done
from stemwise.study.rounds import Round
from stemwise.study.wording import counted, sentence_for
from stemwise.ui.context import Context
from stemwise.ui.learn.page import LearnPage
from stemwise.ui.widgets.basic import Page, button, card, label, markup
from stemwise.ui.widgets.word_view import word_link

if TYPE_CHECKING:
    from stemwise.ui.learn.screen import LearnScreen


class SummaryPage(LearnPage):
    def __init__(self, screen: "LearnScreen", practice: Round) -> None:
        super().__init__()
        learner, (right, asked) = screen.learner, practice.first_tries
        lesson = learner.shelf.find(practice.lesson)
        done = is_done(learner.results().get(practice.lesson))
        minutes = counted(max(round(practice.seconds / 60), 1), "minute")
        self.score = label(f"{right} of {asked} right at the first try, in {minutes}.", "large")
        if right < asked:
            advice = "What you missed will come back in your review."
        else:
            advice = "Not one mistake. These will come back for review in a few days."
        if lesson and not done:
            advice += f" The lesson counts as done when you finish a round with {PASS:.0%} right."
        title = (
            "Lesson done" if done and practice.finished else "Round finished" if practice.finished else "Round ended"
        )
        opening = card(label(title, "title"), self.score, label(advice))
        page = Page(opening, *_missed_rules(practice), *_missed_words(screen.context, practice))
        page.setAccessibleName("Summary")
        self.home = button("All lessons", screen.go_home)
        onward = []
        if lesson:
            onward.append(button("Practise again", partial(screen.start, partial(learner.lesson_round, lesson))))
        elif learner.due():
            onward.append(button("Review more", partial(screen.start, learner.review_round)))
        if (following := learner.next_lesson()) and (done or not (lesson or onward)):
            onward.append(button("Next lesson", partial(screen.open_lesson, following.id), hint=following.title))
        self.lay_out(page, self.home, *onward)
        self.main.setProperty("role", "primary")


def rule_note(rule: Rule) -> QWidget:
    return markup(f"<b>{escape(rule.title)}.</b> {escape(sentence_for(rule.why))}")


def _missed_rules(practice: Round) -> list[QWidget]:
    rules = {rule.id: rule for rule in practice.language.grammar.rulebook.rules}
    missed = [rules[rule] for rule in practice.missed_rules() if rule in rules]
    lines = [rule_note(rule) for rule in missed]
    return [card(label("Rules to remember", "heading"), *lines)] if lines else []


def _missed_words(context: Context, practice: Round) -> list[QWidget]:
    missed = {
        forms[0].word: forms[0]
        for turn in practice.turns
        for at, question in enumerate(turn.questions)
        if question.first and not question.first.correct and (forms := turn.exercise.forms_for(at))
    }
    grid = QGridLayout()
    grid.setColumnStretch(1, 1)
    grid.setHorizontalSpacing(24)
    for line, reading in enumerate(missed.values()):
        grid.addWidget(word_link(context, reading), line, 0, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(label(context.language.english(reading)), line, 1)
    return [card(label("Words to look at again", "heading"), grid)] if missed else []
