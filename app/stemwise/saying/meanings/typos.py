"""Mend small slips in English, and never turn one real word into another."""

from stemwise.dictionary.english_words import is_english
from stemwise.grammar.english import inflection
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.vocabulary import Vocabulary
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import forms_of

_SHORTEST = 3
_LONGEST_ENDING = 4  # letters that "-ing" and a doubled consonant add
_CLOSED = wordlists.FUNCTION_WORDS | wordlists.ADVERBS | wordlists.NUMERALS
# A language may have these only as suffixes, and then no stem's gloss holds them.
_HELPING_VERBS = frozenset({"want", "wants", "wanted", "going", "start", "started", "begin", "began"})


def is_known(vocabulary: Vocabulary, word: str) -> bool:
    if word in _CLOSED or vocabulary.count(word):
        return True
    return any(vocabulary.count(lemma) or synonyms.is_listed(lemma) for lemma in forms_of(word))


def mended(vocabulary: Vocabulary, word: str) -> str:
    """The commonest known word that is one slip away, or the word as it is."""
    if len(word) < _SHORTEST or not word.isalpha() or is_known(vocabulary, word) or is_english(word):
        return word

    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    counts = {form: len(vocabulary.words) for form in _CLOSED | _HELPING_VERBS if OSA.distance(word, form) == 1}
    for cut in range(min(_LONGEST_ENDING, len(word) - _SHORTEST) + 1):
        start = word[: len(word) - cut]
        for lemma, _, _ in process.extract(start, vocabulary.words, scorer=OSA.distance, score_cutoff=1, limit=30):
            for form in (lemma, inflection.plural(lemma), inflection.past(lemma), inflection.gerund(lemma)):
                if OSA.distance(word, form) == 1 and is_english(form):
                    counts[form] = max(counts.get(form, 0), vocabulary.count(lemma))
    # A slip seldom touches the first letter, and letters are more often swapped or left out than added.
    return max(
        counts,
        key=lambda form: (form[0] == word[0], set(word) <= set(form), counts[form], -len(form), form),
        default=word,
    )
