"""Worksheets and paradigm charts as PDF. Works with no display."""

from stemwise.ui.printing.charts import write_charts
from stemwise.ui.printing.pages import PAPERS, start_qt
from stemwise.ui.printing.worksheet import QUESTIONS, write_worksheet

__all__ = ["PAPERS", "QUESTIONS", "start_qt", "write_charts", "write_worksheet"]
