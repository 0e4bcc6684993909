"""What keyboards, word processors and copying do to text in any language. `Alphabet.normalise` builds on it."""

import re
import unicodedata

APOSTROPHES = "'’‘‛ʼʻʽʹʾʿ`´ˊˋ′‵ꞌꞋ᾽᾿՚＇"
HYPHENS = "-‐‑"  # these join words
DASHES = HYPHENS + "‒–−˗⁃﹣－—―﹘"
PAUSES = "—―﹘"  # the dashes that part words, even with no space round them
# For a character class: soft hyphens, joiners, marks of direction, fillers and variation selectors.
INVISIBLE = "\xad\u034f\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069\u3164\ufe00-\ufe0f\ufeff\ufffc"

_IN_EMOJI = "(?<=[\u2600-\u27bf\U0001f000-\U0001faff])\ufe0f?\u200d?"  # there they can be seen
_UNSEEN = re.compile(f"({_IN_EMOJI}(?<=[\ufe0f\u200d]))|[{INVISIBLE}\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")
_SPACES = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_WIDE = re.compile("[\ufb00-\ufb06\uff01-\uff5e]")
# Cyrillic and Greek letters that are drawn like Latin ones.
_STRAYS = str.maketrans(
    "аеіорсухкӏѕјԛԝһАВЕІКМНОРСТУХЅЈ" "οαινκρυΑΒΕΖΗΙΚΜΝΟΡΤΥΧ",
    "aeiopcyxklsjqwhABEIKMHOPCTYXSJ" "oaivkpuABEZHIKMNOPTYX",
)  # fmt: skip
_CYRILLIC, _OTHER_SCRIPT = re.compile("[\u0400-\u052f]"), re.compile("[\u0391-\u052f]")


def visible(text: str) -> str:
    """Composed, with plain spaces, and without invisible characters, a PDF's ligatures or wide letters."""
    if text.isascii() and text.isprintable():
        return text
    text = _SPACES.sub(" ", _UNSEEN.sub(r"\1", text))
    return unicodedata.normalize("NFC", _WIDE.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text))


def without_strays(text: str) -> str:
    """Each word in Latin letters, rid of look-alikes from other scripts. A word really in Cyrillic is left alone."""

    def mend(word: re.Match[str]) -> str:
        latin = word[0].translate(_STRAYS)
        return latin if re.search("[A-Za-z]", word[0]) and not _CYRILLIC.search(latin) else word[0]

    return re.sub(r"\S+", mend, text) if _OTHER_SCRIPT.search(text) else text


def with_capitals_of(typed: str, word: str) -> str:
    """`word`, which is in small letters, with the capitals of what it stands for."""
    parts, typed_parts = word.split("-"), re.split(f"[{HYPHENS}]", typed)
    if len(parts) == len(typed_parts) > 1:
        return "-".join(map(with_capitals_of, typed_parts, parts))
    capitals = [letter.isupper() for letter in typed if letter.lower() != letter.upper()]
    if sum(capitals) > max(1, len(capitals) / 2):  # a slip of the Shift key does not make KUYaNA a name
        return word.upper()
    return capitalised(word) if capitals[:1] == [True] else word


def first_letter_as_in(model: str, word: str) -> str:
    """With a capital if the model starts with one, as the forms of a name do."""
    return word[:1].upper() + word[1:] if model[:1].isupper() else word


def capitalised(word: str) -> str:
    """Past an apostrophe or a glottal stop. A first letter that has no capital, such as ƛ, does not pass it on."""
    first = next((at for at, letter in enumerate(word) if letter.isupper() or _is_small(letter)), len(word))
    return word[:first] + word[first : first + 1].upper() + word[first + 1 :]


def _is_small(letter: str) -> bool:
    return unicodedata.category(letter) == "Ll" and letter not in APOSTROPHES
