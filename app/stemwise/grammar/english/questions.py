"""Question words. Many languages use one stem for "what?" in a question and "something" anywhere else."""

import re

from stemwise.grammar.shortcuts import remembered

from ..model import Morpheme

_INDEFINITE = {
    "what kind of": "some kind of",
    "which one": "one of them",
    "which way": "some way",
    "which route": "some route",
    "how many": "so many",
    "how much": "so much",
    "what thing": "something",
    "what": "something",
    "who": "someone",
    "whom": "someone",
    "where": "somewhere",
    "how": "somehow",
}
_ASKING = {indefinite: word for word, indefinite in reversed(_INDEFINITE.items())} | {
    "someone": "who",
    "something": "what",
}
_WORD = r"\b(what|whom?|where|when|why|how|which)\b"
# Inside a verb phrase the question word is marked, so that the "who" of "one who sings" is never taken for one.
_MARKED = re.compile(r" ?‹([^‹›]*)›")


@remembered
def asks(stem: Morpheme) -> bool:
    """Whether the stem is a question word: its gloss is "who?", "to be where?" or "to do what; to do something"."""
    sense = re.sub(r"\(.*?\)", "", stem.gloss).split(";")[0].strip()
    return bool(re.search(_WORD, sense)) and (sense.endswith("?") or bool(re.fullmatch(rf"(to \w+ )?{_WORD}", sense)))


def marked(text: str) -> str:
    """A question stem's phrase with its question word marked, in whichever way the template has it."""
    for indefinite, word in _ASKING.items():
        text = re.sub(rf"\b{indefinite}\b", word, text)
    return re.sub(rf"{_WORD}( (many|much|ones?|way|route|kind of \w+|kind|things?)\b)?", r"‹\g<0>›", text, count=1)


def fronted(rest: str) -> tuple[str, str]:
    """The question word of a verb phrase, and what is left of the phrase."""
    match = _MARKED.search(rest)
    if not match:
        return "", rest
    return re.sub("^whom$", "who", match[1]).removesuffix(" thing"), rest[: match.start()] + rest[match.end() :]


def stated(text: str) -> str:
    """In a statement, "what" is "something"."""
    return re.sub("‹([^‹›]*)›", lambda match: _INDEFINITE.get(match[1], match[1]), text) if "‹" in text else text


def unmarked(text: str) -> str:
    return text.replace("‹", "").replace("›", "")


def of_noun(text: str) -> str:
    """A question word with a case or an owner: "to whom?", "which one of them?"."""
    if not re.search(_WORD, text):
        return text
    text = re.sub(r"(?<=\w )who\b", "whom", re.sub("what thing$", "what", unmarked(text)))
    owners = {"my": "mine", "his/her": "his/hers", "our": "us", "your": "you", "their": "them"}
    text = re.sub(r"\b(my|his/her|our|your|their) (which ones?)", lambda m: f"{m[2]} of {owners[m[1]]}", text)
    words, bracket, note = text.partition(" (")
    return text if "?" in text or "!" in text else f"{words}?{bracket}{note}"
