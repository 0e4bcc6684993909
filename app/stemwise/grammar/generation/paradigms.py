"""Every form of a stem that is named by a person, as one list."""

from stemwise.grammar.language import Language
from stemwise.grammar.model import Cell, Morpheme


def cells_of(language: Language, text: str) -> list[tuple[str, Cell]]:
    """The cells that have a form, each once, with the title of its table."""
    cells: dict[tuple[str, str], tuple[str, Cell]] = {}
    for stem, suffixes in _bases(language, text):
        for table in language.paradigm(stem, suffixes):
            for cell in (cell for row in table.cells for cell in row if cell.forms):
                cells.setdefault((cell.analysis, cell.forms[0].word), (table.layout.title, cell))
    return list(cells.values())


def _bases(language: Language, text: str) -> list[tuple[Morpheme, list[Morpheme]]]:
    """A stem by its name; failing that, the base of a word, such as a dictionary's citation form."""
    if stems := language.lexicon.distinct(language.lexicon.named(text.strip().removesuffix("-"))):
        return [(stem, []) for stem in stems if not stem.variant]
    readings = language.analyze(text, 1, respell=False, guess=False)
    return [(r.stem, [m for m in r.morphemes if m.kind == "suffix" and m.name]) for r in readings]
