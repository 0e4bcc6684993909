"""The stems and corrections that a lesson relies on, and so must take with it to another computer."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Correction, Morpheme
from stemwise.study.lessons.explanation import INLINE_WORD, Text, split_explanation
from stemwise.study.lessons.model import Lesson, NewWord
from stemwise.study.lessons.syntax import split_fields, split_list, split_meanings, with_meanings
from stemwise.study.lessons.words import WordFinder, as_new_word


def stems_used(language: Language, lesson: Lesson) -> list[Morpheme]:
    finder, stems = WordFinder(language, lesson.new_words), []
    for item in dict.fromkeys(_items(lesson)):
        name, meanings = split_meanings(item)
        parsed = notation.parse(name)
        with suppress(StemwiseError):
            stems.append(finder.base(with_meanings(notation.write(parsed.names, (), parsed.enclitics), meanings)).stem)
    return list(dict.fromkeys(stems))


def with_its_words(language: Language, lesson: Lesson) -> Lesson:
    """Listing as new words all that it takes from the user's dictionary, as the dictionary has them now."""
    lesson = replace(lesson, new_words=tuple(_as_now(language, word) for word in lesson.new_words))
    bare = WordFinder(language, lesson.new_words)
    used = [stem for stem in stems_used(language, lesson) if stem.origin != "bundled" and not bare.brings(stem)]
    return replace(lesson, new_words=tuple(dict.fromkeys([*lesson.new_words, *map(as_new_word, used)])))


def corrections_for(language: Language, lesson: Lesson) -> list[Correction]:
    """Every correction to a form of one of the lesson's words."""
    names = {stem.name for stem in stems_used(language, lesson)}

    def concerns(correction: Correction) -> bool:
        parts = notation.parse(correction.analysis).names
        return not names.isdisjoint(parts) or any("-".join(parts[:end]) in names for end in range(2, len(parts) + 1))

    return list(filter(concerns, language.user_corrections))


def _as_now(language: Language, word: NewWord) -> NewWord:
    namesakes = [stem for stem in language.lexicon.named(word.word) if stem.origin != "bundled"]
    if not word.form or word in map(as_new_word, namesakes):
        return word
    edited = [stem for stem in namesakes if stem.origin == "own" and stem.name == word.word]
    return as_new_word(edited[0]) if len(edited) == 1 else word


def _items(lesson: Lesson) -> Iterator[str]:
    for practice in lesson.practice:
        yield from (*practice.words, *practice.also)
    yield from (word.word for word in lesson.new_words)
    yield from (answer for sentence in lesson.sentences for answer in sentence.answers)
    for block in split_explanation(lesson.explanation):
        if isinstance(block, Text):
            yield from INLINE_WORD.findall(block.markdown)
        elif block.command not in ("picture", "audio"):
            yield from split_list(split_fields(block.argument)[0])
