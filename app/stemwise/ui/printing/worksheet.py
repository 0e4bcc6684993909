"""A worksheet: the explanation and words, the questions, and the answer key on a page of its own."""

import random
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby, islice
from string import ascii_lowercase

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.study.exercises import KINDS, Exercise, on_paper
from stemwise.study.exercises.listing import choose, easiest_first, offers_of
from stemwise.ui.printing.blocks import Typesetter, grey
from stemwise.ui.printing.pages import Piece, Printout

QUESTIONS = 16
_TRIES = 12  # exercises looked at for each one wanted
_UNREVIEWED = "Stemwise made these answers by rule. Where a speaker says otherwise, the speaker is right."
_LINE = grey("_" * 44)


def worksheet(
    shelf: Shelf,
    lessons: Iterable[Lesson],
    orthography: str = "",
    count: int = QUESTIONS,
    seed: int = 0,
    explained: bool = True,
) -> Printout:
    """`count` questions for each lesson. The same seed gives the same sheet."""
    language = shelf.language
    sheets: list[Piece] = []
    keys: list[Piece] = []
    titles = []
    for lesson in lessons:
        setter = Typesetter(shelf, lesson, orthography)
        titles.append(title := setter.prose(lesson.title))
        exercises = _pick(language, lesson, count, random.Random(f"{lesson.id}/{seed}"))
        notes = [*setter.explanation(), *setter.word_list(), *setter.speech()] if explained else []
        heading = f'<span style="font-size:18pt"><b>{escape(title)}</b></span><br>'
        if notes:
            sheets += [Piece(heading + grey(setter.prose(lesson.summary) or language.name), True, "page"), *notes]
        if exercises:
            # Out of sight of the examples, which would give the answers away.
            blanks = f"Name {grey('_' * 34)} &nbsp; Date {grey('_' * 14)}"
            sheets += [Piece(heading + blanks, True, "fold" if notes else "page")]
            sheets += _questions(shelf, exercises, orthography)
            caution = "" if keys else grey(_UNREVIEWED)
            keys.append(Piece(f"<h2>Answer key: {escape(title)}</h2>{caution}", True, "" if keys else "page"))
            keys += (_numbered(n, _answer(shelf, each, orthography)) for n, each in enumerate(exercises, 1))
    if not sheets:
        raise StemwiseError("There is nothing to print yet: add some words or sentences first.")
    return Printout(" · ".join([language.name, *(titles if len(titles) == 1 else ())]), sheets + keys)


def _pick(language: Language, lesson: Lesson, count: int, chance: random.Random) -> list[Exercise]:
    """On paper all questions are in view, so one that shows or asks a word again is taken only if there are too few."""
    fresh: list[Exercise] = []
    repeats: list[Exercise] = []
    seen: set[str] = set()
    for exercise in islice(choose(offers_of(language, lesson), chance), _TRIES * count):
        forms = [*exercise.forms[:1], *(blank.forms[0] for blank in exercise.blanks), exercise.given]
        words = {form.word for form in forms if form} or set(exercise.answers[:1])
        if words & seen:
            repeats.append(exercise)
            continue
        fresh.append(exercise)
        seen |= words
        if len(fresh) == count:
            break
    return easiest_first([*fresh, *repeats][:count])


def _questions(shelf: Shelf, exercises: Sequence[Exercise], orthography: str) -> Iterator[Piece]:
    for kind, numbered in groupby(enumerate(exercises, 1), lambda pair: pair[1].kind):
        yield Piece(f'<span style="font-size:12pt"><b>{escape(KINDS[kind].title)}</b></span>', keep_with_next=True)
        for number, exercise in numbered:
            html = _lines(on_paper(shelf.language, exercise, orthography)[0]).replace("_" * 8, grey("_" * 30))
            if exercise.response not in ("choose", "match") and not (exercise.blanks or exercise.sentence):
                html += f'<div style="margin-top:6px">{grey("_" * 66) if exercise.response == "cut" else _LINE}</div>'
            yield _numbered(number, html)


def _answer(shelf: Shelf, exercise: Exercise, orthography: str) -> str:
    answer = _lines(on_paper(shelf.language, exercise, orthography)[1])
    if exercise.response == "choose":
        right = next(i for i, option in enumerate(exercise.options) if option.text == exercise.answers[0])
        answer = f"({ascii_lowercase[right]}) {answer}"
    forms = [blank.forms[0] for blank in exercise.blanks] or exercise.forms[:1]
    return answer + grey(" (a teacher’s form)") if any(form.teacher for form in forms) else answer


def _lines(text: str) -> str:
    """A line breaks between two choices, never inside one."""
    lines = [line.split("   ") for line in escape(text).split("\n")]
    return "<br>".join(
        " &nbsp; &nbsp; ".join(f"<nobr>{c}</nobr>" for c in line) if line[1:] else line[0] for line in lines
    )


def _numbered(number: int, html: str) -> Piece:
    return Piece(f'<table width="100%" cellspacing="0"><tr><td width="32">{number}.</td><td>{html}</td></tr></table>')
