"""The end of a round: what the learner can now say, what to look at again, and where to go next."""

from collections.abc import Iterator, Mapping
from functools import partial
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from stemwise.grammar.model import Reading
from stemwise.plurals import counted
from stemwise.store import learner_settings
from stemwise.study.course import PASS
from stemwise.study.rounds import Round
from stemwise.study.skills import RuleNote, rule_notes
from stemwise.study.skipping import SkipTest
from stemwise.ui.context import Context
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.learn.path import hue_of, icon_of
from stemwise.ui.learn.week import week_line
from stemwise.ui.widgets.badge import Badge
from stemwise.ui.widgets.basic import STRETCH, Page, button, card, column, label, markup, row
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.word_view import phrase_link, word_link

_MOST_SHOWN = 6


class SummaryPage(LearnPage):
    def __init__(self, screen: Host, practice: Round) -> None:
        super().__init__()
        self._screen, self._learner, self._round = screen, screen.learner, practice
        self._path, self._lesson = self._learner.path(), self._learner.shelf.find(practice.lesson)
        self._done = bool(self._lesson and practice.finished and self._path.is_done(self._lesson))
        context = screen.context
        cards = [] if practice.is_test else [*_can_say(context, practice), *_missed(context, practice)]
        page = Page(self._opening(), *cards)
        page.setAccessibleName("Summary")
        self.home = button("Home", screen.go_home)
        self.lay_out(page, self.home, *self._onward())
        self.main.setProperty("role", "primary")

    def _opening(self) -> QWidget:
        practice, path, learner = self._round, self._path, self._learner
        right, asked = practice.first_tries
        minutes = counted(max(round(practice.seconds / 60), 1), "minute")
        self.score = label(f"{right} of {asked} right at the first try, in {minutes}.")
        unit = path.unit_of(self._lesson) if self._lesson else None
        title, advice = self._verdict()
        lines = [label(title, "word")]
        if unit and self._done and unit.goal and path.done_in(unit) == len(unit.lessons):
            lines = [label(f"Unit done: {unit.title}", "word"), label(f"You can now {unit.goal}.", "good")]
        week = week_line(
            sum(learner.week().values()), learner_settings.weekly_goal(self._screen.context.store, learner.profile)
        )
        lines += [self.score, label(advice), label(f"This week: {week[:1].lower()}{week[1:]}", "muted")]
        share = path.done_in(unit) / len(unit.lessons) if unit else practice.score
        badge = Badge(icon_of(path, unit) if unit else "check-bold", hue_of(path, unit), 4.4, share)
        return card(row(column(badge, STRETCH), column(*lines, spacing=2), spacing=18))

    def _verdict(self) -> tuple[str, str]:
        practice = self._round
        if isinstance(practice, SkipTest):
            titles = ", ".join(unit.title for unit in practice.skipped)
            if not titles:
                return "You are in the right place", "Your next lesson has something new for you."
            return (
                f"You skipped {counted(len(practice.skipped), 'unit')}",
                f"{titles}. You can still open their lessons.",
            )
        if not practice.finished:
            return (
                ("Round paused", "You can carry on from Home.") if self._lesson else ("Round ended", "It is all saved.")
            )
        if self._lesson and not self._done:
            return "Good practice", f"The lesson counts as done when you finish a round with {PASS:.0%} right."
        advice = "What you missed will come back in your review." if practice.score < 1 else "Not one mistake!"
        return "Lesson done" if self._done else "Round finished", advice

    def _onward(self) -> Iterator[QPushButton]:
        screen, learner, following = self._screen, self._learner, self._path.next_lesson
        if self._lesson and not self._round.finished:
            yield button("Carry on", partial(screen.play, self._round))
            return
        if self._lesson:
            yield button("Practise again", partial(screen.start, partial(learner.lesson_round, self._lesson)))
        elif learner.due() and not self._round.is_test:
            yield button("Review more", partial(screen.start, learner.review_round))
            return
        if following and (self._done or not self._lesson):
            yield button("Next lesson", partial(screen.open_lesson, following.id), hint=following.title)


def rule_note(context: Context, note: RuleNote) -> QWidget:
    return markup(f"<b>{escape(context.prose(note.title))}.</b> {escape(context.prose(note.why))}")


def _can_say(context: Context, practice: Round) -> list[QWidget]:
    """What was right at the first try: sentences and phrases before single words, and the hardest first."""
    right = [turn.exercise for turn in reversed(practice.turns) if turn.flawless]
    lines = {each.said.text: each.said.english for each in right if each.said}
    words = {each.reading.word: context.language.english(each.reading) for each in right if each.reading}
    shown = dict(list((lines | words).items())[:_MOST_SHOWN])
    return [card(label("What you can say now", "heading"), _lines(context, shown))] if shown else []


def _missed(context: Context, practice: Round) -> list[QWidget]:
    notes = rule_notes(practice.language)
    rules = [rule_note(context, notes[rule]) for rule in practice.missed_rules() if rule in notes]
    words: dict[str, Reading] = {}
    lines: dict[str, str] = {}
    for turn in practice.turns:
        missed = [at for at, question in enumerate(turn.questions) if question.first and not question.first.correct]
        words |= {form.word: form for at in missed for form in turn.exercise.forms_for(at)[:1]}
        if missed and turn.exercise.said:
            lines[turn.exercise.said.text] = turn.exercise.said.english
    grid = _lines(context, lines)
    for line, reading in enumerate(words.values(), len(lines)):
        grid.addWidget(word_link(context, reading), line, 0, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(label(context.language.english(reading)), line, 1)
    cards: list[QWidget] = [card(label("To look at again", "heading"), grid)] if words or lines else []
    return [*cards, card(label("Rules to remember", "heading"), *rules)] if rules else cards


def _lines(context: Context, meanings: Mapping[str, str]) -> QGridLayout:
    grid = QGridLayout()
    grid.setColumnStretch(0, 1)
    grid.setColumnStretch(1, 2)
    grid.setHorizontalSpacing(24)
    grid.setVerticalSpacing(2)
    for line, (text, meaning) in enumerate(meanings.items()):
        grid.addLayout(row(phrase_link(context, text, "large"), *listen(context, text, compact=True)), line, 0)
        grid.addWidget(label(meaning), line, 1)
    return grid
