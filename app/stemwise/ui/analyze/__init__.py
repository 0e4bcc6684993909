"""Analyze: take any word apart."""

from stemwise.ui.analyze.screen import AnalyzeScreen

__all__ = ["AnalyzeScreen"]
