"""Judge typed text against known spellings, where there is no analysis to explain a mistake with."""

from collections.abc import Iterable, Sequence

from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD
from stemwise.study.grading import slips
from stemwise.study.grading.verdict import Verdict


def levelled(language: Language, text: str) -> str:
    """Without capitals, punctuation or extra spaces."""
    return " ".join(language.phrasebook.key(text))


def spellings_of(language: Language, texts: Sequence[str], orthography: str) -> list[str]:
    """In every orthography, the learner's first."""
    names = (orthography, *language.orthographies)
    return list(dict.fromkeys(levelled(language, language.show(text, name)) for name in names for text in texts))


def misspelt(language: Language, typed: str, spellings: Iterable[str]) -> Verdict | None:
    """If it is one slip from any of these, or differs only in its marks."""
    for word in spellings if len(typed) <= LONGEST_WORD else ():
        if slips.distance(language.alphabet, typed, word) == 1 or slips.bare(language.alphabet, typed) == slips.bare(
            language.alphabet, word
        ):
            found = slips.find(language.alphabet, typed, word)
            marks = tuple((slip.start, slip.end) for slip in found)
            return Verdict(
                False, f"Nearly. {slips.describe(language.alphabet, found)}", "spelling", typed=typed, marks=marks
            )
    return None
