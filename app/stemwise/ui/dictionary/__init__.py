"""The Dictionary screen."""

from stemwise.ui.dictionary.screen import DictionaryScreen

__all__ = ["DictionaryScreen"]
