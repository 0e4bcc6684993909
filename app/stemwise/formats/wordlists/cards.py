"""Flashcards as rows: Anki's fields hold HTML, and name their sounds."""

import html
import re
from collections.abc import Sequence
from dataclasses import replace

from stemwise.formats.wordlists.delimited import read_delimited
from stemwise.formats.wordlists.sheet import MOST_COLUMNS, Example, Row, Sheet, Skipped, trimmed

_SOUND = re.compile(r"\[sound:([^\]\[]+)\]", re.IGNORECASE)
_TAGS = "a|b|i|u|em|strong|span|font|sub|sup|img|br|div|p|li|ul|ol|hr|ruby|table|tbody|tr|td|h[1-6]"
_MARKUP = re.compile(rf"\[sound:|</(?:{_TAGS})>|<(?:br|img|hr)\b[^<>]*>|&(?:nbsp|amp|quot|#x?\w+);", re.IGNORECASE)
_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "space": " ", "pipe": "|", "colon": ":"}
_EXAMPLE = re.compile("example|sentence", re.IGNORECASE)
_ITS_ENGLISH = re.compile("transl|english|meaning|gloss", re.IGNORECASE)


def has_markup(text: str) -> bool:
    """Before 2022, Anki's export had no header to know it by."""
    return bool(_MARKUP.search(text))


def read_anki_text(text: str, name: str) -> Sheet:
    lines = text.split("\n")
    settings: dict[str, str] = {}
    for index, line in enumerate(lines):
        if not (setting := re.fullmatch(r"#([a-z ]+):(.*)", line)):
            break
        settings[setting[1]], lines[index] = setting[2][:1] + setting[2][1:].rstrip("\t,;"), ""
    given = settings.get("separator", "")
    separator = _SEPARATORS.get(given.strip().lower(), given[:1])
    # A spreadsheet that saved the file again may have changed the separator, and left the header as it was.
    notes = [line for line in lines[:300] if line.strip()]
    is_used = 2 * sum(separator in line for line in notes) >= len(notes)
    sheet = read_delimited("\n".join(lines), name, separator if is_used else "")
    unread = {value.strip() for key, value in settings.items() if key.endswith(" column")}

    def fields(cells: list[str]) -> list[str]:
        return [cell for place, cell in enumerate(cells, 1) if str(place) not in unread]

    names = fields(settings["columns"].split(sheet.separator)) if "columns" in settings else []
    rows = [row._replace(cells=fields(row.cells)) for row in sheet.rows]
    return as_cards(replace(sheet, rows=[Row(0, names), *rows] if names else rows, has_header=bool(names)))


def as_cards(sheet: Sheet) -> Sheet:
    names = sheet.rows[0].cells if sheet.has_header else []
    rows, skipped = [], []
    seen: set[tuple[str, ...]] = set()
    for row in sheet.rows:
        if any(re.search(r"\{\{c\d+::|\[\.\.\.\]", cell) for cell in row.cells):
            skipped.append(Skipped(row.line, "it is a sentence with a gap, not a word", plain(row.cells[0])[:60]))
        elif len(row.cells) == 2 and tuple(row.cells[::-1]) in seen:
            skipped.append(Skipped(row.line, "it is an earlier card turned round", plain(row.cells[0])[:60]))
        else:
            seen.add(tuple(row.cells))
            rows.append(_card(row, names) if row.line else row)
    return replace(sheet, rows=[row for row in rows if row.cells], skipped=(*sheet.skipped, *skipped))


def plain(field: str) -> str:
    text = re.sub(r"<(style|script|rt)\b[^<>]*>[^<]*|\[\[type:[^\[\]]*\]\]", "", _SOUND.sub(" ", field), flags=re.I)
    text = re.sub(r"</?(?:br|div|p|li|hr|tr)\b[^<>]*>", "\n", text, flags=re.IGNORECASE)
    text = html.unescape(re.sub(r"<[/!]?[A-Za-z-][^<>]*>|&#\d{9,};?", "", text))
    return "; ".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))


def _card(row: Row, names: Sequence[str]) -> Row:
    fields = row.cells[:MOST_COLUMNS]
    cells = [plain(field) for field in fields]
    # The first field is what the card is about, even if it is called Sentence.
    of_example = [at for at, name in enumerate(names[: len(fields)]) if at and _EXAMPLE.search(name)]
    sounds = [[html.unescape(name) for name in _SOUND.findall(field)] for field in fields]
    text = next((cells[at] for at in of_example if cells[at] and not _ITS_ENGLISH.search(names[at])), "")
    english = next((cells[at] for at in of_example if _ITS_ENGLISH.search(names[at])), "")
    example = Example(text, english, tuple(name for at in of_example for name in sounds[at]))
    of_word = dict.fromkeys(name for at, each in enumerate(sounds) if at not in of_example for name in each)
    return Row(row.line, trimmed(cells), tuple(of_word), (example,) if text else ())
