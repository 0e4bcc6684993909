"""What a column holds, judged by what is in it."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.folding import fold
from stemwise.formats.wordlists.sheet import Row
from stemwise.grammar.language import Language

FIELDS = ("stem", "gloss", "pos", "class", "note", "source")
_PART_OF_SPEECH = re.compile(r"(n|v|vi|vt|noun|verb|name|particle|part|adj|adv|num|pron|interj|\w+root)\.?", re.I)
_MOSTLY, _OFTEN = 0.6, 0.4
_FURTHER_RIGHT = 0.05  # the cost of each column before it: words and meanings usually come first


def by_content(fields: list[str], rows: list[list[str]], language: Language) -> None:
    """Fill in the part of speech, the word and the meaning where no heading named them."""
    columns = {at: cells_at(rows, at) for at, field in enumerate(fields) if field not in FIELDS}
    free = {at: cells for at, cells in columns.items() if share(cells, lambda cell: any(map(str.isalpha, cell))) > 0.5}

    def claim(field: str, score: Callable[[int], float], least: float = -10.0) -> None:
        scores = {} if field in fields else {at: score(at) for at in free}
        best = max(scores, key=scores.__getitem__, default=None)
        if best is not None and scores[best] >= least:
            fields[best] = field
            del free[best]

    def native(at: int) -> float:
        return share(free[at], lambda cell: _is_writable(cell, language))

    def promise(at: int) -> float:
        return len(set(free[at])) / len(rows) - _FURTHER_RIGHT * at

    classes = {name.lower() for name in language.manifest.classes}
    claim("pos", lambda at: share(free[at], _PART_OF_SPEECH.fullmatch), _MOSTLY)
    claim("class", lambda at: share(free[at], lambda cell: cell.lower() in classes), _MOSTLY)
    if "stem" in fields and "gloss" in fields:
        return
    claim("stem", lambda at: native(at) - share(free[at], reads_as_english) + promise(at))
    if "stem" in fields:
        _prefer_fuller_spelling(fields, free, rows, language)
    claim("gloss", lambda at: share(free[at], reads_as_english) - native(at) / 2 + promise(at))


def are_separate_lists(lists: list[dict[str, int]], rows: list[Row], language: Language) -> bool:
    """Whether each pair of columns has words of its own: not the plurals of the first, or sentences that use them."""
    table = [row.cells for row in rows]
    for each in lists:
        words = cells_at(table, each["stem"])
        is_native = share(words, lambda cell: _is_writable(cell, language) and not reads_as_english(cell)) >= _MOSTLY
        if not is_native or share(cells_at(table, each["gloss"]), lambda c: _looks_english(c, language)) < _OFTEN:
            return False
    for left, right in pairwise(each["stem"] for each in lists):
        pairs = [(fold(cells[left]), fold(cells[right])) for cells in table if len(cells) > right and cells[left]]
        if 2 * sum(f" {first[:3]}" in f" {second}" for first, second in pairs) > len(pairs):
            return False
    return True


def cells_at(rows: Sequence[list[str]], at: int) -> list[str]:
    return [cells[at].strip()[:200] for cells in rows if at < len(cells) and cells[at].strip()]


def share(cells: Sequence[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(cell)) for cell in cells) / len(cells) if cells else 0.0


def reads_as_english(cell: str) -> bool:
    words = re.findall(r"\w+", cell.lower())
    return 2 * sum(map(is_english, words)) >= len(words) > 0


def is_only_english(cell: str, language: Language) -> bool:
    return reads_as_english(cell) and not _is_writable(cell, language)


def _looks_english(cell: str, language: Language) -> bool:
    return reads_as_english(cell) or (cell.isascii() and not _is_writable(cell, language))


def _prefer_fuller_spelling(
    fields: list[str], free: dict[int, list[str]], rows: list[list[str]], language: Language
) -> None:
    """Lists made for a search box give each word twice, once without its marks."""
    for other in [at for at in free if not fields[at]]:
        word = fields.index("stem")
        pairs = [(cells[word], cells[other]) for cells in rows if len(cells) > max(word, other)]
        if 2 * sum(fold(a, language.alphabet) == fold(b, language.alphabet) for a, b in pairs) > len(pairs):
            del free[other]
            if sum(len(second.encode()) - len(first.encode()) for first, second in pairs) > 0:
                fields[word], fields[other] = "", "stem"


def _is_writable(cell: str, language: Language) -> bool:
    letters = {character for character in language.alphabet.normalise(cell) if character.isalpha() or character == " "}
    return letters <= language.alphabet.characters or any(
        re.search(other.detect, cell) for other in language.grammar.orthographies.values() if not cell.isascii()
    )
