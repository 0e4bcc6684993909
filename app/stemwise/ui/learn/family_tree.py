"""A drawn family tree, on which one relative is marked. Those named earlier in the round keep their words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.study.rounds import Round
from stemwise.ui import theme
from stemwise.ui.context import Context

SELF = "self"
_SIBLINGS = ("older-brother", "older-sister", "younger-sibling", "younger-brother", "younger-sister")
_PERSONS = {"my": "me", "your": "you", "our": "us", "their": "them", "his": "him", "her": "her", "his/her": "him/her"}

_SPACING = 2.6  # lines of text to a generation
_TALLEST, _LEAST_LINE = 290, 22  # pixels

Point = tuple[float, float]  # in boxes across and generations down


@dataclass(frozen=True)
class Tree:
    places: dict[str, Point]
    lines: list[tuple[Point, Point]]


def lay_out(relatives: Mapping[str, Morpheme]) -> Tree:
    """Only what is known is drawn: a cousin hangs from no parent, since the languages tell several kinds apart."""
    siblings = [kin for kin in _SIBLINGS if kin in relatives]
    brood = {kin: (float(x), 0.0) for x, kin in enumerate([*siblings, SELF])}
    own, middle = float(len(siblings)), len(siblings) / 2
    places = {"father": (middle - 0.5, -1.0), "mother": (middle + 0.5, -1.0), **brood}
    lines = [(places["father"], places["mother"]), *_descent((middle, -1.0), list(brood.values()))]
    tree = Tree(places, lines)
    _add_elders(tree, relatives)
    _add_household(tree, relatives, own)
    if "cousin" in relatives:
        places["cousin"] = (-1.3, 0.0)
    return tree


def _side_by_side(
    tree: Tree, relatives: Mapping[str, Morpheme], kins: tuple[str, ...], x: float, y: float
) -> list[Point]:
    present = [kin for kin in kins if kin in relatives]
    tree.places.update({kin: (x + at - (len(present) - 1) / 2, y) for at, kin in enumerate(present)})
    return [tree.places[kin] for kin in present]


def _add_elders(tree: Tree, relatives: Mapping[str, Morpheme]) -> None:
    places, lines = tree.places, tree.lines
    for parent, outwards in (("father", -1), ("mother", 1)):
        x = places[parent][0]
        side = {kin: stem for kin, stem in relatives.items() if _side(stem) == parent}
        beside = [kin for kin in ("aunt", "uncle") if kin in side]
        places |= {kin: (x + outwards * at, -1.0) for at, kin in enumerate(beside, 1)}
        children = [places[kin] for kin in (parent, *beside)]
        centre = x + outwards * len(beside) / 2
        elders = _side_by_side(tree, side, ("grandfather", "grandmother"), centre, -2.0)
        lines += [(elders[0], elders[-1])] if elders else []
        lines += _descent((centre, -2.0 if elders else -1.5), children) if elders or beside else []


def _add_household(tree: Tree, relatives: Mapping[str, Morpheme], own: float) -> None:
    places, lines, pair = tree.places, tree.lines, partial(_side_by_side, tree, relatives)
    if spouse := next((kin for kin in ("wife", "husband") if kin in relatives), None):
        places[spouse] = (own + 1, 0.0)
        lines.append((places[SELF], places[spouse]))
    home = own + 0.5 if spouse else own
    if "grandchild" in relatives and not {"son", "daughter"} & relatives.keys():
        places["child"] = (home, 1.0)
    if children := pair(("son", "daughter"), home, 1.0) or [places[kin] for kin in ("child",) if kin in places]:
        lines += _descent((home, 0.0), children)
        lines += _descent(children[-1], pair(("grandchild",), children[-1][0], 2.0))


def _side(stem: Morpheme) -> str:
    return "father" if re.search(r"\bfather['’]s|\bpaternal", f"{stem.gloss} {stem.english}") else "mother"


def _descent(parents: Point, children: list[Point]) -> list[tuple[Point, Point]]:
    if not children:
        return []
    bar, across = children[0][1] - 0.5, [parents[0], *(x for x, _ in children)]
    drops = [((x, bar), (x, y)) for x, y in children]
    return [(parents, (parents[0], bar)), ((min(across), bar), (max(across), bar)), *drops]


def _owner(language: Language, reading: Reading) -> str:
    """Whose family it is, as the middle of the tree is labelled."""
    owner = language.settings(reading.tags).possessor
    return _PERSONS.get(owner.split()[0], "someone") if owner else "me"


class FamilyTree(QWidget):
    def __init__(self, context: Context, practice: Round) -> None:
        super().__init__()
        current = practice.turn.exercise
        assert current.stem and current.reading
        self.marked = current.stem.kin
        self._owner = _owner(context.language, current.reading)
        relatives: dict[str, Morpheme] = {}
        self.named: dict[str, str] = {}
        for turn in practice.turns:
            stem, reading = turn.exercise.stem, turn.exercise.reading
            if turn.exercise.kind == practice.turn.exercise.kind and stem and reading:
                relatives[stem.kin] = stem
                if turn.settled and reading.tags == current.reading.tags:
                    self.named[stem.kin] = context.word(reading)
        relatives.pop({"wife": "husband", "husband": "wife"}.get(self.marked, ""), None)
        self.tree = lay_out(relatives | {self.marked: current.stem})
        across, down = zip(*self.tree.places.values(), strict=True)
        self._left, self._top = min(across) - 0.5, min(down) - 0.5
        self._columns, self._rows = max(across) - min(across) + 1, max(down) - min(down) + 1
        # Large text enlarges the tree only so far as leaves the answer in sight.
        self._line = min(self.fontMetrics().height(), max(_TALLEST / (self._rows * _SPACING), _LEAST_LINE))
        self.setFixedHeight(round(self._rows * self._line * _SPACING))
        self.setAccessibleName(f"A family tree, with the {self.marked.replace('-', ' ')} marked")

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, line = QPainter(self), self._line
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        width, height = min(self.width() / self._columns, 7.0 * line), self.height() / self._rows
        margin = (self.width() - width * self._columns) / 2

        def at(point: Point) -> QPointF:
            return QPointF(margin + (point[0] - self._left) * width, (point[1] - self._top) * height)

        painter.setPen(QPen(QColor(theme.colour("border")), 2))
        painter.drawLines([QLineF(at(start), at(end)) for start, end in self.tree.lines])
        for kin, place in self.tree.places.items():
            box = QRectF(0, 0, width - 0.8 * line, 1.8 * line)
            box.moveCenter(at(place))
            self._paint_person(painter, kin, box)

    def _paint_person(self, painter: QPainter, kin: str, box: QRectF) -> None:
        marked = kin == self.marked
        painter.setBrush(QColor(theme.colour("mark" if marked else "selected" if kin == SELF else "window")))
        painter.setPen(QPen(QColor(theme.colour("accent" if marked else "border")), 3 if marked else 1))
        painter.drawRoundedRect(box, 10, 10)
        painter.setPen(QColor(theme.colour("text")))
        texts = [self._owner] if kin == SELF else [kin.replace("-", " "), "?" if marked else self.named.get(kin, "")]
        texts = [text for text in texts if text]
        for index, text in enumerate(texts):
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * self._line / self.fontMetrics().height())
            font.setBold(index == 1 or kin == SELF)
            painter.setFont(font)
            if (needed := painter.fontMetrics().horizontalAdvance(text)) > box.width() - 8:
                font.setPointSizeF(max(font.pointSizeF() * (box.width() - 8) / needed, 4))
                painter.setFont(font)
            strip = QRectF(
                box.left(), box.top() + index * box.height() / len(texts), box.width(), box.height() / len(texts)
            )
            painter.drawText(strip, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
