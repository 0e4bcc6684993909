"""Carrying a teacher's change to a word into the lessons and corrections that name it."""

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any

from stemwise.dictionary.english_words import is_english
from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import ENTRY_ACTIONS, Correction, Morpheme
from stemwise.lessons.contents import stems_used
from stemwise.lessons.model import Lesson
from stemwise.lessons.new_words import as_new_word
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.syntax import with_meanings
from stemwise.store import corrections, words
from stemwise.store import lessons as stored
from stemwise.store.database import Store
from stemwise.store.languages import open_language

# The fields of a lesson that hold nothing of the language.
_NOT_THE_LANGUAGE = {
    *("id", "language", "author", "english", "meaning", "file", "kind", "lines"),
    *("exercises", "forms", "suffixes", "without_rules", "new_words", "icon", "speaker", "source"),
}
_PROSE = {"title", "summary", "explanation", "unit", "goal", "sound", "questions"}


def save_edited_word(store: Store, language: Language, word: words.Word, old: Morpheme) -> Morpheme:
    """Put it in the place of one of the user's words, in the dictionary and in every lesson, all or nothing."""
    with store.transaction():
        new = words.save_word(store, language.code, word, old)
        if [stem.id for stem in language.lexicon.named(old.name) if not stem.tags] == [old.id]:
            _move_corrections(store, language.code, old.name, new.name)
        _follow(store, language, old, new)
    return new


def respell_whole_word(store: Store, language: Language, old: Morpheme, new: Morpheme, note: str = "") -> None:
    """`new` is the same stem with another form."""
    if old.origin != "bundled":
        new = new._replace(name=first_letter_as_in(old.name, language.alphabet.plain(new.form)))
        given = {"stem": language.headword(new), "gloss": new.gloss}
        save_edited_word(store, language, words.Word(new, given), old)
        return
    with store.transaction():
        corrections.add_correction(store, language.code, Correction(old.id, "stem", new.form, note))
        _follow(store, language, old, new)


def _move_corrections(store: Store, code: str, old: str, new: str) -> None:
    for each in corrections.list_corrections(store, code):
        names, tags, enclitics = notation.parse(each.correction.analysis)
        if old != new and each.correction.action not in ENTRY_ACTIONS and names[0] == old:
            corrections.move_correction(store, each.id, notation.write((new, *names[1:]), tags, enclitics))


def _follow(store: Store, before: Language, old: Morpheme, new: Morpheme) -> None:
    shelf = Shelf(store, open_language(before.code, store))
    for lesson in shelf.own():
        changed = _Respelling(before, shelf.language, old, new).of_lesson(lesson)
        if changed == lesson:
            continue
        if stored.was_edited_here(store, before.code, lesson.id):
            shelf.save(changed)
        else:  # the same revision, so that its author's next one still replaces it
            shelf.put(changed, edited=False)


class _Respelling:
    def __init__(self, before: Language, after: Language, old: Morpheme, new: Morpheme) -> None:
        self._before, self._after, self._old, self._new = before, after, old, new
        letters = re.escape("".join(sorted(before.alphabet.characters - set("-= "))))
        self._word = re.compile(rf"{re.escape(old.name)}(?![\w{letters}])|[\w{letters}]+", re.IGNORECASE)
        self._has_namesake = False

    def of_lesson(self, lesson: Lesson) -> Lesson:
        old, new = self._old, self._new
        used = stems_used(self._before, lesson)
        self._has_namesake = any(stem.name == old.name and stem.id != old.id and not stem.tags for stem in used)
        if self._has_namesake and old not in used:
            return lesson
        brought = tuple(as_new_word(new) if word == as_new_word(old) else word for word in lesson.new_words)
        changed: Lesson = self._walk(lesson, prose=False)
        return replace(changed, new_words=brought)

    def _walk(self, value: Any, prose: bool) -> Any:
        if isinstance(value, str):
            return self._text(value, prose)
        if isinstance(value, tuple):
            return tuple(self._walk(each, prose) for each in value)
        if is_dataclass(value) and not isinstance(value, type):
            names = [field.name for field in fields(value) if field.name not in _NOT_THE_LANGUAGE]
            return replace(value, **{name: self._walk(getattr(value, name), prose or name in _PROSE) for name in names})
        return value

    def _text(self, text: str, prose: bool) -> str:
        old, new = self._old, self._new
        was, now = (with_meanings("", [stem.gloss]) for stem in (old, new))
        # Where the lesson names the word by its meaning, it is this word whatever namesakes there are.
        by_meaning = re.compile(rf"(?<!\w){re.escape(old.name)}((?:[-+=]\S*)?){re.escape(was)}")
        text = by_meaning.sub(lambda named: new.name + named[1] + now, text)
        return text if self._has_namesake else self._word.sub(lambda word: self._respelt(word[0], prose), text)

    def _respelt(self, word: str, prose: bool) -> str:
        old, level = self._old, self._before.alphabet.normalise
        # A cheap test first: most of a lesson is other words.
        if not _shares_letters(level(word), level(old.name)) or (prose and is_english(word)):
            return word
        if level(word) == level(old.name) and old.name != self._new.name:
            return first_letter_as_in(word, self._new.name)
        for reading in self._before.analyze(word, 1, respell=False, guess=False):
            if reading.stem.id == old.id and level(word) != level(old.name):
                forms = self._after.inflect(self._new, reading.tags, reading.named_affixes)
                return first_letter_as_in(word, forms[0].word) if forms else word
        return word


def _shares_letters(word: str, name: str) -> bool:
    return len(name) < 4 or any(name[at : at + 2] in word for at in range(len(name) - 1))
