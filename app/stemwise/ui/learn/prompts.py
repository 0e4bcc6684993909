"""The question of an exercise, as it stands above the place for the answer."""

from html import escape

from PySide6.QtWidgets import QWidget

from stemwise.lessons.model import Lesson
from stemwise.study.exercises.paper import start_of
from stemwise.study.rounds import Round
from stemwise.study.wording import listed_form, part_meaning, show_hyphenated
from stemwise.ui.context import Context
from stemwise.ui.learn.family_tree import FamilyTree
from stemwise.ui.widgets.basic import label, markup, tip
from stemwise.ui.widgets.media import word_media
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import tag_terms


def prompt_for(context: Context, practice: Round, lesson: Lesson | None) -> list[QWidget]:
    language, exercise = context.language, practice.turn.exercise
    reading, given = exercise.reading, exercise.given
    instruction = label(("Once more. " if practice.turn.repeat else "") + exercise.instruction, "muted")
    if sentence := exercise.sentence:
        text = label(f"{context.show(sentence.before)}________{context.show(sentence.after)}", "title")
        return [instruction, text, *([label(sentence.english, "large")] if sentence.english else [])]
    assert reading
    english = language.english(reading)
    start = start_of(language, exercise, context.orthography)
    if exercise.blanks:
        return [instruction, label(start or exercise.prompt, "title"), *_suffixes(context, practice)]
    if exercise.response == "cut":
        return [instruction, markup(f"<b>{escape(context.word(reading))}</b> means “{escape(english)}”", "large")]
    if exercise.step:
        parts = [part for part in reading.parts if part.morpheme.form]
        listed = " + ".join(
            f"{listed_form(language, p.morpheme, context.orthography)} “{part_meaning(p)}”" for p in parts
        )
        so_far = label(show_hyphenated(language, exercise.prompt, context.orthography), "word")
        return [label(f"We are making “{english}” from {listed}. So far we have", "muted"), so_far, instruction]
    if exercise.response == "choose":
        media = word_media(context, lesson, reading.word) if lesson and exercise.kind != "vocabulary" else None
        return [instruction, WordLabel(context.word(reading)), *filter(None, [media])]
    wanted = label(exercise.prompt, "word")
    wanted.setToolTip(tip(tag_terms(language, reading.tags)))
    if given:
        source = f"<b>{escape(context.word(given))}</b> means “{escape(language.english(given))}”."
        return [markup(source, "large"), instruction, wanted]
    if exercise.kind == "family-tree":
        wanted.setProperty("role", "title")
        return [instruction, FamilyTree(context, practice), wanted]
    return [instruction, wanted, *([label(f"Start from {start}")] if start else [])]


def _suffixes(context: Context, practice: Round) -> list[QWidget]:
    added = [m for m in practice.turn.exercise.forms[0].morphemes if m.name and m.kind != "stem"]
    named = [f"{listed_form(context.language, m, context.orthography)} “{m.gloss}”" for m in added]
    return [label("with " + " and ".join(named))] if named else []
