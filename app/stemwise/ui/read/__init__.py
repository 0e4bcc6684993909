"""The Read screen."""

from stemwise.ui.read.screen import ReadScreen

__all__ = ["ReadScreen"]
