"""Stemwise's public Python calls, shown in docs/python.md. Every module inside the package is internal."""

from stemwise import compiled
from stemwise.api import Cell, Language, Part, Reading, Step, open_language
from stemwise.errors import StemwiseError

__all__ = ["Cell", "Language", "Part", "Reading", "StemwiseError", "Step", "open_language"]

compiled.use()
