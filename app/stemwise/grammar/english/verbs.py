"""Verb phrases: tense, aspect, negation, agreement and do-support."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from stemwise.grammar.shortcuts import remembered, replace

from . import inflection, wordlists
from .persons import Agreement

# What stands in for a modal where English needs an infinitive
_MODALS = {
    "can": "be able to",
    "could": "be able to",
    "must": "have to",
    "should": "be supposed to",
    "may": "be likely to",
    "might": "be likely to",
    "would": "be ready to",
}
_SECOND_VERB = re.compile(r"((?:\{obj\} |out |up |down |back )?(?:and|or) )([a-z]+)\b")
_BEFORE_NOT = wordlists.HABITUAL | {"even", "yet", "just", "really", "quite", "completely"}


@dataclass(frozen=True)
class Verb:
    head: str
    rest: str = ""  # may hold {obj}
    adverb: str = ""  # stands before the verb: "usually"
    negative: bool = False
    past: bool = False
    future: bool = False
    perfect: bool = False
    progressive: bool = False
    simple: bool = False  # "goes" in the present, never "is going"
    subject: str = ""  # one that the meaning supplies: "there", "it", "snow"
    of_things: bool = False  # "it" stands for "he/she"

    def marked(self, flag: str) -> "Verb":
        """Add a tense, an aspect or a negation outside those that the phrase has."""
        if flag == "not":
            if self.negative:
                return self.under("fail", "to " + replace(self, negative=False, past=False, future=False).infinitive())
            return replace(self, negative=True)
        if flag == "past" and self.future:
            inner = replace(self, future=False, negative=False).infinitive()
            return replace(self.under("be", f"going to {inner}"), future=False, past=True)
        if flag == "past":
            return replace(self, past=True)
        if flag == "future":
            return replace(self, future=True, past=False, perfect=self.perfect or self.past)
        if flag == "perfect":
            return replace(self, perfect=True)
        if flag == "progressive":
            return replace(self, progressive=True)
        if flag == "done":
            is_action = self._can_be_ongoing() or (
                self.head in wordlists.INSTANT and replace(self, head="go")._can_be_ongoing()
            )
            return replace(self, past=True) if is_action and not self.progressive else self
        return replace(self, simple=True) if flag == "simple" else self

    def under(self, head: str, rest: str) -> "Verb":
        return replace(self, head=head, rest=rest, adverb="", perfect=False, progressive=False)

    def infinitive(self) -> str:
        return self._nonfinite("plain")

    def gerund(self) -> str:
        return (replace(self, progressive=False) if self.progressive else self)._nonfinite("gerund")

    def participle(self) -> str:
        return replace(self, past=False, perfect=False)._nonfinite("participle")

    def finite(self, agreement: Agreement, ongoing: bool = False, inverted: bool = False) -> tuple[str, str]:
        """The auxiliary, if there is one, and the rest. With `ongoing`, an action in the present "is happening"."""
        if self.head in _MODALS and (modal := self._modal()):
            return self._around(*modal, inverted)
        verb = self._without_modal()
        if ongoing and verb._can_be_ongoing():
            verb = replace(verb, progressive=True)
        first, rest = verb._chain()
        if verb.future:
            return verb._around("will", _join(first, rest), inverted)
        if first == "be" or verb.perfect:
            return verb._around(_tensed(first, agreement, verb.past), rest, inverted)
        # "I did put", since "I put" would not show the past.
        hidden_past = verb.past and agreement != "third" and inflection.past(first) == first
        hidden_past = hidden_past and not (ongoing and replace(verb, past=False)._can_be_ongoing())
        if verb.negative or inverted or hidden_past:
            return verb._around(_tensed("do", agreement, verb.past), _join(first, rest), inverted)
        if (form := _tensed(first, agreement, verb.past)) == "lay" and _tells_lies(first, rest):
            form = "lied"
        second = _second_verb(rest, lambda word: _tensed(word, agreement, verb.past))
        return "", _join(verb.adverb, form, second)

    def _can_be_ongoing(self) -> bool:
        if self.past or self.future or self.perfect or self.simple or wordlists.HABITUAL & set(self.adverb.split()):
            return False
        if self.head in ("start", "begin", "go") and re.match(r"(on )?\w+ing\b", self.rest):
            return self.head == "go" and not self.rest.startswith("on ")
        if self.head == "have":
            return bool(re.match(r"fun|an? (hot )?(drink|meal|seizure|vision|dream)|tea\b|coffee|something", self.rest))
        if self.head in ("hurt", "keep", "let", "weigh") and self.rest.startswith(("{obj}", "go", "one's", "some")):
            return "ing" not in self.rest
        if self.head in ("look", "think", "use", "care"):
            return not re.match(r"like|as\b|to\b|that|(\{obj\} )?(is|to)\b", self.rest)
        return self.head not in wordlists.SIMPLE

    def _modal(self) -> tuple[str, str] | None:
        if self.future or self.perfect or (self.past and self.head == "must"):
            return None
        if self.past and self.head in ("can", "could"):
            return "could", self.rest
        return self.head, _join("have", parse(self.rest).participle()) if self.past else self.rest

    def _without_modal(self) -> "Verb":
        if self.head not in _MODALS:
            return self
        head, rest = _MODALS[self.head].split(" ", 1)
        return replace(self, head=head, rest=_join(rest, self.rest))

    def _around(self, auxiliary: str, rest: str, inverted: bool) -> tuple[str, str]:
        if not self.negative:
            return auxiliary, _join(self.adverb, rest)
        if self.adverb in ("ever", "always") and not inverted:
            return auxiliary, _join("never" if self.adverb == "ever" else "not always", rest)
        if not self.adverb or self.adverb in _BEFORE_NOT or inverted:
            return auxiliary, _join("not", self.adverb, rest)
        if auxiliary in ("do", "does", "did"):
            return "", _join(self.adverb, auxiliary, "not", rest)
        return auxiliary, _join(self.adverb, "not", rest)

    def _chain(self) -> tuple[str, str]:
        """The first verb, still to be inflected, and all that follows it."""
        head, rest = self.head, self.rest
        if self.progressive and head != "be":
            head, rest = "be", _inflect(head, rest, "gerund")
        if self.perfect:
            head, rest = "have", _inflect(head, rest, "participle")
        return head, rest

    def _nonfinite(self, form: str) -> str:
        verb = self._without_modal()
        head, rest = (replace(verb, perfect=True) if verb.past else verb)._chain()
        if verb.future:
            head, rest = "be", _join("going to", head, rest)
        return _join("not" if verb.negative else "", verb.adverb, _inflect(head, rest, form))


@remembered
def parse(text: str) -> Verb:
    """Read a phrase such as "go out", "not know", "usually eat {obj}" or "there be snow"."""
    words = text.replace("cannot", "can not").replace("can't", "can not").replace("n't", " not").split()
    verb = Verb("")
    adverbs = []
    while len(words) > 1:
        word, following = words[:2]
        if word in ("there", "it") and not verb.subject:
            verb = replace(verb, subject=word)
        elif word == "not":
            verb = replace(verb, negative=True)
        elif word in ("will", "wo"):
            verb = replace(verb, future=True)
        elif (word, following) == ("no", "longer") and len(words) > 2:
            adverbs.append(f"{words.pop(0)} longer")
        elif is_adverb(word):
            adverbs.append(word)
        elif word != "to" and not (word in ("do", "does") and following == "not"):
            break
        words.pop(0)
    head, *rest = words or ["do"]
    if head == "used" and rest[:1] == ["to"]:
        head, verb = "use", replace(verb, past=True)
    head = {"is": "be", "are": "be", "has": "have"}.get(head, head)
    if rest[:1] == ["not"] and (head == "be" or head in _MODALS):
        verb, rest = replace(verb, negative=True), rest[1:]
    return replace(verb, head=head, rest=" ".join(rest), adverb=" ".join(adverbs))


def is_adverb(word: str) -> bool:
    return word in wordlists.ADVERBS or (word.endswith("ly") and word not in wordlists.VERBS_IN_LY)


def is_modal(word: str) -> bool:
    return word in _MODALS or word in ("cannot", "can't")


def _tensed(verb: str, agreement: Agreement, past: bool) -> str:
    if "/" in verb:
        return "/".join(_tensed(choice, agreement, past) for choice in verb.split("/"))
    if verb == "be":
        forms = ("was", "was", "were") if past else ("am", "is", "are")
        return forms[("first", "third", "plural").index(agreement)]
    if past:
        return inflection.past(verb)
    return inflection.third_person(verb) if agreement == "third" else verb


def _inflect(head: str, rest: str, form: str) -> str:
    if form == "plain":
        return _join(head, rest)
    if form == "participle" and _tells_lies(head, rest):
        return _join("lied", rest)
    change = inflection.gerund if form == "gerund" else inflection.participle
    return _join("/".join(map(change, head.split("/"))), _second_verb(rest, change))


def _second_verb(rest: str, change: Callable[[str], str]) -> str:
    """Inflect the second verb of "cut and dry fish" or "go out and look" like the first."""
    match = _SECOND_VERB.match(rest)
    if not match or match[2] in wordlists.PREPOSITIONS | wordlists.PARTICLES | {"forth", "not"} or is_adverb(match[2]):
        return rest
    return match[1] + change(match[2]) + rest[match.end() :]


def _tells_lies(head: str, rest: str) -> bool:
    return head == "lie" and (not rest or rest.startswith(("to ", "about ")))


def _join(*words: str) -> str:
    return " ".join(filter(None, words)).replace(" ,", ",")
