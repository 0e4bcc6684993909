"""Opening a word list. Its content says what kind of file it is, whatever its name."""

from dataclasses import replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats import textfile
from stemwise.formats.wordlists import delimited, lexc
from stemwise.formats.wordlists.sheet import LARGEST_FILE, MOST_ROWS, Sheet


def read_sheet(path: Path, encoding: str = "", tab: str = "") -> Sheet:
    data = textfile.read_bytes(path, LARGEST_FILE)
    name = path.name.encode("utf-8", "replace").decode()
    if data.startswith(b"PK\x03\x04"):
        from stemwise.formats.wordlists.workbook import read_workbook

        sheet = read_workbook(data, name, tab)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise StemwiseError(f"{name} is an old or password-protected office file: save it as .xlsx or CSV.")
    elif path.suffix.lower() == ".xlsx":
        raise StemwiseError(f"{name} is not an Excel workbook, or is damaged: save it again as .xlsx or CSV.")
    else:
        decoded = textfile.decode(data, name, encoding)
        if decoded.text.count("\n") > MOST_ROWS:
            raise StemwiseError(f"{name} has more than {MOST_ROWS:,} lines: split it.")
        if decoded.text.lstrip()[:9].lower().startswith(("<?xml", "<!doctype", "<html", '{"', '[{"', "{\n", "[\n")):
            raise StemwiseError(f"{name} is a web page, XML or JSON, not a table: save it as CSV or .xlsx.")
        is_lexc = path.suffix.lower() == ".lexc" or lexc.looks_like_lexc(decoded.text)
        sheet = (lexc.read_lexc if is_lexc else delimited.read_delimited)(decoded.text, name)
        sheet = replace(sheet, notices=(decoded.notice,) if decoded.notice else ())
    if not sheet.rows:
        raise StemwiseError(f"{name} has no words in it.")
    return sheet
