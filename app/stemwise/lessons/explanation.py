"""A lesson's explanation: Markdown, and lines that start with @, which the grammar fills in."""

from collections.abc import Iterator
from dataclasses import dataclass

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Cell, Layout, Morpheme, Reading, Table
from stemwise.lessons.forms import cells_of, layouts_for
from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Lesson
from stemwise.lessons.syntax import DIRECTIVE, MOST_FORMS, is_nothing, likely_fix, split_fields, split_list
from stemwise.lessons.targets import groups
from stemwise.lessons.words import Base, WordFinder, analysis_of

COMMANDS = ("word", "steps", "say", "list", "table", "letters", "phrases", "picture", "audio")


@dataclass(frozen=True)
class Text:
    markdown: str
    line: int = 0  # within the explanation, from 0


@dataclass(frozen=True)
class Directive:
    command: str
    argument: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"@{self.command} {self.argument}".strip()


@dataclass(frozen=True)
class WordBlock:
    command: str  # word, steps or say
    forms: tuple[Reading, ...]


@dataclass(frozen=True)
class ListedWord:
    word: str
    meaning: str
    reading: Reading | None  # None for a base that is not a word by itself


@dataclass(frozen=True)
class ListBlock:
    words: tuple[ListedWord, ...]


@dataclass(frozen=True)
class TableBlock:
    base: Base
    table: Table


@dataclass(frozen=True)
class LettersBlock:
    letters: tuple[str, ...]


@dataclass(frozen=True)
class PhrasesBlock:
    """Where the lesson's phrases go. `speech` finds them."""


@dataclass(frozen=True)
class MediaBlock:
    kind: str  # picture or audio
    file: str
    caption: str


Block = WordBlock | ListBlock | TableBlock | LettersBlock | PhrasesBlock | MediaBlock


def split_explanation(explanation: str) -> Iterator[Text | Directive]:
    lines: list[str] = []
    start = 0
    for number, line in enumerate(explanation.split("\n")):
        if not (match := DIRECTIVE.fullmatch(line)):
            lines.append(line)
            continue
        if "".join(lines).strip():
            yield Text("\n".join(lines), start)
        yield Directive(match[1].lower(), (match[2] or "").strip(), number)
        lines, start = [], number + 1
    if "".join(lines).strip():
        yield Text("\n".join(lines), start)


def with_every_section(lesson: Lesson) -> str:
    """The explanation, followed by the letters, phrases and words that it does not place itself."""
    placed = {block.command for block in split_explanation(lesson.explanation) if isinstance(block, Directive)}
    text = [lesson.explanation]
    if lesson.letters and "letters" not in placed:
        text += ["## Letters", "@letters"]
    if lesson.phrases and "phrases" not in placed:
        text += ["## Phrases", "@phrases"]
    if not lesson.explanation and any(each.words for each in lesson.practice):
        text += ["@list"]
    return "\n\n".join(text)


def media_files(lesson: Lesson) -> list[str]:
    """The names of all the pictures and recordings that a lesson uses."""
    blocks = [b for b in split_explanation(lesson.explanation) if isinstance(b, Directive)]
    shown = [split_fields(block.argument)[0] for block in blocks if block.command in ("picture", "audio")]
    return list(dict.fromkeys([*shown, *(attachment.file for attachment in lesson.media)]))


def fill_in(finder: WordFinder, lesson: Lesson, directive: Directive) -> Block:
    command, argument = directive.command, directive.argument
    if command not in COMMANDS:
        fix = likely_fix(f"@{command}", [f"@{each}" for each in COMMANDS], "Put \\ before an @ that starts a line.")
        raise StemwiseError(f"There is no “@{command}”. {fix}")
    if command == "letters":
        alphabet = finder.language.alphabet
        return LettersBlock(tuple(dict.fromkeys(filter(None, (alphabet.written[each] for each in alphabet.letters)))))
    if command == "phrases":
        return PhrasesBlock()
    if command == "list":
        return ListBlock(tuple(_listed(finder, lesson, split_list(argument))))
    if not argument:
        raise StemwiseError(f"Say what “@{command}” should show.")
    if command == "table":
        return _table(finder, split_fields(argument))
    if command in ("picture", "audio"):
        file, *caption = split_fields(argument)
        return MediaBlock(media_kind(file), file, " | ".join(caption))
    return WordBlock(command, tuple(finder.forms(argument)))


def inline_word(finder: WordFinder, item: str) -> ListedWord:
    """A stem that is no word by itself, such as a verb's, appears as a dictionary lists it."""
    try:
        forms = finder.forms(item)
    except StemwiseError:
        if "+" in item or (base := finder.base(item)).suffixes:
            raise
        return _headword(finder, base.stem)
    if not forms:
        return ListedWord("…", "hidden by a teacher", None)
    return ListedWord(forms[0].word, finder.language.english(forms[0]), forms[0])


def _listed(finder: WordFinder, lesson: Lesson, items: list[str]) -> Iterator[ListedWord]:
    if items:
        words = (inline_word(finder, item) for item in items)
        yield from (each for each in words if each.word != "…")
    else:
        stems = dict.fromkeys(stem for group in groups(finder.language, lesson) for stem in group.stems)
        yield from (_headword(finder, stem) for stem in stems)


def _headword(finder: WordFinder, stem: Morpheme) -> ListedWord:
    forms = finder.inflect(Base(stem), finder.citation(Base(stem)))
    word = finder.language.headword(stem)
    if forms and (forms[0].odd or forms[0].flaw):  # a noun with no singular is listed in the number that it has
        forms = [each for each in finder.language.analyze(word, respell=False, guess=False) if each.stem == stem]
    return ListedWord(word, stem.gloss, forms[0] if forms else None)


def _table(finder: WordFinder, fields: list[str]) -> TableBlock:
    bases = finder.namesakes(fields[0])
    if len(fields) <= 2:
        fitting = [layout for base in bases for layout in layouts_for(finder.language, base)]
        layouts = [layout for layout in fitting if fields[1:] in ([], [layout.id])]
        if not layouts:
            choices = ", ".join(layout.id for layout in fitting)
            advice = f" Choose from: {choices}." if choices else ""
            raise StemwiseError(f"“{fields[0]}” has no such table.{advice}")
        layout = layouts[0]
    elif len(fields) <= 4:

        def tags(text: str) -> tuple[str, ...]:
            return finder.tags(tag.strip() for tag in text.split("+") if not is_nothing(tag))

        rows, columns = (tuple(map(tags, field.split() or [""])) for field in [*fields, ""][2:4])
        if len(rows) * len(columns) > MOST_FORMS // 5:
            raise StemwiseError(f"A table may have at most {MOST_FORMS // 5} cells.")
        layout = Layout("", "", (), tags(fields[1]), rows, columns)
    else:
        raise StemwiseError("Write a table as @table WORD | TAGS | ROWS | COLUMNS.")
    base = finder.base(fields[0], forms=cells_of(layout))
    return TableBlock(base, make_table(finder, base, layout))


def make_table(finder: WordFinder, base: Base, layout: Layout) -> Table:
    def cell(given: tuple[str, ...]) -> Cell:
        tags = finder.tags(given)
        forms = tuple(form for form in finder.inflect(base, tags) if not form.flaw)
        return Cell(forms[0].analysis if forms else analysis_of(base, tags), tags, forms)

    return Table(layout, tuple(tuple(cell(layout.tags + r + c) for c in layout.columns) for r in layout.rows))
