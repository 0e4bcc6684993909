"""Teach: writing, sharing and printing lessons, correcting forms, and seeing how a class is doing."""

from stemwise.ui.teach.screen import TeachScreen

__all__ = ["TeachScreen"]
