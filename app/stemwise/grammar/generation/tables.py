"""Which table of a word's forms to show first."""

from collections.abc import Sequence

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout, Morpheme
from stemwise.grammar.sense import judge


def first_sensible(language: Language, layouts: Sequence[Layout], stem: Morpheme, suffixes: Sequence[Morpheme]) -> int:
    """The first with a form that people would say: for a verb that needs an object, the table with objects."""

    def makes_sense(tags: tuple[str, ...]) -> bool:
        ending = Morpheme("", "ending", "", "", (), tags=tags)
        return judge([stem, *suffixes, ending], language.manifest.features, lenient=True) == ("", False)

    for at, layout in enumerate(layouts):
        if any(makes_sense(layout.tags + down + across) for down in layout.rows for across in layout.columns):
            return at
    return 0
