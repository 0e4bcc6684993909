"""From a stem's gloss, however untidy, to a phrase."""

import re

from stemwise.grammar.shortcuts import remembered, replace

from ..model import Morpheme
from . import inflection, nouns, verbs, wordlists
from .nouns import Noun
from .verbs import Verb

Phrase = Noun | Verb | str

_LONGEST = 12  # words; a longer sense is cut where a clause starts
_OBJECT = r"\((?:it|him|her|them|him/her|him/it|someone|something)\)"


@remembered
def first_sense(gloss: str) -> str:
    """The first meaning in a dictionary gloss, without labels, asides and comments."""
    return _first_sense(gloss) or " ".join(gloss.split())


def _first_sense(gloss: str) -> str:
    text = re.sub(r"^\W*\([^()]*\),[^()]*\([^()]*\)", "", gloss)  # "(Y form), other spelling (K form) …"
    for _ in range(2):
        text = re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", text)
    text = re.sub(r"(^|\s)\d[.)]\s", ";", text)
    for sense in re.split(r"[;#(|:—\n]|\.\s| - ", text):
        pieces = [piece for piece in (" ".join(part.split()).strip(" .)]*") for part in sense.split(",")) if piece]
        if pieces and re.search(r"\w", pieces[0]):
            words = _first_of_list(pieces).split()
            if len(words) > _LONGEST:
                breaks = wordlists.PREPOSITIONS - {"of", "to"} | {"that", "which", "when", "and", "or", "used"}
                words = words[: next((i for i, word in enumerate(words) if i > 2 and word in breaks), _LONGEST)]
            return " ".join(words)
    return ""


def _first_of_list(pieces: list[str]) -> str:
    # "small, round stone" is one sense, but "ladder, stairs" is two.
    adjective = re.fullmatch(r"(an? )?(small|large|big|long|short|thin|thick|old|young|flat|soft|dry|low)", pieces[0])
    return " ".join(pieces[:2]) if adjective and len(pieces) > 1 and " " in pieces[1] else pieces[0]


@remembered
def split_directives(template: str) -> tuple[list[str], str]:
    """The @ words of a template, and the rest."""
    return re.findall(r"@(\w+)", template), " ".join(re.sub(r"@\w+", "", template).split())


def choose_sense(template: str, transitive: bool) -> str:
    senses = template.split(" | ")
    return senses[-1] if transitive else senses[0]


@remembered
def phrase(stem: Morpheme, kind: str, transitive: bool) -> Phrase:
    """The stem as a phrase of its kind: "noun", "verb" or "word"."""
    directives, text = split_directives(choose_sense(stem.english, transitive))
    kind = next((word for word in ("name", "noun", "verb", "word") if word in directives), kind)
    gloss = re.sub(r"[{}@]", "", stem.gloss)
    if not text and not re.search(r"\w", gloss):
        return _unknown(re.sub(r"[{}]", "", stem.name), kind, transitive)
    if kind == "verb":
        verb = _verb(text, transitive) if text else _verb(_verb_sense(gloss, transitive), transitive)
        for flag in directives:
            verb = verb.marked(flag)
        if "it" in directives or "weather" in stem.features:
            verb = replace(verb, subject=verb.subject or "it")
        return replace(verb, of_things="thing" in stem.features and not transitive)
    if kind == "word":
        return text or first_sense(gloss)
    return _noun(stem, text, gloss, directives)


def _noun(stem: Morpheme, text: str, gloss: str, directives: list[str]) -> Noun:
    if "place" in directives:
        return Noun(text, text, definite=True, position=True)
    text = text or re.sub("^(an?|the) |^some(?=thing )", "", first_sense(gloss))
    noun = nouns.parse(re.sub(r"\bone[’ʼ]s", "one's", text), "mass" in directives or "mass" in stem.features)
    fixed = (number for feature, number in (("single", 1), ("dual", 2), ("plural", 3)) if feature in stem.features)
    usual = next(fixed, noun.usual)
    if "name" in directives:
        return Noun(
            noun.one, noun.many if "[" in text else noun.one, definite=True, usual=usual, features=stem.features
        )
    return replace(noun, usual=usual, features=stem.features)


def _unknown(name: str, kind: str, transitive: bool) -> Phrase:
    quoted = f"“{name}”"
    if kind == "verb":
        return Verb("do", quoted + (" to {obj}" if transitive else ""))
    return Noun(quoted, quoted) if kind == "noun" else quoted


@remembered
def _verb_sense(gloss: str, transitive: bool) -> str:
    gloss = re.sub(r"\bone[’ʼ]s", "one's", gloss)
    gloss = re.sub(
        rf"(\w+) {_OBJECT}",
        lambda match: match[1] + (" {obj}" if transitive or match[1] in wordlists.PREPOSITIONS else ""),
        gloss,
    )
    sense = first_sense(gloss)
    if re.match("(to|for) ", sense):
        if not transitive or "{obj}" in sense:
            return sense
        return re.sub(
            r"(?<=\w )(something|someone)(?=$| (to|in|on|into|up|out|off|down|away) ?)", "{obj}", sense, count=1
        )
    # Some dictionaries gloss a verb as "is afraid of him" or "washes his face".
    words = sense.split() or [""]
    at = next((index for index, word in enumerate(words) if not verbs.is_adverb(word)), 0)
    if words[at] in ("it", "there") and at + 1 < len(words):
        at += 1
    if re.fullmatch(r"\w*[aeiou]\w+ing", words[at]):
        words[at] = f"be {words[at]}"
    elif re.fullmatch(r"\w{2,}[^e]ed", words[at]) and words[at] not in ("shred", "embed"):
        words[at] = inflection.lemmas(words[at])[:2][-1]
    else:
        words[at] = inflection.plain_verb(words[at])
    sense = re.sub(r"\b(him|her|it)self\b", "oneself", re.sub(r"\bhis(/her)?\b", "one's", " ".join(words)))
    sense = re.sub(r"^(\w+ (?:and|or) )(\w+)", lambda match: match[1] + inflection.plain_verb(match[2]), sense)
    if "{obj}" in sense:
        return sense
    return re.sub(r"(?<= )(him/her/it|him/her|him/it|him|it|them|her$)(?![\w/])", "{obj}", sense, count=1)


def _verb(text: str, transitive: bool) -> Verb:
    subject = ""
    if match := re.match("for (.+?) to (.+)", text):
        subject, text = match.groups()
    verb = verbs.parse(text)
    verb = replace(verb, subject=subject or verb.subject)
    if not transitive:
        dangling = verb.rest.rpartition(" ")[2] in ("at", "for", "of", "to", "with", "from", "into")
        return replace(verb, rest=verb.rest + " {obj}") if dangling and " to " not in verb.rest else verb
    return verb if "{obj}" in verb.rest else replace(verb, rest=_place_object(verb))


def _place_object(verb: Verb) -> str:
    """Where the object goes in a gloss that does not say: "put it on", "look at it", "pluck fowl for it"."""
    words = verb.rest.split()
    if not words:
        return "{obj}"
    first, last = words[0], words[-1]
    if len(words) == 1 and first in wordlists.DIRECTIONS and verb.head in wordlists.CARRYING:
        return f"{{obj}} {first}"
    if last in wordlists.PREPOSITIONS - wordlists.PARTICLES or words[-2:-1] in (["to"], ["or"], ["and"]):
        return verb.rest + " {obj}"
    if verb.head == "be" and first.endswith("ing"):
        return f"{first} {_place_object(Verb(first, ' '.join(words[1:])))}"
    if verb.head in ("be", "become"):
        return f"{verb.rest} toward {{obj}}"
    if verb.head in ("go", "come", "walk", "run", "look", "sit", "stand", "lie", "fall"):
        return f"{verb.rest} to {{obj}}"
    # In "put on boots" and "brush off snow", the gloss has an object already.
    filled = len(words) > 1 and first in wordlists.PARTICLES | {"on"} and words[1] not in wordlists.PREPOSITIONS
    if not filled and (first in wordlists.DIRECTIONS | wordlists.PREPOSITIONS or verbs.is_adverb(first)):
        return f"{{obj}} {verb.rest}"
    return f"{verb.rest} for {{obj}}"
