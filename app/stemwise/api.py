"""What `import stemwise` offers. These names and fields are kept in every release, so the engine's own stay inside."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from stemwise.errors import StemwiseError

if TYPE_CHECKING:
    from stemwise.grammar import language, model


@dataclass(frozen=True)
class Part:
    text: str  # its letters in this word
    form: str  # underlying, with attachment symbols
    gloss: str


@dataclass(frozen=True)
class Reading:
    """A word with one analysis of it."""

    word: str
    analysis: str
    parts: tuple[Part, ...]
    status: str  # known, respelled or guessed
    confidence: str  # sure, likely or doubtful
    uncertain: bool
    note: str
    teacher: str
    _inner: "model.Reading" = field(repr=False, compare=False)
    _code: str = field(repr=False)


@dataclass(frozen=True)
class Step:
    rule: str
    before: str
    after: str
    why: str


@dataclass(frozen=True)
class Cell:
    table: str
    analysis: str
    forms: tuple[Reading, ...]  # the form to teach first


class Language:
    """One language's grammar. Get it from `open_language`."""

    def __init__(self, inner: "language.Language") -> None:
        self._inner = inner
        self.code: str = inner.code
        self.name: str = inner.name

    def __repr__(self) -> str:
        return f"<Language {self.code}>"

    def analyze(self, word: str, limit: int = 10) -> list[Reading]:
        """The readings of a word, best first."""
        return [self._reading(each) for each in self._inner.analyze(_text(word, "word"), limit)]

    def generate(self, analysis: str) -> list[Reading]:
        """The words for an analysis, the one to teach first."""
        from stemwise.grammar.generation.unlisted import generate_as_asked

        return [self._reading(each) for each in generate_as_asked(self._inner, _text(analysis, "analysis"))]

    def explain(self, reading: Reading) -> list[Step]:
        """The changes on the way from the parts to the word."""
        return [Step(s.rule, s.before, s.after, s.why) for s in self._inner.explain(self._own(reading))]

    def english(self, reading: Reading) -> str:
        return self._inner.english(self._own(reading))

    def paradigm(self, stem: str) -> list[Cell]:
        """The forms of a stem, given by its name or as a word."""
        from stemwise.grammar.generation.paradigms import cells_of

        cells = cells_of(self._inner, _text(stem, "stem"))
        return [Cell(title, cell.analysis, tuple(map(self._reading, cell.forms))) for title, cell in cells]

    def _reading(self, inner: "model.Reading") -> Reading:
        parts = tuple(Part(part.text, part.morpheme.form, part.gloss) for part in inner.parts)
        remarks = bool(inner.doubt), inner.flaw or inner.doubt, inner.teacher
        return Reading(inner.word, inner.analysis, parts, inner.status, inner.confidence, *remarks, inner, self.code)

    def _own(self, reading: Reading) -> "model.Reading":
        if not isinstance(reading, Reading):
            raise StemwiseError(f"Give one reading from analyze() or generate(), not a {type(reading).__name__}.")
        if reading._code != self.code:
            raise StemwiseError(f"“{reading.word}” is a reading of {reading._code}, not of {self.code}.")
        return reading._inner


def open_language(code: str) -> Language:
    """A language by its code, such as "esu", with the user's words and corrections as they are now."""
    from stemwise.store import languages

    return Language(languages.open_language(_text(code, "language code")))


def _text(given: str, name: str) -> str:
    if not isinstance(given, str):
        raise StemwiseError(f"Give the {name} as a str, not a {type(given).__name__}.")
    return given
