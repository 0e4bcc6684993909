"""A gloss as a list of senses, each a few plain words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from stemwise.grammar.english import inflection, nouns, stems, verbs
from stemwise.grammar.model import Morpheme
from stemwise.saying.reading.forms import lowered, singular

_LONGEST = 8  # words; a longer sense is a description
_UNSAID = {"a", "an", "the", "one's", "his", "her", "its", "his/her", "their", "oneself", "some", "s"}
_INDEFINITE = {"something", "things"}
_OBJECTS = {"it", "him", "them", "him/her", "him/it", "him/her/it", "someone", "obj"} | _INDEFINITE
_NUMBER_NOTES = {"dual": 2, "plural": 3}


@dataclass(frozen=True)
class Sense:
    stem: Morpheme
    suffixes: tuple[Morpheme, ...]  # where only a stem with suffixes has this meaning
    kind: str  # noun, verb or word
    words: tuple[str, ...]  # a verb comes first, in its plain form; nouns are singular
    head: str
    rank: int = 0  # among the gloss's senses
    has_object: bool = False  # the gloss shows one
    has_some: bool = False  # the gloss shows an indefinite one: "to see something"
    impersonal: bool = False  # "for it to be cold"
    limited: bool = False  # the gloss has an aside, such as "(of a dog)"
    number: int = 0  # the number in which the gloss says that the word is used


def senses_of(stem: Morpheme, kind: str, gloss: str, suffixes: tuple[Morpheme, ...] = ()) -> list[Sense]:
    found: dict[tuple[str, ...], Sense] = {}
    marked = re.search(r"\((dual|plural)\b", gloss)
    number = _NUMBER_NOTES[marked[1]] if marked else 0
    directives, english = stems.split_directives("" if suffixes else stem.english)
    template = [(0, f"not {text}" if "not" in directives else text, False) for text in english.split(" | ") if text]
    for rank, text, limited in (*_pieces(gloss), *template):
        for words in _without_or(re.findall(r"\w+(?:['/]\w+)*", re.sub("[’ʼ]", "'", lowered(text)))):
            if not 0 < len(words) <= _LONGEST:
                continue
            objects, impersonal = _OBJECTS.intersection(words[1:] if kind == "verb" else ()), False
            if kind == "verb":
                words, impersonal = _as_verb(words, plain=not text.strip().startswith(("to ", "for ")))
            kept = plain_words(words, _OBJECTS if kind == "verb" else set())
            if kept and (kept not in found or found[kept].rank > rank):
                head = singular(nouns.head(" ".join(words))) if kind == "noun" else kept[0]
                impersonal = impersonal or "weather" in stem.features or "@it" in stem.english
                shown = bool(objects - _INDEFINITE), bool(objects & _INDEFINITE)
                found[kept] = Sense(stem, suffixes, kind, kept, head, rank, *shown, impersonal, limited, number)
    return list(found.values())


def plain_words(words: list[str] | tuple[str, ...], also_unsaid: set[str] | None = None) -> tuple[str, ...]:
    unsaid = _UNSAID | (also_unsaid or set())
    return tuple([singular(word.removesuffix("'s")) for word in words if word not in unsaid])


def _pieces(gloss: str) -> Iterator[tuple[int, str, bool]]:
    """Each sense with its rank, and whether it had an aside."""
    gloss = re.sub(r"^\W*\([^()]*\),[^()]*\([^()]*\)", "", gloss)  # "(Y form), other spelling (K form) …"
    gloss = re.sub(r"\((it|him|her|them|him/her|him/it|someone|something)\)", r"\1", gloss)
    for _ in range(2 if "(" in gloss or "[" in gloss else 0):
        gloss = re.sub(r"\([^()]*(\)|$)|\[[^\[\]]*\]", "§", gloss)
    for rank, piece in enumerate(re.split(r"[;,:—#]|\.\s| / ", gloss)):
        yield rank, piece, "§" in piece


def _without_or(words: list[str]) -> list[list[str]]:
    """Both senses of "younger brother or sister"."""
    if "or" not in words[1:-1]:
        return [words]
    at = words.index("or", 1)
    return [words[:at] + words[at + 2 :], words[: at - 1] + words[at + 1 :]]


def _as_verb(words: list[str], plain: bool) -> tuple[list[str], bool]:
    """The verb first and in its plain form, and whether the gloss supplies the subject."""
    subject: list[str] = []
    impersonal = words[0] in ("for", "it", "there") and len(words) > 1
    if words[0] == "for" and "to" in words[:-1]:
        subject, words = words[1 : words.index("to")], words[words.index("to") :]
    if words[0] in ("to", "it", "there") and len(words) > 1:
        words = words[1:]
    at = next((index for index, word in enumerate(words) if not verbs.is_adverb(word) and word != "not"), 0)
    head = inflection.plain_verb(words[at]) if plain else words[at]
    subject = [word for word in subject if word not in ("it", "there", "weather")]
    return [head, *words[:at], *words[at + 1 :], *subject], impersonal
