"""Between text and phrases, whole sentences, dialogues and texts."""

import re
from collections.abc import Callable, Iterable, MutableMapping
from dataclasses import replace

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Passage, Question, Said
from stemwise.lessons.syntax import join_fields, one_line, split_fields

# A colon is a letter in some alphabets, so a name ends only at one that a space follows.
_SPEAKER = re.compile(r"([^|]{1,40}?):\s+(.*)")
_SETTING = re.compile(r"(?i)(title|source):\s(.*)")
_NEEDS_ESCAPE = re.compile(r"(?i)^(?=[#=?]|(title|source):\s)")
_ESCAPE = re.compile(r"(?i)^\\(?=[#=?]|(title|source):\s)")


def read_said(line: str) -> Said:
    text, english, *also = [*map(one_line, split_fields(line)), ""]
    if not text:
        raise StemwiseError("Write this line as WORDS | MEANING.")
    return Said(text, english, tuple(filter(None, also)))


def write_said(said: Said) -> str:
    speaker = f"{one_line(said.speaker).replace(': ', ' ').replace('|', ' ')}: " if said.speaker else ""
    return speaker + join_fields(said.text, said.english, *said.also)


def read_passage(
    rows: Iterable[tuple[int, str]],
    is_dialogue: bool,
    fault: Callable[[int, str], None],
    places: MutableMapping[tuple[str, str], int],
) -> Passage | None:
    """None if it has no lines. `places` is told where each line stood."""
    lines, questions, settings = [], [], {}
    for number, row in rows:
        row = row.strip()
        try:
            if setting := _SETTING.fullmatch(row):
                settings[setting[1].lower()] = one_line(setting[2])
            elif row.startswith("?"):
                questions.append(_question(row[1:]))
            else:
                row = _ESCAPE.sub("", row)
                lines.append(_spoken(row) if is_dialogue else read_said(row))
                places.setdefault(("said", lines[-1].text), number)
        except StemwiseError as error:
            fault(number, str(error))
    return Passage(tuple(lines), tuple(questions), **settings) if lines else None


def write_passage(passage: Passage) -> list[str]:
    settings = [
        f"{key}: {one_line(value)}"
        for key, value in (("title", passage.title), ("source", passage.source))
        if value.strip()
    ]
    named = [replace(line, speaker=line.speaker or "…") if passage.is_dialogue else line for line in passage.lines]
    lines = [_NEEDS_ESCAPE.sub(r"\\", write_said(line)) for line in named]
    return [*settings, *lines, *(f"? {join_fields(each.text, each.right, *each.wrong)}" for each in passage.questions)]


def _spoken(row: str) -> Said:
    if not (match := _SPEAKER.fullmatch(row)):
        raise StemwiseError("Write a line of a dialogue as NAME: WORDS | MEANING.")
    return replace(read_said(match[2]), speaker=one_line(match[1]))


def _question(row: str) -> Question:
    fields = [one_line(field) for field in split_fields(row)]
    if len(fields) < 3 or not all(fields) or len(set(fields[1:])) < len(fields[1:]):
        raise StemwiseError("Write a question as ? QUESTION | RIGHT ANSWER | WRONG ANSWER, with no answer twice.")
    return Question(fields[0], fields[1], tuple(fields[2:]))
