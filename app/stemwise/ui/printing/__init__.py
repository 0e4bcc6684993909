"""Worksheets, paradigm charts and picture cards, as a PDF or on a printer. Works with no display."""

from stemwise.ui.printing.cards import cards
from stemwise.ui.printing.charts import charts
from stemwise.ui.printing.devices import PAPERS, page_pictures, print_on, start_qt, write_pdf
from stemwise.ui.printing.pages import Printout
from stemwise.ui.printing.worksheet import QUESTIONS, worksheet

__all__ = [
    "PAPERS",
    "QUESTIONS",
    "Printout",
    "cards",
    "charts",
    "page_pictures",
    "print_on",
    "start_qt",
    "worksheet",
    "write_pdf",
]
