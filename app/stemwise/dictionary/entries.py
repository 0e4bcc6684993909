"""What a dictionary says of one stem or affix: its headword, its meaning and its kind."""

import re

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.grammar.phrasebook import merged_senses
from stemwise.grammar.readings import gloss_of
from stemwise.grammar.sense import SENSES

Entry = Morpheme  # the shape to teach stands for all the shapes that share its id


def is_listed(morpheme: Morpheme) -> bool:
    """Not an affix that means nothing, nor an English word that a grammar holds only to give it endings."""
    if morpheme.kind != "stem":
        return bool(morpheme.gloss or morpheme.tags)
    return not (morpheme.origin == "bundled" and morpheme.name == morpheme.gloss and morpheme.name.islower())


def headword(language: Language, entry: Entry) -> str:
    if language.phrasebook.is_only_a_phrase(entry):
        return language.phrasebook.find(entry.name)[0].text.removesuffix(".") if " " in entry.name else entry.name
    if entry.kind == "stem":
        word = language.headword(entry)
        return entry.name if entry.name.lower() == word.lower() else word  # a name may have several capitals
    return with_hyphen(entry, language.alphabet.plain(entry.form))


def with_hyphen(affix: Entry, letters: str) -> str:
    """As dictionaries print an affix."""
    if not (letters := letters.strip("-")):
        return "∅"
    return f"{letters}-" if affix.kind == "prefix" else f"-{letters}"


def meaning(language: Language, entry: Entry) -> str:
    return gloss_of(language.grammar, entry)


def with_senses(gloss: str, more: str) -> str:
    return merged_senses(f"{gloss}; {more}") if more != gloss else gloss


def limits(language: Language, stem: Entry) -> list[str]:
    """What its features say of how it is used. One that only sorts it, such as "a tool", tells a reader nothing."""
    features = [language.manifest.features[name] for name in stem.features if name in language.manifest.features]
    return [feature.name for feature in features if feature.name and feature.id not in SENSES]


def has_no_singular(language: Language, stem: Entry) -> bool:
    """As "scissors" has none in English."""
    features = [language.manifest.features[name] for name in stem.features if name in language.manifest.features]
    barred = [tag for feature in features for tag in (*feature.avoids, *feature.refuses) if tag in language.tags]
    return any(language.tags[tag].settings.number == 1 for tag in barred)


def can_be_starred(language: Language, stem: Entry) -> bool:
    """Practice drills the lexicon's words, and only those that the sources are sure of."""
    return not (stem.uncertain or language.phrasebook.is_only_a_phrase(stem))


def source(language: Language, entry: Entry) -> str:
    if entry.origin == "own":
        return "Your own word" + (f" ({entry.source})" if entry.source else "")
    if entry.origin == "imported":
        return f"Imported: {entry.source}"
    return f"Comes with Stemwise ({entry.source})" if entry.source else "Comes with Stemwise"


def mean_the_same(entry: Entry, other: Entry) -> bool:
    return not _gist(entry.gloss).isdisjoint(_gist(other.gloss))


def _gist(gloss: str) -> set[str]:
    return {word[:4] for word in re.findall(r"\w+", gloss.lower())} - {"to", "be", "a", "an", "the", "of", "it", "or"}
