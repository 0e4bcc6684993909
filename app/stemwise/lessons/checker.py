"""What is wrong with a lesson: unknown words, tags and files, and parts that drill nothing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.lessons import explanation
from stemwise.lessons.explanation import Directive, ListBlock, MediaBlock, TableBlock, Text, WordBlock
from stemwise.lessons.forms import bases_of
from stemwise.lessons.limits import require_within_limits
from stemwise.lessons.model import VOCABULARY, Fault, Lesson, Letter, Practice
from stemwise.lessons.new_words import new_stem
from stemwise.lessons.speech_faults import speech_faults
from stemwise.lessons.syntax import INLINE_WORD, is_nothing, likely_fix, split_meanings, tag_sets, with_meanings
from stemwise.lessons.targets import Group, find_groups
from stemwise.lessons.words import WordFinder


def check_lesson(language: Language, lesson: Lesson, read_media: Callable[[str], object]) -> list[Fault]:
    """`read_media` raises StemwiseError for a file that it cannot supply."""
    try:
        require_within_limits(lesson)
    except StemwiseError as error:
        return [Fault(0, str(error))]
    return _Checker(language, lesson, read_media).check()


class _Checker:
    def __init__(self, language: Language, lesson: Lesson, read_media: Callable[[str], object]) -> None:
        self._language, self._lesson, self._read_media = language, lesson, read_media
        self._finder = WordFinder(language, lesson.new_words)
        self._faults: list[Fault] = []
        self._faulty: set[tuple[str, str]] = set()

    def check(self) -> list[Fault]:
        lesson = self._lesson
        for word in lesson.new_words:
            with self._at("new word", word.word):
                new_stem(self._language, word)
        for attachment in lesson.media:
            with self._at("media", attachment.word):
                self._read_media(attachment.file)
        for block in explanation.split_explanation(lesson.explanation):
            if isinstance(block, Text):
                self._text(block)
            else:
                self._directive(block)
        for practice, group in zip(lesson.practice, find_groups(self._finder, lesson, self._report), strict=True):
            self._practice(practice, group)
        for letter in lesson.letters:
            with self._at("letter", letter.letter):
                self._letter(letter)
        self._faults += speech_faults(self._language, lesson)
        return sorted(dict.fromkeys(self._faults), key=lambda fault: fault.line)

    def _report(self, key: str, item: str, message: str, warning: bool = False) -> None:
        self._faults.append(Fault(self._lesson.lines.get((key, item), 0), message, warning))
        if not warning:
            self._faulty.add((key, item))

    @contextmanager
    def _at(self, key: str, item: str) -> Iterator[None]:
        try:
            yield
        except StemwiseError as error:
            self._report(key, item, str(error))

    def _text(self, text: Text) -> None:
        for number, line in enumerate(text.markdown.split("\n"), text.line):
            for item in INLINE_WORD.findall(line):
                with self._at("explanation", str(number)):
                    self._example(explanation.inline_word(self._finder, item).reading, number)
            if "{{" in INLINE_WORD.sub("", line):
                self._report("explanation", str(number), "A word that opens with {{ must close with }} on its line.")

    def _directive(self, directive: Directive) -> None:
        with self._at("explanation", str(directive.line)):
            match explanation.fill_in(self._finder, self._lesson, directive):
                case MediaBlock(file=file):
                    self._read_media(file)
                case WordBlock(command, [first, *_]):
                    self._example(first, directive.line)
                    if command == "say" and not self._language.pronounce(first.word):
                        raise StemwiseError(f"The grammar cannot pronounce “{first.word}”. Use @word.")
                case ListBlock(words):
                    for word in words:
                        self._example(word.reading, directive.line)
                case TableBlock(table=table) if not any(cell.forms for row in table.cells for cell in row):
                    raise StemwiseError("This table is empty: a tag is missing, or one does not belong.")

    def _letter(self, letter: Letter) -> None:
        word = explanation.inline_word(self._finder, letter.example).word if letter.example else ""
        level = partial(self._language.alphabet.normalise, keep_marks=True)
        if word and level(letter.letter) not in level(word):
            self._report("letter", letter.letter, f"“{word}” has no “{letter.letter}” in it.", warning=True)

    def _example(self, reading: Reading | None, line: int) -> None:
        if reading and not reading.drillable:
            why = reading.flaw or reading.doubt or "It makes little sense."
            self._report("explanation", str(line), f"“{reading.word}” is a poor example. {why}", warning=True)

    def _practice(self, practice: Practice, group: Group) -> None:
        rules = [rule.id for rule in self._language.grammar.rulebook.rules] if practice.without_rules else []
        for rule in practice.without_rules:
            if rule not in rules:
                self._report("without rules", rule, f"There is no rule “{rule}”. {likely_fix(rule, rules)}".strip())
        for item in practice.words:
            if ("words", item) not in self._faulty:
                self._word(item, group)
        if any(key in ("words", "suffixes", "forms") for key, _ in self._faulty):
            return  # the gaps that follow from those faults would only distract
        if not set(group.kinds) <= {VOCABULARY}:
            self._undrilled_words(practice, group)
            self._undrilled_suffixes(practice, group)
            self._undrilled_forms(practice, group)

    def _undrilled_words(self, practice: Practice, group: Group) -> None:
        drilled = {target.stem.name for target in group.targets}
        for item in practice.words:
            stem = self._finder.base(item).stem
            if stem.name not in drilled and (practice.forms or practice.suffixes):
                word = f"“{self._language.headword(stem)}” ({stem.gloss})"
                self._unused("words", item, f"{word} fits none of this group’s forms")

    def _undrilled_suffixes(self, practice: Practice, group: Group) -> None:
        names = {suffix.id for target in group.targets for suffix in target.suffixes}
        for item in practice.suffixes:
            bases = bases_of(self._finder, replace(practice, suffixes=(item,)))
            if not is_nothing(item) and not any({s.id for s in base.suffixes} <= names for base in bases):
                self._unused("suffixes", item, f"“{item}” fits none of this group’s words and forms")

    def _undrilled_forms(self, practice: Practice, group: Group) -> None:
        tags = {target.tags and self._finder.tags(target.tags) for target in group.targets}
        for item in practice.forms:
            if not tags & {self._finder.tags(each) for each in tag_sets(item)}:
                self._unused("forms", item, f"“{item}” fits none of this group’s words, or lacks a tag")
        for item in practice.also:
            forms = [] if ("also", item) in self._faulty else self._finder.forms(item)
            if forms and not forms[0].drillable:
                self._unused("also", item, f"“{item}” is uncertain or makes little sense")

    def _unused(self, key: str, item: str, why: str) -> None:
        self._report(key, item, f"{why}, so it is not drilled.", warning=True)

    def _word(self, item: str, group: Group) -> None:
        stems = [base.stem for base in self._finder.namesakes(item)]
        if not (taken := next((stem for stem in stems if stem in group.stems), None)):
            return
        # Where there are forms, they tell a noun from a verb.
        told_apart = any(target.suffixes or target.tags for target in group.targets) and len(group.kinds) > 1
        for other in stems:
            rival = (
                other.origin == "bundled"
                and not other.tags
                and other.gloss != taken.gloss
                and other.level <= taken.level
            )
            if rival and (other.stem_class == taken.stem_class or not told_apart):
                fix = with_meanings(split_meanings(item)[0], [taken.gloss])
                message = f"“{item}” is taken as “{taken.gloss}”, not “{other.gloss}”. Say which: {fix}."
                self._report("words", item, message, warning=True)
                return
