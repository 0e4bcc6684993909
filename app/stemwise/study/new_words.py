"""What a learner must be shown before a round."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.model import VOCABULARY, Lesson
from stemwise.study.exercises import Exercise
from stemwise.study.exercises.kinds import phrase
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.pool import as_word
from stemwise.study.skills import WORD, SkillId, phrase_skill
from stemwise.study.wording import short_gloss


@dataclass(frozen=True)
class NewWord:
    text: str
    meaning: str
    reading: Reading | None = None
    is_letter: bool = False


def new_words(
    language: Language, lesson: Lesson | None, exercises: Collection[Exercise], met: Collection[SkillId]
) -> list[NewWord]:
    """The lesson's phrases and words that have never been asked, any others that the round uses, and its letters."""
    found: dict[SkillId, list[NewWord]] = {}
    material = Material(language, lesson) if lesson else None
    for skill, word in _of_lesson(material) if material else ():
        found.setdefault(skill, []).append(word)
    chosen = _chosen_forms(material) if material else {}
    for exercise in exercises:
        if exercise.said and exercise.said.phrase and not exercise.said.speaker:
            found.setdefault(
                phrase_skill(language, exercise.said.text), [NewWord(exercise.said.text, exercise.said.english)]
            )
        for stem in _stems(exercise):
            if (skill := SkillId(WORD, stem.id)) not in found and skill not in met:
                found[skill] = [chosen.get(stem.id) or _listed(language, stem)]
    words = [word for skill, words in found.items() if skill not in met for word in words]
    words += _letters(exercises, met)
    return list({(word.text, word.meaning): word for word in words}.values())


def _letters(exercises: Collection[Exercise], met: Collection[SkillId]) -> Iterator[NewWord]:
    for exercise in exercises:
        if exercise.letter and not all(skill in met for skill in exercise.skills):
            yield NewWord(exercise.letter.text, exercise.letter.meaning, is_letter=True)


def _of_lesson(material: Material) -> Iterator[tuple[SkillId, NewWord]]:
    for said in material.speech.phrases:
        yield phrase_skill(material.language, said.text), NewWord(said.text, said.english)
    for pool in map(material.words, material.asking_for(VOCABULARY)):
        for each in pool.targets:
            yield SkillId(WORD, each.stem.id), NewWord(each.reading.word, pool.english(each.reading), each.reading)


def _chosen_forms(material: Material) -> dict[str, NewWord]:
    """By stem. A group of single words shows them as it drills them: their dictionary forms may look quite unlike."""
    chosen: dict[str, NewWord] = {}
    for practice, group in zip(material.lesson.practice, material.groups, strict=True):
        for each in () if practice.words else group.targets:
            word = NewWord(each.reading.word, material.language.english(each.reading), each.reading)
            chosen.setdefault(each.stem.id, word)
    return chosen


def _stems(exercise: Exercise) -> list[Morpheme]:
    """An irregular form is a stem of its own, but no new word beside the word that it belongs to."""
    if stem := exercise.stem:
        others = [each.reading.stem for each in exercise.options if each.reading]
        return [stem, *(other for other in others if other.name != stem.name)]
    words = exercise.said.words if exercise.said and exercise.kind != phrase.NAME else ()  # that is learnt whole
    return [word.reading.stem for word in words if word.reading and not (word.phrase or word.reading.stem.tags)]


def _listed(language: Language, stem: Morpheme) -> NewWord:
    if word := as_word(language, stem):
        return NewWord(word.reading.word, language.english(word.reading), word.reading)
    return NewWord(language.headword(stem), short_gloss(stem))
