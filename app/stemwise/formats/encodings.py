"""From bytes to text, whatever Windows, a Mac or a spreadsheet saved it as."""

import codecs
import re
from dataclasses import dataclass

from stemwise.errors import StemwiseError

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = {"cp1252": "Windows Western", "mac_roman": "Mac Western", "cp1251": "Windows Cyrillic", "cp850": "DOS"}
# What a wrong code page makes: rare symbols, runs of accented letters, mixed scripts, and quotes or capitals in a word.
_GARBLED = (
    r"[^\x00-\x7fáàâäçéèêëíîïñóôöúûüšÁÉÑА-яЁё‘’“”«»–—…°½¼¾£€§©•·´№\xa0]|[À-ÿ]{3}|[A-Za-z][А-я]|[А-я][A-Za-z]"
    r"|[a-z][ÁÉÑ]|[a-z][“”•§©£€«»][a-z]"
)


@dataclass(frozen=True)
class Text:
    text: str  # every line ends in "\n" alone
    encoding: str
    notice: str = ""  # to be shown when the encoding had to be guessed


def peek(start: bytes) -> str:
    """The start of a file, read well enough to tell its kind."""
    return _level_line_ends(start.decode(_evident(start) or "utf-8", "replace").replace("\ufeff", ""))


def to_text(data: bytes, name: str, encoding: str = "") -> Text:
    """`name` stands for the file in messages."""
    encoding = encoding or _evident(data)
    notice = ""
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "utf-8", "replace")
        _refuse_binary(before if encoding else data.decode("latin-1"), name)
        if encoding or _is_mostly_utf8(data):
            line = before.count("\n") + 1
            raise StemwiseError(
                f"Line {line} of {name} is not valid {(encoding or 'utf-8').upper()}: "
                "the file is damaged or mixes encodings."
            ) from error
        encoding = _code_page(data, name)
        text = data.decode(encoding)
        notice = f"{name} is not UTF-8, and was read as {CODE_PAGES[encoding]} ({encoding}). Check its special letters."
    except (LookupError, ValueError) as error:
        raise StemwiseError(f"There is no text encoding {encoding!r}: try utf-8, utf-16 or cp1252.") from error
    text = text.rstrip("\0\x1a")
    _refuse_binary(text, name)
    return Text(_level_line_ends(text.replace("\ufeff", "")), encoding or "utf-8", notice)


def _evident(data: bytes) -> str:
    return next((named for mark, named in _MARKS if data.startswith(mark)), "") or _unmarked_wide(data)


def _unmarked_wide(data: bytes) -> str:
    """UTF-16 with no mark: every other byte is 0 for Latin letters and 4 for Cyrillic."""
    even, odd = (half.count(0) + half.count(4) for half in (data[0:4096:2], data[1:4096:2]))
    if max(even, odd) * 4 > min(len(data), 4096) and min(even, odd) * 4 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= broken


def _code_page(data: bytes, name: str) -> str:
    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:2000])
    faults = {page: len(re.findall(_GARBLED, sample.decode(page, "replace"))) for page in CODE_PAGES}
    for page in sorted(CODE_PAGES, key=faults.__getitem__):
        if faults[page] * 10 <= sum(byte > 127 for byte in sample) and "\ufffd" not in data.decode(page, "replace"):
            return page
    from charset_normalizer import from_bytes

    likely = from_bytes(sample).best()
    hint = f" (it may be {likely.encoding})" if likely else ""
    raise StemwiseError(f"{name} is not UTF-8, and its encoding is unclear{hint}: save it as UTF-8.")


def _refuse_binary(text: str, name: str) -> None:
    if "\0" in text or re.search("[\ud800-\udfff]", text):
        raise StemwiseError(f"{name} is not a text file: save it as text in UTF-8.")


def _level_line_ends(text: str) -> str:
    if "\r" not in text:
        return text
    text = "\n".join([line.rstrip("\r") for line in text.split("\n")])
    # A rare carriage return among ordinary lines is a stray inside a cell, not an old Mac's line end.
    return text.replace("\r", " " if text.count("\r") * 20 < text.count("\n") else "\n")
