"""stemwise exercises"""

import random
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from itertools import islice

from stemwise.cli.common import Answer, add_language, emit, positive
from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.prose import plain
from stemwise.lessons.shelf import Shelf, open_shelf
from stemwise.study.exercises import KINDS, Exercise, on_paper
from stemwise.study.exercises.kind import Offer
from stemwise.study.exercises.listing import choose, easiest_first, offers_of
from stemwise.study.planning import table_offers

MOST_EXERCISES = 10_000
_FROM_EACH = 5  # with no lesson named, about this many come from one lesson


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("--lesson", metavar="ID", help="default: a mix from all lessons")
    parser.add_argument("--count", type=positive, default=10, metavar="N", help="at most this many (default: 10)")
    parser.add_argument("--seed", type=int, metavar="N", help="the same number gives the same exercises")
    parser.add_argument("--kind", choices=list(KINDS), metavar="KIND", help=f"only one of: {', '.join(KINDS)}")


def run(arguments: Namespace) -> None:
    if arguments.count > MOST_EXERCISES:
        raise StemwiseError(f"--count may be at most {MOST_EXERCISES:,}.")
    shelf, chance = open_shelf(arguments.language), random.Random(arguments.seed)
    language = shelf.language
    offers: list[Offer] = []
    for used, source in enumerate(_sources(shelf, arguments.lesson, chance), 1):
        offers += [offer for offer in source if arguments.kind in (None, offer.kind)]
        if used * _FROM_EACH >= arguments.count and len(offers) >= 4 * arguments.count:
            break
    for exercise in easiest_first(islice(choose(offers, chance), arguments.count)):
        emit(arguments, _answer(language, exercise), partial(_for_people, language, exercise))


def _sources(shelf: Shelf, lesson_id: str | None, chance: random.Random) -> Iterator[list[Offer]]:
    """A language that has no lessons yet is drilled on its paradigm tables."""
    language = shelf.language
    lessons = shelf.lessons() if lesson_id is None else [shelf.get(lesson_id)]
    yield from (offers_of(language, lesson, shelf) for lesson in chance.sample(lessons, len(lessons)))
    if not lessons:
        yield from (table_offers(language, layout, chance) for layout in language.grammar.layouts)


def _answer(language: Language, exercise: Exercise) -> Answer:
    reading = exercise.reading
    answer: Answer = {
        "kind": exercise.kind,
        "prompt": plain(exercise.prompt),
        "answers": list(map(plain, exercise.answers)),
        "analysis": reading.analysis if reading else None,
        "word": reading.word if reading else exercise.answers[0],
        "english": language.english(reading) if reading else None,
        "instruction": exercise.instruction,
        "key": exercise.key,
        "lesson": exercise.lesson or None,
    }
    return answer | _subject(exercise) | _extras(language, exercise)


def _extras(language: Language, exercise: Exercise) -> Answer:
    """The fields that only some kinds have."""
    answer: Answer = {}
    if exercise.scene:
        answer["passage"] = [{"speaker": line.speaker, "text": line.text} for line in exercise.scene.lines]
    if exercise.given:
        answer["given"] = {"word": exercise.given.word, "english": language.english(exercise.given)}
    if exercise.options:
        answer["options"] = [plain(option.text) for option in exercise.options]
    if exercise.blanks:
        answer["blanks"] = [
            {"prompt": blank.label, "analysis": blank.forms[0].analysis, "word": blank.forms[0].word}
            for blank in exercise.blanks
        ]
    return answer


def _subject(exercise: Exercise) -> Answer:
    """What it asks about, where that is not one form of one word."""
    if said := exercise.said:
        words = [
            {"word": each.text, "analysis": each.reading.analysis if each.reading else None} for each in said.words
        ]
        return {"word": said.text, "english": said.english, "words": words}
    if exercise.letter:
        return {"word": exercise.letter.text}
    if exercise.pairs:
        pairs = [{"word": pair.text, "english": pair.meaning} for pair in exercise.pairs]
        return {"word": exercise.pairs[0].text, "pairs": pairs}
    if exercise.scene:
        return {"word": " ".join(line.text for line in exercise.scene.lines)}
    return {}


def _for_people(language: Language, exercise: Exercise, _: Answer) -> Iterator[str]:
    question, answer = on_paper(language, exercise)
    yield f"[{exercise.kind}] " + question.replace("\n", "\n    ")
    yield from (f"  → {line}" for line in answer.splitlines())
