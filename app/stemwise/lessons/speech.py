"""A lesson's phrases, whole sentences and passages, with their words found in a grammar."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Phrase, Reading
from stemwise.grammar.phrasebook import punctuation_of
from stemwise.lessons.model import Lesson, Passage, Question, Said
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.syntax import STOPS
from stemwise.lessons.taught import Taught, taught_by
from stemwise.lessons.words import WordFinder

BY_RULE = "Built by rule. No speaker has checked it."
SET_PHRASES = "Put together from set phrases. No speaker has checked it."

# A name in angle brackets, an analysis with any meanings in quotes, or a word as it is spelt.
_TOKEN = re.compile(r'<[^<>]+>\S*|[^\s"“”+]+\+[^\s"“”]+(?: ?["“][^"“”]*["”])*[.,;!?]*|\S+')
_READINGS = 12
_REMEMBERED = 32


@dataclass(frozen=True)
class Word:
    text: str
    written: str  # with its capital and punctuation
    reading: Reading | None = None
    gloss: str = ""
    spellings: tuple[str, ...] = ()  # other forms of its analysis
    phrase: Phrase | None = None  # the set phrase that it stands in
    is_name: bool = False
    is_generated: bool = False  # its author wrote an analysis
    fault: str = ""  # why that analysis gives no word


@dataclass(frozen=True)
class Utterance:
    said: Said
    words: tuple[Word, ...]
    english: str
    also: tuple[str, ...] = ()
    phrase: Phrase | None = None  # if the whole of it is one
    is_fixed: bool = False  # learnt as a phrase, so its words keep their order

    @property
    def text(self) -> str:
        return " ".join(word.written for word in self.words)

    @property
    def speaker(self) -> str:
        return self.said.speaker

    @property
    def is_set(self) -> bool:
        """Nothing but set phrases and names."""
        return all(word.phrase or word.is_name for word in self.words)

    @property
    def usable(self) -> bool:
        return (
            bool(self.english) and any(word.text for word in self.words) and not any(word.fault for word in self.words)
        )


@dataclass(frozen=True)
class Scene:
    """A passage, ready to read."""

    title: str
    label: str  # how far it can be trusted
    lines: tuple[Utterance, ...]
    questions: tuple[Question, ...]


class Speech:
    """The first three hold what can be taught. `speech_faults` reports the rest."""

    def __init__(self, language: Language, lesson: Lesson) -> None:
        self._language, self._lesson = language, lesson
        self._finder = WordFinder(language, lesson.new_words)
        self._punctuation = punctuation_of(language.alphabet)

    @cached_property
    def phrases(self) -> tuple[Utterance, ...]:
        return tuple(each for each in map(self.read_phrase, self._lesson.phrases) if each.usable)

    @cached_property
    def sentences(self) -> tuple[Utterance, ...]:
        return tuple(each for each in map(self.read, self._lesson.whole_sentences) if each.usable)

    @cached_property
    def passages(self) -> tuple[Scene, ...]:
        scenes = map(self._scene, self._lesson.passages)
        return tuple(scene for scene in scenes if all(line.usable for line in scene.lines))

    @cached_property
    def taught(self) -> Taught:
        return taught_by(self._language, self._lesson)

    def read_phrase(self, said: Said) -> Utterance:
        """With a meaning, it is kept exactly as typed. With none, it is the language's phrase, as that is written."""
        found = self._language.phrasebook.find(said.text)
        if found and not said.english:
            said = replace(said, text=found[0].text)
            hidden = self._language.read_phrase(found[0]) is None
            return self._utterance(said, list(self._of_phrase(said.text.split(), found[0])) if not hidden else [])
        tokens = said.text.split()
        words = self._of_phrase(tokens, found[0]) if found else (self._spelt(each, said.english) for each in tokens)
        return replace(self._utterance(said, list(words)), is_fixed=True)

    def read(self, said: Said) -> Utterance:
        also = [self._words(text, said.english) for text in said.also]
        texts = tuple(" ".join(word.written for word in words) for words in also if not any(w.fault for w in words))
        return replace(self._utterance(said, self._words(said.text, said.english)), also=texts)

    def _utterance(self, said: Said, words: Sequence[Word]) -> Utterance:
        phrases = list(dict.fromkeys(word.phrase for word in words))
        english = said.english
        if not english and all(phrases):
            ends = {word.phrase: word.written for word in words}
            english = " ".join(_as_sentence(each.english.split("; ")[0], ends[each]) for each in phrases if each)
        return Utterance(said, tuple(words), english, said.also, phrases[0] if len(phrases) == 1 else None)

    def _words(self, text: str, english: str) -> list[Word]:
        words: list[Word] = []
        tokens = _TOKEN.findall(text)
        for clause in [tokens] if self._language.phrasebook.find(text) else _clauses(tokens):
            found = self._language.phrasebook.find(" ".join(clause))
            words += self._of_phrase(clause, found[0]) if found else (self._word(each, english) for each in clause)
        is_sentence = bool(words) and words[-1].written[-1] in ".!?"
        for at, word in enumerate(words):
            starts = is_sentence and (at == 0 or words[at - 1].written[-1] in ".!?")
            if word.is_generated and word.reading and (starts or word.reading.stem.name[:1].isupper()):
                words[at] = replace(word, written=word.written[:1].upper() + word.written[1:])
        return words

    def _of_phrase(self, tokens: Sequence[str], phrase: Phrase) -> Iterator[Word]:
        readings = iter([reading for _, reading in self._language.words_of(phrase)])
        for token in tokens:
            text = token.strip(self._punctuation)
            yield Word(
                text, token, next(readings, None) if text else None, phrase.english.split("; ")[0], phrase=phrase
            )

    def _word(self, token: str, english: str) -> Word:
        if token.startswith("<") and ">" in token:
            name, _, rest = token[1:].partition(">")
            return Word(name, name + rest, is_name=True)
        if "+" not in token:
            return self._spelt(token, english)
        item = token.rstrip(STOPS)
        try:
            forms = [form for form in self._finder.forms(item) if not form.flaw]
        except StemwiseError as error:
            return Word(item, token, fault=str(error))
        if not forms:
            return Word(item, token, fault=f"“{item}” is ungrammatical, or a teacher has hidden it.")
        word = self._glossed(forms[0].word, forms[0].word + token[len(item) :], forms[0])
        return replace(word, spellings=tuple(form.word for form in forms[1:]), is_generated=True)

    def _spelt(self, token: str, english: str) -> Word:
        """Of several readings, the one that the learner has been taught and that the translation bears out."""
        language, text = self._language, token.strip(self._punctuation)
        readings = [each for each in language.analyze(text, _READINGS, respell=False, guess=False) if not each.flaw]
        if not readings:
            return Word(text, token)
        said = set(re.findall(r"[a-z]+", english.lower()))

        def doubts(reading: Reading) -> tuple[int, int]:
            meant = set(re.findall(r"[a-z]+", language.english(reading).lower()))
            return len(self.taught.lacks(language, reading)), len(meant - said) - len(meant & said)

        best = min(readings, key=doubts)
        others = [form.word for form in language.generate(best.analysis) if form.drillable and form.word != best.word]
        return replace(self._glossed(text, token, best), spellings=tuple(others))

    def _glossed(self, text: str, written: str, reading: Reading) -> Word:
        return Word(text, written, reading, self._language.english(reading).split("; ")[0])

    def _scene(self, passage: Passage) -> Scene:
        lines = tuple(map(self.read, passage.lines))
        title = passage.title or ("A dialogue" if passage.is_dialogue else "A text")
        return Scene(title, self._label(passage, lines), lines, passage.questions)

    def _label(self, passage: Passage, lines: Sequence[Utterance]) -> str:
        if passage.source:
            return f"From {passage.source.rstrip('.')}."
        bundled = Shelf(None, self._language).bundled()
        if any(passage.lines == each.lines for lesson in bundled for each in lesson.passages):
            return SET_PHRASES if all(line.is_set for line in lines) else BY_RULE
        whose = f"Written by {self._lesson.author or 'a teacher'}"
        generated = any(word.is_generated for line in lines for word in line.words)
        return f"{whose}, with words built by rule." if generated else f"{whose}."


@lru_cache(maxsize=_REMEMBERED)
def speech_of(language: Language, lesson: Lesson) -> Speech:
    return Speech(language, lesson)


def _clauses(tokens: Sequence[str]) -> Iterator[list[str]]:
    """Runs of words up to a comma or a full stop, any of which may be a set phrase."""
    clause: list[str] = []
    for token in tokens:
        clause.append(token)
        if token[-1] in STOPS:
            yield clause
            clause = []
    if clause:
        yield clause


def _as_sentence(english: str, last_word: str) -> str:
    if last_word[-1] not in STOPS:
        return english
    stop = "" if english[-1:] in ".!?…" else "!" if last_word.endswith("!") else "."
    return english[:1].upper() + english[1:] + stop
