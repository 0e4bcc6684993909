"""Build: put a word together and watch it change."""

from stemwise.ui.build.screen import BuildScreen

__all__ = ["BuildScreen"]
