"""The dictionary forms of English words."""

import re
from functools import lru_cache
from typing import Literal

from stemwise.grammar.english import inflection, lemmas, wordlists
from stemwise.saying.reading.wordlists import ADVERBS, BE, NOT_ADVERBS

Form = Literal["plain", "third", "past", "participle", "gerund"]

_INNER_APOSTROPHE = re.compile(r"['’ʼ](?!s\b)")
_SINGULARS = {forms[0]: noun for noun, forms in wordlists.PLURALS.items()}


def lowered(gloss: str) -> str:
    """As typed words are compared: in lower case, and with no apostrophe inside a name."""
    return _INNER_APOSTROPHE.sub("", gloss.lower())


@lru_cache(maxsize=20_000)
def singular(word: str) -> str:
    """Good enough to compare two words by: both sides of a comparison go through it."""
    if word in _SINGULARS:
        return _SINGULARS[word]
    for end in ("men", "children"):
        if word.endswith(end) and len(word) > len(end) + 1:
            return word.removesuffix(end) + _SINGULARS[end]
    if not inflection.is_plural(word):
        return word
    if word.endswith("ies") and len(word) > 4 and word not in ("cookies", "movies", "aunties"):
        return word[:-3] + "y"
    return (
        word[:-2]
        if word.endswith(("sses", "shes", "ches", "xes", "ruses", "buses", "puses")) and word != "axes"
        else word[:-1]
    )


@lru_cache(maxsize=5_000)
def forms_of(word: str) -> tuple[str, ...]:
    """The word, and every dictionary form that it could be an inflection of."""
    return tuple(lemmas(word))


@lru_cache(maxsize=5_000)
def verb_forms(word: str) -> tuple[tuple[str, Form], ...]:
    """Each verb that the word could be a form of, and which form. Not all of them are real verbs."""
    if word in BE:
        of_be: dict[str, Form] = {"be": "plain", "was": "past", "were": "past", "been": "participle", "being": "gerund"}
        return (("be", of_be.get(word, "third")),)
    found: list[tuple[str, Form]] = []
    for lemma in forms_of(word):
        forms: dict[Form, str] = {
            "plain": lemma,
            "third": inflection.third_person(lemma),
            "past": inflection.past(lemma),
            "participle": inflection.participle(lemma),
            "gerund": inflection.gerund(lemma),
        }
        found += [(lemma, form) for form, text in forms.items() if text == word]
    return tuple(found)


def is_adverb(word: str) -> bool:
    return word in ADVERBS or (word.endswith("ly") and word not in NOT_ADVERBS | wordlists.VERBS_IN_LY)
