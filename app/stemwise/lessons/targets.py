"""The words that a lesson drills, found in a grammar."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import TypeVar
from weakref import WeakKeyDictionary

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.limits import require_modest_practice
from stemwise.lessons.model import NONE, Lesson, NewWord, Practice
from stemwise.lessons.syntax import split_meanings, tag_sets
from stemwise.lessons.words import Base, WordFinder

_REMEMBERED = 256  # more than the longest course has lessons

T = TypeVar("T")
Report = Callable[[str, str, str], None]  # key, item, message


@dataclass(frozen=True)
class Target:
    stem: Morpheme
    suffixes: tuple[Morpheme, ...]  # with any enclitics
    tags: tuple[str, ...]
    forms: tuple[Reading, ...]  # the one to teach, then the others that count as right

    @property
    def reading(self) -> Reading:
        return self.forms[0]

    @property
    def analysis(self) -> str:
        return self.forms[0].analysis


@dataclass(frozen=True)
class Group:
    kinds: tuple[str, ...]
    stems: tuple[Morpheme, ...]
    targets: tuple[Target, ...]


_Key = tuple[tuple[Practice, ...], tuple[NewWord, ...]]
_found: WeakKeyDictionary[Language, dict[_Key, list[Group]]] = WeakKeyDictionary()


def groups(language: Language, lesson: Lesson) -> list[Group]:
    """What cannot be found is left out, so that a lesson outlives a change of grammar. `checker` reports it."""
    remembered, key = _found.setdefault(language, {}), (lesson.practice, lesson.new_words)
    if (found := remembered.get(key)) is None:
        if len(remembered) >= _REMEMBERED:
            remembered.clear()
        found = remembered[key] = find_groups(WordFinder(language, lesson.new_words), lesson, lambda *fault: None)
    return list(found)


def find_groups(finder: WordFinder, lesson: Lesson, report: Report) -> list[Group]:
    require_modest_practice(lesson)
    return [_group(finder, practice, report) for practice in lesson.practice]


def _group(finder: WordFinder, practice: Practice, report: Report) -> Group:
    def each(key: str, items: Iterable[str], find: Callable[[str], T]) -> Iterator[T]:
        for item in items:
            try:
                yield find(item)
            except StemwiseError as error:
                report(key, item, str(error))

    choices = each("forms", practice.forms, lambda form: [finder.tags(tags) for tags in tag_sets(form)])
    forms = list(dict.fromkeys(tags for choice in choices for tags in choice))
    words = list(each("words", practice.words, lambda item: finder.base(item, practice.suffixes, forms)))
    bases = [
        b for word in words for b in each("suffixes", practice.suffixes or [NONE], partial(finder.extend, word)) if b
    ]
    never = list(each("never", practice.never, partial(_pattern, finder)))

    def allowed(reading: Reading) -> bool:
        if not reading.drillable or any(_covers(pattern, reading) for pattern in never):
            return False
        steps = finder.language.explain(reading) if practice.without_rules else ()
        return not any(step.rule in practice.without_rules for step in steps)

    made = [
        finder.inflect(base, tags) for base in bases for tags in (forms if practice.forms else [finder.citation(base)])
    ]
    made += _without_endings(finder, words)
    made += each("also", practice.also, finder.forms)
    targets = {}
    for first, *others in filter(None, made):
        if allowed(first):
            right = (first, *(form for form in others if not form.flaw))
            target = Target(first.stem, first.named_affixes, first.tags, right)
            targets[first.analysis, first.word, first.stem.gloss] = _under_its_word(target, bases)
    return Group(practice.exercises, _stems(finder, words, targets.values()), tuple(targets.values()))


def _stems(finder: WordFinder, words: Iterable[Base], targets: Iterable[Target]) -> tuple[Morpheme, ...]:
    stems = {word.stem.id: word.stem for word in words}
    for target in targets:
        if not (target.stem.tags and any(stem.name == target.stem.name for stem in stems.values())):
            stems.setdefault(target.stem.id, target.stem)
    return tuple(stem for stem in stems.values() if not stem.uncertain and not _is_hidden(finder, stem))


def _without_endings(finder: WordFinder, words: list[Base]) -> list[list[Reading]]:
    """A word such as "thank you" is drilled as it is, whatever forms its group asks of the others."""
    bare = [word for word in words if not finder.language.layouts(word.stem, word.suffixes)]
    return [finder.inflect(word, finder.citation(word)) for word in bare]


def _under_its_word(target: Target, bases: list[Base]) -> Target:
    """An irregular form or second shape is a stem of its own, but a lesson drills it as a form of its word."""
    same = (base.stem for base in bases if base.stem.name == target.stem.name)
    if stem := next((stem for stem in same if target.stem.tags or stem.id == target.stem.id), None):
        return Target(stem, target.suffixes, target.tags, target.forms)
    return target


def _is_hidden(finder: WordFinder, stem: Morpheme) -> bool:
    tags = finder.citation(Base(stem))
    return bool(finder.language.corrections.of(notation.write([stem.name], tags))) and not finder.inflect(
        Base(stem), tags
    )


def _pattern(finder: WordFinder, item: str) -> notation.Analysis:
    parsed = notation.parse(split_meanings(item)[0])
    names = []
    for name in filter(None, parsed.names):
        stems = finder.stems(name)
        is_affix = notation.loosely(name) in finder.language.grammar.affixes_loosely
        if name in finder.language.tags and not stems:
            parsed = parsed._replace(tags=(*parsed.tags, name))
        elif stems or is_affix:
            names.append(stems[0].name if stems else name)
        else:
            names.append(finder.base(name).stem.name)
    return notation.Analysis(tuple(names), finder.tags(parsed.tags), parsed.enclitics)


def _covers(pattern: notation.Analysis, reading: Reading) -> bool:
    whole = notation.parse(reading.analysis)
    names = {*whole.names, *whole.enclitics, reading.stem.name}
    names |= {name.split("/")[0] for name in names} | {
        notation.loosely(suffix.name) for suffix in reading.named_affixes
    }
    has_names = {*pattern.names, *pattern.enclitics} <= names
    return has_names and set(pattern.tags) <= set(whole.tags)
