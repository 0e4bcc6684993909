"""Where Learn opens: today's review, the next lesson, and every lesson."""

from collections import Counter
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from stemwise.lessons.model import Course, Lesson
from stemwise.store.progress import LessonResult, Skill
from stemwise.study.learner import is_done
from stemwise.study.skills import AFFIX, ENDING, RULE, WORD
from stemwise.study.wording import counted
from stemwise.ui.learn.page import LearnPage
from stemwise.ui.learn.profiles import ProfileButton
from stemwise.ui.widgets.basic import STRETCH, Page, button, card, column, has_large_text, label, row
from stemwise.ui.widgets.flow import flow

if TYPE_CHECKING:
    from stemwise.ui.learn.screen import LearnScreen


class HomePage(LearnPage):
    def __init__(self, screen: "LearnScreen") -> None:
        super().__init__()
        self._screen, self._learner = screen, screen.learner
        self._shown = self._state()
        self._due, self._starred, self._lessons, courses = self._shown
        self._results = self._learner.results()
        self.review: QPushButton | None = None
        self.next: QPushButton | None = None
        self.lessons: dict[str, QPushButton] = {}
        cards = row(spacing=12)
        for each in (self._review_card(), self._next_card()):
            cards.addWidget(each, 1)
        self.profile = ProfileButton(screen)
        self.progress = button("My progress", screen.open_progress)
        title = label(f"Learn {screen.context.language.manifest.short_name}", "title")
        heading = row(title, self.progress, self.profile)
        heading.setStretch(0, 1)
        self.body = Page(heading, cards, *map(self._course, courses))
        self.main = self.review or self.next or self.progress
        self.setLayout(column(self.body))

    def is_out_of_date(self) -> bool:
        return self._state() != self._shown

    def _state(self) -> tuple[list[Skill], list[str], dict[str, Lesson], list[Course]]:
        shelf = self._learner.shelf
        lessons = {lesson.id: lesson for lesson in shelf.lessons()}
        return self._learner.due(), self._learner.starred(), lessons, shelf.courses()

    def _review_card(self) -> QWidget:
        learner, buttons = self._learner, []
        if self._due:
            names = {WORD: "word", ENDING: "form", AFFIX: learner.language.manifest.suffix_term, RULE: "sound rule"}
            counts = Counter(skill.kind for skill in self._due)
            text = ", ".join(counted(counts[kind], name) for kind, name in names.items() if counts[kind])
            detail = "One round takes five minutes at most."
            self.review = button("Start review", partial(self._screen.start, learner.review_round), "primary")
            buttons.append(self.review)
        elif (days := learner.days_to_next_review()) is None:
            text, detail = (
                "Nothing to review yet",
                "What you practise comes back here, just before you would forget it.",
            )
        else:
            text, detail = (
                "All done for today",
                f"Your next review is {'tomorrow' if days == 1 else f'in {days} days'}.",
            )
        if (streak := learner.streak()) > 1:
            detail += f" You have practised {streak} days in a row."
        if self._starred:
            practise = partial(self._screen.start, learner.starred_round)
            buttons.append(button(f"Practise {counted(len(self._starred), 'starred word')}", practise))
        return _card("Today's review", text, detail, *buttons)

    def _next_card(self) -> QWidget:
        if lesson := self._learner.next_lesson():
            text = "Try it again" if lesson.id in self._results else "Start lesson"
            self.next = button(text, partial(self._screen.open_lesson, lesson.id), "" if self._due else "primary")
            return _card("Next lesson", lesson.title, lesson.summary, self.next)
        text = "You have done every lesson" if self._lessons else "There are no lessons yet"
        tables = button("Practise a table", self._screen.open_progress)
        return _card("Next lesson", text, "You can practise any table of forms, or write a lesson in Teach.", tables)

    def _course(self, course: Course) -> QWidget:
        grid = QGridLayout()
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        # With large text there is no room for a summary beside a title.
        roomy = not has_large_text(self)
        for line, lesson in enumerate(self._lessons[each] for each in course.lessons):
            title = lesson.title if len(lesson.title) <= 44 else lesson.title[:43] + "…"
            link = button(f"{line + 1}. {title}", partial(self._screen.open_lesson, lesson.id), "link", lesson.summary)
            status = _status(self._results.get(lesson.id))
            link.setAccessibleDescription(f"{lesson.summary} {status}")
            self.lessons[lesson.id] = link
            grid.addWidget(link, line, 0, Qt.AlignmentFlag.AlignLeft)
            grid.addWidget(label(lesson.summary if roomy else "", "muted"), line, 1)
            grid.addWidget(label(status, wrap=False), line, 2)
        done = sum(is_done(self._results.get(each)) for each in course.lessons)
        heading = row(label(course.title, "heading"), label(f"{done} of {len(course.lessons)} done", "muted", False))
        heading.setStretch(0, 1)
        return card(heading, grid)


def _card(title: str, text: str, detail: str, *buttons: QWidget) -> QWidget:
    return card(label(title, "muted"), label(text, "heading"), label(detail), STRETCH, flow(*buttons), spacing=4)


def _status(result: LessonResult | None) -> str:
    return "" if result is None else f"{'✓ Done' if is_done(result) else 'Tried'}, {result.best:.0%}"
