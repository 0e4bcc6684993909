"""How far a learner has come: the paradigm as a heat map, what is weakest, and practice over time."""

from functools import partial

from PySide6.QtWidgets import QComboBox, QGridLayout, QWidget

from stemwise.grammar.model import Layout
from stemwise.plurals import counted
from stemwise.store.progress import Skill
from stemwise.study import skills
from stemwise.study.skills import AFFIX, ENDING, PHRASE, RULE, WORD, SkillId, ending_skill, rule_notes
from stemwise.ui.learn.charts import DayChart, HeatMap
from stemwise.ui.learn.page import Host, LearnPage
from stemwise.ui.learn.summary import rule_note
from stemwise.ui.widgets.basic import Page, button, card, clear, column, label
from stemwise.ui.widgets.flow import flow

_WEAKEST = 5


class ProgressPage(LearnPage):
    def __init__(self, screen: Host) -> None:
        super().__init__()
        self._screen, self._learner, self._language = screen, screen.learner, screen.context.language
        self._skills = self._learner.skills()
        self._endings = {skill.name: skill for skill in self._skills if skill.kind == ENDING}
        self.weak: list[Skill] = []
        cards = [self._forms(), self._weakest_rules(), self._weakest_words(), self._over_time()]
        page = Page(label(f"Progress: {self._learner.profile.name}", "title"), *filter(None, cards))
        self.home = button("Home", screen.go_home)
        page.setAccessibleName("Progress")
        self.lay_out(page, self.home, button("Send to my teacher…", self._export))
        self.main = self.home

    def _export(self) -> None:
        from stemwise.ui.dialogs.sending import export_progress

        export_progress(self._screen.context, self)

    def _forms(self) -> QWidget | None:
        layouts = self._language.grammar.layouts
        if not layouts:
            return None
        self.chooser, self._table = QComboBox(), column()
        self.chooser.setAccessibleName("Table of forms")
        self.chooser.addItems([layout.title for layout in layouts])
        self.chooser.setCurrentIndex(layouts.index(max(layouts, key=self._cells_met)))
        self.chooser.currentIndexChanged.connect(self._show_table)
        self.drill = button("Practise this table", self._drill_table)
        self._show_table()
        key = label(
            "How well you know each form. Recent answers count most. A dash is a form not practised yet.", "small"
        )
        return card(label("Forms", "heading"), flow(self.chooser, self.drill), self._table, key)

    def _cells_met(self, layout: Layout) -> int:
        return sum(ending_skill(layout.tags + r + c).name in self._endings for r in layout.rows for c in layout.columns)

    @property
    def _layout(self) -> Layout:
        return self._language.grammar.layouts[self.chooser.currentIndex()]

    def _show_table(self) -> None:
        clear(self._table)
        self.heat_map = HeatMap(self._language, self._layout, self._endings)
        self._table.addWidget(self.heat_map)

    def _drill_table(self) -> None:
        self._screen.start(partial(self._learner.table_round, self._layout))

    def _weakest_rules(self) -> QWidget:
        rules, context = rule_notes(self._language), self._screen.context
        weak = [
            (s, rule_note(context, rules[s.name])) for s in self._learner.weakest(RULE, _WEAKEST) if s.name in rules
        ]
        none = label("None so far. A rule that trips you up will be listed here.", "muted")
        return card(label("Weakest rules", "heading"), self._list(weak) if weak else none)

    def _weakest_words(self) -> QWidget | None:
        shaky = [skill for kind in (PHRASE, WORD, AFFIX) for skill in self._learner.weakest(kind, _WEAKEST)]
        orthography = self._screen.context.orthography
        titles = [
            (skill, skills.title(self._language, SkillId(skill.kind, skill.name), orthography)) for skill in shaky
        ]
        weak: list[tuple[Skill, QWidget]] = [(skill, label(title)) for skill, title in titles if title]
        return card(label("Weakest words and parts", "heading"), self._list(weak)) if weak else None

    def _list(self, weak: list[tuple[Skill, QWidget]]) -> QGridLayout:
        grid = QGridLayout()
        grid.setColumnStretch(0, 1)
        grid.setHorizontalSpacing(16)
        for line, (skill, name) in enumerate(weak):
            self.weak.append(skill)
            practise = button("Practise", partial(self._screen.start, partial(self._learner.skill_round, skill)))
            practise.setAccessibleName(f"Practise {skills.title(self._language, SkillId(skill.kind, skill.name))}")
            grid.addWidget(name, line, 0)
            grid.addWidget(label(f"missed {skill.mistakes} of {skill.tries}", "muted", wrap=False), line, 1)
            grid.addWidget(practise, line, 2)
        return grid

    def _over_time(self) -> QWidget:
        days = self._learner.days()
        answers, right = sum(day.answers for day in days.values()), sum(day.correct for day in days.values())
        if not answers:
            return card(label("Practice over time", "heading"), label("Start a lesson to see it here.", "muted"))
        minutes = counted(max(round(sum(day.seconds for day in days.values()) / 60), 1), "minute")
        words = counted(sum(skill.kind == WORD and skill.tries > 0 for skill in self._skills), "word")
        self.totals = label(
            f"{counted(answers, 'question')} in {minutes} on {counted(len(days), 'day')}, "
            f"{right / answers:.0%} right at the first try. {words} practised."
        )
        key = label("Questions a day. The solid part of a bar was right at the first try.", "small")
        return card(label("Practice over time", "heading"), self.totals, DayChart(days, self._learner.today), key)
