"""From what a teacher chose and typed to a correction that will take effect."""

from typing import cast

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Action, Correction


def make_correction(language: Language, analysis: str, shown: str, action: str, typed: str, note: str) -> Correction:
    """`shown` is the form that the teacher was looking at."""
    word = shown
    if action in ("replace", "variant"):
        word = language.alphabet.normalise(" ".join(typed.split()).strip(".,!?"))
        if not any(map(str.isalpha, word)):
            raise StemwiseError("Type the word as you say it.")
        if len(word) > LONGEST_WORD:
            raise StemwiseError(f"A word may have at most {LONGEST_WORD} letters.")
        if word == shown:
            raise StemwiseError("That is the same spelling. Change it, or choose “It is right”.")
    correction = Correction(analysis, cast(Action, action), word, " ".join(note.split()))
    if action != "hide" and not language.with_user(language.user_stems, [correction]).generate(analysis):
        raise StemwiseError("Stemwise cannot build a word from these parts. Add it to the dictionary as a whole word.")
    return correction
