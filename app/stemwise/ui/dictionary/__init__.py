"""The Dictionary screen, and the dialogs for a user's own words."""

from stemwise.ui.dictionary.screen import DictionaryScreen
from stemwise.ui.dictionary.word_dialog import add_word

__all__ = ["DictionaryScreen", "add_word"]
