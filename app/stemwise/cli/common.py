"""What the commands share: the language argument, items in, and answers out."""

import codecs
import io
import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language

Answer = dict[str, Any]

_JSON = json.JSONEncoder(ensure_ascii=False, check_circular=False)
_REMEMBERED = 5000  # answers


def add_language(parser: ArgumentParser, items: str = "") -> None:
    """LANG and --json; with `items`, also the list of things to answer."""
    parser.add_argument("language", metavar="LANG", help="a language's code, such as esu")
    if items:
        parser.add_argument("items", metavar=items, nargs="*", default=[], help="default: one a line on standard input")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def open_language(arguments: Namespace) -> Language:
    """With the user's words and corrections."""
    from stemwise.store.languages import open_language

    return open_language(arguments.language)


def answer_each(
    arguments: Namespace,
    answer: Callable[[str], Answer],
    for_people: Callable[[Answer], Iterable[str]],
    *,
    remember: bool = False,
) -> None:
    """With `remember`, an item that comes again, as the words of a text do, gets the answer that it got before."""

    @lru_cache(_REMEMBERED if remember else 0)
    def text_for(item: str) -> str:
        return _text(arguments, {"input": item, **answer(item)}, for_people)

    for item in arguments.items or _input_lines():
        print(text_for(item), flush=True)


def emit(arguments: Namespace, answer: Answer, for_people: Callable[[Answer], Iterable[str]]) -> None:
    print(_text(arguments, answer, for_people), flush=True)


def _text(arguments: Namespace, answer: Answer, for_people: Callable[[Answer], Iterable[str]]) -> str:
    if not arguments.json:
        return "\n".join(for_people(answer))
    text = _JSON.encode(answer)
    for line_break in "\x85\u2028\u2029":  # readers that split on these must still see one object a line
        text = text.replace(line_break, f"\\u{ord(line_break):04x}")
    return text


def _input_lines() -> Iterator[str]:
    """UTF-8, or UTF-16 with a byte-order mark, as PowerShell and Notepad write it."""
    stream = sys.stdin
    if isinstance(stream, io.TextIOWrapper) and isinstance(stream.buffer, io.BufferedReader):
        wide = stream.buffer.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        stream.reconfigure(encoding="utf-16" if wide else "utf-8-sig", errors="surrogateescape", newline=None)
    try:
        for number, line in enumerate(stream or (), 1):
            if "\0" in line[1:2] or any("\udc80" <= character <= "\udcff" for character in line):
                raise StemwiseError(f"Line {number} of the input is not UTF-8: save it with that encoding.")
            yield line.rstrip("\r\n")
    except UnicodeError as error:
        raise StemwiseError("The input starts as UTF-16 but is damaged: save it as UTF-8.") from error
