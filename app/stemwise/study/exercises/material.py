"""All that a lesson's exercises are made from."""

from functools import cached_property

from stemwise.grammar.language import Language
from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import Speech, speech_of
from stemwise.lessons.targets import Group, Target, groups
from stemwise.study.exercises.pool import Pool, base_of, target_for


class Material:
    """`shelf` leads to the user's data, such as recordings. It is None for paper and the command line."""

    def __init__(
        self, language: Language, lesson: Lesson, shelf: Shelf | None = None, group: Group | None = None
    ) -> None:
        """`group` stands in for the lesson's own, for a drill that has no lesson."""
        self.language, self.lesson, self.shelf = language, lesson, shelf
        self.groups = [group] if group else groups(language, lesson)

    @cached_property
    def pools(self) -> list[Pool]:
        """The forms of each group."""
        return [Pool(self.language, group.targets) for group in self.groups]

    @cached_property
    def speech(self) -> Speech:
        """Its phrases, whole sentences and passages."""
        return speech_of(self.language, self.lesson)

    def asking_for(self, kind: str) -> list[int]:
        """The numbers of the groups that name this kind."""
        return [number for number, group in enumerate(self.groups) if kind in group.kinds]

    def words(self, number: int) -> Pool:
        """A group's words, one form of each."""
        return Pool(self.language, _vocabulary(self.language, self.lesson.practice[number], self.groups[number]))


def _vocabulary(language: Language, practice: Practice, group: Group) -> list[Target]:
    """Each word in its dictionary form or, where that is no word on its own, in the first form that is drilled."""
    firsts: dict[object, Target] = {}
    for target in group.targets:
        # The group's suffixes are its subject. Any others belong to the word.
        firsts.setdefault(base_of(target)[:2] if practice.suffixes else base_of(target), target)
    words = []
    for first in firsts.values():
        citation = language.manifest.classes[first.stem.stem_class].citation
        plain = bool(citation and (practice.suffixes or (practice.forms and not first.suffixes)))
        words.append((target_for(language, first.stem, citation) if plain and not first.stem.tags else None) or first)
    return words
