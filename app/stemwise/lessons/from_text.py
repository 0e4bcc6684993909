"""A lesson made from a text of the library: the text to read, its words to learn, and gaps in its own sentences."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from stemwise.dictionary.folding import in_standard_spelling
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.limits import LONGEST_EXPLANATION, LONGEST_LINE
from stemwise.lessons.markup import escaped, escaped_start
from stemwise.lessons.model import VOCABULARY, Lesson, Practice, Sentence
from stemwise.lessons.words import Base, WordFinder
from stemwise.library.keys import words_in
from stemwise.library.pairing import passage_of
from stemwise.store.library import Line

MOST_LINES = 100
_MOST_WORDS = 12


class Gap(NamedTuple):
    start: int
    word: str
    reading: Reading | None  # if Stemwise is sure of one


def gaps_in(language: Language, text: str) -> list[Gap]:
    """Each word that could be left out, the best first: one that is surely read, has parts, and is no name."""
    words = [word for word in words_in(language, text) if not word.text[0].isdigit()]
    if len(words) < 2 or "[" in text or "]" in text:
        return []
    gaps = [Gap(word.start, word.text, _sure_reading(language, word.text)) for word in words]
    repeats = Counter(gap.word.lower() for gap in gaps)

    def weakness(gap: Gap) -> tuple[bool, bool, int, int]:
        if gap.reading is None or gap.reading.stem.name[:1].isupper():
            return True, True, 0, len(gap.word)
        # Two or three parts make a fair question; a word that stands twice gives itself away.
        parts = sum(bool(part.text) for part in gap.reading.parts)
        return False, repeats[gap.word.lower()] > 1, abs(parts - 2), gap.reading.stem.level

    return sorted(gaps, key=weakness)


def lesson_from(
    language: Language, title: str, lines: Sequence[Line], chosen: Sequence[tuple[int, Gap | None]]
) -> Lesson:
    """`chosen` has the places of the lines to show, each with the word to leave out, if any. It has no id yet."""
    places = [at for at, _ in chosen][:MOST_LINES]
    sentences = [_gapped(language, lines, at, gap) for at, gap in chosen[:MOST_LINES] if gap]
    stems = _stems(language, [gap for _, gap in chosen if gap], [lines[at].text for at in places])
    finder = WordFinder(language, ())
    practice = Practice(tuple(finder.name(Base(stem, ())) for stem in stems), exercises=(VOCABULARY,))
    explanation = ["## Words to know", "@list"] if stems else []
    explanation += ["## The text", *_passages(lines, places)]
    while sum(len(each) + 2 for each in explanation) > LONGEST_EXPLANATION:
        explanation.pop()
    return Lesson(
        "",
        language.code,
        title,
        f"Read “{title}”, learn its words, and fill the gaps in its sentences.",
        explanation="\n\n".join(explanation),
        practice=(practice,) if stems else (),
        sentences=tuple(dict.fromkeys(each for each in sentences if len(each.text) <= LONGEST_LINE)),
    )


def _sure_reading(language: Language, word: str) -> Reading | None:
    readings = language.analyze(word, 1, respell=False, guess=False)
    return next((each for each in readings if each.drillable and each.confidence == "sure"), None)


def _gapped(language: Language, lines: Sequence[Line], at: int, gap: Gap) -> Sentence:
    text = lines[at].text
    pieces = text[: gap.start], gap.word, text[gap.start + len(gap.word) :]
    before, word, after = (" ".join(in_standard_spelling(language, w) for w in piece.split(" ")) for piece in pieces)
    return Sentence(before, (word,), after, passage_of(lines, at).english[:LONGEST_LINE])


def _stems(language: Language, gaps: Sequence[Gap], texts: Sequence[str]) -> list[Morpheme]:
    """Those of the gaps, then the commonest of the rest; and only what can be asked as a word."""
    readings = (_sure_reading(language, word.text) for text in texts for word in words_in(language, text))
    common = Counter(reading.stem for reading in readings if reading)
    wanted = [*(gap.reading.stem for gap in gaps if gap.reading), *(stem for stem, _ in common.most_common())]
    return [stem for stem in dict.fromkeys(wanted) if _is_a_word(language, stem)][:_MOST_WORDS]


def _is_a_word(language: Language, stem: Morpheme) -> bool:
    if not stem.gloss or stem.name[:1].isupper() or stem not in language.lexicon.named(stem.name):
        return False
    tags = stem.tags or language.manifest.classes[stem.stem_class].citation
    return any(form.drillable for form in language.inflect(stem, tags))


def _passages(lines: Sequence[Line], places: Sequence[int]) -> Iterator[str]:
    done = -1
    for at in places:
        if at > done:
            passage = passage_of(lines, at)
            fresh = lines[max(passage.first, done + 1) : passage.last + 1]
            english = " ".join(line.english.replace("\n", " ") for line in fresh if line.english)
            done = passage.last
            yield escaped_start(escaped(" ".join(line.text for line in fresh)))
            if english:
                yield f"*{escaped(english)}*"
