"""The question of an exercise, as it stands above the place for the answer."""

from html import escape

from PySide6.QtWidgets import QCheckBox, QWidget

from stemwise.lessons.model import Lesson
from stemwise.study.exercises import KINDS
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import Line
from stemwise.study.rounds import Round
from stemwise.ui.context import Context
from stemwise.ui.learn.family_tree import FamilyTree
from stemwise.ui.learn.sound_prompt import SoundPrompt
from stemwise.ui.widgets.badge import picture
from stemwise.ui.widgets.basic import clear, column, holder, label, markup, row, tip
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.media import word_media
from stemwise.ui.widgets.speech import passage_lines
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
            # The picture shows what the English says, so it gives nothing away.
            return holder(row(*picture(reading), wanted, spacing=12))
        case "title":
            return label(line.text, "title")
        case "example":
            return markup(f"<b>{escape(line.text)}</b> means “{escape(line.meaning)}”", "large")
        case "note":
            return label(line.text) if line.text else None
        case "tree":
            return FamilyTree(context, practice)
        case "sound":
            return SoundPrompt(context, lesson, line.text)
        case "media":
            heard = listen(context, line.text, compact=True)
            attached = word_media(context, lesson, line.text, "audio") if lesson else None
            return attached or next(iter(heard), None)
        case "passage":
            return _passage(context, practice)


def _passage(context: Context, practice: Round) -> QWidget:
    exercise = practice.turn.exercise
    assert exercise.scene
    scene, lines = exercise.scene, column()

    def show(glosses: bool) -> None:
        clear(lines)
        lines.addWidget(passage_lines(context, scene, glosses))

    show(False)
    if not scene.label:
        return holder(lines)
    meanings = QCheckBox("Show each word’s meaning")
    meanings.toggled.connect(show)
    about = flow(
        label(f"{scene.title}. {scene.label}", "small", wrap=False),
        *([] if practice.is_test else [meanings]),
        spacing=16,
    )
    return holder(column(about, lines, spacing=2))
