"""How large a lesson may be. All limits are far above real use, and are checked without a grammar, so at once."""

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson
from stemwise.lessons.syntax import DIRECTIVE, INLINE_WORD, tag_sets

MOST_TARGETS = 5000  # combinations of a word, a suffix and a form; a long lesson has a few hundred
MOST_ROWS = 500  # words, new words, sentences or attachments
LONGEST_EXPLANATION = 50_000  # characters
MOST_LIVE_ITEMS = 300  # in an explanation
LONGEST_LINE = 1000  # characters in a title, a summary, a sentence or a meaning
_LARGE_BLOCK = 10  # what a table or the list of all words counts for


def require_within_limits(lesson: Lesson) -> None:
    require_modest_practice(lesson)
    require_modest_explanation(lesson.explanation)
    questions = [question for passage in lesson.passages for question in passage.questions]
    if (
        max(map(len, (lesson.new_words, lesson.sentences, lesson.media, lesson.said, lesson.letters, questions)))
        > MOST_ROWS
    ):
        raise StemwiseError(f"A lesson may hold at most {MOST_ROWS} new words, sentences or attachments.")
    lines = [lesson.title, lesson.summary, lesson.author, *(word.meaning for word in lesson.new_words)]
    lines += [text for sentence in lesson.sentences for text in (sentence.text, sentence.english)]
    lines += [lesson.unit, lesson.goal, *(each.title + each.source for each in lesson.passages)]
    lines += [each.letter + each.sound + each.example for each in lesson.letters]
    lines += [text for each in lesson.said for text in (each.text, each.english, each.speaker, "".join(each.also))]
    lines += [each.text + each.right + "".join(each.wrong) for each in questions]
    if sum(len(each.text.split()) for each in lesson.said) > MOST_TARGETS:
        raise StemwiseError(f"A lesson's sentences may have at most {MOST_TARGETS:,} words in all.")
    if max(map(len, lines)) > LONGEST_LINE:
        raise StemwiseError(f"A title, summary, sentence or meaning may have at most {LONGEST_LINE:,} letters.")


def require_modest_practice(lesson: Lesson) -> None:
    if sum(max(len(each.words), 1) + len(each.also) + len(each.never) for each in lesson.practice) > MOST_ROWS:
        raise StemwiseError(f"A lesson may name at most {MOST_ROWS} words. Make two lessons of it.")
    size = 0
    for practice in lesson.practice:
        forms = 0
        for form in practice.forms:
            forms += len(tag_sets(form)) if forms <= MOST_TARGETS else 0
        size += max(len(practice.words), 1) * max(len(practice.suffixes), 1) * max(forms, 1)
        if size + len(practice.without_rules) > MOST_TARGETS:
            raise StemwiseError(
                f"A lesson may drill at most {MOST_TARGETS:,} forms. Use fewer words or forms, or make two lessons."
            )


def require_modest_explanation(explanation: str) -> None:
    if len(explanation) > LONGEST_EXPLANATION:
        raise StemwiseError(f"An explanation may have at most {LONGEST_EXPLANATION:,} letters.")
    items = len(INLINE_WORD.findall(explanation))
    for block in filter(None, map(DIRECTIVE.fullmatch, explanation.split("\n"))):
        command, argument = block[1].lower(), (block[2] or "").strip()
        large = command == "table" or (command == "list" and not argument)
        items += _LARGE_BLOCK if large else 1 + argument.count(",") + argument.count(";")
    if items > MOST_LIVE_ITEMS:
        raise StemwiseError(
            f"An explanation may hold at most {MOST_LIVE_ITEMS} examples and files; a table counts for {_LARGE_BLOCK}."
        )
