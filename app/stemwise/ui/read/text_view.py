"""The text itself: editable, with unrecognised words underlined and a breakdown under the pointer."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QMimeData, QPoint, Signal
from PySide6.QtGui import QColor, QHelpEvent, QResizeEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QToolTip

from stemwise.dictionary.spelling import CheckedWord
from stemwise.dictionary.tokens import LONGEST_TEXT
from stemwise.ui import theme

_MOST_IN_VIEW = 1500


class TextView(QPlainTextEdit):
    word_changed = Signal()  # the word at the text cursor
    refused = Signal(str)

    def __init__(self, describe: Callable[[CheckedWord], str]) -> None:
        super().__init__()
        self._describe = describe
        self.words: list[CheckedWord] = []  # in order; those found so far in the text as it now is
        self.current: CheckedWord | None = None
        self.setAccessibleName("Text to read")
        self.setAccessibleDescription(
            "Move the cursor to a word to see its parts. F8 goes to the next underlined word."
        )
        self.setTabChangesFocus(True)
        self.setAcceptDrops(False)  # a dropped file is for the screen
        self.document().setDocumentMargin(10)
        self.cursorPositionChanged.connect(self._follow_cursor)
        self.verticalScrollBar().valueChanged.connect(self._mark)

    def text_as_counted(self) -> str:
        """Qt counts an emoji as two characters and Python as one, so each becomes two that are no letters."""
        return re.sub("[\U00010000-\U0010ffff]", "··", self.toPlainText())

    def replace_all(self, text: str) -> None:
        """In a way that Undo can take back."""
        cursor = self.textCursor()
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.insertText(text)
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def replace_word(self, word: CheckedWord, text: str) -> None:
        if word in self.words:
            cursor = self._cursor_on(word)
            cursor.insertText(text)
            self.setTextCursor(cursor)
            self.setFocus()

    def forget_words(self) -> None:
        """The underlines stay, moving with the text, until new words come."""
        self.words = []

    def add_words(self, words: Sequence[CheckedWord]) -> None:
        self.words += words
        self._follow_cursor()

    def word_at(self, position: int) -> CheckedWord | None:
        at = bisect_right(self.words, position, key=lambda word: word.start) - 1
        return self.words[at] if at >= 0 and position <= self.words[at].end else None

    def go_to_next_fault(self) -> None:
        faults = [word for word in self.words if not word.correct]
        if faults:
            cursor = self.textCursor()
            cursor.setPosition(next((word for word in faults if word.start > cursor.position()), faults[0]).start)
            self.setTextCursor(cursor)
            self.setFocus()

    def insertFromMimeData(self, source: QMimeData) -> None:
        kept = self.document().characterCount() - len(self.textCursor().selectedText())
        if kept + len(source.text()) > LONGEST_TEXT:
            self.refused.emit(f"A text may have at most {LONGEST_TEXT:,} characters: paste a part of it.")
        else:
            super().insertFromMimeData(source)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            cursor = self.cursorForPosition(event.pos())
            on_text = self.cursorRect(cursor).adjusted(-20, 0, 20, 0).contains(event.pos())
            word = self.word_at(cursor.position()) if on_text else None
            QToolTip.showText(event.globalPos(), self._describe(word) if word else "", self)
            return True
        return super().viewportEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._mark()

    def _follow_cursor(self) -> None:
        if not self.words and not self.document().isEmpty():
            return
        word = self.word_at(self.textCursor().position())
        changed, self.current = word != self.current, word
        self._mark()
        if changed:
            self.word_changed.emit()

    def _mark(self) -> None:
        """Only what is in view, so that a long text costs no more than a short one."""
        corner = QPoint(self.viewport().width(), self.viewport().height())
        first, last = (self.cursorForPosition(point).position() for point in (QPoint(0, 0), corner))
        start, end = (bisect_right(self.words, at, key=lambda word: word.start) for at in (first, last))
        marks = []
        for word in self.words[max(0, start - 30) : min(end + 30, start + _MOST_IN_VIEW)]:
            if word == self.current or not word.correct:
                look = QTextCharFormat()
                if word == self.current:
                    look.setBackground(QColor(theme.colour("mark")))
                elif word.is_wrong:
                    look.setBackground(QColor(theme.colour("bad_back")))
                if word.is_wrong:
                    look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
                    look.setUnderlineColor(QColor(theme.colour("bad")))
                elif not word.correct:  # the gap may be ours, so the mark is softer
                    look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
                    look.setUnderlineColor(QColor(theme.colour("text")))
                mark = QTextEdit.ExtraSelection()
                mark.cursor, mark.format = self._cursor_on(word), look
                marks.append(mark)
        self.setExtraSelections(marks)

    def _cursor_on(self, word: CheckedWord) -> QTextCursor:
        cursor, last = QTextCursor(self.document()), self.document().characterCount() - 1
        cursor.setPosition(min(word.start, last))
        cursor.setPosition(min(word.end, last), QTextCursor.MoveMode.KeepAnchor)
        return cursor
