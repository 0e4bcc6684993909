"""From what a teacher chose and typed to a correction that will take effect."""

from collections.abc import Iterator
from itertools import chain
from typing import cast

from rapidfuzz.distance import Postfix, Prefix

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Action, Correction, Morpheme, Reading

LONGEST_MEANING = 200
_GUESSES = 20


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


def correct_meaning(language: Language, what: Reading | Morpheme, typed: str, note: str = "") -> list[Correction]:
    """Of an entry, or of one word. A set phrase and a stem's dictionary form stand for their entries."""
    meaning, note = " ".join(typed.split()), " ".join(note.split())
    if not any(map(str.isalpha, meaning)):
        raise StemwiseError("Type what it means, in English.")
    if len(meaning) > LONGEST_MEANING:
        raise StemwiseError(f"A meaning may have at most {LONGEST_MEANING} letters.")
    entry = entry_of(language, what) if isinstance(what, Reading) else what
    if isinstance(what, Reading) and not (entry and entry.origin == "bundled"):
        if " " in what.word:
            raise StemwiseError("This phrase is one of your words: edit it in Dictionary.")
        vouched = [] if what.teacher else [Correction(what.analysis, "approve", what.word, note)]
        return [*vouched, Correction(f"{what.word} {what.analysis}", "meaning", meaning, note)]
    assert entry
    return [Correction(entry.id, "gloss", meaning, note)]


def entry_of(language: Language, reading: Reading) -> Morpheme | None:
    """The dictionary entry that this word is, as opposed to being one of its other forms."""
    if phrase := language.phrase_of(reading):
        return language.phrasebook.stem_of(phrase)
    is_cited = not reading.named_affixes and language.headword(reading.stem).lower() == reading.word
    return reading.stem if is_cited else None


def respelt_stem(language: Language, reading: Reading, word: str) -> Morpheme | None:
    """The stem that the rules would turn into `word` in place of this form. None if the change is not in the stem."""
    stem, affixes = reading.stem, reading.named_affixes
    if stem.tags or stem.origin == "guessed":
        return None
    guessed = (guess.stem.form for guess in language.guess(word, _GUESSES) if guess.stem.stem_class == stem.stem_class)
    # Marks on the old stem, such as that of a strong consonant, are kept wherever the change leaves room for them.
    for form in dict.fromkeys(chain(_same_change(stem.form, reading.word, word), guessed)):
        new = stem._replace(form=form, variant=0)
        if form != stem.form and language.grammar.cascade.fits_pattern(new):
            made = language.with_user().inflect(new._replace(id="", name=form), reading.tags, affixes)
            if made and made[0].word == word:
                return new
    return None


def _same_change(form: str, old: str, new: str) -> Iterator[str]:
    """The form, with the letters in which the two words differ changed in each place where they might be."""
    start = Prefix.similarity(old, new)
    tail = Postfix.similarity(old[start:], new[start:])
    was, now = old[start : len(old) - tail], new[start : len(new) - tail]
    places = [at for at in range(len(form) + 1) if form.startswith(was, at)]
    for at in sorted(places, key=lambda at: abs(at - start)):
        yield form[:at] + now + form[at + len(was) :]
