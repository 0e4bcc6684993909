"""Typed English as a list of plain words, with its contractions spelt out."""

import re
import unicodedata

from stemwise.formats.cleaning import APOSTROPHES
from stemwise.saying.reading import wordlists

_CONTRACTIONS = """don't doesn't didn't can't won't isn't aren't wasn't weren't haven't hasn't couldn't shouldn't
    wouldn't i'm i've you're you've you'll they're they've they'll we've he's she's that's what's where's who's there's
    let's y'all"""
_WITHOUT_APOSTROPHE = {word.replace("'", ""): word for word in _CONTRACTIONS.split()}
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\b(can't|cannot)", "can not"),
        (r"\bwon't", "will not"),
        (r"\bain't", "is not"),
        (r"n't\b", " not"),
        (r"\blet's", "let us"),
        (r"\b(y'all|all of you|you guys)\b", "you all"),
        (r"\b(both|the two) of (you|us|them)\b", r"\2 two"),
        (r"'m\b", " am"),
        (r"'re\b", " are"),
        (r"'ve\b", " have"),
        (r"'ll\b", " will"),
        (r"'d\b", " would"),
        (r"\b(he|she|it)'s (?=been|got\b)", r"\1 has "),
        (r"\b(he|she|it|that|there|here|what|where|who|how|when|why)'s\b", r"\1 is"),
        (r"^its (?=a |an |not |very |too |(cold|hot|warm|windy|good|bad|\w+ing)( out| here| today|\W*$))", "it is "),
        (r"(?<=\w)'s\b|(?<=s)'(?!\w)", " 's"),
        (r"\bwanna\b", "want to"),
        (r"\bgonna\b", "going to"),
        (r"\bu\b", "you"),
    )
]
# Groups of words that the parser takes as one
_JOINED = [
    (re.compile(rf"\b(?:{pattern})\b"), replacement)
    for pattern, replacement in (
        ("even though|even if|though", "although"),
        ("would like|would love", "want"),
        ("would (you|he|she|they) like", r"do \1 want"),
        ("^may (i|we)", r"can \1"),
        ("no one", "nobody"),
        ("(?:little|baby) (brother|sister)(s?)", r"younger \1\2"),
        ("big (brother|sister)(s?)", r"older \1\2"),
        (r"too (?!much|many)(\w+)", r"too-much \1"),
        ("(have|has) got", r"\1"),
        ("a lot of|lots of|plenty of", "many"),
        ("a lot", "a-lot"),
        ("(very|so) much", "very-much"),
        ("too much", "too-much"),
        ("a little( bit)?$|a bit", "a-little"),
        ("each other|one another", "each-other"),
        ("any more$", "anymore"),
        ("next to", "next-to"),
        ("on top of", "on-top-of"),
        ("in front of", "in-front-of"),
        ("out of", "from"),
        ("(inside|outside) of", r"\1"),
        ("towards", "toward"),
        ("right now", "now"),
        ("no longer", "no-longer"),
    )
]


def words_of(text: str) -> list[str]:
    """Every word, in brackets or not, and each comma."""
    text = unicodedata.normalize("NFKC", re.sub(f"[{APOSTROPHES}]", "'", text)).lower().strip()
    text = re.sub(r"[a-z']+", lambda match: _WITHOUT_APOSTROPHE.get(match[0], match[0]), text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = re.sub(r"(?<=\w)'(?=\w)", "", text)
    words = re.findall(r"'s\b|[^\W_]+(?:/[^\W_]+)*|,", text)
    return [wordlists.DIGITS.get(int(word), word) if re.fullmatch("[0-9]{1,2}", word) else word for word in words]


def without_asides(text: str) -> tuple[str, list[str]]:
    """The text without what stands in brackets, and the words that did. A count stays: "we (two)" is "we both"."""
    text = re.sub(r"\((2|two|dual)\)", "both", text)
    text = re.sub(r"\((all|plural)\)", "all", text)
    text = re.sub(r"\((you (?:two|all|both))\)(.*)", r"\2 \1", text)
    asides = [word for aside in re.findall(r"\(([^()]*)\)", text) for word in words_of(aside) if word != ","]
    return re.sub(r"\([^()]*\)", " ", text), asides


def first_reading(text: str) -> str:
    """ "From the fish; a fish (two)" without its second reading."""
    return re.sub(r"^([^(;]*);[^(]*", r"\1 ", text)


def grouped(words: list[str]) -> list[str]:
    text = " ".join(words)
    for pattern, replacement in _JOINED:
        text = pattern.sub(replacement, text)
    return text.split()


def gist(text: str) -> tuple[str, ...]:
    """What two ways of typing one sentence have in common."""
    return tuple([word for word in words_of(text) if word not in (",", "a", "an", "the")])
