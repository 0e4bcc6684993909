"""Lessons to start from. They are made from a language's own tables and first words, so every language has them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout, Morpheme
from stemwise.lessons.forms import Tags, layouts_for, written
from stemwise.lessons.model import DEFAULT_KINDS, VOCABULARY, Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.syntax import split_meanings
from stemwise.lessons.words import Base, WordFinder

_WORDS, _ROWS, _COLUMNS = 4, 3, 3
_TABLES_OF_A_KIND = 2
_CANDIDATES = 60  # of the easiest stems of a class


@dataclass(frozen=True)
class Template:
    name: str
    about: str
    lesson: Lesson


def templates(language: Language) -> list[Template]:
    code = language.code
    empty = Lesson("", code, "My lesson", practice=(Practice(),))
    words = Lesson("", code, "New words", explanation="@list", practice=(Practice(exercises=(VOCABULARY,)),))
    return [
        Template("An empty lesson", "Choose the words, forms and exercises yourself.", empty),
        Template("A list of words", "Words to learn in both directions, with pictures and a speaker’s voice.", words),
        *_table_templates(language, first_words(language)),
    ]


def first_words(language: Language) -> list[Morpheme]:
    """The easiest first and, among those, the ones that the bundled course uses most."""
    lessons = Shelf(None, language).bundled()
    uses = Counter(split_meanings(word)[0] for lesson in lessons for each in lesson.practice for word in each.words)
    stems = (stem for stem in language.grammar.stems if not (stem.tags or stem.variant or stem.uncertain))
    return sorted(stems, key=lambda stem: (stem.level, -uses[stem.name]))


def _table_templates(language: Language, stems: Sequence[Morpheme]) -> Iterator[Template]:
    finder = WordFinder(language)
    for kind in ("noun", "verb"):
        # Without relatives, who would give "my three mothers".
        alike = [s for s in stems if language.manifest.classes[s.stem_class].english == kind and not s.kin][
            :_CANDIDATES
        ]
        fitting = {stem: layouts_for(language, Base(stem)) for stem in alike}
        layouts = [each for each in language.grammar.layouts if any(each in found for found in fitting.values())]
        for layout in layouts[:_TABLES_OF_A_KIND]:
            if lesson := _table_lesson(finder, layout, [stem for stem in alike if layout in fitting[stem]]):
                about = "A few easy words and forms, with a table and an example. Change whatever you like."
                yield Template(f"{kind.capitalize()}s: {layout.title}", about, lesson)


def _table_lesson(finder: WordFinder, layout: Layout, stems: Sequence[Morpheme]) -> Lesson | None:
    columns = layout.columns[:_COLUMNS]
    rows = layout.rows[: _ROWS if len(columns) == 1 else 2]
    cells = [layout.tags + down + across for down in rows for across in columns]

    def drillable(stem: Morpheme) -> list[Tags]:
        inflected = ((tags, finder.inflect(Base(stem), tags)) for tags in cells)
        return [tags for tags, forms in inflected if forms and forms[0].drillable]

    found: dict[Morpheme, list[Tags]] = {}
    for stem in stems:
        found[stem] = drillable(stem)
        if sum(len(each) == len(cells) for each in found.values()) == _WORDS:
            break
    best = sorted((stem for stem in found if found[stem]), key=lambda stem: -len(found[stem]))[:_WORDS]
    if not best:
        return None
    names = tuple(finder.name(Base(stem)) for stem in best)
    example = finder.inflect(Base(best[0]), found[best[0]][-1])[0]
    table = " | ".join((names[0], written(layout.tags), " ".join(map(written, rows)), " ".join(map(written, columns))))
    text = ["These are the words of this lesson.", "@list", "See how a word changes.", f"@table {table}"]
    text.append(f"@steps {finder.name_of_form(example)}")
    practice = Practice(names, forms=tuple(map(written, cells)), exercises=(*DEFAULT_KINDS, "fill-table"))
    return Lesson("", finder.language.code, layout.title, explanation="\n\n".join(text), practice=(practice,))
