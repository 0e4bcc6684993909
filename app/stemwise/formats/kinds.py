"""The kinds of file that people hand to Stemwise, what each is called, and what to do with one in the wrong place."""

from enum import Enum
from typing import Literal

from stemwise.errors import StemwiseError

Family = Literal["text", "document", "wordlist", "sound", "picture", "archive", "stemwise", "other"]

_AS_DOCX = "Open it in its own program, and save or export it as .docx."
_AS_XLSX = "Open it in its own program, and save or export it as .xlsx."
_COPY_OUT = "Copy its words into a document or a spreadsheet."
_UNPACK = "Unpack it, and choose what is inside."
_AS_LIFT = "Open it in FieldWorks, and export the lexicon as LIFT."
_AS_SOUND = "Convert its sound to WAV, MP3, M4A, Ogg or FLAC."
_OPEN = "Open it with File > Open."
_USUAL_PLACE: dict[Family, str] = {
    "document": "Open it in Read.",
    "wordlist": "Import it in Dictionary.",
    "sound": "Add it to the library.",
    "picture": "Stemwise cannot read words from a picture: type them, or use a program that recognises text (OCR).",
    "archive": _UNPACK,
    "stemwise": _OPEN,
}


class Kind(Enum):
    TEXT = "plain text", "text"

    DOCX = "a Word document", "document"
    ODT = "an OpenDocument text", "document"
    RTF = "a rich-text (RTF) file", "document"
    PDF = "a PDF file", "document"
    ELAN = "an ELAN transcript", "document"

    XLSX = "an Excel workbook", "wordlist"
    XLS = "an Excel 97–2003 workbook", "wordlist"
    ODS = "an OpenDocument spreadsheet", "wordlist"
    TOOLBOX = "a Toolbox (SFM) file", "wordlist"
    LIFT = "a LIFT dictionary", "wordlist"
    LEXC = "a lexc lexicon", "wordlist"
    ANKI_TEXT = "Anki’s notes in plain text", "wordlist"
    ANKI_DECK = "an Anki deck", "wordlist"

    WAV = "a WAV recording", "sound"
    MP3 = "an MP3 recording", "sound"
    M4A = "an M4A recording", "sound"
    OGG = "an Ogg recording", "sound"
    FLAC = "a FLAC recording", "sound"
    PNG = "a PNG picture", "picture"
    JPEG = "a JPEG picture", "picture"
    OTHER_PICTURE = "a picture", "picture"

    FOLDER = "a folder", "archive", "Choose a file inside it."
    ZIP = "a zip archive", "archive"
    TAR = "a tar archive", "archive"

    LESSON = "a Stemwise lesson", "stemwise"
    PACKAGE = "a shared Stemwise lesson or course", "stemwise"
    CLASS_PACK = "a Stemwise class pack", "stemwise"
    CORRECTIONS = "a file of Stemwise corrections", "stemwise"
    PROGRESS = "a learner’s Stemwise progress", "stemwise", "Open its folder in Teach, under Class."
    BACKUP = "a Stemwise backup", "stemwise", "Use File > Restore from a backup."

    NEWER = "a file from a newer Stemwise", "other", "Update Stemwise to open it."
    DOC = "a Word 97–2003 document", "other", _AS_DOCX
    WORD_XML = "a Word XML document", "other", _AS_DOCX
    WORDPERFECT = "a WordPerfect document", "other", _AS_DOCX
    OLD_OFFICE = "an old Microsoft Office file", "other", "Open it in its own program, and save it as .docx or .xlsx."
    LOCKED = "an office file with a password", "other", "Save a copy without the password."
    IWORK = "a Pages, Numbers or Keynote file", "other", "Open it there, and use File > Export To > Word or Excel."
    XLSB = "a binary Excel workbook (.xlsb)", "other", _AS_XLSX
    EXCEL_XML = "an Excel 2003 XML spreadsheet", "other", _AS_XLSX
    GOOGLE = "a link to a Google document", "other", "Open it in a browser, and download it as .docx or .xlsx."
    SLIDES = "a slide show", "other", "Export it as PDF, or copy its words into a document."
    DRAWING = "an OpenDocument drawing or database", "other", _COPY_OUT
    EPUB = "an e-book (EPUB)", "other", _COPY_OUT
    FIELDWORKS = "a FieldWorks project or backup", "other", _AS_LIFT
    FLEXTEXT = "a FieldWorks interlinear text", "other", "Import it into ELAN and save it, or export it as a document."
    LIFT_RANGES = "the list of labels that goes with a LIFT dictionary", "other", "Choose the .lift file beside it."
    TEXTGRID = "a Praat TextGrid", "other", "Import it into ELAN, and save it as .eaf."
    HTML = "a web page", "other", "Open it in a browser, and copy its words into a document or a spreadsheet."
    XML = "an XML file of a kind that Stemwise does not read", "other", "Export it as CSV, LIFT or plain text."
    JSON = "a JSON file", "other", "Export it as CSV or plain text."
    TEX = "a LaTeX document", "other", "Choose the PDF that it makes."
    POSTSCRIPT = "a PostScript file", "other", "Convert it to PDF."
    DATABASE = "another program’s database", "other", "Export its words as CSV."
    OTHER_SOUND = "a recording in a format that Stemwise does not play", "other", _AS_SOUND
    VIDEO = "a video", "other", _AS_SOUND
    OTHER_ARCHIVE = "a compressed file (7z, RAR, gzip, bzip2 or xz)", "other", _UNPACK
    MAC_NOTE = "a Mac’s hidden note about another file", "other", "Choose the file whose name has no “._” before it."
    SHORTCUT = "a shortcut to another file", "other", "Choose that file itself."
    PROGRAM = "a program", "other", "Choose another file."
    BROKEN_ZIP = "a zip archive or office file that is damaged or was only partly copied", "other", "Ask for it again."

    def __init__(self, title: str, family: Family, advice: str = "") -> None:
        self.title, self.family, self._advice = title, family, advice

    @property
    def advice(self) -> str:
        return self._advice or _USUAL_PLACE.get(self.family, "")


def refusal(name: str, kind: Kind, wanted: str, for_documents: str = "") -> StemwiseError:
    """`wanted` is such as "a word list". `for_documents` is better advice for a file of words that can be converted."""
    if kind is Kind.BROKEN_ZIP:
        return StemwiseError(f"{name} is {kind.title}. {kind.advice}")
    advice = for_documents if for_documents and kind.family in ("document", "wordlist") else kind.advice
    return StemwiseError(f"{name} is {kind.title}, not {wanted}. {advice}".strip())
