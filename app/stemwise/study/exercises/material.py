"""All that a lesson's exercises are made from."""

from collections.abc import Callable, Sequence
from functools import cached_property

from stemwise.grammar.language import Language
from stemwise.lessons.model import Lesson, Practice, Said
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import Speech, Utterance, speech_of
from stemwise.lessons.targets import Group, Target, groups
from stemwise.lessons.taught import lessons_before
from stemwise.study.exercises.asking import OPTIONS
from stemwise.study.exercises.pool import Pool, base_of, target_for

_ENOUGH = 8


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
        return [self._pool(group.targets) for group in self.groups]

    @cached_property
    def speech(self) -> Speech:
        """Its phrases, whole sentences and passages."""
        return speech_of(self.language, self.lesson)

    @cached_property
    def sentences(self) -> list[Utterance]:
        return _sentences(self.speech)

    @property
    def is_bundled(self) -> bool:
        return self._before is not None

    @cached_property
    def known_sentences(self) -> list[Utterance]:
        """For wrong options: the lesson's own and, if those are few, the latest from the lessons before it."""
        return self._enough(_sentences) or list(self.speech.phrases)

    @cached_property
    def known_phrases(self) -> list[Utterance]:
        """Likewise. A teacher's lesson with too few borrows the language's first ones."""
        found = self._enough(lambda speech: speech.phrases)
        if len(found) < OPTIONS and not self.is_bundled:
            found += (self.speech.read_phrase(Said(each.text)) for each in self.language.grammar.phrases[:_ENOUGH])
        return [each for each in found if each.usable]

    @cached_property
    def _before(self) -> list[Lesson] | None:
        return lessons_before(self.language, self.lesson)

    def _enough(self, lines_of: Callable[[Speech], Sequence[Utterance]]) -> list[Utterance]:
        found = list(lines_of(self.speech))
        for lesson in reversed(self._before or ()):
            if len(found) >= _ENOUGH:
                break
            found += lines_of(speech_of(self.language, lesson))
        return found

    def asking_for(self, kind: str) -> list[int]:
        """The numbers of the groups that name this kind."""
        return [number for number, group in enumerate(self.groups) if kind in group.kinds]

    def words(self, number: int) -> Pool:
        """A group's words, one form of each."""
        return self._pool(_vocabulary(self.language, self.lesson.practice[number], self.groups[number]))

    def _pool(self, targets: Sequence[Target]) -> Pool:
        return Pool(self.language, targets, (lambda: self.speech.taught) if self.is_bundled else None)


def _sentences(speech: Speech) -> list[Utterance]:
    """With the lines of its passages, less those that are only set phrases."""
    lines = [line for scene in speech.passages for line in scene.lines if not line.is_set]
    return list({line.text: line for line in (*lines, *speech.sentences)}.values())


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
