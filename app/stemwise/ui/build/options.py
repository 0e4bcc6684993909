"""Prefixes that may be added to any form of a table, such as 'again', as boxes to tick."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from stemwise.grammar.language import Language
from stemwise.ui.widgets.basic import clear, column, label, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_view import tag_terms


class PrefixOptions(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._groups: dict[str, str] = {}
        self._body = column()
        self.setLayout(self._body)

    @property
    def tags(self) -> tuple[str, ...]:
        return tuple(tag for tag, box in self.boxes.items() if box.isChecked())

    def offer(self, language: Language, options: Sequence[str], wanted: Sequence[str]) -> None:
        self.setVisible(bool(options))
        if list(options) != list(self.boxes):
            self._fill(language, options)
        for tag, box in self.boxes.items():
            box.setChecked(tag in wanted)

    def _fill(self, language: Language, options: Sequence[str]) -> None:
        clear(self._body)
        self._groups = {tag: language.tags[tag].group for tag in options}
        self.boxes = {tag: QCheckBox(language.tags[tag].name) for tag in options}
        for tag, box in self.boxes.items():
            box.setToolTip(tip(tag_terms(language, (tag,))))
            box.clicked.connect(lambda _=False, tag=tag: self._ticked(tag))
        self._body.addWidget(flow(label("Add a prefix:", "muted", wrap=False), *self.boxes.values()))

    def _ticked(self, chosen: str) -> None:
        """A word has one tag of a group."""
        for tag, box in self.boxes.items():
            if tag != chosen and self._groups[tag] == self._groups[chosen]:
                box.setChecked(False)
        self.changed.emit()
