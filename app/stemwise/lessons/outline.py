"""A lesson as plain text with everything generated, for its author to read over."""

from collections.abc import Iterable, Iterator

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.lessons import explanation
from stemwise.lessons.explanation import Block, LettersBlock, ListBlock, MediaBlock, TableBlock, Text, WordBlock
from stemwise.lessons.limits import require_modest_explanation
from stemwise.lessons.model import Lesson
from stemwise.lessons.speech import Utterance, speech_of
from stemwise.lessons.syntax import INLINE_WORD
from stemwise.lessons.targets import groups
from stemwise.lessons.words import WordFinder


def outline(language: Language, lesson: Lesson) -> Iterator[str]:
    require_modest_explanation(lesson.explanation)
    finder = WordFinder(language, lesson.new_words)
    yield f"# {lesson.title}"
    for block in explanation.split_explanation(lesson.explanation):
        try:
            if isinstance(block, Text):
                yield INLINE_WORD.sub(lambda m: explanation.inline_word(finder, m[1]).word, block.markdown)
            else:
                yield from (f"    {line}" for line in _block(language, explanation.fill_in(finder, lesson, block)))
        except StemwiseError as error:
            yield f"    (fault: {error})"
    for group in groups(language, lesson):
        yield f"\nPractice: {', '.join(group.kinds)}"
        yield "  Words: " + ", ".join(f"{language.headword(stem)} ‘{stem.gloss}’" for stem in group.stems)
        for target in group.targets:
            words = " / ".join(form.word for form in target.forms if form.drillable)
            rules = " ".join(dict.fromkeys(step.rule for step in language.explain(target.reading)))
            yield f"  {words}  ‘{language.english(target.reading)}’  {target.analysis}  [{rules}]"
    if lesson.sentences:
        yield "\nSentences"
        yield from (f"  {sentence.text}  ‘{sentence.english}’" for sentence in lesson.sentences)
    yield from _speech(language, lesson)


def _speech(language: Language, lesson: Lesson) -> Iterator[str]:
    speech = speech_of(language, lesson)
    if lesson.letters:
        yield "\nLetters"
        yield from (f"  {each.letter}  {each.sound}" for each in lesson.letters)
    for title, lines in (("Phrases", speech.phrases), ("Whole sentences", speech.sentences)):
        if lines:
            yield f"\n{title}"
            yield from _utterances(lines)
    for passage in speech.passages:
        yield f"\n{passage.title} ({passage.label})"
        yield from _utterances(passage.lines)
        yield from (f"  ? {each.text}  {each.right}  (not: {'; '.join(each.wrong)})" for each in passage.questions)


def _utterances(lines: Iterable[Utterance]) -> Iterator[str]:
    for line in lines:
        yield f"  {line.speaker + ': ' if line.speaker else ''}{line.text}  ‘{line.english}’"
        if not line.is_set:
            glossed = (f"{word.reading.analysis} ‘{word.gloss}’" if word.reading else word.text for word in line.words)
            yield "      " + "  ".join(glossed)


def _block(language: Language, block: Block) -> Iterator[str]:
    match block:
        case WordBlock(command, [first, *_]):
            yield _word(language, first)
            if command == "steps":
                yield from (f"  {step.before} → {step.after}: {step.why}" for step in language.explain(first))
            if command == "say" and (said := language.pronounce(first.word)):
                yield f"  said: {said.text}"
        case ListBlock(words):
            yield from (f"{word.word}  ‘{word.meaning}’" for word in words)
        case TableBlock(table=table):
            for row in table.cells:
                yield "\t".join(" / ".join(form.word for form in cell.forms) or "—" for cell in row)
        case LettersBlock(letters):
            yield " ".join(letters)
        case MediaBlock(kind, _, caption):
            yield f"({kind}) {caption}"


def _word(language: Language, reading: Reading) -> str:
    parts = " + ".join(f"{part.text or '∅'} ({part.gloss})" for part in reading.parts)
    return f"{reading.word}  ‘{language.english(reading)}’  = {parts}"
