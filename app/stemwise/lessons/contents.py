"""The stems and corrections that a lesson relies on, and so must take with it to another computer."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Correction, Morpheme
from stemwise.lessons.explanation import Text, split_explanation
from stemwise.lessons.model import Lesson, NewWord
from stemwise.lessons.new_words import as_new_word
from stemwise.lessons.syntax import INLINE_WORD, STOPS, split_fields, split_list, split_meanings, with_meanings
from stemwise.lessons.words import WordFinder


def stems_used(language: Language, lesson: Lesson) -> list[Morpheme]:
    return _stems(WordFinder(language, lesson.new_words), [*_items(lesson), *(word.word for word in lesson.new_words)])


def words_still_used(language: Language, before: Lesson, after: Lesson) -> tuple[NewWord, ...]:
    """The new words, less those that an edit has taken out of the lesson."""
    finder = WordFinder(language, before.new_words)
    gone = set(_stems(finder, set(_items(before)) - set(_items(after))))
    gone -= set(_stems(finder, _items(after)) if gone else ())
    return tuple(word for word in after.new_words if word not in map(as_new_word, gone))


def _stems(finder: WordFinder, items: Iterable[str]) -> list[Morpheme]:
    stems = []
    for item in dict.fromkeys(items):
        name, meanings = split_meanings(item)
        if " " in name and not finder.stems(name):
            continue  # a sentence, and not a phrase of the dictionary; its words are items too
        parsed = notation.parse(name)
        with suppress(StemwiseError):
            stems.append(finder.base(with_meanings(notation.write(parsed.names, (), parsed.enclitics), meanings)).stem)
    return list(dict.fromkeys(stems))


def with_its_words(language: Language, lesson: Lesson) -> Lesson:
    """Listing as new words all that it takes from the user's dictionary, as the dictionary has them now."""
    for word in lesson.new_words:
        if (now := _as_now(language, word)) != word:
            lesson = _with_edited_word(lesson, word, now)
    if not language.user_stems:
        return lesson
    bare = WordFinder(language, lesson.new_words)
    used = [stem for stem in stems_used(language, lesson) if stem.origin != "bundled" and not bare.brings(stem)]
    return replace(lesson, new_words=tuple(dict.fromkeys([*lesson.new_words, *map(as_new_word, used)])))


def corrections_for(language: Language, lesson: Lesson) -> list[Correction]:
    """Every correction to one of the lesson's words, or to a form of one, and every corrected affix or phrase."""
    if not language.user_corrections:
        return []
    stems = stems_used(language, lesson)
    names, ids = {stem.name for stem in stems}, {stem.id for stem in stems}
    whole = language.grammar.import_rules.whole_words

    def concerns(correction: Correction) -> bool:
        if correction.action in ("stem", "gloss"):
            return correction.analysis in ids or correction.analysis not in other_stems
        parts = notation.parse(
            correction.analysis.partition(" ")[2] if correction.action == "meaning" else correction.analysis
        ).names
        return not names.isdisjoint(parts) or any("-".join(parts[:end]) in names for end in range(2, len(parts) + 1))

    other_stems = {stem.id for stem in language.grammar.stems if stem.stem_class != whole}
    return list(filter(concerns, language.user_corrections))


def _as_now(language: Language, word: NewWord) -> NewWord:
    namesakes = [stem for stem in language.lexicon.named(word.word) if stem.origin != "bundled"]
    if not word.form or word in map(as_new_word, namesakes):
        return word
    edited = [stem for stem in namesakes if stem.origin == "own" and stem.name == word.word]
    return as_new_word(edited[0]) if len(edited) == 1 else word


def _with_edited_word(lesson: Lesson, old: NewWord, new: NewWord) -> Lesson:
    """Where the lesson names the word by its meaning, that changes too."""
    was, now = (with_meanings("", [word.meaning]) for word in (old, new))
    named = re.compile(f"({re.escape(old.word)}\\S*){re.escape(was)}")

    def renamed(text: str) -> str:
        return named.sub(lambda match: match[1] + now, text)

    return replace(
        lesson,
        explanation=renamed(lesson.explanation),
        practice=tuple(replace(each, words=tuple(map(renamed, each.words))) for each in lesson.practice),
        new_words=tuple(new if word == old else word for word in lesson.new_words),
    )


def _items(lesson: Lesson) -> Iterator[str]:
    for practice in lesson.practice:
        yield from (*practice.words, *practice.also)
    yield from (answer for sentence in lesson.sentences for answer in sentence.answers)
    yield from (letter.example for letter in lesson.letters if letter.example)
    for said in lesson.said:
        for text in (said.text, *said.also):
            yield from (each.strip(STOPS) for each in (text, *text.split()) if each.strip(STOPS))
    for block in split_explanation(lesson.explanation):
        if isinstance(block, Text):
            yield from INLINE_WORD.findall(block.markdown)
        elif block.command not in ("picture", "audio"):
            yield from split_list(split_fields(block.argument)[0])
