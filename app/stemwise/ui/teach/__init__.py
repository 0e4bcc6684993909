"""Teach: writing, sharing and printing lessons, correcting forms, and seeing how a class is doing."""

from stemwise.ui.teach.correction_dialog import correct
from stemwise.ui.teach.outputs import export_progress
from stemwise.ui.teach.screen import TeachScreen

__all__ = ["TeachScreen", "correct", "export_progress"]
