"""A prefix or ending with the right meaning, but from a set that this word does not take."""

from collections.abc import Iterator

from stemwise.grammar.generation.forms import spell
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading


def wrong_set(language: Language, target: Reading, typed: str) -> str:
    """What to say if the answer is the target with one such part in place of its own."""
    morphemes, wanted = target.morphemes, _unmarked(language, typed)
    if wanted == _unmarked(language, target.word):
        return ""
    for at, right in enumerate(morphemes):
        for rival in _rivals(language, right):
            for made in spell(language.grammar, (*morphemes[:at], rival, *morphemes[at + 1 :])):
                if _unmarked(language, made.word) == wanted:
                    return _message(language, target, made, at)
    return ""


def _rivals(language: Language, part: Morpheme) -> Iterator[Morpheme]:
    """Prefixes that lead to another kind of stem, or endings that other stems choose."""
    if part.name or not part.tags or not (part.kind == "prefix" or part.after):
        return
    seen = {part.form}
    for affix in language.grammar.affixes:
        alike = affix.kind == part.kind and affix.tags == part.tags and not affix.name
        if alike and affix.form not in seen and (affix.after or affix.slots != part.slots):
            seen.add(affix.form)
            yield affix


def _message(language: Language, target: Reading, made: Reading, at: int) -> str:
    right, used = target.parts[at], made.parts[at]
    if right.morpheme.kind == "prefix":
        needed = f"`{_unmarked(language, right.text)}-`" if right.text else "no prefix"
        opening = right.morpheme.note.partition(". ")[0]
        which_set = "" if ";" in opening else opening  # a list of shapes would not help here
        wrong = f"`{_unmarked(language, used.text)}-` is from another set of prefixes."
        return f"{wrong} Here “{right.gloss}” takes {needed}. {which_set}".strip().removesuffix(".") + "."
    needed = f"`-{right.text}`" if right.text else "no ending that you can hear"
    return f"Some stems take that ending for “{right.gloss}”, but this one takes {needed}."


def _unmarked(language: Language, word: str) -> str:
    """A learner who picks the wrong prefix may well get the marks that follow from it wrong too."""
    return "".join(letter for letter in word if letter not in language.manifest.marks)
