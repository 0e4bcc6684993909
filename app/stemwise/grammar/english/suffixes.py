"""Wrap a phrase in a suffix's template."""

import re

from stemwise.grammar.shortcuts import remembered, replace

from . import nouns, persons, verbs, wordlists
from .nouns import Noun
from .stems import Phrase, split_directives
from .verbs import Verb

SLOT = r"\{(n|ns|a_n|the_n|v|vs|ving|ved|x)\}"
CAUSEE = r"\{obj\}(?= (to )?(be )?\{v)"
_THINGS = {
    "food",
    "drink",
    "place",
    "building",
    "vehicle",
    "tool",
    "clothing",
    "body",
    "plant",
    "object",
    "nature",
    "time",
    "abstract",
}
_FLAGS = ("not", "past", "future", "perfect", "progressive", "simple")


def as_noun(phrase: Phrase) -> Noun:
    if isinstance(phrase, Noun):
        return phrase
    if isinstance(phrase, str):
        if phrase in wordlists.NUMERALS:
            return replace(nouns.parse(phrase), definite=True)
        return replace(nouns.parse(phrase), definite=True) if "[" in phrase else Noun(phrase, phrase, definite=True)
    text = without_object(nouns.settle(phrase.gerund(), plural=False))
    return Noun(text, text, mass=True)


def as_verb(phrase: Phrase) -> Verb:
    if isinstance(phrase, Verb):
        return phrase
    if isinstance(phrase, Noun):
        return Verb("be", phrase.predicate())
    return verbs.parse(phrase) if phrase.startswith(("to ", "be ")) else Verb("be", phrase)


def without_object(text: str) -> str:
    return text.replace("{obj}", "something")


@remembered
def is_passive(template: str) -> bool:
    return "{ved}" in template and not re.search(r"\b(have|has|having)( \w+)? \{ved\}", template)


@remembered
def apply(template: str, phrase: Phrase, transitive: bool) -> Phrase:
    """The phrase that a suffix makes of `phrase`. `transitive` says whether that phrase will get an object."""
    directives, text = split_directives(template)
    if isinstance(phrase, Noun) and phrase.position:
        phrase = nouns.parse(f"[area] {phrase.one}")
    flags = [word for word in directives if word in _FLAGS]
    if "word" in directives:
        return without_object(nouns.settle(_fill(text, phrase), plural=False))
    if "noun" in directives or ("verb" not in directives and not isinstance(phrase, Verb) and not _verbal(text, flags)):
        if isinstance(phrase, Verb):
            for flag in flags:
                phrase = phrase.marked(flag)
        return _noun(text or "{n}", phrase, "mass" in directives)
    verb = _verb(text or "{v}", phrase, transitive)
    for flag in flags:
        verb = verb.marked(flag)
    return replace(verb, subject="it") if "it" in directives else verb


def _verbal(text: str, flags: list[str]) -> bool:
    return bool(flags) or "{v}" in text


def _noun(text: str, phrase: Phrase, mass: bool) -> Noun:
    if isinstance(phrase, Verb):
        phrase = replace(phrase, rest=nouns.settle(phrase.rest, plural=False))
    inner = as_noun(phrase)
    before = text.partition("{n}")[0].split()
    if "{n}" in text and "[" not in text and not wordlists.PREPOSITIONS & set(before):
        one, many = (text.replace("{n}", form) for form in (inner.one, inner.many))
        definite = inner.definite or (bool(before) and before[0] in wordlists.DETERMINERS)
        return replace(inner, one=one, many=many, mass=mass or inner.mass, definite=definite)
    outer = nouns.parse(re.sub("^an? ", "", text), mass)
    # In "ones who go" the verb agrees with the head; in "places where one goes" it does not.
    agrees = outer.many != outer.one and re.search(r"\b(who|that|which) (\w+ly )?\{vs\}", text)
    one = without_object(_fill(outer.one, phrase))
    many = without_object(_fill(outer.many, phrase, "plural" if agrees else "third"))
    return replace(outer, one=one, many=many, mass=outer.mass or text.startswith("{ving}"))


def _verb(text: str, phrase: Phrase, transitive: bool) -> Verb:
    text = _with_object_placed(text, phrase, transitive)
    before, slot, after = text.partition("{v}")
    if slot and not _governs(before):
        return _modified(as_verb(phrase), before, after)
    verb = verbs.parse(re.sub("^for there to ", "there ", text))
    if verb.head == "have" and verb.rest.startswith("{ved}"):
        before = f"not {verb.adverb}" if verb.negative else verb.adverb
        return _modified(as_verb(phrase), before, verb.rest.removeprefix("{ved}")).marked("perfect")
    verb = _with_predicate(verb, phrase)
    rest = _fill(verb.rest, phrase)
    if transitive and "{obj}" not in rest:
        rest += " to {obj}" if verb.head in ("be", "become") and not isinstance(phrase, Verb) else " for {obj}"
    keeps_subject = isinstance(phrase, Verb) and "{obj}" not in text and "someone" not in text
    inner = as_verb(phrase) if keeps_subject else verb
    return replace(verb, rest=rest, subject=verb.subject or inner.subject, of_things=inner.of_things)


def _with_predicate(verb: Verb, phrase: Phrase) -> Verb:
    """In "be {a_n}" the noun agrees with the subject, and the subject is "it" if the noun is a thing."""
    if re.match(SLOT, verb.head):
        verb = replace(verb, head="be", rest=f"{verb.head} {verb.rest}".strip())
    if verb.head not in ("be", "become") or verb.subject or not verb.rest.startswith("{a_n}"):
        return verb
    noun = as_noun(phrase)
    return replace(verb, rest=verb.rest.replace("{a_n}", noun.predicate(), 1), of_things=_is_thing(noun))


def _is_thing(noun: Noun) -> bool:
    """A noun with no features may be anything."""
    return not _THINGS.isdisjoint(noun.features) and "person" not in noun.features


def _with_object_placed(text: str, phrase: Phrase, transitive: bool) -> str:
    if "{obj}" not in text:
        return text
    if not transitive:
        text = re.sub(r" (for|to|with|from|on|at) \{obj\}$", "", text)
        return re.sub(r"\{obj\}(?= (?!as ))", "someone", text)
    if isinstance(phrase, Verb) and "{obj}" in phrase.rest:
        # The inner verb keeps the object: "let someone help him".
        return re.sub(CAUSEE, "someone", text)
    return text


@remembered
def _governs(before: str) -> bool:
    """Whether the words before {v} hold a verb of their own, as "want to" does and "no longer" does not."""
    words = before.split()
    return any(
        word in ("to", "{obj}", "someone", "and", "let", "help", "make", "had", "dare") or verbs.is_modal(word)
        for word in words
    )


def _modified(verb: Verb, before: str, after: str) -> Verb:
    adverbs = []
    for word in before.replace("won't", "will not").split():
        if word in ("not", "will"):
            verb = verb.marked("not" if word == "not" else "future")
        elif word != "do":
            adverbs.append(word)
    rest = verb.rest
    if after == " something" and "{obj}" in rest:
        rest, after = without_object(rest), ""
    elif "{obj}" in after:
        rest = without_object(rest) if re.search(r"\w \{obj\}", rest) else re.sub(r"\{obj\} ?", "", rest)
    return replace(verb, adverb=" ".join([*adverbs, *verb.adverb.split()]), rest=(rest + after).strip())


def _fill(text: str, phrase: Phrase, agreement: persons.Agreement = "third") -> str:
    def value(match: re.Match[str]) -> str:
        slot = match[1]
        if slot.startswith("v"):
            verb = as_verb(phrase)
            if slot == "vs":
                return " ".join(verb.finite(agreement)).strip()
            if slot == "ved":
                return " ".join(verb.participle().replace("{obj}", "" if is_passive(text) else "{obj}").split())
            return verb.infinitive() if slot == "v" else verb.gerund()
        noun = as_noun(phrase)
        return {"ns": noun.generic(), "a_n": noun.indefinite(), "the_n": noun.the()}.get(slot, noun.one)

    text = re.sub(r"\ban? \{n\}", "{a_n}", text) if "{n}" in text else text
    match = "{n}" in text and re.search(r"\ban? (\w+ )+\{n\}", text)
    if match and as_noun(phrase).mass and not wordlists.PREPOSITIONS & set(match[0].split()):
        text = text.replace(match[0], match[0].partition(" ")[2])
    return re.sub(SLOT, value, text).replace("to not ", "not to ")
