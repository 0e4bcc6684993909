"""The two pictures of progress. Both give their figures as text too."""

from collections.abc import Mapping
from datetime import date, timedelta

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout
from stemwise.store.progress import Day, Skill
from stemwise.study.skills import ending_skill
from stemwise.study.wording import tag_names
from stemwise.ui import theme
from stemwise.ui.widgets.basic import label, tip
from stemwise.ui.widgets.word_view import tag_terms

_DAYS = 28
_BANDS = ((0.8, "good"), (0.5, "notice"), (0.0, "bad"))


class HeatMap(QWidget):
    def __init__(self, language: Language, layout: Layout, endings: Mapping[str, Skill]) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        self.setAccessibleName(f"How well you know: {layout.title}")
        self.cells: dict[str, QLabel] = {}
        for j, across in enumerate(layout.columns, 1):
            heading = _heading(language, across, len(layout.columns) > 1)
            heading.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)
            grid.addWidget(heading, 0, j)
            grid.setColumnStretch(j, 1)
        grid.setColumnStretch(len(layout.columns) + 1, max(4 - len(layout.columns), 0))
        for i, down in enumerate(layout.rows, 1):
            heading = _heading(language, down, True)
            heading.setWordWrap(len(heading.text()) > 30)
            grid.addWidget(heading, i, 0)
            for j, across in enumerate(layout.columns, 1):
                tags = layout.tags + down + across
                name = ending_skill(tags).name
                self.cells[name] = _cell(tag_names(language, tags), endings.get(name))
                grid.addWidget(self.cells[name], i, j)


def _heading(language: Language, tags: tuple[str, ...], needed: bool) -> QLabel:
    made = label(tag_names(language, tags) or ("plain" if needed else ""), "small")
    made.setToolTip(tip(tag_terms(language, tags)))
    return made


def _cell(name: str, skill: Skill | None) -> QLabel:
    band = next(band for least, band in _BANDS if skill.strength >= least) if skill else ""
    cell = label(f"{skill.strength:.0%}" if skill else "–", wrap=False)
    back, text = (theme.colour(f"{band}_back"), theme.colour(band)) if band else map(theme.colour, ("window", "muted"))
    cell.setStyleSheet(f"QLabel {{ background: {back}; color: {text}; border-radius: 4px; }}")
    cell.setAlignment(Qt.AlignmentFlag.AlignCenter)
    detail = f"{name}: missed {skill.mistakes} of {skill.tries}" if skill else f"{name}: not practised yet"
    cell.setToolTip(tip(detail))
    cell.setAccessibleName(detail)
    return cell


class DayChart(QWidget):
    def __init__(self, days: Mapping[date, Day], today: date) -> None:
        super().__init__()
        self._days = [(day, days.get(day)) for day in (today - timedelta(back) for back in range(_DAYS - 1, -1, -1))]
        self.setFixedHeight(self.fontMetrics().height() * 6)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # so that the keyboard can scroll down to it
        self.setAccessibleName("Questions answered on each of the last 28 days")
        lines = [f"{_short(day)}: {done.correct} of {done.answers} right" for day, done in self._days if done]
        self.setAccessibleDescription("; ".join(lines))
        self.setToolTip(tip("\n".join(lines)))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, line = QPainter(self), self.fontMetrics().height()
        step, floor = self.width() / _DAYS, self.height() - line
        scale = (floor - line) / max([1, *(done.answers for _, done in self._days if done)])
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.8)
        painter.setFont(font)
        painter.setPen(QColor(theme.colour("muted")))
        painter.fillRect(QRectF(0, floor, self.width(), 1), QColor(theme.colour("border")))
        for at, (day, done) in enumerate(self._days):
            left = at * step
            if done and done.answers:
                for count, colour in ((done.answers, "selected"), (done.correct, "accent")):
                    bar = QRectF(left + 2, floor - count * scale, step - 4, count * scale)
                    painter.fillRect(bar, QColor(theme.colour(colour)))
                above = QRectF(left - step, floor - done.answers * scale - line, 3 * step, line)
                painter.drawText(above, Qt.AlignmentFlag.AlignCenter, str(done.answers))
            if at % 7 == 6:
                text = "today" if at == _DAYS - 1 else _short(day)
                painter.drawText(QRectF(left - 5 * step, floor, 6 * step, line), Qt.AlignmentFlag.AlignRight, text)


def _short(day: date) -> str:
    return f"{day:%b} {day.day}"
