"""Typing in the language: a row of the letters that keyboards lack, and a line with that row beneath it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button, clear, column
from stemwise.ui.widgets.flow import FlowLayout

Editor = QLineEdit | QPlainTextEdit | QTextEdit
_SHORTCUTS = [f"{modifiers}+{digit}" for modifiers in ("Alt", "Ctrl+Alt") for digit in "1234567890"]


class KeyBar(QWidget):
    """Types into whichever of its editors has the focus, or else the first."""

    def __init__(self, context: Context, *editors: Editor) -> None:
        super().__init__()
        self._context, self._editors = context, editors
        self._keys: list[str] = []
        self._flow = FlowLayout(spacing=4)
        self.setLayout(self._flow)
        for editor in editors:
            for index, keys in enumerate(_SHORTCUTS):
                shortcut = QShortcut(QKeySequence(keys), editor)
                shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
                shortcut.activated.connect(partial(self._type, index))
        context.changed.connect(self._fill)
        self._fill()

    def _fill(self) -> None:
        language, show = self._context.language, self._context.show
        keys = list(language.manifest.keys)
        if self._context.orthography != language.manifest.orthography:
            letters = [show(language.alphabet.written[letter]) for letter in language.alphabet.letters]
            letters += [show(vowel * 2) for vowel in language.manifest.vowels if show(vowel * 2) != show(vowel) * 2]
            keys = list(dict.fromkeys(letter for letter in letters if not letter.isascii()))
        if keys == self._keys:
            return
        self._keys = keys
        clear(self._flow)
        for index, letter in enumerate(keys):
            hint = f"Type {letter}" + (f" ({_SHORTCUTS[index]})" if index < len(_SHORTCUTS) else "")
            key = button(letter, partial(self._type, index), "key", hint)
            key.setAccessibleName(hint)
            # Tab passes over the letters that have a shortcut.
            key.setFocusPolicy(Qt.FocusPolicy.NoFocus if index < len(_SHORTCUTS) else Qt.FocusPolicy.TabFocus)
            self._flow.addWidget(key)

    def _type(self, index: int) -> None:
        editor = next((each for each in self._editors if each is QApplication.focusWidget()), self._editors[0])
        if index >= len(self._keys) or editor.isReadOnly():
            return
        if isinstance(editor, QLineEdit):
            editor.insert(self._keys[index])
        else:
            editor.insertPlainText(self._keys[index])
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
