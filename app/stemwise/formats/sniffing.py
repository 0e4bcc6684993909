"""Telling a file's kind from its content. Its name is never asked."""

import io
import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from stemwise.errors import StemwiseError
from stemwise.formats.encodings import peek
from stemwise.formats.files import MEGABYTE, cannot_read, open_to_read
from stemwise.formats.kinds import Kind

_START = MEGABYTE // 4  # a lexc file may declare thousands of symbols before its first lexicon
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
# The first that matches wins. Where a start could be an ordinary word, the bytes after it are asked for too.
_SIGNATURES = (
    (Kind.PDF, rb"(\xef\xbb\xbf)?\s*%PDF-"),
    (Kind.RTF, rb"(\xef\xbb\xbf)?\s*\{\\rtf"),
    (Kind.WAV, rb"(RIFF|RF64)....WAVE"),
    (Kind.MP3, rb"ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb]"),
    (Kind.OTHER_PICTURE, rb"\0...ftyp(hei|mif|avif)|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|BM....\0\0\0\0"),
    (Kind.M4A, rb"\0...ftypM4[AB]"),
    (Kind.VIDEO, rb"\0...(ftyp|moov)|RIFF....AVI |\x1aE\xdf\xa3|\0\0\x01[\xba\xb3]|OggS.{24}\x80theora"),
    (Kind.OGG, rb"OggS\0"),
    (Kind.FLAC, rb"fLaC[\0\x80]"),
    (Kind.OTHER_SOUND, rb"FORM....AIF|#!AMR|caff\0|0&\xb2u|\xff[\xf1\xf9]|MThd\0"),
    (Kind.PNG, rb"\x89PNG"),
    (Kind.JPEG, rb"\xff\xd8\xff"),
    (Kind.TAR, rb".{257}ustar(\0|  \0)"),
    (Kind.OTHER_ARCHIVE, rb"7z\xbc\xaf|Rar!\x1a|\x1f\x8b|BZh\d1AY&|\xfd7zXZ|\(\xb5/\xfd"),
    (Kind.BACKUP, rb"SQLite format 3\0.{52}STEM"),
    (Kind.DATABASE, rb"SQLite format 3\0|\0\x01\0\0Standard (Jet|ACE)"),
    (Kind.WORDPERFECT, rb"\xffWPC"),
    (Kind.POSTSCRIPT, rb"%!PS"),
    (Kind.MAC_NOTE, rb"\0\x05\x16\x07|\0\0\0\x01Bud1"),
    (Kind.SHORTCUT, rb"L\0\0\0\x01\x14\x02\0|book\0\0\0\0mark|\[InternetShortcut\]"),
    (Kind.PROGRAM, rb"MZ.\0|\x7fELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe"),
)
_OLD_OFFICE_STREAMS = (
    (Kind.LOCKED, "EncryptedPackage"),
    (Kind.DOC, "WordDocument"),
    (Kind.SLIDES, "PowerPoint Document"),
    (Kind.XLS, "Workbook"),
    (Kind.XLS, "Book"),
)
_ZIP_MEMBERS = (
    (Kind.DOCX, r"word/document\d*\.xml"),
    (Kind.XLSX, r"xl/workbook\d*\.xml"),
    (Kind.XLSB, r"xl/workbook\.bin"),
    (Kind.SLIDES, r"ppt/presentation\.xml"),
    (Kind.ANKI_DECK, r"collection\.anki2(1b?)?"),
    (Kind.IWORK, r"([^/]+/)?Index(/Document\.iwa|\.zip)"),
    (Kind.FIELDWORKS, r"[^/]+\.fwdata"),
)
_MEDIA_TYPES = (
    (Kind.ODT, "opendocument.text"),
    (Kind.ODS, "opendocument.spreadsheet"),
    (Kind.SLIDES, "opendocument.presentation"),
    (Kind.DRAWING, "opendocument."),
    (Kind.EPUB, "epub"),
)
_RECORDS = {
    "lessons": Kind.PACKAGE,
    "pack": Kind.CLASS_PACK,
    "corrections": Kind.CORRECTIONS,
    "progress": Kind.PROGRESS,
}
_XML_ROOTS = {
    "annotation_document": Kind.ELAN,
    "lift": Kind.LIFT,
    "lift-ranges": Kind.LIFT_RANGES,
    "languageproject": Kind.FIELDWORKS,
    "workbook": Kind.EXCEL_XML,
    "worddocument": Kind.WORD_XML,
    "package": Kind.WORD_XML,
    "svg": Kind.OTHER_PICTURE,
    **dict.fromkeys(("html", "head", "meta", "body", "table"), Kind.HTML),
}
_TEXTS = (
    (Kind.GOOGLE, r'\A\s*\{[^{}]*"doc_id"\s*:'),
    (Kind.JSON, r'\A\s*(\[\s*)*\{\s*"[^"\n]*"\s*:|\A\s*\[\s*\[\s*"|\A\s*\[\s*"[^"\n]*"\s*,'),
    (Kind.HTML, r"\AMIME-Version:"),
    (Kind.TEXTGRID, r'\AFile type = "ooTextFile'),
    (Kind.TEX, r"^\\(documentclass|begin\{document\})"),
    (Kind.ANKI_TEXT, r"\A#(separator|html|columns|notetype|deck|tags|guid)( column)?:"),
    (Kind.LEXC, r"^[ \t]*LEXICON[ \t]+\S+[ \t]*(!.*)?$(?=[^;]{0,20000};)"),
)


def kind_of(path: Path) -> Kind:
    """Reads little more than the start, and uses it up if the path is a pipe."""
    if path.is_dir():
        return Kind.FOLDER
    with open_to_read(path) as file:
        try:
            return _kind(file) if file.seekable() else kind_of_bytes(file.read(_START))
        except OSError as error:
            raise cannot_read(path, error) from error


def kind_of_bytes(data: bytes) -> Kind:
    return _kind(io.BytesIO(data))


def binary_kind(data: bytes) -> Kind | None:
    """Nothing for what can be read as text, such as a lesson or XML."""
    return _binary_kind(data[:_START], io.BytesIO(data))


def _kind(file: BinaryIO) -> Kind:
    start = file.read(_START)
    return _binary_kind(start, file) or _text_kind(peek(start))


def _binary_kind(start: bytes, file: BinaryIO) -> Kind | None:
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zip_kind(file)
    if start.startswith(_OLD_OFFICE):
        return _old_office_kind(start + file.read(50 * MEGABYTE))
    if start.startswith(b"\x1f\x8b"):
        with suppress(zlib.error):
            if zlib.decompressobj(wbits=31).decompress(start, 512)[257:262] == b"ustar":
                return Kind.TAR
    kind = next((kind for kind, pattern in _SIGNATURES if re.match(pattern, start, re.DOTALL)), None)
    if kind is Kind.VIDEO and start[4:8] == b"ftyp":
        # Phones label a voice memo as they do a film. The list of tracks is at one end or the other.
        file.seek(max(0, file.seek(0, 2) - 4 * MEGABYTE))
        tracks = re.findall(rb"hdlr.{8}(soun|vide)", start + file.read(), re.DOTALL)
        return Kind.M4A if set(tracks) == {b"soun"} else kind
    return kind


def _old_office_kind(data: bytes) -> Kind:
    named = (kind for kind, stream in _OLD_OFFICE_STREAMS if f"{stream}\0".encode("utf-16-le") in data)
    return next(named, Kind.OLD_OFFICE)


def _zip_kind(file: BinaryIO) -> Kind:
    from stemwise.formats.archive import DamagedArchive, Limits, Zip

    try:
        archive = Zip(file, "", Limits(size=1 << 60, members=200_000))
        names = archive.names()
        if "package.json" in names and (own := _record_kind(peek(archive.start_of("package.json", 200)))):
            return own
        if "mimetype" in names and (kind := _by_media_type(peek(archive.start_of("mimetype", 200)))):
            is_locked = b"encryption-data" in archive.start_of("META-INF/manifest.xml", _START)
            return Kind.LOCKED if is_locked else kind
    except DamagedArchive:
        return Kind.BROKEN_ZIP
    except StemwiseError:
        return Kind.ZIP  # too large, or with a password: opening it says which
    listed = "\n".join(names)
    return next((kind for kind, pattern in _ZIP_MEMBERS if re.search(f"^{pattern}$", listed, re.MULTILINE)), Kind.ZIP)


def _by_media_type(text: str) -> Kind | None:
    return next((kind for kind, part in _MEDIA_TYPES if part in text), None)


def _record_kind(text: str) -> Kind | None:
    match = re.match(r'\s*\{[^{}]*?"stemwise"\s*:\s*"([^"]*)"', text)
    return _RECORDS.get(match[1], Kind.NEWER) if match else None


def _text_kind(text: str) -> Kind:
    if kind := _record_kind(text) or _markup_kind(text):
        return kind
    if len(set(re.findall(r"^[ \t]*(format|id|language|title)[ \t]*:", text[:2000].lower(), re.MULTILINE))) > 2:
        return Kind.LESSON
    if re.search(r"^[ \t]*==+ *(explanation|practice|new words) *==", text, re.MULTILINE | re.IGNORECASE):
        return Kind.LESSON
    kind = next((kind for kind, pattern in _TEXTS if re.search(pattern, text, re.MULTILINE)), None)
    return kind or (Kind.TOOLBOX if _has_markers(text) else Kind.TEXT)


def _markup_kind(text: str) -> Kind | None:
    """A text may open with <laughs>, and a card with <div>, so a tag alone does not make XML."""
    prolog = re.match(r"\s*+((?:<\?.*?\?>\s*|<!--.*?-->\s*|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>\s*)*+)", text, re.S | re.I)
    root = re.match(r"<(?:[\w.-]+:)?([\w.-]+)([^>]*)", text[prolog.end() :]) if prolog else None
    if not (prolog and root):
        return Kind.XML if text.lstrip().startswith("<?xml") else None
    name = root[1].lower()
    if name == "document" and (kind := Kind.FLEXTEXT if "<interlinear-text" in text else _by_media_type(root[2])):
        return kind
    if name in _XML_ROOTS or "doctype html" in prolog[1].lower():
        return _XML_ROOTS.get(name, Kind.HTML)
    is_wrapped = re.search(rf"</{re.escape(root[1])}>\s*\Z", text) and text.count(f"</{root[1]}>") == 1
    return Kind.XML if prolog[1] or "xmlns" in root[2] or is_wrapped else None


def _has_markers(text: str) -> bool:
    """Long fields wrap, so not every line of a Toolbox file starts with a marker."""
    lines = [line.lstrip() for line in text[:20_000].split("\n") if line.strip()]
    marked = sum(bool(re.match(r"\\[\w+-]+(\s|$)", line)) for line in lines)
    return text.lstrip().startswith("\\_sh ") or (marked > 1 and 3 * marked > len(lines))
