"""Sayings for the text in a search box, which may be English or a word of the language."""

from dataclasses import replace

from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.search import Match, Results
from stemwise.grammar.language import Language
from stemwise.saying.model import Saying
from stemwise.saying.reading import tokens, wordlists
from stemwise.saying.reading.forms import singular
from stemwise.saying.sayer import LONGEST_TEXT, is_too_long, sayer_of


def looks_english(language: Language, text: str) -> bool:
    """Most of its words are English, and it is not also a word or phrase of the language."""
    words = [word for word in tokens.words_of(text[:LONGEST_TEXT]) if word not in (",", "'s")]
    english = sum(word in wordlists.FUNCTION_WORDS or is_english(word) for word in words)
    if not english or 2 * english < len(words):
        return False
    readings = language.analyze(text, 1, respell=False, guess=False)
    # A grammar may list an English word only to give it endings.
    return not any(each.confidence != "doubtful" and each.stem.name != each.stem.gloss for each in readings)


def is_plain_word(text: str, saying: Saying) -> bool:
    """Whether the saying is no more than the dictionary entry for "boat" or "eat"."""
    words = tokens.words_of(text)
    return len(words) == 1 and saying.made == "word" and singular(words[0]) == words[0]


def with_inflected(language: Language, query: str, results: Results, as_said: bool = True) -> Results:
    """A search's results, led by the words that say the query: `as_said`, or as plain entries."""
    said = {
        match.entry.id: match if as_said else replace(match, reading=None)
        for match in _inflected_matches(language, query, is_listed=bool(results.matches))
    }
    others = [match for match in results.matches if match.entry.id not in said]
    return replace(results, matches=(*said.values(), *others)) if said else results


def _inflected_matches(language: Language, query: str, is_listed: bool) -> list[Match]:
    """For a phrase such as "my boat", the entry of each word of its best saying, with the word as it is said."""
    words = [] if is_too_long(query) else tokens.words_of(query)
    if len(words) < 2 or (words[0] == "to" and len(words) == 2):
        return []
    if is_listed and wordlists.FUNCTION_WORDS.isdisjoint(words) and wordlists.NUMERALS.isdisjoint(words):
        return []  # "sea gull" is a word to look up, not a phrase to say
    sayings = sayer_of(language).say(query, 1).sayings
    readings = [reading for saying in sayings if not saying.missing for _, reading in saying.words if reading]
    stem_of = language.phrasebook.stem_of
    return [Match(stem_of(each.phrase) if each.phrase else each.stem, "english", 0.0, each) for each in readings]
