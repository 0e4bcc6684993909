"""The path of units on Learn's first page. A unit opens onto its lessons."""

from collections.abc import Callable
from functools import partial
from textwrap import shorten

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton, QWidget

from stemwise.lessons.units import Unit
from stemwise.store.progress import LessonResult
from stemwise.study.course import Path, is_done
from stemwise.ui import theme
from stemwise.ui.icons import icon
from stemwise.ui.widgets.badge import HUES, Badge
from stemwise.ui.widgets.basic import STRETCH, button, column, has_large_text, holder, label, row

_LONGEST_TITLE = 44  # letters; a button cannot wrap


def hue_of(path: Path, unit: Unit | None) -> str:
    units = path.bundled + path.teachers
    return HUES[units.index(unit) % len(HUES)] if unit in units else HUES[0]


def icon_of(path: Path, unit: Unit | None) -> str:
    return (unit.icon if unit else "") or ("school" if unit in path.teachers else "words")


class Stop(QWidget):
    """One unit: its badge on the line of the path, and a card beside it."""

    def __init__(self, path: Path, unit: Unit, open_lesson: Callable[[str], None]) -> None:
        super().__init__()
        self.unit, self._path, self._open_lesson = unit, path, open_lesson
        self.lessons: dict[str, QPushButton] = {}
        self._stretch = path.teachers if unit in path.teachers else path.bundled
        self._list: QWidget | None = None
        done, count = path.done_in(unit), len(unit.lessons)
        self._badge = Badge(icon_of(path, unit), hue_of(path, unit), 2.8, done / count)
        self.toggle = button(_short(unit.title), role="unit")
        self.toggle.setCheckable(True)
        self.toggle.toggled.connect(self._set_open)
        state = "✓ Done" if done == count else f"{done} of {count}"
        goal = f"You can now {unit.goal}." if done == count else f"Learn to {unit.goal}."
        self.toggle.setAccessibleDescription(f"{state}. {goal if unit.goal else ''}")
        self._arrow = label("▸", "muted", wrap=False)
        self._inside = column(row(self.toggle, STRETCH, label(state, "muted", wrap=False), self._arrow), spacing=0)
        if unit.goal:
            self._inside.addWidget(note := label(goal, "muted"))
            note.setContentsMargins(5, 0, 0, 2)
        self._inside.setContentsMargins(12, 6, 16, 6)
        frame = QFrame()
        frame.setLayout(self._inside)
        frame.setProperty("role", "card")
        frame.setProperty("current", path.next_lesson in unit.lessons)
        layout = row(column(self._badge, STRETCH), frame, spacing=12)
        layout.setContentsMargins(0, 4, 0, 4)
        self.setLayout(layout)
        self.toggle.setChecked(path.next_lesson in unit.lessons)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and event.position().y() < self._badge.geometry().bottom():
            self.toggle.click()

    def paintEvent(self, event: QPaintEvent) -> None:
        """The line on to the next unit."""
        painter, badge = QPainter(self), self._badge.geometry()
        painter.setPen(QPen(QColor(theme.colour("line")), 5))
        if self.unit is not self._stretch[0]:
            painter.drawLine(badge.center().x(), 0, badge.center().x(), badge.top())
        if self.unit is not self._stretch[-1]:
            painter.drawLine(badge.center().x(), badge.bottom(), badge.center().x(), self.height())

    def _set_open(self, opened: bool) -> None:
        self._arrow.setText("▾" if opened else "▸")
        if opened and self._list is None:
            self._list = self._lessons()
            self._inside.addWidget(self._list)
        if self._list:
            self._list.setVisible(opened)

    def _lessons(self) -> QWidget:
        grid, path = QGridLayout(), self._path
        grid.setContentsMargins(0, 6, 0, 4)
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for line, lesson in enumerate(self.unit.lessons):
            is_next, status = lesson == path.next_lesson, _status(path.results.get(lesson.id))
            status = status or ("Next" if is_next else "")
            link = button(_short(lesson.title), partial(self._open_lesson, lesson.id), "link", lesson.summary)
            name = "check-circle" if path.is_done(lesson) else "play-circle" if is_next else "circle-outline"
            link.setIcon(
                icon(name, theme.colour("good" if path.is_done(lesson) else "accent" if is_next else "border"))
            )
            link.setIconSize(link.iconSize() * 1.4)
            link.setAccessibleDescription(f"{lesson.summary} {status}")
            self.lessons[lesson.id] = link
            grid.addWidget(link, line, 0, Qt.AlignmentFlag.AlignLeft)
            # With large text there is no room for a summary beside a title.
            grid.addWidget(label("" if has_large_text(self) else lesson.summary, "small"), line, 1)
            grid.addWidget(label(status, "small", wrap=False), line, 2, Qt.AlignmentFlag.AlignRight)
        return holder(grid)


def _short(title: str) -> str:
    return shorten(title, _LONGEST_TITLE, placeholder="…") if " " in title[:_LONGEST_TITLE] else title[:_LONGEST_TITLE]


def _status(result: LessonResult | None) -> str:
    if result is None:
        return ""
    return f"{'Done' if is_done(result) else 'Tried'}, {result.best:.0%}" if result.rounds else "Skipped"
