"""The question of an exercise, as it stands above the place for the answer."""

from html import escape

from PySide6.QtWidgets import QWidget

from stemwise.lessons.model import Lesson
from stemwise.study.exercises import KINDS
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import Line
from stemwise.study.rounds import Round
from stemwise.ui.context import Context
from stemwise.ui.learn.family_tree import FamilyTree
from stemwise.ui.widgets.basic import label, markup, tip
from stemwise.ui.widgets.media import word_media
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import tag_terms


def prompt_for(context: Context, practice: Round, lesson: Lesson | None) -> list[QWidget]:
    exercise = practice.turn.exercise
    lines = KINDS[exercise.kind].prompt(Asked(context.language, exercise, 0, context.orthography))
    again = [label("Once more", "small")] if practice.turn.repeat else []
    return [*again, *filter(None, (_widget(context, practice, lesson, line) for line in lines))]


def _widget(context: Context, practice: Round, lesson: Lesson | None, line: Line) -> QWidget | None:
    match line.role:
        case "instruction":
            return label(line.text, "muted")
        case "word":
            return WordLabel(line.text)
        case "english":
            wanted, reading = label(line.text, "word"), practice.turn.exercise.reading
            wanted.setToolTip(tip(tag_terms(context.language, reading.tags if reading else ())))
            return wanted
        case "title":
            return label(line.text, "title")
        case "example":
            return markup(f"<b>{escape(line.text)}</b> means “{escape(line.meaning)}”", "large")
        case "note":
            return label(line.text) if line.text else None
        case "tree":
            return FamilyTree(context, practice)
        case "media":
            return word_media(context, lesson, line.text) if lesson else None
