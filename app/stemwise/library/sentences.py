"""Cutting a document into sentences, and telling English from the language."""

import math
import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

from stemwise.dictionary.english_words import FUNCTION_WORDS, is_english
from stemwise.store.library import LONGEST_LINE, Line

# After a quotation that ends in ! or ?, the sentence often goes on to say who spoke.
_END = re.compile(r"(?:\.(?: ?[”’»)]|\")*|[!?…]+)\s+(?=[“\"‘«(\['ʼ]* ?(\w))")
_SHORT_FOR = re.compile(r"(?:\b(?:Mrs?|Ms|Dr|St|Mt|Rev|Jr|Sr|No|[A-Z])|^\d+)$")
_ENDED = re.compile(r"[.!?…:][\s”’»)\"]*$")
_SHORTEST_WRAPPED = 50  # characters; shorter lines are a song's, or a list's
_LONGEST_USUAL = 300  # characters to a sentence
_SAMPLE = 2000  # characters
_MOSTLY = 0.6


def lines_of(paragraphs: Sequence[str]) -> list[Line]:
    """A sentence a line. A line that its author broke stays broken, and one that a page's width broke is mended."""
    lengths = sorted(len(line) for paragraph in paragraphs for line in paragraph.splitlines())
    # Without full stops, there is no telling a wrapped line from a whole one.
    is_punctuated = sum(len(re.findall(r"[.!?](?!\w)", each)) for each in paragraphs) * _LONGEST_USUAL > sum(lengths)
    width = max(_SHORTEST_WRAPPED, 0.8 * lengths[len(lengths) * 9 // 10]) if is_punctuated else math.inf
    return [
        Line(sentence, paragraph=number)
        for number, paragraph in enumerate(_unwrapped(paragraphs, width))
        for line in paragraph
        for sentence in _sentences(line)
    ]


def tidy(text: str) -> str:
    """On one line, and with nothing in it that a screen or a file could take for a command."""
    text = re.sub(r"[\x00-\x08\x0e-\x1b\x7f\ud800-\udfff\ufeff\u202a-\u202e\u2066-\u2069]", "", text)
    return " ".join(unicodedata.normalize("NFC", text).split())


def looks_english(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+(?:['’][a-z]+)?", text[:_SAMPLE].lower())
    if len(words) > 30 and sum(word in FUNCTION_WORDS for word in words) < len(words) / 10:
        return False  # without loading the list of English words
    # By letters, as short words of any language are English by chance.
    english = sum(len(word) for word in words if is_english(word))
    return english > _MOSTLY * sum(map(len, words))


def _unwrapped(paragraphs: Sequence[str], width: float) -> Iterator[list[str]]:
    """Text with no empty lines comes as a paragraph to each line, so a wrapped line may be the last of one."""
    lines: list[str] = []
    wrapped = False
    for paragraph in paragraphs:
        for place, line in enumerate(filter(None, map(tidy, paragraph.splitlines()))):
            goes_on = line[0].islower() and width < math.inf and bool(lines) and _is_unfinished(lines[-1])
            if goes_on or (wrapped and (place or line[0].islower())):
                lines[-1] += f" {line}"
            elif lines and not place:
                yield lines
                lines = [line]
            else:
                lines.append(line)
            wrapped = width <= len(line) <= LONGEST_LINE / 5 and not _ENDED.search(line)
    if lines:
        yield lines


def _is_unfinished(line: str) -> bool:
    return line[0].isupper() and line[-1].isalpha() and len(line) < LONGEST_LINE


def _sentences(line: str) -> Iterator[str]:
    start = 0
    for end in _END.finditer(line):
        before = line[max(start, end.start() - 6) : end.start()]
        if not end[1].islower() and not (end[0][0] == "." and _SHORT_FOR.search(before)):
            yield from _bounded(line[start : end.end()].strip())
            start = end.end()
    yield from _bounded(line[start:])


def _bounded(sentence: str) -> list[str]:
    if not any(character.isalnum() for character in sentence):
        return []
    return [sentence] if len(sentence) <= LONGEST_LINE else textwrap.wrap(sentence, LONGEST_LINE // 2)
