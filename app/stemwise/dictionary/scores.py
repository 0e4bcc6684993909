"""How a dictionary search ranks what it finds. Lower is better; the scores of English are in by_english.py."""

from stemwise.dictionary.entries import Entry
from stemwise.grammar.language import Language

# By how it was found. A bare stem or affix is no word, so a real word of either language comes first.
AS_TYPED = -1.0
BARE_STEM, BARE_AFFIX = 1.6, 2.2
RESPELLED_WORD, SLIP_IN_A_WORD, SLIP_IN_A_STEM, SLIP_IN_ENGLISH = 2.0, 3.0, 4.0, 3.0
PLAIN_SENSE = 2.0  # the worst score of an everyday word that means just what was typed
FAR_FETCHED = 6.0  # a word that only the rules' doubtful readings explain
IN_A_PHRASE, IN_A_NOTE = 7.0, 0.5
ONE_OF_ITS_WORDS, LOOKS_LIKE = 15.0, 20.0

# Added to those.
PLAIN_LETTERS = 1.2  # typed without its special letters
A_MISSING_LETTER = 0.15
BEGUN_STEM = 1.0  # taken off: a begun stem comes before a begun affix, or begun English
A_UNIT_OF_COST = 0.4  # by which a reading trails the best
A_RANK = 0.01  # keeps readings of equal cost in their order
NAMESAKE = 0.3
INSIDE_A_PHRASE = 0.5  # the stem of a word that has an entry of its own
ATTESTED = 1.5  # after any entry that means the same

_IMPORTED, _UNCERTAIN, _A_LEVEL = 0.6, 1.0, 0.4
_INFLECTED, _NAME, _PHRASE = 0.3, 0.5, 0.1
_A_UNIT_OF_WEIGHT, _MOST_WEIGHT = 0.1, 5.0
_AFFIX, _A_TAG = 0.7, 0.15


def rarity(language: Language, entry: Entry) -> float:
    """What an entry adds to the score of any match."""
    score = _UNCERTAIN if entry.uncertain else 0.0
    if entry.origin == "imported":
        score += _IMPORTED
    if entry.origin != "own":
        score += _A_LEVEL * (entry.level - 1)
    if entry.kind != "stem":
        return score + _AFFIX + _A_TAG * sum(language.tags[tag].weight + 1 for tag in entry.tags)
    if entry.tags:
        score += _INFLECTED
    if entry.name[:1].isupper():
        score += _NAME
    if language.phrasebook.is_only_a_phrase(entry):
        score += _PHRASE
    return score + _A_UNIT_OF_WEIGHT * min(max(entry.weight, 0), _MOST_WEIGHT)
