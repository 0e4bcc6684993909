"""How a word comes about, join by join: before, after, the changed letters marked, and why."""

import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from html import escape
from itertools import groupby

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from stemwise.grammar.model import Reading, Step, Tableau
from stemwise.grammar.rules.explain import FINISH, hyphenate
from stemwise.ui import theme
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import column, has_large_text, holder, label, markup, tip

_REASON = 56  # letters that a reason needs, to stand beside its change


def marked(before: str, after: str) -> tuple[str, str]:
    """Both as HTML. Letters that go or come are bold as well as coloured.

    They are never underlined or struck out, which would turn a into a̱ and l into ł.
    """
    old, new = marked_letters(before), marked_letters(after)
    styles = (
        f"font-weight:bold;color:{theme.colour('bad')};background:{theme.colour('bad_back')}",
        f"font-weight:bold;background:{theme.colour('mark')}",
    )
    sides = ["", ""]
    for operation, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for side, letters in enumerate((old[a:b], new[c:d])):
            text = escape("".join(letters))
            unmarked = operation == "equal" or not text.strip("-")
            sides[side] += text if unmarked else f'<span style="{styles[side]}">{text}</span>'
    return sides[0], sides[1]


class StepView(QWidget):
    def __init__(self, context: Context, step: Step, converted: bool = True) -> None:
        super().__init__()
        end = None if step.join is None else step.join + 1
        pairs = zip(step.before_parts, step.after_parts, strict=False)
        if any(was != now for was, now in list(pairs)[end or 0 :]):
            end = None  # parts further right change too, so they must be seen
        show = context.show_parts if converted else list
        before, after = hyphenate(show(step.before_parts[:end])), hyphenate(show(step.after_parts[:end]))
        if step.rule == FINISH:
            after = "".join(show(step.after_parts))
        old, new = marked(before, after)
        change = markup(f"{old} &nbsp;→&nbsp; {new}", "" if has_large_text(self) else "large")
        change.setAccessibleName(f"{before} becomes {after}")
        change.ensurePolished()
        self.column_width = change.fontMetrics().horizontalAdvance(f"{before}  →  {after}") * 104 // 100
        why = label(context.prose(step.marked_why) if converted else step.why, "muted")
        self.setToolTip(tip(step.title))
        self._line = column(change, why, spacing=0)
        layout = column(self._line, *([_tableau(context, step.tableau)] if step.tableau else []), spacing=4)
        layout.setContentsMargins(18, 0, 0, 0)
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The reason stands beside the change where there is room."""
        wide = self.width() > self.column_width + _REASON * self.fontMetrics().averageCharWidth()
        self._line.setDirection(QBoxLayout.Direction.LeftToRight if wide else QBoxLayout.Direction.TopToBottom)
        self._line.setSpacing(24 * wide)
        self._line.setStretch(0, self.column_width * wide)
        self._line.setStretch(1, (self.width() - self.column_width - 42) * wide)


def line_up(views: Sequence[StepView]) -> None:
    widest = max((view.column_width for view in views), default=0)
    for view in views:
        view.column_width = widest


class DerivationView(QWidget):
    def __init__(self, context: Context, reading: Reading) -> None:
        super().__init__()
        self.steps: Sequence[Step] = context.language.explain(reading)
        by_join = {join: list(steps) for join, steps in groupby(self.steps, lambda step: step.join or None)}
        ordered = [step.join or 0 for step in self.steps if step.join is not None]
        layout = column(spacing=6)
        if ordered == sorted(ordered) and 0 not in ordered:
            groups = [(join, by_join.get(join, [])) for join in (*range(1, len(reading.parts)), None)]
        else:  # some joins are made together, and their changes take turns
            groups = [(join, list(steps)) for join, steps in groupby(self.steps, lambda step: step.join)]
        for join, steps in groups:
            heading = _heading(context, reading, join)
            if steps or (join and reading.parts[join].text and ordered):
                layout.addWidget(markup(f"<b>{escape(heading)}</b>" + ("" if steps else ": no change at this join")))
            for step in steps:
                layout.addWidget(StepView(context, step))
        self.setLayout(layout)
        line_up(self.findChildren(StepView))
        self.setAccessibleName(f"How {reading.word} is built")


def _heading(context: Context, reading: Reading, join: int | None) -> str:
    if join is None:
        return "The whole word"
    part = reading.parts[join]
    plain = context.show(context.language.alphabet.plain(part.morpheme.form)).strip("-")
    gloss = f" ‘{part.gloss}’" if part.gloss else ""
    if part.morpheme.kind == "stem":
        return f"{'Add' if join else 'Start with'} {plain}{gloss}"
    if part.morpheme.kind == "prefix":
        return f"Add {plain}-{gloss}"
    return f"Add -{plain}{gloss}" if plain else f"Add the ending{gloss}"


def _tableau(context: Context, tableau: Tableau) -> QWidget:
    """Only the constraints that decide something get a column.

    Their sentences stand below the table: Qt takes half a second to wrap them inside it.
    """
    shown = sorted({rival.lost_on for rival in tableau.candidates if rival.lost_on is not None})
    rows = [
        "<th align=left>The word so far</th>"
        + "".join(f"<th>&nbsp;{number}&nbsp;</th>" for number in range(1, len(shown) + 1))
    ]
    for candidate in tableau.candidates:
        word, lost = escape(context.show(candidate.word)), candidate.lost_on
        marks = [("<b>{}</b>" if i == lost else "{}").format("✗" * candidate.violations[i]) for i in shown]
        first = f"<b>✓&nbsp;{word}</b>" if lost is None else f"not&nbsp;{word}"
        rows.append(f"<td>{first}</td>{''.join(f'<td align=center>{m}</td>' for m in marks)}")
    style = f"border-collapse:collapse;border-color:{theme.colour('line')};border-style:solid"
    table = f'<table border=1 cellpadding=4 style="{style}">{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'
    reasons = []
    for number, index in enumerate(shown, 1):
        title, why = tableau.constraints[index][0], context.prose(tableau.marked_whys[index])
        losers = " or ".join(context.show(rival.word) for rival in tableau.candidates if rival.lost_on == index)
        reasons.append(label(f"{number}. {title}. Not {losers}: {why}", "muted"))
    return holder(column(markup(table if shown else "", wrap=False), *reasons, spacing=2))


def marked_letters(text: str) -> list[str]:
    """With each combining mark kept on its letter, so that markup never comes between them."""
    letters: list[str] = []
    for character in text:
        if letters and (unicodedata.combining(character) or unicodedata.combining(letters[-1][-1]) >= 233):
            letters[-1] += character
        else:
            letters.append(character)
    return letters
