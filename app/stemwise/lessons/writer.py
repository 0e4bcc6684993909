"""From a Lesson to its text."""

import re
from collections.abc import Iterable
from dataclasses import astuple, fields

from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.passages import write_passage, write_said
from stemwise.lessons.reader import SECTION
from stemwise.lessons.syntax import join_fields, one_line
from stemwise.lessons.versions import format_of

_WIDTH = 100
UNTITLED = "Untitled lesson"


def write_lesson(lesson: Lesson) -> str:
    heading = {
        "format": str(format_of(lesson)),
        "id": lesson.id,
        "language": lesson.language,
        "title": one_line(lesson.title) or UNTITLED,
        "summary": one_line(lesson.summary),
        "unit": one_line(lesson.unit),
        "goal": one_line(lesson.goal),
        "icon": lesson.icon,
        "author": one_line(lesson.author),
        "revision": str(lesson.revision),
    }
    explanation = [
        f"\\{line.lstrip()}" if SECTION.fullmatch(line) else line for line in lesson.explanation.splitlines()
    ]
    gaps = [join_fields(sentence.text, sentence.english) for sentence in lesson.sentences]
    sections = [
        ("Explanation", explanation),
        ("Letters", _rows(join_fields(*astuple(letter)) for letter in lesson.letters)),
        ("Phrases", _rows(map(write_said, lesson.phrases))),
        *(("Practice", _practice(practice)) for practice in lesson.practice),
        ("Sentences", _rows([*gaps, *map(write_said, lesson.whole_sentences)])),
        *(("Dialogue" if each.is_dialogue else "Text", write_passage(each)) for each in lesson.passages),
        ("New words", _rows(join_fields(*astuple(word)) for word in lesson.new_words)),
        ("Media", _rows(join_fields(*astuple(attachment)) for attachment in lesson.media)),
        ("Struck out", _rows(lesson.struck)),
    ]
    lines = [f"{key}: {value}" for key, value in heading.items() if value]
    for name, body in sections:
        lines += ["", f"== {name} ==", *body] if body else []
    return "\n".join(lines) + "\n"


def _practice(practice: Practice) -> list[str]:
    lines = []
    for field in fields(practice):
        items, key = getattr(practice, field.name), field.name.replace("_", " ")
        if items or key == "exercises":  # with no line, the default kinds would come back
            lines.append(f"{key}:")
        for index, item in enumerate(items):
            if index and len(lines[-1]) + len(item) > _WIDTH:
                lines.append(" ")
            lines[-1] += f" {item}," if index < len(items) - 1 else f" {item}"
    return lines


def _rows(rows: Iterable[str]) -> list[str]:
    """Kept from being read as comments or sections."""
    return [re.sub(r"^(?=[#=])", r"\\", row) for row in rows]
