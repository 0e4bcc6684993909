"""What a lesson and a course say. Words are named as their author wrote them; `targets` finds them in a grammar."""

from collections.abc import Mapping
from dataclasses import dataclass, field

FORMAT = 1
NONE = "none"  # in a list of suffixes or tags: add nothing

# The kinds of exercise are defined in study/exercises/kinds. The format names only those that it gives by default.
VOCABULARY = "vocabulary"
DEFAULT_KINDS = (VOCABULARY, "choose-meaning", "assemble", "type-form")


@dataclass(frozen=True)
class Practice:
    """Each word with each suffix in each form, and the words in `also`, less those that are ruled out."""

    words: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    never: tuple[str, ...] = ()
    without_rules: tuple[str, ...] = ()
    exercises: tuple[str, ...] = DEFAULT_KINDS


@dataclass(frozen=True)
class Sentence:
    """A teacher's sentence with one gap."""

    before: str
    answers: tuple[str, ...]
    after: str
    english: str = ""

    @property
    def text(self) -> str:
        return f"{self.before}[{' / '.join(self.answers)}]{self.after}"


@dataclass(frozen=True)
class NewWord:
    """A word that the lesson brings with it. With a `form`, it is exactly this stem and `kind` is its class."""

    word: str
    kind: str
    meaning: str
    form: str = ""
    features: str = ""
    tags: str = ""


@dataclass(frozen=True)
class Attachment:
    word: str
    file: str


@dataclass(frozen=True)
class Lesson:
    id: str
    language: str
    title: str
    summary: str = ""
    author: str = ""
    revision: int = field(default=1, compare=False)
    explanation: str = ""
    practice: tuple[Practice, ...] = ()
    sentences: tuple[Sentence, ...] = ()
    new_words: tuple[NewWord, ...] = ()
    media: tuple[Attachment, ...] = ()
    struck: tuple[str, ...] = ()
    # Where each item stood in its file, by (key, item), so that a fault can be placed.
    lines: Mapping[tuple[str, str], int] = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True)
class Course:
    id: str
    language: str
    title: str
    lessons: tuple[str, ...] = ()  # ids, in order
    revision: int = field(default=1, compare=False)


@dataclass(frozen=True)
class Fault:
    line: int  # 0 where the lesson has no file
    message: str
    warning: bool = False  # the lesson works, though perhaps not as its author meant

    def at(self, source: str) -> str:
        return f"{source}{f':{self.line}' if self.line else ''}: {'warning: ' * self.warning}{self.message}"
