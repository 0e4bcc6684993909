"""The English that a saying's words render back to, put together as a sentence."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from stemwise.grammar.analysis.derived import with_listed_meaning
from stemwise.grammar.english import nouns, questions, render, wordlists
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Part, Reading
from stemwise.saying.building.plans import IN_THE_VERB, Word
from stemwise.saying.patterns import patterns_of
from stemwise.saying.reading.tokens import first_reading

Spelt = Sequence[tuple[Word, Reading]]

_OWNER = re.compile(r"\b(his/her|their|its)\b")
_ARTICLE = re.compile(r"\b(the|an?) ")
_QUESTION = Part("", Morpheme("", "enclitic", "?", "", (), english="{question}?"), "")
_NO_CASE, _INDEFINITE = "", "frame={a_x}"


def english_of(language: Language, words: Spelt) -> str:
    if len(words) == 1:
        return language.english(words[0][1])
    clauses = [_clause(language, list(each)) for _, each in groupby(words, lambda pair: pair[0].clause)]
    return _with_one_mark(clauses, ", ")


def _with_one_mark(pieces: list[str], between: str) -> str:
    marks = re.findall("[?!]", "".join(pieces))
    return re.sub("[?!]", "", between.join(filter(None, pieces))) + "".join(marks[:1])


def _verb(words: Spelt) -> Reading | None:
    verb = next((reading for word, reading in words if (word.role, word.part) == ("verb", "head")), None)
    is_asked = any(word.part == "asking" for word, _ in words)
    return replace(verb, parts=(*verb.parts, _QUESTION)) if verb and is_asked else verb


def _clause(language: Language, words: Spelt) -> str:
    verb = _verb(words)
    text = language.english(verb) if verb else ""
    opening, closing, some = [], [], patterns_of(language.grammar).role_tags("some")
    for (role, number), grouped in groupby(words, lambda pair: (pair[0].role, pair[0].phrase)):
        phrase = list(grouped)
        if role == "verb":
            continue
        if number == IN_THE_VERB:
            text = _with_count(text, _phrase(language, phrase, _NO_CASE))
        elif verb and number == 0:
            text = _for_pronoun(language, text, verb, role, _phrase(language, phrase, _NO_CASE, definite=True))
        elif role == "asking":
            is_object = set(some) <= set(phrase[-1][1].tags) and language.settings(phrase[-1][1].tags).number
            text = text.replace(" something", "") if is_object else text
            opening.append(_asked(_phrase(language, phrase, _NO_CASE if is_object else None)))
        elif role == "object" and "something" in text:
            text = text.replace("something", _phrase(language, phrase, _INDEFINITE), 1)
        else:
            said = _phrase(language, phrase, _INDEFINITE if role == "object" else None)
            closing.append((role == "time", role != "object", said))
    text = re.sub(r"^\(.*?\) ", "", text) if opening else text
    return _with_one_mark([*opening, text, *(said for _, _, said in sorted(closing, key=lambda each: each[:2]))], " ")


def _asked(text: str) -> str:
    return re.sub(r"^\((at|in)\) | \(.*?\)", "", questions.unmarked(questions.marked(text))).replace("who's", "whose")


def _with_count(text: str, count: str) -> str:
    """Put "two" or "how many" with the noun that a verb has taken in."""
    match = re.search(r"\ban? ([^?!(]+)", text)
    if not match or count.startswith("("):
        return f"{text} {count}"
    counted = f"{count} {nouns.numbers(match[1].strip())[count != 'one']}"
    if count.startswith("how"):
        return f"{counted} {re.sub(r'^[(].*?[)] ', '', text[: match.start()]).strip()}{text[match.end() :]}"
    return text[: match.start()] + counted + text[match.end() :]


def _for_pronoun(language: Language, text: str, verb: Reading, role: str, noun: str) -> str:
    """The noun in the place of the pronoun that the verb's ending renders as."""
    settings = language.settings(verb.tags)
    if role == "asking":
        noun = _asked(noun)
        text = re.sub(r"^\(.*?\) ", "", text)
        if match := re.match(r"(is|are|was|were|do|does|did|will|has|have|can) (he/she|they)\b", text):
            return f"{noun} {match[1]}{text[match.end() :]}"
        return f"{noun} {text.replace(f' {settings.object}', '') if settings.object else text}"
    pronoun = settings.object if role == "object" else settings.subject
    for pattern in (rf"\b{re.escape(pronoun)}(?![\w/])", r"\b(it|him/her|them)\b"):
        if re.search(pattern, text):
            return re.sub(pattern, lambda _: noun, text, count=1)
    return f"{text} {noun}"


def _phrase(language: Language, words: Spelt, case: str | None, definite: bool = False) -> str:
    """`case` takes the place of the head's own. "The man's" replaces "his/her", and "this" or "seven" "the"."""
    heads, owner, before, after = [], "", [], []
    for word, reading in words:
        text = _rendered(language, reading, case if word.part == "head" else _NO_CASE)
        if word.role == "manner" and word.by_name and (phrase := language.phrase_of(reading)):
            text = phrase.english.split(";")[0]
        if word.part == "describer":
            text = re.sub(r" \(.*?\)|\?", "", text)
            short = re.sub(r" ones?\b", "", text)
            if _is_determiner(short):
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
    return " ".join([_determined(" ".join([*heads, owner]).strip(), before), *after]).strip()


def _is_determiner(text: str) -> bool:
    words = text.split()
    return len(words) < 3 and words[0] in wordlists.DETERMINERS | wordlists.NUMERALS | {"how", "one", "many", "all"}


def _determined(text: str, before: list[str]) -> str:
    if not before:
        return text
    determiners = " ".join(before) + " "
    text = text.replace(" (three or more)", "")
    text = text.replace("two ", "") if "two" in determiners else text
    return _ARTICLE.sub(lambda _: determiners, text, count=1) if _ARTICLE.search(text) else determiners + text


def _owned(text: str, owner: str) -> str:
    text = re.sub(r" \((those )?two\)", "", text)
    if _OWNER.search(text):
        return _OWNER.sub(lambda _: owner + ("'" if owner.endswith("s") else "'s"), text, count=1)
    return re.sub(r"\b(it|them)\b", lambda _: owner, text, count=1)  # "under it", "which one of them"


def _takes_the(language: Language, reading: Reading, text: str) -> bool:
    first = text.split(" ")[0].strip("?")
    bare = first not in wordlists.DETERMINERS | wordlists.PRONOUNS | {"and"} and first.islower()
    return bare and not language.settings(reading.tags).possessor


def _rendered(language: Language, reading: Reading, case: str | None) -> str:
    if case is None:
        return first_reading(language.english(reading)).strip()
    own = [language.tags[name] for name in reading.tags]
    tags = {tag.tag: replace(tag, english=case) if tag.group == "case" else tag for tag in own}
    return render(with_listed_meaning(language.grammar, reading), tags, language.manifest.classes)
