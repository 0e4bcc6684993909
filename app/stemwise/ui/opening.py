"""Where a file goes when it is opened or dropped on the window. Its content decides."""

from enum import Enum, auto
from pathlib import Path

from stemwise.dictionary.wordlists.screening import is_word_list
from stemwise.errors import StemwiseError
from stemwise.formats.files import shown_name
from stemwise.formats.kinds import Kind, refusal
from stemwise.formats.sniffing import kind_of
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar.language import Language
from stemwise.sharing import progress

_LIST_OR_TEXT = (Kind.TEXT, Kind.DOCX, Kind.ODT, Kind.RTF)
_TABLES = (".csv", ".tsv", ".lexc")  # a single column of words shows what it is by nothing else


class Destination(Enum):
    DICTIONARY = auto()
    READ = auto()
    TEACH = auto()
    LIBRARY = auto()
    RESTORE = auto()


def destination(path: Path, language: Language) -> Destination:
    """It may read the whole file, so it is not for the UI thread."""
    kind = kind_of(path)
    if kind is Kind.BACKUP:
        return Destination.RESTORE
    if kind.family == "stemwise" or (kind is Kind.FOLDER and any(path.glob(f"*{progress.ENDING}*"))):
        return Destination.TEACH
    if kind.family in ("sound", "archive") or kind is Kind.ELAN:
        return Destination.LIBRARY
    if kind.family == "wordlist" or (kind in _LIST_OR_TEXT and _is_a_list(path, kind, language)):
        return Destination.DICTIONARY
    if kind.family in ("text", "document"):
        return Destination.READ
    raise refusal(shown_name(path), kind, "a lesson, a word list, a text or a recording")


def _is_a_list(path: Path, kind: Kind, language: Language) -> bool:
    if kind is Kind.TEXT and path.suffix.lower() in _TABLES:
        return True
    try:
        return is_word_list(language, read_sheet(path))
    except StemwiseError:
        return False  # Read gives the reason
