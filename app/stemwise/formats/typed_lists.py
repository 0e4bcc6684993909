"""What people put round the words of a list that they type: numbers, bullets, remarks and other spellings."""

import re
from collections.abc import Collection

_BULLET = re.compile(r"^\s*(?:\d+[.)](?!\d)|[•·▪\uf0b7]|[*–-](?=\s))\s*")
_REMARK = re.compile(r"(.*\S)\s+\(([^()]+)\)\s*")
_HOMONYM = re.compile(r"[¹²³⁴⁵⁶⁷⁸⁹]?(\D*?[^\s\d_#.¹²³⁴⁵⁶⁷⁸⁹])[ _#.]?(?:[1-9]\d?|[¹²³⁴⁵⁶⁷⁸⁹₁-₉]|\([1-9]\))?([-*]*)")


def without_homonym_number(word: str, letters: Collection[str] = ()) -> str:
    """Dictionaries number words that are spelt alike: mangtak1, qalugte-², qalugte2-. Some alphabets have digits."""
    digits = [character for character in word[:1] + word[-4:] if character.isdigit()]
    if not digits or len(word) > 100 or any(digit in letters for digit in digits):
        return word
    match = _HOMONYM.fullmatch(word)
    return match[1] + match[2] if match and " " not in match[1] else word


def without_bullet(line: str) -> str:
    return _BULLET.sub("", line)


def split_remark(cell: str) -> tuple[str, str]:
    """Brackets that touch the word, as in qimugte(q), belong to it."""
    match = _REMARK.fullmatch(cell) if ")" in cell and len(cell) < 500 else None
    return (match[1], match[2]) if match else (cell, "")


def spellings(cell: str) -> list[str]:
    """Each single word of "kaviaq / kaviar" or "kaviaq; kaviar"."""
    options = [option.strip() for option in re.split("[/;]", cell)]
    return options if all(option and not re.search(r"[\s()<>]", option) for option in options) else [cell]
