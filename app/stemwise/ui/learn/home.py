"""Where Learn opens: today's one next step, the week, and the path of units."""

from functools import partial

from PySide6.QtWidgets import QFrame, QPushButton, QWidget

from stemwise.plurals import counted
from stemwise.store.progress import Skill
from stemwise.study.course import Path
from stemwise.study.planning import review_minutes
from stemwise.study.resuming import SavedRound
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.learn.path import Stop, hue_of, icon_of
from stemwise.ui.learn.profiles import ProfileButton
from stemwise.ui.learn.week import week_card
from stemwise.ui.widgets.badge import HUES, Badge
from stemwise.ui.widgets.basic import STRETCH, Page, button, card, column, has_large_text, label, row
from stemwise.ui.widgets.flow import flow


class HomePage(LearnPage):
    def __init__(self, screen: Host) -> None:
        super().__init__()
        self._screen, self._learner = screen, screen.learner
        self._shown = self._state()
        self._due, self._starred, self._path, self._unfinished = self._shown
        self.review: QPushButton | None = None
        self.next: QPushButton | None = None
        self.profile, self.progress = ProfileButton(screen), button("My progress", screen.open_progress)
        self.skip = button("Know some already? Skip ahead", partial(screen.start, self._learner.skip_test), "link")
        self.skip.setToolTip("Four questions on each unit. The test stops at the first unit that you do not know.")
        heading = row(
            label(f"Learn {screen.context.language.manifest.short_name}", "title"), self.progress, self.profile
        )
        heading.setStretch(0, 1)
        cards = (column if has_large_text(self) else row)(self._today(), week_card(screen), spacing=12)
        cards.setStretch(0, 1)
        self.stops = [Stop(self._path, unit, screen.open_lesson) for unit in self._path.units]
        teachers, bundled = self.stops[: len(self._path.teachers)], self.stops[len(self._path.teachers) :]
        parts = [column(label("From your teacher", "heading"), *teachers, spacing=0)] if teachers else []
        if bundled:
            can_skip = any(self._path.done_in(unit) < len(unit.lessons) for unit in self._path.bundled)
            title = flow(label("Your path", "heading", wrap=False), *([self.skip] if can_skip else []), spacing=16)
            parts.append(column(title, *bundled, spacing=0))
        self.body = Page(heading, cards, *parts)
        self.setLayout(column(self.body))

    @property
    def lessons(self) -> dict[str, QPushButton]:
        """Those of the units that have been opened, by id."""
        return {lesson: link for stop in self.stops for lesson, link in stop.lessons.items()}

    def is_out_of_date(self) -> bool:
        return self._state() != self._shown

    def _state(self) -> tuple[list[Skill], list[str], Path, SavedRound | None]:
        learner = self._learner
        return learner.due(), learner.starred(), learner.path(), learner.unfinished()

    def _today(self) -> QFrame:
        """A day starts with the review, unless a lesson was paused. A long review must not block the next lesson."""
        screen, learner, path = self._screen, self._learner, self._path
        lesson = path.next_lesson
        unit = path.unit_of(lesson) if lesson else None
        badge = Badge(icon_of(path, unit), hue_of(path, unit), 3.6)
        if self._due:
            self.review = button("Start review", partial(screen.start, learner.review_round), "link")
        if lesson and self._unfinished and self._unfinished.lesson == lesson.id:
            self.main = button("Carry on", partial(screen.start, partial(learner.resumed_round, self._unfinished)))
            title, detail = lesson.title, f"You have done {self._unfinished.done} of {len(self._unfinished.turns)}."
        elif self.review and not (lesson and learner.today in learner.days()):
            self.main, badge = self.review, Badge("refresh", HUES[5], 3.6)
            title = "Review what you have learnt"
            detail = f"About {counted(review_minutes(self._due), 'minute')}, to keep it fresh."
            if lesson:
                self.next = button(
                    "Go to the next lesson", partial(screen.open_lesson, lesson.id), "link", lesson.title
                )
        elif lesson:
            text = "Try it again" if lesson.id in path.results else "Start lesson"
            self.main = self.next = button(text, partial(screen.open_lesson, lesson.id))
            title, detail = lesson.title, lesson.summary
        else:
            self.main, badge = button("Practise a table", screen.open_progress), Badge("trophy", HUES[1], 3.6)
            title = "You have done every lesson" if path.units else "There are no lessons yet"
            detail = "You can practise any table of forms, or write a lesson in Teach."
        self.main.setProperty("role", "primary")
        self.main.setProperty("big", True)
        lines = [label("Today's next step", "muted"), label(title, "title"), label(detail)]
        made = card(row(column(badge, STRETCH), column(*lines, STRETCH, self._actions(), spacing=2), spacing=16))
        made.setProperty("current", True)
        return made

    def _actions(self) -> QWidget:
        others: list[QWidget] = [each for each in (self.review, self.next) if each and each is not self.main]
        saved, following = self._unfinished, self._path.next_lesson
        if saved and not (following and following.id == saved.lesson):
            resume = partial(self._screen.start, partial(self._learner.resumed_round, saved))
            others.append(
                button("Finish your paused round", resume, "link", self._learner.shelf.get(saved.lesson).title)
            )
        if self._starred:
            practise = partial(self._screen.start, self._learner.starred_round)
            others.append(button(f"Practise {counted(len(self._starred), 'starred word')}", practise, "link"))
        if not self._due and (days := self._learner.days_to_next_review()):
            others.append(label(f"Next review: {'tomorrow' if days == 1 else f'in {days} days'}", "muted", wrap=False))
        return flow(self.main, *others, spacing=12)
