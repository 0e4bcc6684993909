"""Typing in the language: a row of the letters that keyboards lack, and a line with that row beneath it."""

from functools import lru_cache, partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QPlainTextEdit, QPushButton, QTextEdit, QWidget

from stemwise.grammar import catalog
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button, clear, column, has_large_text
from stemwise.ui.widgets.derivation import marked_letters
from stemwise.ui.widgets.flow import FlowLayout

Editor = QLineEdit | QPlainTextEdit | QTextEdit
_SHORTCUTS = [f"Alt+{digit}" for digit in "1234567890"]  # not Ctrl+Alt, which is AltGr on Windows


class KeyBar(QWidget):
    """Types into whichever of its editors had the focus last. A menu at its end has what does not fit."""

    def __init__(self, context: Context, *editors: Editor) -> None:
        super().__init__()
        self._context, self._editors, self._editor = context, editors, editors[0]
        self._letters: list[str] = []
        self.more = _more_button()
        self._keys: list[QPushButton] = []
        self._flow = FlowLayout(self.more, spacing=4)
        self.setLayout(self._flow)
        for editor in editors:
            for index, keys in enumerate(_SHORTCUTS):
                shortcut = QShortcut(QKeySequence(keys), editor)
                shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
                shortcut.activated.connect(partial(self._type, index))
        if len(editors) > 1 and isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow_focus)
        context.language_changed.connect(self._fill)
        context.display_changed.connect(self._fill)
        self._fill()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fill(self) -> None:
        letters = _special_letters(self._context.language.code, self._context.orthography)
        if letters != self._letters:
            self._letters, self._keys = letters, []
            clear(self._flow)
            self.more = _more_button()
            self.more.setMenu(menu := QMenu(self.more))
            for index, letter in enumerate(letters):
                shortcut = "".join(_SHORTCUTS[index : index + 1])
                key = button(letter, partial(self._type, index), "key", f"Type {letter}   {shortcut}".strip())
                key.setAccessibleName(f"Type {letter}")
                key.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keyboard has the shortcuts and the menu
                menu.addAction(f"{letter}\t{shortcut}", partial(self._type, index))
                self._keys.append(key)
                self._flow.addWidget(key)
            self._flow.addWidget(self.more)
        self._fit()

    def _fit(self) -> None:
        """An alphabet of forty letters must not crowd out what it is for."""
        lines, left, shown, gap = 1 if has_large_text(self) else 2, 0, 0, self._flow.spacing()
        for key in self._keys:
            width = key.sizeHint().width()
            if lines > 1 and left + width > self.width():
                lines, left = lines - 1, 0
            if lines == 1 and left + width + gap + self.more.sizeHint().width() > self.width():
                break
            left, shown = left + width + gap, shown + 1
        for index, key in enumerate(self._keys):
            key.setVisible(index < shown)
        self.more.setVisible(len(self._keys) > min(shown, len(_SHORTCUTS)))

    def _follow_focus(self, _: QWidget | None, now: QWidget | None) -> None:
        self._editor = next((each for each in self._editors if each is now), self._editor)

    def _type(self, index: int) -> None:
        editor = self._editor
        if index >= len(self._letters) or editor.isReadOnly():
            return
        if isinstance(editor, QLineEdit):
            editor.insert(self._letters[index])
        else:
            editor.insertPlainText(self._letters[index])
        editor.setFocus()


class WordEntry(QWidget):
    """`edit` is the line itself. `name` is what a screen reader says."""

    def __init__(self, context: Context, name: str, placeholder: str = "") -> None:
        super().__init__()
        self.edit = QLineEdit()
        self.edit.setProperty("role", "large")
        self.edit.setAccessibleName(name)
        self.edit.setPlaceholderText(placeholder)
        self.keys = KeyBar(context, self.edit)
        self.setFocusProxy(self.edit)
        self.setLayout(column(self.edit, self.keys, spacing=4))


def _more_button() -> QPushButton:
    more = button("…", role="key", hint="All the special letters")
    more.setAccessibleName("All the special letters")
    more.setAutoDefault(False)
    return more


@lru_cache(maxsize=4)
def _special_letters(code: str, orthography: str) -> list[str]:
    language = catalog.load(code)
    manifest, written = language.manifest, language.alphabet.written
    if orthography == manifest.orthography:
        return list(manifest.keys)
    # Some signs stand for a sound together with the vowel after it, as Cyrillic я does.
    after = ["", *(written[vowel] * length for vowel in manifest.vowels for length in (1, 2))]
    pairs = " ".join(written[letter] + vowel for letter in language.alphabet.letters for vowel in after)
    return sorted({letter for letter in marked_letters(language.show(pairs, orthography)) if not letter.isascii()})
