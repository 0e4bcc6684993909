"""Rich text, as WordPad, TextEdit and Word save it."""

import re
from collections.abc import Iterator

from stemwise.errors import StemwiseError
from stemwise.formats.documents.model import Document, Table, of_blocks

_CELL, _ROW = "\ufdd0", "\ufdd1"  # not characters, so no text holds them
_MARKS = {"cell": f"\\u{ord(_CELL)}\\'3f", "row": f"\\u{ord(_ROW)}\\'3f"}


def read_rtf(data: bytes, name: str) -> Document:
    from striprtf.striprtf import rtf_to_text

    source = re.sub(r"[\x80-\xff]", lambda raw: f"\\'{ord(raw[0]):x}", data[data.find(b"{") :].decode("latin-1"))
    bare = re.sub(r"\\.", "", source, flags=re.DOTALL)
    if bare.count("{") > bare.count("}") and "\\bin" not in source:
        raise StemwiseError(f"{name} is damaged or was only partly copied. Ask for it again.")
    # The library would end cells with a bar, which a text may hold too, and would add each link's address.
    source = re.sub(r"\\\\|\\(cell|row)\b ?", lambda m: f"{{\\uc1{_MARKS[m[1]]}}}" if m[1] else m[0], source)
    source = re.sub(r"(\\fldinst[^\"]{0,200})HYPERLINK", r"\1", source)
    try:
        text = rtf_to_text(source, "mac_roman" if "\\mac\\" in source[:20] else "cp1252", "replace")  # type: ignore[no-untyped-call]
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        raise StemwiseError(f"{name} is rich text that Stemwise cannot follow: save it as .docx.") from error
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return of_blocks(_blocks(re.sub("[\r\u2028\u2029]", "\n", text.replace("\0", ""))))


def _blocks(text: str) -> Iterator[str | Table]:
    *rows, rest = text.split(_ROW)
    table: Table = []
    for row in rows:
        first, *others = row.removesuffix(_CELL).split(_CELL)
        *before, first = first.split("\n")
        if before and table:
            yield table
            table = []
        yield from before
        table.append([cell.strip() for cell in (first, *others)])
    if table:
        yield table
    yield from rest.replace(_CELL, "\t").split("\n")
