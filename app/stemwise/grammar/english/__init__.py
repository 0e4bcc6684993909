"""English renderings of analysed words. docs/english.md describes the templates."""

from .inflection import lemmas
from .rendering import render
from .stems import first_sense

__all__ = ["first_sense", "lemmas", "render"]
