"""What a lesson and a course say. Words are named as their author wrote them; `targets` finds them in a grammar."""

from collections.abc import Mapping
from dataclasses import dataclass, field

FORMAT = 2  # the newest that can be read; a lesson is written in the oldest that can hold it
NONE = "none"  # in a list of suffixes or tags: add nothing

# The kinds of exercise are defined in study/exercises/kinds. The format names only those that it gives by default.
VOCABULARY = "vocabulary"
DEFAULT_KINDS = (VOCABULARY, "choose-meaning", "assemble", "type-form")

# What a unit's icon may show. ui/icons.py has the picture for each.
ICONS = (
    "greeting", "letters", "people", "family", "home", "school", "food", "weather", "travel", "boat", "land", "water",
    "animals", "fish", "birds", "plants", "body", "clothing", "things", "numbers", "time", "feelings", "work", "play",
    "town", "question", "talk", "story", "words",
)  # fmt: skip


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
class Said:
    """A phrase, a whole sentence, or a line of a passage. `speech` finds its words in a grammar."""

    text: str
    english: str = ""  # may be left out for a set phrase that the language has
    also: tuple[str, ...] = ()  # other right ways to say it
    speaker: str = ""


@dataclass(frozen=True)
class Question:
    """On a passage, in English. Words of the language stand in backticks."""

    text: str
    right: str
    wrong: tuple[str, ...]


@dataclass(frozen=True)
class Passage:
    """A dialogue if its lines have speakers, and otherwise a text."""

    lines: tuple[Said, ...]
    questions: tuple[Question, ...] = ()
    title: str = ""
    source: str = ""  # where it is attested, or who said it

    @property
    def is_dialogue(self) -> bool:
        return any(line.speaker for line in self.lines)


@dataclass(frozen=True)
class Letter:
    letter: str
    sound: str
    example: str = ""  # a word, named as in an explanation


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
    # What format 2 added.
    unit: str = ""  # the title of the unit that starts here
    goal: str = ""  # of that unit, to follow "You can now"
    icon: str = ""
    letters: tuple[Letter, ...] = ()
    phrases: tuple[Said, ...] = ()
    whole_sentences: tuple[Said, ...] = ()
    passages: tuple[Passage, ...] = ()
    # Where each item stood in its file, by (key, item), so that a fault can be placed.
    lines: Mapping[tuple[str, str], int] = field(default_factory=dict, compare=False, repr=False)

    @property
    def said(self) -> tuple[Said, ...]:
        return (*self.phrases, *self.whole_sentences, *(line for each in self.passages for line in each.lines))

    @property
    def has_exercises(self) -> bool:
        return bool(self.practice or self.sentences or self.letters or self.said)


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
        place = f"{source}:{self.line}" if self.line else source
        return f"{place}: warning: {self.message}" if self.warning else f"{place}: {self.message}"
