"""What LibreOffice's texts and spreadsheets share. Footnotes, comments and deleted text are left out."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from stemwise.formats import safe_xml
from stemwise.formats.archive import OFFICE_FILE, zip_of
from stemwise.formats.documents.model import Document, Table, lines_of, of_blocks

_UNREAD = frozenset({"note", "annotation", "tracked-changes", "ruby-text", "desc", "title", "number", "binary-data"})
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_FRAMES = ("frame", "custom-shape")
_WIDEST = 100


def content_of(data: bytes, name: str) -> bytes:
    """A "flat" file is the XML itself."""
    return zip_of(data, name).read("content.xml", OFFICE_FILE.size) or b"" if data.startswith(b"PK") else data


def read_odt(data: bytes, name: str) -> Document:
    body = safe_xml.parse(content_of(data, name), name).find("body")
    return of_blocks(() if body is None else _blocks(body))


def cells_of(row: Element, repeat_text: bool = True) -> list[str]:
    cells: list[str] = []
    for cell in row:
        inside = (block for child in cell if child.tag not in _FRAMES for block in _blocks(child))
        text = "\n".join(line for block in inside for line in lines_of(block)).strip()
        repeats = safe_xml.number(cell, "number-columns-repeated", 1, _WIDEST)
        cells += [text if repeat_text or at == 0 else "" for at in range(repeats)]
        if len(cells) >= _WIDEST:
            break
    return cells[:_WIDEST]


def _blocks(element: Element) -> Iterator[str | Table]:
    if element.tag in ("p", "h"):
        yield "".join(_characters(element))
        for frame in _nearest(element, _FRAMES):
            yield from _blocks(frame)
    elif element.tag == "table":
        # Only spreadsheets repeat text. In tables within tables, a few lines could make gigabytes of it.
        yield [cells_of(row, repeat_text=False) for row in _nearest(element, ("table-row",))]
    elif element.tag not in _UNREAD and element.get("display") != "none":
        for child in element:
            yield from _blocks(child)


def _nearest(element: Element, tags: tuple[str, ...]) -> Iterator[Element]:
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNREAD:
            yield from _nearest(child, tags)


def _characters(element: Element) -> Iterator[str]:
    yield (element.text or "").replace("\n", " ")
    for child in element:
        if child.tag == "s":
            yield " " * safe_xml.number(child, "c", 1, 20)
        elif child.tag in _CHARACTERS:
            yield _CHARACTERS[child.tag]
        elif child.tag not in _UNREAD and child.tag not in _FRAMES:
            yield from _characters(child)
        yield (child.tail or "").replace("\n", " ")
