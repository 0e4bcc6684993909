"""From a word as a person wrote it, in a list or in the word dialog, to the stems that it may be."""

import re
from collections.abc import Mapping

from stemwise.dictionary.english_words import FUNCTION_WORDS
from stemwise.dictionary.folding import in_standard_spelling
from stemwise.formats.cleaning import first_letter_as_in, visible, without_strays
from stemwise.grammar.english import first_sense
from stemwise.grammar.folder.import_rules import SkippedRow, StemChoice, stem_from_fields
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Origin

_SENTENCE = re.compile(r"\s*(i|you|he|she|it|we|they|let's|there (is|are))\b(?!-)|[^;(]*[!?]", re.IGNORECASE)
# "Transitive verb" is a verb. A "plural noun" or a "verb phrase" has its ending already.
_NOUN_OR_VERB = re.compile(r"(?!.*\b(?:pl|plural|dual|phrase|form)\b).*?\b(?:(n)(?:ouns?)?|(v)(?:erbs?|[ti])?)\b")


def read_word(language: Language, given: Mapping[str, str], origin: Origin, whole: bool = False) -> list[StemChoice]:
    """Likeliest first. Raises SkippedRow with the reason if it is not a word. `whole` takes it as it stands."""
    word = without_strays(visible(given.get("stem", "")))
    if word and not any(map(str.isalpha, word)):
        raise SkippedRow("the word has no letters")
    if re.search(r"\ufffd|\?[^\W\d]", word):
        raise SkippedRow("it has “?” or “\ufffd” in place of a letter, which was lost when it was typed or saved")
    if re.search(r"^=|^\\|[@|→]|<[^<>]*>|://", word):
        raise SkippedRow("it is a formula, markup or a link, not a word")
    fields = {**given, "stem": word}
    choices = language.stems_from_row(fields, origin)
    if not word.isascii() and is_whole_word(language, choices[0].stem):
        fields["stem"] = in_standard_spelling(language, word)
        if fields["stem"] != word:
            choices = language.stems_from_row(fields, origin)
    if is_whole_word(language, choices[0].stem) and _is_in_another_script(language, choices[0].stem.form):
        raise SkippedRow(f"it is not written in {language.manifest.short_name} letters")
    if whole:
        return [StemChoice(as_whole_word(language, fields, origin))]
    if is_whole_word(language, choices[0].stem) and (pos := _NOUN_OR_VERB.match(given.get("pos", "")[:80].lower())):
        choices = language.stems_from_row(fields | {"pos": pos[1] or pos[2]}, origin)
    return choices


def as_whole_word(language: Language, given: Mapping[str, str], origin: Origin) -> Morpheme:
    form = language.alphabet.normalise(given["stem"])
    name = first_letter_as_in(given["stem"], form)
    name = given["stem"] if given["stem"].lower() == form else name
    fields = {key: given.get(key, "") for key in ("gloss", "note", "source")}
    fields |= {"name": name, "form": form, "class": language.grammar.import_rules.whole_words}
    return stem_from_fields(language.manifest, fields, origin)


def is_whole_word(language: Language, stem: Morpheme) -> bool:
    return stem.stem_class == language.grammar.import_rules.whole_words


def _is_in_another_script(language: Language, word: str) -> bool:
    return not any(letter.isascii() or letter in language.alphabet.characters for letter in word if letter.isalpha())


def is_sentence(gloss: str) -> bool:
    return bool(_SENTENCE.match(gloss[:200]))


def guess_part_of_speech(language: Language, given: Mapping[str, str]) -> str:
    """N or V. Nothing for a phrase, a greeting or the like, which must not be given endings."""
    word, gloss = given.get("stem", ""), given.get("gloss", "").lower()
    if word.endswith("-") or gloss.startswith("to "):
        return "V"
    if " " in word or is_sentence(gloss) or (gloss and FUNCTION_WORDS.issuperset(first_sense(gloss).split())):
        return ""
    listed = [stem for stem in language.lexicon.named(word) if stem.origin == "bundled"]
    return "" if listed and all(is_whole_word(language, stem) for stem in listed) else "N"
