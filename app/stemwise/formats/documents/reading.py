"""Opening a text. Its content says what kind of file it is, whatever its name."""

from dataclasses import replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.documents import docx, elan, opendocument, rtf
from stemwise.formats.documents.model import Document, of_blocks, of_plain_text
from stemwise.formats.encodings import to_text
from stemwise.formats.files import MEGABYTE, read_bytes, shown_name
from stemwise.formats.kinds import Kind, refusal
from stemwise.formats.sniffing import kind_of, kind_of_bytes

LARGEST_DOCUMENT = 50 * MEGABYTE  # most of it pictures


def read_document(path: Path, encoding: str = "") -> Document:
    if path.is_file():
        _require_a_text(kind_of(path), shown_name(path))  # before its size can be held against it
    return document_of(read_bytes(path, LARGEST_DOCUMENT), shown_name(path), encoding)


def document_of(data: bytes, name: str, encoding: str = "") -> Document:
    kind = kind_of_bytes(data)
    _require_a_text(kind, name)
    if kind in _READERS:
        return _READERS[kind](data, name)
    decoded = to_text(data, name, encoding)
    return of_plain_text(decoded.text, decoded.notice)


def _require_a_text(kind: Kind, name: str) -> None:
    if kind is not Kind.TEXT and kind not in _READERS:
        raise refusal(name, kind, "a text")


def _read_pdf(data: bytes, name: str) -> Document:
    from stemwise.formats.documents.pdf import read_pdf  # PDFium is slow to load

    return read_pdf(data, name)


def _read_transcript(data: bytes, name: str) -> Document:
    transcript = elan.read_elan(data, name)
    if not transcript.utterances:
        raise StemwiseError(f"{name} is an ELAN transcript in which nothing is written yet.")
    document = of_blocks(each.text for each in transcript.utterances)
    read = ", ".join(tier.name for tier in transcript.tiers if tier.role == "speech")
    left = ", ".join(tier.name for tier in transcript.tiers if tier.role != "speech" and tier.annotations)
    notice = f"Tiers read as speech: {read}. Taken as translations or notes: {left}."
    return replace(document, notice=notice) if left else document


_READERS = {
    Kind.DOCX: docx.read_docx,
    Kind.ODT: opendocument.read_odt,
    Kind.RTF: rtf.read_rtf,
    Kind.PDF: _read_pdf,
    Kind.ELAN: _read_transcript,
}
