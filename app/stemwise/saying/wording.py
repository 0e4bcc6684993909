"""The English that a saying's words render back to, put together as a sentence."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from stemwise.grammar.analysis.derived import with_listed_meaning
from stemwise.grammar.english import render, wordlists
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.saying.building.plans import Word
from stemwise.saying.reading.tokens import first_reading

Spelt = Sequence[tuple[Word, Reading]]

_OWNER = re.compile(r"\b(his/her|their|its)\b")
_ARTICLE = re.compile(r"\b(the|an?) ")


def english_of(language: Language, words: Spelt) -> str:
    if len(words) == 1:
        return language.english(words[0][1])
    clauses = [_clause(language, list(each)) for _, each in groupby(words, lambda pair: pair[0].clause)]
    marks = [mark for clause in clauses for mark in "?!" if mark in clause]
    return ", ".join(re.sub("[?!]", "", clause) for clause in clauses) + "".join(marks[:1])


def _clause(language: Language, words: Spelt) -> str:
    verbs = [reading for word, reading in words if word.role == "verb"]
    phrases = [list(each) for _, each in groupby(words, lambda pair: (pair[0].role, pair[0].phrase))]
    text = language.english(verbs[-1]) if verbs else ""
    settings = language.settings(verbs[-1].tags if verbs else ())
    opening, closing = [], []
    for phrase in phrases:
        role, number = phrase[0][0].role, phrase[0][0].phrase
        if role == "verb":
            continue
        core = number == 0 and bool(verbs)
        said = _phrase(language, phrase, in_case=role != "object" and not core and number >= 0, definite=core)
        persons = _persons(settings.subject, settings.object, role) if core else []
        for person in persons:
            if re.search(person, text):
                text = re.sub(person, said.replace("\\", ""), text, count=1)
                break
        else:
            (opening if role == "asking" else closing).append(said)
    if opening:
        text = re.sub(r"^\(.*?\) ", "", text)
    mark = "".join(re.findall("[?!]", " ".join([*opening, text]))[:1])
    return re.sub("[?!]", "", " ".join([*opening, text, *closing])).strip() + mark


def _persons(subject: str, target: str, role: str) -> list[str]:
    """Patterns for the pronoun whose place a noun takes."""
    if role == "object":
        return [rf"\b{re.escape(target)}(?![\w/])", r"\b(it|them)\b"]
    if role == "subject":
        return [rf"\b{re.escape(subject)}(?![\w/])", r"\b(it|him/her|them)\b"]
    return []


def _phrase(language: Language, words: Spelt, in_case: bool, definite: bool) -> str:
    """ "The man's" takes the place of "his/her", and "this" or "seven" the place of "the"."""
    heads, owner, before, after = [], "", [], []
    for word, reading in words:
        text = _rendered(language, reading, in_case and word.part == "head")
        if word.part == "describer":
            text = re.sub(r" \(.*?\)|\?", "", text)
            short = re.sub(r" ones?\b", "", text)
            is_determiner = short.split(" ")[0] in wordlists.DETERMINERS | wordlists.NUMERALS | {"how", "one"}
            if is_determiner and len(short.split()) < 3:
                before.append(short)
            else:
                after.append(f"({text})")
            continue
        if owner:
            text, owner = _owned(text, owner), ""
        elif (definite or word.part == "owner") and _takes_the(language, reading, text):
            text = f"the {text}"
        if word.part == "owner":
            owner = text
        else:
            heads.append(text)
    text = " ".join([*heads, *filter(None, [owner])])
    if before:
        determiners = " ".join(before) + " "
        text = text.replace("two ", "") if "two" in determiners else text
        text = _ARTICLE.sub(determiners, text, count=1) if _ARTICLE.search(text) else determiners + text
    return " ".join([text, *after]).strip()


def _owned(text: str, owner: str) -> str:
    text = re.sub(r" \((those )?two\)", "", text)
    if _OWNER.search(text):
        return _OWNER.sub(lambda _: owner + ("'" if owner.endswith("s") else "'s"), text, count=1)
    return re.sub(r"\b(it|them)\b", lambda _: owner, text, count=1)  # "under it", "which one of them"


def _takes_the(language: Language, reading: Reading, text: str) -> bool:
    first = text.split(" ")[0].strip("?")
    bare = first not in wordlists.DETERMINERS | wordlists.PRONOUNS | {"and"} and first.islower()
    return bare and not language.settings(reading.tags).possessor


def _rendered(language: Language, reading: Reading, in_case: bool) -> str:
    if in_case:
        return first_reading(language.english(reading)).strip()
    tags = {
        name: replace(tag, english="") if tag.group == "case" else tag
        for name, tag in language.tags.items()
        if name in reading.tags
    }
    return render(with_listed_meaning(language.grammar, reading), tags, language.manifest.classes)
