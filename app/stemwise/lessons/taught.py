"""What a learner has been taught by the end of a lesson."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import reduce
from weakref import WeakKeyDictionary

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.forms import bases_of, chosen_forms
from stemwise.lessons.model import VOCABULARY, Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.words import Base, WordFinder


@dataclass(frozen=True)
class Taught:
    stems: Mapping[str, Morpheme] = field(default_factory=dict)  # by id, in the order in which they were taught
    affixes: frozenset[str] = frozenset()  # by name, loosely
    endings: frozenset[frozenset[str]] = frozenset()  # sets of tags
    words: frozenset[str] = frozenset()  # learnt whole, in phrases

    def __or__(self, other: "Taught") -> "Taught":
        stems = {**self.stems, **other.stems}
        return Taught(stems, self.affixes | other.affixes, self.endings | other.endings, self.words | other.words)

    def has_ending(self, tags: Iterable[str]) -> bool:
        ending = frozenset(tags)
        return not ending or ending in self.endings

    def has_stem(self, stem: Morpheme) -> bool:
        """An irregular form is a stem of its own, with the name of its word."""
        return stem.id in self.stems or (
            bool(stem.tags) and any(stem.name == each.name for each in self.stems.values())
        )

    def lacks(self, language: Language, reading: Reading) -> list[str]:
        """The parts of a word that have not been taught, named for an author."""
        if " ".join(language.phrasebook.key(reading.word)) in self.words:
            return []
        affixes = [each for each in reading.named_affixes if notation.loosely(each.name) not in self.affixes]
        return [
            *([] if self.has_stem(reading.stem) else [f"the stem {reading.stem.name} “{reading.stem.gloss}”"]),
            *(f"the {language.kind_name(each)} {each.name}" for each in affixes),
            *([] if self.has_ending(reading.tags) else [f"the ending {'+'.join(reading.tags)}"]),
        ]


_taught_in: WeakKeyDictionary[Language, dict[Lesson, Taught]] = WeakKeyDictionary()
_REMEMBERED = 512


def lessons_before(language: Language, lesson: Lesson) -> list[Lesson] | None:
    """None for a teacher's lesson: only the teacher knows what the class has met."""
    bundled = Shelf(None, language).bundled()
    return next((bundled[:at] for at, each in enumerate(bundled) if each.id == lesson.id), None)


def taught_by(language: Language, lesson: Lesson) -> Taught:
    """In the lesson itself and, if it is a bundled one, in those before it."""
    lessons = [*(lessons_before(language, lesson) or ()), lesson]
    return reduce(Taught.__or__, (taught_in(language, each) for each in lessons))


def taught_in(language: Language, lesson: Lesson) -> Taught:
    """Read off the lesson's lists without making its forms, which for a whole course would take seconds."""
    remembered = _taught_in.setdefault(language, {})
    if (found := remembered.get(lesson)) is None:
        finder = WordFinder(language, lesson.new_words)
        keys = [language.phrasebook.key(each.text) for each in lesson.phrases]
        found = Taught(words=frozenset(word for key in keys for word in (*key, " ".join(key))))
        for practice in lesson.practice:
            found |= _in_group(finder, practice)
        if len(remembered) >= _REMEMBERED:
            remembered.clear()
        remembered[lesson] = found
    return found


def _in_group(finder: WordFinder, practice: Practice) -> Taught:
    bases, singles = bases_of(finder, practice), list(_single_words(finder, practice))
    endings = [*chosen_forms(finder, practice), *(each.tags for each in singles)]
    if not practice.forms:
        endings += map(finder.citation, bases)
    bases += [Base(each.stem, each.named_affixes) for each in singles]
    if VOCABULARY in practice.exercises:
        endings += (finder.citation(Base(base.stem)) for base in bases)
    affixes = frozenset(notation.loosely(each.name) for base in bases for each in base.suffixes)
    return Taught({base.stem.id: base.stem for base in bases}, affixes, frozenset(map(frozenset, endings)))


def _single_words(finder: WordFinder, practice: Practice) -> Iterator[Reading]:
    for item in practice.also:
        with suppress(StemwiseError):
            yield from finder.forms(item)[:1]
