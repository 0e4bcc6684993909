"""A language with the user's stored words and corrections in it."""

from stemwise.grammar import catalog
from stemwise.grammar.language import Language


def open_language(code: str) -> Language:
    return catalog.load(code)
