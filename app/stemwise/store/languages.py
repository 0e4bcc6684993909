"""A language with the user's stored words and corrections in it."""

from typing import TYPE_CHECKING

from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.store.location import data_file

if TYPE_CHECKING:
    from stemwise.store.database import Store


def open_language(code: str, store: "Store | None" = None) -> Language:
    """With no store given and none on disk, nothing is created, and SQLite's helpers are not even loaded."""
    language = catalog.load(code)
    if store is None and not data_file().exists():
        return language

    from stemwise.store.corrections import load_corrections
    from stemwise.store.database import Store
    from stemwise.store.failures import explaining
    from stemwise.store.words import load_stems

    store = store or Store.open()
    with explaining(store.path):
        return language.with_user(load_stems(store, language), load_corrections(store, language.code))
