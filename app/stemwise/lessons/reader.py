"""From a lesson's text to a Lesson. Knows no grammar: `checker` finds unknown words."""

import re
import unicodedata
from dataclasses import fields
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE
from stemwise.formats.textfile import read_text
from stemwise.formats.typed_lists import without_bullet
from stemwise.lessons.model import (
    FORMAT,
    ICONS,
    Attachment,
    Fault,
    Lesson,
    Letter,
    NewWord,
    Passage,
    Practice,
    Said,
    Sentence,
)
from stemwise.lessons.passages import read_passage, read_said
from stemwise.lessons.syntax import likely_fix, split_fields, split_list, with_plain_hyphens
from stemwise.lessons.versions import NEW_SECTIONS, format_of

LARGEST_LESSON = MEGABYTE  # a long lesson has about 5 kB
ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,79}")
SECTION = re.compile(r"\s*==+([^=]+)==+\s*")
_SECTIONS = ("Explanation", "Practice", "Sentences", "New words", "Media", "Struck out", *NEW_SECTIONS)
_PASSAGES = ("Dialogue", "Text")  # kept in one list, in their order, each with its name as its first line
_REQUIRED = ("format", "id", "language", "title")
_HEADING_KEYS = (*_REQUIRED, "summary", "author", "revision", "unit", "goal", "icon")
_PRACTICE_KEYS = tuple(field.name.replace("_", " ") for field in fields(Practice))
_GAP = re.compile(r"([^\[\]]*)\[([^\[\]]*)\]([^\[\]]*)")
_LINE_END = re.compile("\r\n|[\r\n\v\u2028\u2029]")  # with Word's Shift+Enter
_UNSEEN = re.compile("[\x00-\x08\x0c\x0e-\x1d\x1f\x7f-\x9f\xad\u200b\ufeff]")  # with its page breaks and soft hyphens
_MOST_FAULTS = 100

_Lines = list[tuple[int, str]]


def read_lesson(path: Path) -> Lesson:
    return parse_lesson(read_lesson_text(path), str(path))


def read_lesson_text(path: Path) -> str:
    return read_text(path, LARGEST_LESSON).text


def parse_lesson(text: str, source: str = "lesson") -> Lesson:
    """Raises the first fault."""
    lesson, faults = parse_with_faults(text)
    if faults:
        raise StemwiseError(faults[0].at(source))
    return lesson


def parse_with_faults(text: str) -> tuple[Lesson, list[Fault]]:
    """As much of the lesson as can be read, and what is wrong with the rest."""
    reader = _Reader()
    return reader.read(text), sorted(reader.faults, key=lambda fault: fault.line)


def parse_sentence(text: str, english: str = "") -> Sentence:
    match = _GAP.fullmatch(text.strip())
    answers = tuple(filter(None, map(str.strip, match[2].split("/")))) if match else ()
    if not (match and answers):
        raise StemwiseError("Put square brackets round the one word to fill in, like [this].")
    return Sentence(match[1], answers, match[3], english.strip())


class _Reader:
    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self._lines: dict[tuple[str, str], int] = {}

    def read(self, text: str) -> Lesson:
        if text.startswith("{\\rtf"):
            self._fault(1, "This is a rich-text file. Save it again as plain text (.txt).")
            return Lesson("", "", "")
        sections = self._sections(text)
        heading = self._heading(sections[""][0])
        version = heading.get("format", str(FORMAT))
        if version not in map(str, range(1, FORMAT + 1)):  # its other faults would only mislead
            self.faults.clear()
            message = f"This Stemwise reads “format: 1” to “format: {FORMAT}”. A higher number needs a newer Stemwise."
            self._fault(self._lines["heading", "format"], message)
            return Lesson("", "", "")
        lesson = self._lesson(heading, sections, int(version))
        if format_of(lesson) > int(version):
            message = f"This lesson uses something that format {version} lacks. Write “format: {format_of(lesson)}”."
            self._fault(self._lines["heading", "format"], message)
        return lesson

    def _lesson(self, heading: dict[str, str], sections: dict[str, list[_Lines]], version: int) -> Lesson:
        def rows(name: str) -> _Lines:
            return [line for section in sections.get(name, ()) for line in _without_comments(section)]

        # In format 1, a sentence with no gap is one whose author forgot the brackets.
        whole = [row for row in rows("Sentences") if version > 1 and not re.search(r"[\[\]]", split_fields(row[1])[0])]
        return Lesson(
            id=heading.get("id", ""),
            language=heading.get("language", "").lower(),
            title=heading.get("title", ""),
            summary=heading.get("summary", ""),
            author=heading.get("author", ""),
            revision=int(heading.get("revision", 1)),
            explanation=self._explanation([line for section in sections.get("Explanation", ()) for line in section]),
            practice=tuple(map(self._practice, sections.get("Practice", ()))),
            sentences=self._sentences(sorted(set(rows("Sentences")) - set(whole))),
            new_words=tuple(
                NewWord(*row) for row in self._table(rows("New words"), "new word", "WORD | noun | MEANING", 3, 6)
            ),
            media=tuple(Attachment(*row) for row in self._table(rows("Media"), "media", "WORD | FILE", 2, 2)),
            struck=tuple(_unescaped(line) for _, line in rows("Struck out")),
            unit=heading.get("unit", ""),
            goal=re.sub(r"(?i)^you can (now )?", "", heading.get("goal", "")).rstrip("."),
            icon=heading.get("icon", "").lower(),
            letters=tuple(
                Letter(*row) for row in self._table(rows("Letters"), "letter", "LETTER | SOUND | WORD", 2, 3)
            ),
            phrases=self._said(rows("Phrases")),
            whole_sentences=self._said(whole),
            passages=tuple(filter(None, map(self._passage, sections.get("Dialogue", ())))),
            lines=self._lines,
        )

    def _fault(self, line: int, message: str) -> None:
        if len(self.faults) < _MOST_FAULTS:
            self.faults.append(Fault(line, message.strip()))

    def _unknown(self, line: int, what: str, given: str, known: tuple[str, ...]) -> None:
        if len(self.faults) < _MOST_FAULTS:
            fix = likely_fix(given, known, f"Choose from: {', '.join(known)}.")
            self._fault(line, f"There is no {what} “{given[:80]}”. {fix}")

    def _sections(self, text: str) -> dict[str, list[_Lines]]:
        current: _Lines = []
        sections = {"": [current]}
        text = unicodedata.normalize("NFC", _UNSEEN.sub("", text))
        for number, line in enumerate(_LINE_END.split(text), 1):
            if not (match := SECTION.fullmatch(line)):
                current.append((number, line))
                continue
            current = []
            if (name := " ".join(match[1].split()).rstrip(" :").capitalize()) in _SECTIONS:
                current += [(number, name)] if name in _PASSAGES else []
                sections.setdefault("Dialogue" if name in _PASSAGES else name, []).append(current)
            else:
                self._unknown(number, "section", match[1].strip(), _SECTIONS)
        return sections

    def _settings(self, lines: _Lines, keys: tuple[str, ...]) -> list[tuple[int, str, str]]:
        """`key: value` lines. An indented or bulleted line that names no key goes on from the one before."""
        settings, key = [], ""
        for number, line in _without_comments(lines):
            given, colon, value = line.partition(":")
            name = " ".join(given.lower().replace("-", " ").split())
            if colon and name in keys:
                key = name
                settings.append((number, key, value.strip()))
            elif key and (line[0].isspace() or without_bullet(line) != line):
                settings.append((number, key, without_bullet(line).strip()))
            elif line.startswith("="):
                self._fault(number, f"Write a section’s name between two pairs of signs: == {line.strip('= ')[:80]} ==")
            elif colon:
                self._unknown(number, "key", given.strip(), keys)
            else:
                self._fault(number, "Start this line with a key and a colon, or indent it to go on from the last.")
        return settings

    def _heading(self, lines: _Lines) -> dict[str, str]:
        words: dict[str, list[str]] = {}
        for number, key, value in self._settings(lines, _HEADING_KEYS):
            words.setdefault(key, []).extend(value.split())
            self._lines.setdefault(("heading", key), number)
        heading = {key: " ".join(value) for key, value in words.items()}
        if not heading:
            self.faults.clear()
            self._fault(1, f"This is not a lesson: a lesson starts with “format: 1” or “format: {FORMAT}”.")
            return heading
        if "id" in heading:
            heading["id"] = with_plain_hyphens(heading["id"])
        misspelt = " ".join(fault.message for fault in self.faults)
        for key in _REQUIRED:
            if not heading.get(key) and f"Did you mean “{key}”" not in misspelt:
                self._fault(self._lines.get(("heading", key), 1), f"The heading needs a line “{key}: …”.")
        if heading.get("id") and not ID.fullmatch(heading["id"]):
            self._fault(self._lines["heading", "id"], "An id has up to 80 letters a-z, digits and hyphens.")
        if not re.fullmatch(r"[0-9]{1,9}", heading.get("revision", "1")):
            self._fault(self._lines["heading", "revision"], "The revision must be a whole number, such as 1.")
            del heading["revision"]
        if heading.get("icon") and heading["icon"].lower() not in ICONS:
            self._unknown(self._lines["heading", "icon"], "icon", heading.pop("icon"), ICONS)
        return heading

    def _explanation(self, lines: _Lines) -> str:
        first = next((index for index, (_, line) in enumerate(lines) if line.strip()), len(lines))
        for index, (number, _) in enumerate(lines[first:]):
            self._lines["explanation", str(index)] = number
        return "\n".join(line.rstrip() for _, line in lines[first:]).rstrip()

    def _practice(self, lines: _Lines) -> Practice:
        lists: dict[str, list[str]] = {}
        for number, key, value in self._settings(lines, _PRACTICE_KEYS):
            items = lists.setdefault(key.replace(" ", "_"), [])
            for item in split_list(value):
                if key == "exercises":
                    item = with_plain_hyphens(item).lower().replace(" ", "-")
                    if item == "sentence":  # a lesson's sentences are always asked
                        continue
                items.append(item)
                self._lines.setdefault((key, item), number)
        return Practice(**{key: tuple(dict.fromkeys(items)) for key, items in lists.items()})

    def _sentences(self, lines: _Lines) -> tuple[Sentence, ...]:
        sentences = []
        for number, line in lines:
            text, *english = split_fields(_unescaped(line))
            try:
                sentences.append(parse_sentence(text, " | ".join(english)))
                self._lines.setdefault(("sentence", sentences[-1].text), number)
            except StemwiseError as error:
                self._fault(number, str(error))
        return tuple(sentences)

    def _said(self, lines: _Lines) -> tuple[Said, ...]:
        found = []
        for number, line in lines:
            try:
                found.append(read_said(_unescaped(line)))
                self._lines.setdefault(("said", found[-1].text), number)
            except StemwiseError as error:
                self._fault(number, str(error))
        return tuple(found)

    def _passage(self, lines: _Lines) -> Passage | None:
        (_, name), *body = lines
        return read_passage(_without_comments(body), name == "Dialogue", self._fault, self._lines)

    def _table(self, lines: _Lines, key: str, shape: str, fewest: int, most: int) -> list[list[str]]:
        rows = []
        for number, line in lines:
            row = split_fields(_unescaped(line))
            if fewest <= len(row) <= most and all(row[:fewest]):
                rows.append(row)
                self._lines.setdefault((key, row[0]), number)
            else:
                self._fault(number, f"Write this line as {shape}.")
        return rows


def _without_comments(lines: _Lines) -> _Lines:
    return [(number, line) for number, line in lines if line.strip() and not line.lstrip().startswith("#")]


def _unescaped(line: str) -> str:
    return re.sub(r"^\\(?=[#=])", "", line.strip())
