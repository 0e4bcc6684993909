"""What follows from a subject such as "I" or "we (two)": agreement, and its other pronouns."""

import re
from typing import Literal

from stemwise.grammar.shortcuts import remembered

Agreement = Literal["first", "third", "plural"]

# object, possessive, reflexive
_PRONOUNS = {
    "i": ("me", "my", "myself"),
    "you": ("you", "your", "yourself"),
    "he": ("him", "his", "himself"),
    "she": ("her", "her", "herself"),
    "it": ("it", "its", "itself"),
    "we": ("us", "our", "ourselves"),
    "they": ("them", "their", "themselves"),
}
_OWNERS = {"our": "we", "your": "you", "their": "those"}


@remembered
def agreement(subject: str) -> Agreement:
    core = _core(subject)
    if " and " in core or core.split(" ")[0] in ("you", "we", "they", "these", "those", "both", "people"):
        return "plural"
    return "first" if core.split(" ")[0] == "i" else "third"


@remembered
def as_object(subject: str) -> str:
    return re.sub(r"\b(I|he|she|we|they)\b", lambda match: _PRONOUNS[match[1].lower()][0], subject)


@remembered
def as_thing(subject: str) -> str:
    return re.sub(r"^he/she(/it)?", "it", subject).replace("himself/herself", "itself")


@remembered
def unbracketed(person: str) -> str:
    """The person as it reads inside brackets: "we (two)" becomes "we two"."""
    return re.sub(r" \((.*?)\)", lambda m: (" " if m[1] in ("two", "all", "both") else ", ") + m[1], person)


def bind(text: str, subject: str) -> str:
    """Make "one's" and "oneself" in a gloss agree with the subject."""
    if "one" not in text:
        return text
    people = _core(subject).split(" ")[0].split("/")
    if not all(person in _PRONOUNS for person in people):
        return text
    own, reflexive = ("/".join(_PRONOUNS[person][form] for person in people) for form in (1, 2))
    if reflexive == "yourself" and re.search("two|all|more|plural|both", subject):
        reflexive = "yourselves"
    return re.sub(r"(?<!the )\bone's\b", own, re.sub(r"\boneself\b", reflexive, text))


@remembered
def split_owner(possessor: str) -> tuple[str, str]:
    """Part a possessor from its count, since "our (two) boats" would read as two boats."""
    match = re.fullmatch(r"(our|your|their)( own)? \((two|all|three or more)\)( own)?", possessor)
    if not match:
        return possessor, ""
    return match[1] + (match[2] or match[4] or ""), unbracketed(f"{_OWNERS[match[1]]} ({match[3]})")


def owner_as_object(possessor: str) -> str:
    """ "My" as "me". What has an inside or a top is mostly a thing, so "his/her" is "it"."""
    first, _, rest = possessor.partition(" ")
    if "own" in rest:
        return " ".join(["himself/herself" if first == "his/her" else "themselves", *rest.replace("own", "").split()])
    objects = {owner: forms[0] for forms in _PRONOUNS.values() for owner in forms[1:2]} | {"his/her": "it"}
    return f"{objects.get(first, first)} {rest}".strip()


def _core(subject: str) -> str:
    return re.sub(r"\s*\(.*?\)|,", "", subject).lower().strip()
