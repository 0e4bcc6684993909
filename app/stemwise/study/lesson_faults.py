"""What is wrong with a lesson, including the kinds of exercise that it names, which the lesson format cannot know."""

from collections.abc import Callable, Iterator

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.lessons.checker import check_lesson
from stemwise.lessons.model import Fault, Lesson
from stemwise.lessons.syntax import likely_fix
from stemwise.lessons.targets import groups
from stemwise.study.exercises import KINDS


def lesson_faults(language: Language, lesson: Lesson, read_media: Callable[[str], object]) -> list[Fault]:
    """`read_media` raises StemwiseError for a file that it cannot supply."""
    faults = [*check_lesson(language, lesson, read_media), *_unknown_kinds(lesson)]
    if all(fault.warning for fault in faults):
        faults += _unsuited_kinds(language, lesson)
    return sorted(dict.fromkeys(faults), key=lambda fault: fault.line)


def require_known_kinds(lesson: Lesson, source: str) -> None:
    for fault in _unknown_kinds(lesson):
        raise StemwiseError(fault.at(source))


def _unknown_kinds(lesson: Lesson) -> Iterator[Fault]:
    named = [kind.name for kind in KINDS.values() if kind.named]
    unknown = [name for practice in lesson.practice for name in practice.exercises if name not in KINDS]
    for name in unknown[:100]:
        fix = likely_fix(name, KINDS, f"Choose from: {', '.join(named)}.")
        yield Fault(lesson.lines.get(("exercises", name), 0), f"There is no kind of exercise “{name[:80]}”. {fix}")


def _unsuited_kinds(language: Language, lesson: Lesson) -> Iterator[Fault]:
    for group in groups(language, lesson):
        for kind in (KINDS[name] for name in group.kinds):
            if kind.needs and not any(map(kind.suits, group.stems)):
                yield Fault(lesson.lines.get(("exercises", kind.name), 0), kind.needs, warning=True)
