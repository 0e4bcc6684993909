"""What stands under an answer: the verdict, the hints so far, and at last the word with its derivation."""

from html import escape

from PySide6.QtWidgets import QLabel, QWidget

from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.model import Lesson
from stemwise.study.exercises import KINDS
from stemwise.study.exercises.kinds import find_stem
from stemwise.study.grading import Verdict
from stemwise.study.rounds import Round, Turn
from stemwise.ui import theme
from stemwise.ui.context import Context
from stemwise.ui.widgets.badge import picture
from stemwise.ui.widgets.basic import Fold, button, card, holder, label, markup, row
from stemwise.ui.widgets.derivation import DerivationView
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.media import word_media
from stemwise.ui.widgets.speech import glossed, phrase_notes
from stemwise.ui.widgets.star import star_button
from stemwise.ui.widgets.word_view import WordView, notices


def notes(context: Context, practice: Round, current: int) -> list[QLabel]:
    turn = practice.turn
    found = []
    if not turn.settled:
        taken = turn.questions[current].hints
        about = f" for “{turn.exercise.blanks[current].label}”" if turn.exercise.blanks else ""
        found += [label(f"Hint{about}: {hint}", "notice") for hint in taken]
    if turn.exercise.pairs:
        latest = turn.questions[current].verdict
        return [_verdict(latest)] if latest and not latest.correct and not turn.settled else []
    if turn.exercise.blanks:
        return [*found, *_table_notes(turn)]
    last = next((each for each in reversed(turn.questions) if each.tries), None)
    if last and last.verdict and last.verdict.message and not (last.revealed and not turn.settled):
        found.append(_verdict(last.verdict, closing="" if last.settled else " Try again."))
    return found


def _table_notes(turn: Turn) -> list[QLabel]:
    if turn.settled and not any(state.revealed for state in turn.questions):
        return [label("✓ The whole table is right.", "good")]
    cells = zip(turn.exercise.blanks, turn.questions, strict=True)
    return [_verdict(s.verdict, f"{blank.label}: ") for blank, s in cells if s.verdict and s.wrong and not s.settled]


def _verdict(verdict: Verdict, opening: str = "", closing: str = "") -> QLabel:
    text = escape(verdict.message + closing)
    if verdict.marks:
        # Larger, not underlined, which would turn a into a̱.
        style = f"font-size:x-large;color:{theme.colour('text')};background:{theme.colour('mark')}"
        pieces = [
            f'<span style="{style}">{escape(t)}</span>' if marked else escape(t) for t, marked in verdict.pieces()
        ]
        text = f"<big><b>{''.join(pieces)}</b></big><br>{text}"
    made = markup(f"{'✓' if verdict.correct else '✗'} {escape(opening)}{text}", "good" if verdict.correct else "bad")
    made.setAccessibleName(f"{opening}{verdict.message}{closing}")
    return made


def solution(context: Context, turn: Turn, lesson: Lesson | None) -> list[QWidget]:
    """A derivation is open after a mistake, and folded away otherwise."""
    exercise = turn.exercise
    if exercise.blanks:
        missed = [b.forms[0] for b, q in zip(exercise.blanks, turn.questions, strict=True) if q.wrong or q.revealed]
        return [_word(context, reading, None, True, lesson) for reading in missed]
    shown: list[QWidget] = []
    if sentence := exercise.sentence:
        pieces = [escape(context.show(text)) for text in (sentence.before, sentence.answers[0], sentence.after)]
        media = word_media(context, lesson, sentence.answers[0]) if lesson and not exercise.reading else None
        shown.append(card(markup("{}<b>{}</b>{}".format(*pieces), "large"), *filter(None, [media])))
    if said := exercise.said:
        attached = word_media(context, lesson, said.text) if lesson else None
        meaning = (
            []
            if said.phrase and said.english.lower().strip(".!?") == said.words[0].gloss.lower().strip(".!?")
            else [label(said.english)]
        )
        shown.append(
            card(glossed(context, said), *meaning, *phrase_notes(context, said), *filter(None, [attached]), spacing=4)
        )
    if exercise.kind == find_stem.NAME:  # the coloured parts show it only as the ending has changed it
        shown.append(card(markup(f"The stem is <b>{escape(context.show(exercise.answers[0]))}</b>", "large")))
    if reading := exercise.reading:
        by_heart = KINDS[exercise.kind].by_heart
        opened = bool(exercise.step) or not (turn.flawless or by_heart)
        shown.append(_word(context, reading, exercise.stem, opened, lesson, not by_heart))
    return shown


def _word(
    context: Context, reading: Reading, stem: Morpheme | None, opened: bool, lesson: Lesson | None, parts: bool = True
) -> QWidget:
    english = context.language.english(reading)
    headline = markup(f"<b>{escape(context.word(reading))}</b> &nbsp; {escape(english)}", "large")
    items: list[QWidget] = [holder(row(*picture(reading, 1.8), headline)), *listen(context, reading.word)]
    items += notices(reading)
    if (phrase := context.language.phrase_of(reading)) and english.lower() not in phrase.english.lower():
        items.append(label(f"People use it for “{phrase.english}”."))
    if lesson and (media := word_media(context, lesson, reading.word)):
        items.append(media)
    if parts:  # a word that is only being memorised may hold parts and rules that have not been taught
        items.append(WordView(context, reading, compact=True))
        if len(context.language.explain(reading)) > 1:
            items.append(Fold("How it is built", lambda: DerivationView(context, reading), opened))
    links = [button("Open in Analyze", lambda: context.analyze(reading), "link")]
    return card(*items, flow(*links, *([star_button(context, stem, link=True)] if stem else [])), spacing=6)
