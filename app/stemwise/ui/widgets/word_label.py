"""One word in large type. Words in these languages can be longer than a line, and must be seen whole."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

_SMALLEST = 10  # points


class WordLabel(QLabel):
    """Takes the width that it is given, and shrinks its type if the word needs more."""

    def __init__(self, text: str, role: str = "word") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setText(text)
        self.setProperty("role", role)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        policy = self.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        self.setSizePolicy(policy)
        self.ensurePolished()
        self._full = QFont(self.font())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        needed = max(map(QFontMetricsF(self._full).horizontalAdvance, self.text().split()), default=0) * 1.05
        points = max(self._full.pointSizeF() * self.width() / max(needed, 1), _SMALLEST)
        if (sheet := f"font-size: {int(points)}pt" if needed > self.width() else "") != self.styleSheet():
            self.setStyleSheet(sheet)
