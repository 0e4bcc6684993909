"""How much a course teaches."""

from collections.abc import Sequence
from dataclasses import dataclass

from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.lessons.model import Lesson
from stemwise.lessons.speech import speech_of
from stemwise.lessons.targets import groups
from stemwise.lessons.units import units_of


@dataclass(frozen=True)
class Counts:
    units: int
    lessons: int
    stems_drilled: int
    phrases: int
    different_sentences: int  # whole, with a gap, or in a passage; not those that are only set phrases
    passages: int
    units_without_a_passage: list[str]
    letters_without_a_sound: list[str]
    forms_not_sure: list[str]  # drilled, though Analyze would hedge on them


def count_course(language: Language, lessons: Sequence[Lesson]) -> Counts:
    key = language.phrasebook.key
    targets = [each for lesson in lessons for group in groups(language, lesson) for each in group.targets]
    phrases, sentences = set(), set()
    for lesson in lessons:
        speech = speech_of(language, lesson)
        lines = [*speech.sentences, *(line for scene in speech.passages for line in scene.lines)]
        phrases |= {key(each.text) for each in speech.phrases}
        sentences |= {key(line.text) for line in lines if not line.is_set}
        sentences |= {key(each.before + each.answers[0] + each.after) for each in lesson.sentences}
    units = units_of(lessons)
    return Counts(
        len(units),
        len(lessons),
        len({each.stem.id for each in targets}),
        len(phrases),
        len(sentences),
        sum(len(lesson.passages) for lesson in lessons),
        [unit.title for unit in units if not unit.lessons[-1].passages],
        _unexplained(language, lessons),
        forms_not_sure(language, lessons),
    )


def forms_not_sure(language: Language, lessons: Sequence[Lesson]) -> list[str]:
    forms = (each.reading for lesson in lessons for group in groups(language, lesson) for each in group.targets)
    return list(dict.fromkeys(form.word for form in forms if not _is_sure(language, form)))


def _is_sure(language: Language, form: Reading) -> bool:
    """A word that a lesson builds from parts may be listed whole, with the same ending: "one who works", "worker"."""
    if language.rated(form).confidence == "sure":
        return True
    found = language.analyze(form.word, respell=False, guess=False) if form.drillable else []
    return any(each.confidence == "sure" and not each.named_affixes and each.tags == form.tags for each in found)


def _unexplained(language: Language, lessons: Sequence[Lesson]) -> list[str]:
    alphabet = language.alphabet
    explained = {alphabet.normalise(each.letter, keep_marks=True) for lesson in lessons for each in lesson.letters}
    letters = dict.fromkeys(filter(None, (alphabet.written[each] for each in alphabet.letters)))
    return [letter for letter in letters if letter not in explained]
