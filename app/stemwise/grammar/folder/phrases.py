"""phrases/*.tsv: set phrases, and words with a meaning of their own."""

from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import files_in
from stemwise.grammar.folder.tables import number, read_rows
from stemwise.grammar.model import Phrase

_OPTIONAL = {"topics", "level", "analysis", "literally", "replies", "flags", "note", "source"}


def read_phrases(folder: Path) -> list[Phrase]:
    return [
        _phrase(place, row)
        for path in files_in(folder, "phrases/*.tsv")
        for place, row in read_rows(path, {"text", "english"}, _OPTIONAL)
    ]


def _phrase(place: str, row: dict[str, str]) -> Phrase:
    text, english, flags = row.get("text", ""), row.get("english", ""), row.get("flags", "")
    analyses = tuple(row.get("analysis", "").split())
    if not (text and english):
        raise StemwiseError(f"{place}: a phrase needs both 'text' and 'english'.")
    if flags not in ("", "uncertain"):
        raise StemwiseError(f"{place}: the flag {flags!r} is not 'uncertain'.")
    if analyses and len(analyses) != len(text.split()):
        raise StemwiseError(f"{place}: give one analysis for each word, and '-' for a word that has no parts.")
    return Phrase(
        text=text,
        english=english,
        topics=tuple(row.get("topics", "").split()),
        level=int(number(row.get("level", "3"), place)),
        analyses=analyses,
        literally=row.get("literally", ""),
        replies=tuple(filter(None, row.get("replies", "").split(" | "))),
        uncertain=bool(flags),
        note=row.get("note", ""),
        source=row.get("source", ""),
    )
