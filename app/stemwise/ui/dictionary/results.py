"""The list of entries: a headword over its meaning. Headwords are generated only for the rows in view."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListView, QStyledItemDelegate, QStyleOptionViewItem

from stemwise.dictionary import entries
from stemwise.dictionary.search import Dictionary, Match
from stemwise.ui import theme
from stemwise.ui.context import Context

Index = QModelIndex | QPersistentModelIndex
_PADDING = 8


class _Model(QAbstractListModel):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.dictionary: Dictionary | None = None
        self.matches: Sequence[Match] = ()

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.matches)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        return ", ".join(self.texts(index.row())) if role == Qt.ItemDataRole.AccessibleTextRole else None

    def texts(self, row: int) -> tuple[str, str, str]:
        """The headword, its kind and its meaning."""
        assert self.dictionary
        entry, language = self.matches[row].entry, self.dictionary.language
        orthography = self.context.orthography if language.code == self.context.language.code else ""
        kind = language.kind_name(entry) + (", uncertain" if entry.uncertain else "")
        return language.show(self.dictionary.headword(entry), orthography), kind, entries.meaning(language, entry)


class _Delegate(QStyledItemDelegate):
    def __init__(self, model: _Model, parent: QListView) -> None:
        super().__init__(parent)
        self._model, self._view = model, parent

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, 2 * self._view.fontMetrics().height() + 2)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        headword, kind, meaning = self._model.texts(index.row())
        area, plain = option.rect.adjusted(_PADDING, 2, -_PADDING, 0), self._view.font()
        bold, small = QFont(plain), QFont(plain)
        bold.setBold(True)
        small.setPointSizeF(plain.pointSizeF() * 0.86)
        line, indent = QFontMetrics(plain), QFontMetrics(bold).horizontalAdvance(headword) + _PADDING
        pieces = (
            (headword, bold, "text", 0, 0),
            (kind, small, "muted", indent, 0),
            (meaning[:200], plain, "text", 0, line.height() - 4),
        )
        painter.save()
        for text, font, colour, left, down in pieces:
            painter.setFont(font)
            painter.setPen(QColor(theme.colour(colour)))
            fitted = QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, area.width() - left)
            painter.drawText(area.left() + left, area.top() + down + line.ascent(), fitted)
        painter.restore()


class ResultList(QListView):
    chosen = Signal(object)  # a Match

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._model = _Model(context)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self._model, self))
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName("Entries")
        self.selectionModel().currentChanged.connect(self._current_changed)

    @property
    def matches(self) -> Sequence[Match]:
        return self._model.matches

    def fill(self, dictionary: Dictionary | None, matches: Sequence[Match]) -> None:
        self._model.beginResetModel()
        self._model.dictionary, self._model.matches = dictionary, matches
        self._model.endResetModel()
        self.scrollToTop()

    def select(self, row: int) -> None:
        if self.matches:
            self.setCurrentIndex(self._model.index(max(0, min(row, len(self.matches) - 1))))

    def _current_changed(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self.matches[index.row()])
