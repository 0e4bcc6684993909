"""A word list may give an inflected word whole. Where the grammar can take it apart, it keeps the list's meaning."""

from collections.abc import Sequence
from dataclasses import replace

from stemwise.grammar.analysis.derived import word_roots
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import Morpheme, Phrase, Reading


def listed_whole(grammar: Grammar, lexicon: Lexicon, word: str) -> list[Morpheme]:
    whole_words = grammar.import_rules.whole_words
    stems = lexicon.by_form.get(word, ())
    return [stem for stem in stems if stem.origin == "imported" and stem.stem_class == whole_words and stem.gloss]


def taken_apart(entries: Sequence[Morpheme], readings: Sequence[Reading]) -> list[Reading]:
    """The best reading whose stem shares a word with an entry's meaning: without that, the parts may be chance."""
    for reading in readings:
        if len(reading.parts) == 1 or reading.flaw:
            continue
        roots = word_roots([part.morpheme.gloss for part in reading.parts if part.morpheme.name])
        for entry in entries:
            if not roots.isdisjoint(word_roots([entry.gloss])):
                meaning = Phrase(entry.name, entry.gloss, source=entry.source, origin=entry.origin)
                return [replace(reading, phrase=meaning, doubt="", odd=False, confidence="sure")]
    return []
