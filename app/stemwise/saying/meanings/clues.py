"""Which English words a morpheme leaves in a rendering, for running the renderer backwards.

Words are compared as clues: "me" and "my" are both "i", and a mark such as "@past" stands for a tense or mood.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from stemwise.grammar.english import stems
from stemwise.grammar.model import Morpheme, Tag
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import forms_of, lowered, verb_forms

Words = frozenset[str]

_ALIKE = {
    word: words.split()[0]
    for words in (
        "i me my",
        "we us our",
        "you your",
        "they them their",
        "he she it him her his its",
        "can cannot could able",
    )
    for word in words.split()
} | {"whom": "who", "never": "not", "no": "not"}
_PLACING = frozenset(["at", "in", "on", "by", "through", "to", "toward", "of"])
# The renderer adds, drops or changes these, so a morpheme cannot count on finding them.
_UNSTEADY = wordlists.DO | _PLACING | {"he", "s", "'s", "some", "any", "someone", "something", "will"}
# Nor need a morpheme account for these.
FREE = (
    _UNSTEADY
    | wordlists.BE
    | wordlists.HAVE
    | wordlists.REFLEXIVES
    | {
        "one",
        "ones",
        "let",
        "for",
        "or",
        "what",
        "who",
        "whom",
        "male",
        "female",
        "area",
        "amounts",
        "pairs",
        "singular",
    }
)


class Clues(NamedTuple):
    needs: Words  # what must be typed for the morpheme to be worth trying
    may_say: Words  # all that it can account for


def of_affix(affix: Morpheme, tags: Iterable[Tag]) -> Iterator[Clues]:
    """One for each sense of its template."""
    of_tags = [of_tag(tag) for tag in tags]
    needs = frozenset(word for each in of_tags for word in each.needs)
    may_say = frozenset(word for each in of_tags for word in each.may_say)
    flags = set(stems.split_directives(affix.english)[0])
    template = affix.english or (stems.first_sense(affix.gloss) if affix.name and not affix.tags else "")
    for sense in template.split(" | "):
        own = literal(sense) | (flags & {"not"})
        marks = {f"@{flag}" for flag in flags & {"past", "future", "perfect", "progressive"}}
        marks |= {"@?"} if "{question}" in sense else set()
        marks |= {"@place"} if own & _PLACING and not own - _UNSTEADY - {"be"} else set()
        steady = (own - _UNSTEADY) | marks
        if steady or affix.tags or not affix.name:
            yield Clues(needs | steady, may_say | own | marks)


@lru_cache(maxsize=1000)
def of_tag(tag: Tag) -> Clues:
    settings, frames = tag.settings, " ".join(tag.settings.frames)
    framing = literal(re.sub(r"^\(.*?\)", "", frames))
    said = framing | literal(" ".join([settings.subject, settings.object, settings.possessor, *settings.notes]))
    said |= {"not" if flag == "not" else f"@{flag}" for flag in settings.flags if flag in ("not", "past")}
    needs = set(said - _UNSTEADY - {"or", "one"})
    needs |= {mark for slot, mark in (("{question}", "@?"), ("{command}", "@!"), ("{ving}", "@ing")) if slot in frames}
    if framing & _PLACING:
        needs.add("@place")
    if "he" in literal(f"{settings.object} {settings.possessor}"):
        needs.add("he")
    if settings.subject.startswith("he"):
        needs.add("@he")
    elif settings.subject == "you":
        needs = needs - {"you"} | {"@you"}  # a command leaves it out
    if settings.number == 2:
        needs.add("@two")
    counts = {"two", "three", "more", "later", "several", "places", *(["those"] if settings.possessor else [])}
    return Clues(frozenset(needs), frozenset(said | needs | literal(f"{frames} {settings.other_frame}") | counts))


@lru_cache(maxsize=50_000)
def of_stem(gloss: str, english: str) -> tuple[Words, ...]:
    """The words of each way in which a stem renders."""
    return tuple(literal(text) for text in (english.split(" | ") if literal(english) else [stems.first_sense(gloss)]))


def literal(template: str) -> Words:
    return plain(re.findall(r"[^\W\d_]+", re.sub(r"\{\w+\}|@\w+|\b(an?|the|one's)\b", " ", lowered(template))))


def plain(words: Iterable[str]) -> Words:
    return frozenset(_ALIKE.get(part, part) for word in words for part in word.split("/"))


def of_text(typed: tuple[str, ...], text: str) -> Words:
    """The typed words with their dictionary forms, and the marks that they show."""
    words = {form for word in plain(typed) for form in forms_of(word)}
    forms = {form for word in typed for _, form in verb_forms(word)}
    shown = {
        "@past": not forms.isdisjoint(["past", "participle"]) or "could" in typed,
        "@perfect": "participle" in forms and "have" in words,
        "@future": "will" in typed or "going" in typed,
        "@progressive": "gerund" in forms,
        "@ing": "gerund" in forms,
        "@?": "?" in text or not (wordlists.AUXILIARIES | wordlists.ASKING_ADVERBS).isdisjoint(typed[:1]),
        "@!": "!" in text,
        "@place": not wordlists.PREPOSITIONS.isdisjoint(typed) or not wordlists.PLACES.isdisjoint(typed),
        "@he": "he" in words or words.isdisjoint(["i", "we", "you", "they"]),
        "@you": "you" in words or "!" in text,
        "@two": "two" in words or not any(word.endswith("s") for word in typed[-1:]) or len(typed) < 4,
    }
    return frozenset(words | {mark for mark, is_shown in shown.items() if is_shown})
