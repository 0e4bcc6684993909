"""Opening a word list. Its content says what kind of file it is, whatever its name."""

from dataclasses import replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.archive import COLLECTION, open_archive, zip_of
from stemwise.formats.documents.reading import document_of
from stemwise.formats.encodings import to_text
from stemwise.formats.files import read_bytes, shown_name
from stemwise.formats.kinds import Kind, refusal
from stemwise.formats.sniffing import kind_of, kind_of_bytes
from stemwise.formats.wordlists import anki, cards, delimited, lexc, lift, quizlet, tables, toolbox, workbook
from stemwise.formats.wordlists.sheet import LARGEST_FILE, MOST_ROWS, Sheet, one_tab

_WORKBOOKS = {Kind.XLSX: workbook.read_xlsx, Kind.XLS: workbook.read_xls, Kind.ODS: workbook.read_ods}
_DOCUMENTS = (Kind.DOCX, Kind.ODT, Kind.RTF)
_TEXTS = {Kind.TOOLBOX: toolbox.read_toolbox, Kind.LEXC: lexc.read_lexc, Kind.ANKI_TEXT: cards.read_anki_text}


def read_sheet(path: Path, encoding: str = "", tab: str = "") -> Sheet:
    name = shown_name(path)
    if path.is_file():
        kind = kind_of(path)
        _require_a_list(kind, name)  # before its size can be held against it
        if kind is Kind.ANKI_DECK:  # its recordings may make it large, and stay unread
            with open_archive(path, COLLECTION) as archive:
                return anki.read_deck(archive, tab)
    return sheet_of(read_bytes(path, LARGEST_FILE), name, encoding, tab)


def sheet_of(data: bytes, name: str, encoding: str = "", tab: str = "") -> Sheet:
    kind = kind_of_bytes(data)
    _require_a_list(kind, name)
    if kind in _WORKBOOKS:
        sheet = one_tab(_WORKBOOKS[kind](data, name), name, tab)
    elif kind is Kind.ANKI_DECK:
        sheet = anki.read_deck(zip_of(data, name), tab)
    elif kind is Kind.LIFT:
        sheet = lift.read_lift(data, name)
    elif kind in _DOCUMENTS:
        sheet = tables.read_tables(document_of(data, name), name, tab)
    else:
        sheet = _read_text(data, name, encoding, kind)
    if not sheet.rows:
        raise StemwiseError(f"{name} has no words in it.")
    return sheet


def _require_a_list(kind: Kind, name: str) -> None:
    if kind is Kind.PDF:  # it does not say where a cell ends, and a guess would pair words with the wrong meanings
        raise refusal(
            name, kind, "a word list", "Import the file that it was made from, or copy it into a spreadsheet."
        )
    if kind.family not in ("text", "wordlist") and kind not in _DOCUMENTS:
        raise refusal(name, kind, "a word list")


def _read_text(data: bytes, name: str, encoding: str, kind: Kind) -> Sheet:
    decoded = to_text(data, name, encoding)
    if decoded.text.count("\n") > MOST_ROWS and kind is not Kind.TOOLBOX:
        raise StemwiseError(f"{name} has more than {MOST_ROWS:,} lines: split it.")
    if kind is Kind.TEXT and name.lower().endswith(".lexc"):  # a part of a lexicon, which shows no sign of it
        kind = Kind.LEXC
    if kind in _TEXTS:
        sheet = _TEXTS[kind](decoded.text, name)
    else:
        sheet = quizlet.read_run_together(decoded.text, name) or delimited.read_delimited(decoded.text, name)
        sheet = cards.as_cards(sheet) if cards.has_markup(decoded.text) else sheet
    return replace(sheet, notices=tuple(filter(None, (decoded.notice, *sheet.notices))), encoding=decoded.encoding)
