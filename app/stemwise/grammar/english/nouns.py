"""Noun phrases: their heads, numbers and articles."""

import re
from dataclasses import dataclass

from stemwise.grammar.shortcuts import remembered

from . import inflection, wordlists

_PARTICIPLES = ("built", "caught", "cut", "found", "given", "held", "hung", "kept", "left", "sewn", "taken", "woven")
_SHOWS_NUMBER = {2: r"\b(two|both)\b", 3: r"\b(all|many|themselves)$"}
_AFTER_HEAD = wordlists.PREPOSITIONS | {
    "that",
    "who",
    "which",
    "whose",
    "where",
    "whom",
    "when",
    "used",
    "made",
    "worn",
}


@dataclass(frozen=True)
class Noun:
    one: str
    many: str
    mass: bool = False  # takes no "a" and has no plural
    definite: bool = False  # a name or a pronoun: takes no article at all
    usual: int = 1  # the number that the bare gloss translates: a language may say "sled" in the dual
    features: tuple[str, ...] = ()  # the stem's, which choose between "at", "in" and "on"
    position: bool = False  # "under": its owner is its object

    def indefinite(self) -> str:
        bare = self.mass or self.definite or re.match(r"one (who|that|which|with)\b", self.one)
        return self.one if bare else inflection.with_article(self.one)

    def predicate(self) -> str:
        """Both "a man" and "men", until `settle` knows the subject."""
        return f"⟨{self.indefinite()}¦{self.generic()}⟩"

    def the(self) -> str:
        return self.one if self.definite else f"the {self.one}"

    def generic(self) -> str:
        return self.one if self.mass else self.many

    def counted(self, number: int) -> tuple[str, str]:
        """The phrase in a number, and a note where English would not show that number."""
        if number in (0, self.usual):
            return self.one, ""
        if number == 1:
            return self.one, "singular"
        if self.definite and re.search(_SHOWS_NUMBER[number], self.one):
            return self.one, ""
        if self.mass and not inflection.is_plural(head(self.one)):
            return ("two amounts of " if number == 2 else "amounts of ") + self.one, ""
        if number == 3:
            hidden = self.many == self.one and not re.match(r"(we|us|they|them|these|those)\b", self.one)
            return self.many, "three or more" if hidden else ""
        if match := re.match(r"(these|those|the)\b( ones\b)?", self.many):
            return f"{match[1]} two{self.many[match.end() :]}", ""
        if self.definite and self.many == self.one:
            return self.one, "two"
        if head(self.one) in wordlists.PAIRS:
            return f"two pairs of {self.one}", ""
        return "two " + re.sub(r"^ones (?=\w)", "", self.many), ""


@remembered
def parse(text: str, mass: bool = False) -> Noun:
    """Read a gloss such as "dog", "[piece] of ice" or "this one"."""
    one, many = numbers(text)
    first = re.split("[ ,?]", one)[0].lower()
    definite = first in wordlists.PRONOUNS or first in wordlists.DETERMINERS
    if first in wordlists.PRONOUNS and "[" not in text:
        many = one
    elif first in ("this", "that"):
        many = re.sub(r"^th(is|at)\b", inflection.plural(first), many)
    noun = head(text).lower()
    # "piece of ice" is counted, and so is anything whose head is marked.
    uncounted = "[" not in text and (noun in wordlists.UNCOUNTED or inflection.is_plural(noun))
    if one in wordlists.NUMERALS:
        return Noun(one, one, usual=2 if one == "two" else 3)
    return Noun(one, many, mass or uncounted, definite)


def settle(text: str, plural: bool) -> str:
    return re.sub("⟨([^⟨⟩]*)¦([^⟨⟩]*)⟩", r"\2" if plural else r"\1", text) if "⟨" in text else text


def numbers(text: str) -> tuple[str, str]:
    """The phrase with its head in the singular and in the plural."""
    text = mark_head(text)
    one = re.sub(r"\[(.*?)\]", r"\1", text)
    many = re.sub(r"\[(.*?)([^ \]]*)\]", lambda match: match[1] + inflection.plural(match[2]), text)
    if many != one:
        many = re.sub(r"^([^{]+?\b(?:who|that|which) )(\w+s)\b", lambda m: m[1] + _plural_verb(m[2]), many)
    return one, many


def head(text: str) -> str:
    match = re.search(r"\[(.*?)\]", mark_head(text))
    return match[1] if match else ""


@remembered
def mark_head(text: str) -> str:
    """Bracket the last word before anything that modifies it from behind, unless one is bracketed already."""
    if "[" in text:
        return text
    words = text.split(" ")
    end = len(words)
    for index, word in enumerate(words[1:], 1):
        following = words[index + 1] if index + 1 < len(words) else ""
        participle = word in _PARTICIPLES or (re.search("[aeiou].*[^e](ed|ing)$", word) and word != "opening")
        if (
            word in _AFTER_HEAD
            or word.startswith(("(", "{"))
            or words[index - 1].endswith(",")
            or (participle and following != "of" and (following in _AFTER_HEAD or following in wordlists.DETERMINERS))
        ):
            end = index
            break
    while end > 1 and words[end - 1] in wordlists.PARTICLES | {"here", "there"} and words[0] in ("one", "this", "that"):
        end -= 1
    words[end - 1] = re.sub(r"^[^,?{]+", r"[\g<0>]", words[end - 1])
    if end > 2 and words[end - 2] == "or":
        words[end - 3] = f"[{words[end - 3]}]" if end == 3 else words[end - 3]
    return " ".join(words)


def _plural_verb(verb: str) -> str:
    if verb in wordlists.ADVERBS:
        return verb
    return {"is": "are", "was": "were"}.get(verb) or inflection.plain_verb(verb)
