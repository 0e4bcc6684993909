"""Whether a rendering visibly says what was typed. Only then can a saying be sure."""

from itertools import pairwise

from stemwise.grammar.english.wordlists import VERBS
from stemwise.saying.meanings import synonyms
from stemwise.saying.reading.forms import forms_of, singular, verb_forms
from stemwise.saying.reading.tokens import first_reading, without_asides, words_of
from stemwise.saying.reading.wordlists import FUNCTION_WORDS, PREPOSITIONS

# What the language adds where English need not: a number, which sibling, the time of a command
_HARMLESS = {"two", "own", "older", "younger", "yet", "later", "feel", "feels", "able", "one", "something"}
_NEGATIVES = ("not", "no", "never", "fail")


def says_the_same(english: str, typed: str) -> bool:
    """Each has the other's words that carry meaning, and they agree in tense and in "not"."""
    said, asked = (words_of(without_asides(first_reading(text))[0]) for text in (english, typed))
    # One case is "in", "on" and "at", but "hear of" is not "hear".
    has_place = not (PREPOSITIONS - {"to"}).isdisjoint(asked)
    unimportant = FUNCTION_WORDS if has_place else FUNCTION_WORDS - (PREPOSITIONS - {"to"})
    if not _is_among(set(asked) - FUNCTION_WORDS - {"both"}, words_of(english)):
        return False
    if _is_of_another(said, asked):
        return False
    return _is_among(set(said) - unimportant - _HARMLESS, words_of(typed)) and _marks(said) == _marks(asked)


def _is_of_another(said: list[str], asked: list[str]) -> bool:
    """A word that is said of things for one said of people, or "the dogs" for "the dog"."""
    if said[:1] == ["it"] and asked[:1] in (["he"], ["she"]):
        return True
    plurals = [word for before, word in pairwise(said) if before == "the" and singular(word) != word]
    return any(singular(word) in asked and word not in asked for word in plurals)


def _is_among(words: set[str], others: list[str]) -> bool:
    lemmas = {lemma for other in others for lemma in forms_of(other)}
    return all(any(not lemmas.isdisjoint(synonyms.same(lemma)) for lemma in forms_of(word)) for word in words)


def _marks(words: list[str]) -> list[str]:
    found = {"will"} if {"will", "shall"} & set(words) else set()
    for before, word in pairwise(["", *(word for word in words if word != "not")]):
        forms = verb_forms(word)
        if before in ("have", "has") and any(form == "participle" for _, form in forms):
            found.add("perfect")
        elif any(form == "past" for _, form in forms):
            # "I put" may be either, but "he put" is past.
            may_be_present = word in VERBS and (word, "past") in forms and before not in ("he", "she", "he/she", "it")
            found |= set() if may_be_present else {"past"}
    return [*sorted(found), *("not" for word in words if word in _NEGATIVES)]
