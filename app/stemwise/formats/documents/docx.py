"""Word documents: the body as it reads with tracked changes accepted. Headers, footnotes and comments are left out."""

import re
from collections.abc import Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element

from stemwise.formats import safe_xml
from stemwise.formats.archive import OFFICE_FILE, zip_of
from stemwise.formats.documents.model import Document, Table, lines_of, of_blocks

# Properties hold tab stops; a fallback repeats a text box for older programs; `rt` is a guide above a word.
_UNREAD = frozenset({"del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback", "rt"})
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WIDEST = 63  # Word's own limit on columns


def read_docx(data: bytes, name: str) -> Document:
    archive = zip_of(data, name)
    part = next((each for each in archive.names() if re.fullmatch(r"word/document\d*\.xml", each)), "")
    blocks: list[str | Table] = []
    underlined = ""
    for element in safe_xml.elements(archive.read(part, OFFICE_FILE.size) or b"", name, ("p", "tbl")):
        blocks += _blocks(element)
        underlined = underlined or _underlined_letter(element)
    notice = (
        f"{name} underlines single letters inside words, such as “{underlined}”. Underlining is not read: "
        "if it is part of the spelling, type the marked letters instead."
    )
    return of_blocks(blocks, notice if underlined else "")


def _blocks(element: Element) -> Iterator[str | Table]:
    if element.tag == "p":
        yield "".join(_characters(element))
        for box in _nearest(element, "txbxContent"):
            yield from _blocks(box)
    elif element.tag == "tbl":
        yield [_cells(row) for row in _nearest(element, "tr") if row.find("trPr/del") is None]
    elif element.tag not in _UNREAD:
        for child in element:
            yield from _blocks(child)


def _cells(row: Element) -> list[str]:
    cells = [""] * safe_xml.number(row.find("trPr/gridBefore"), "val", 0, _WIDEST)
    for cell in _nearest(row, "tc"):
        cells.append("\n".join(line for block in _blocks(cell) for line in lines_of(block)).strip())
        cells += [""] * (safe_xml.number(cell.find("tcPr/gridSpan"), "val", 1, _WIDEST) - 1)
    return cells


def _nearest(element: Element, tag: str) -> Iterator[Element]:
    for child in element:
        if child.tag == tag:
            yield child
        elif child.tag not in _UNREAD:
            yield from _nearest(child, tag)


def _characters(element: Element) -> Iterator[str]:
    for child in element:
        if child.tag == "t":
            yield child.text or ""
        elif child.tag in _CHARACTERS:
            yield _CHARACTERS[child.tag]
        elif child.tag == "sym":
            yield _symbol(child.get("char", ""))
        elif child.tag not in _UNREAD and child.tag != "txbxContent" and not _is_on(child, "vanish"):
            yield from _characters(child)


def _symbol(code: str) -> str:
    """From F000 on, the code means something only in its own font, so the letter is marked as lost."""
    return chr(int(code, 16)) if re.fullmatch("(?!000|001)[0-9A-Ca-c][0-9A-Fa-f]{3}", code) else "\ufffd"


def _is_on(run: Element, setting: str) -> bool:
    found = run.find(f"rPr/{setting}") if run.tag == "r" else None
    return found is not None and found.get("val") not in ("0", "false", "off", "none")


def _underlined_letter(element: Element) -> str:
    for paragraph in element.iter("p"):
        runs = [("".join(_characters(run)), _is_on(run, "u")) for run in paragraph.findall("r")]
        for (text, is_underlined), (after, is_too) in pairwise(runs):
            if is_underlined and not is_too and len(text) == 1 and (text + after[:1]).isalpha() and after:
                return text
    return ""
