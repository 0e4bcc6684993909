"""The weekly goal: which days had practice. It counts what was done, and never what was missed."""

from datetime import date
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QMenu

from stemwise.plurals import counted
from stemwise.store import learner_settings
from stemwise.ui.learn.page import Host
from stemwise.ui.widgets.badge import HUES, Badge
from stemwise.ui.widgets.basic import STRETCH, button, card, column, label, row

_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_DONE = HUES[3]


def week_line(done: int, goal: int) -> str:
    if goal and done >= goal:
        return f"Goal reached: {counted(done, 'day')}!"
    if goal:
        return f"{done} of {counted(goal, 'day')}" if done else "A fresh start"
    return counted(done, "day") if done else "A fresh start"


def week_card(screen: Host) -> QFrame:
    learner, store = screen.learner, screen.context.store
    week, goal = learner.week(), learner_settings.weekly_goal(store, learner.profile)

    def choose(days: int) -> None:
        learner_settings.set_weekly_goal(store, learner.profile, days)
        screen.go_home()

    change = button(f"Goal: {counted(goal, 'day')} a week" if goal else "Set a goal", role="link")
    menu = QMenu(change)
    for days in (1, 2, 3, 4, 5, 7, 0):
        action = menu.addAction(f"{counted(days, 'day')} a week" if days else "No goal", partial(choose, days))
        action.setCheckable(True)
        action.setChecked(days == goal)
    change.clicked.connect(lambda: menu.popup(change.mapToGlobal(change.rect().bottomLeft())))
    days_row = row(*(_day(day, done, day == learner.today) for day, done in week.items()), STRETCH, spacing=4)
    heading = label(week_line(sum(week.values()), goal), "heading")
    return card(label("This week", "muted"), heading, days_row, STRETCH, change, spacing=2)


def _day(day: date, done: bool, is_today: bool) -> QLayout:
    full = _NAMES[day.weekday()]
    name = label(full[:2], "today" if is_today else "small", wrap=False)
    name.setAlignment(Qt.AlignmentFlag.AlignHCenter)
    name.setAccessibleName(f"{full}: practised" if done else full)
    return column(Badge("check-bold" if done else "circle-small", _DONE if done else "", lines=1.25), name, spacing=0)
