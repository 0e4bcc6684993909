"""What an exercise asks. Text of the language is in the standard spelling; whoever shows it converts it."""

from dataclasses import dataclass
from typing import Literal

from stemwise.grammar.model import Morpheme, Reading, Step
from stemwise.lessons.model import Sentence
from stemwise.lessons.speech import Scene, Utterance
from stemwise.study.skills import SkillId

Response = Literal["type", "choose", "tiles", "table", "cut", "match", "order"]
Role = Literal["instruction", "word", "english", "title", "example", "note", "tree", "media", "passage", "sound"]

SEPARATOR = "\t"  # between the pieces of an answer that has several


@dataclass(frozen=True)
class Line:
    """A line of a question on the screen, in the learner's orthography. ui/learn/prompts.py draws each role."""

    role: Role
    text: str = ""
    meaning: str = ""  # of an example


@dataclass(frozen=True)
class Option:
    """A choice or a tile."""

    text: str
    reading: Reading | None = None  # the word that a wrong meaning belongs to
    why_not: str = ""
    note: str = ""  # shown beside it


@dataclass(frozen=True)
class Blank:
    """A cell of a table."""

    label: str
    forms: tuple[Reading, ...]
    row: int
    column: int


@dataclass(frozen=True)
class Pair:
    text: str
    meaning: str


@dataclass(frozen=True)
class Exercise:
    kind: str
    key: str  # the same whenever it is made, so that a teacher can strike it out
    response: Response
    instruction: str
    prompt: str
    answers: tuple[str, ...]  # the one to teach first; in a table, one for each blank
    forms: tuple[Reading, ...] = ()  # of the word that it is about
    stem: Morpheme | None = None
    lesson: str = ""
    given: Reading | None = None  # the form to start from, or a table's filled cell
    options: tuple[Option, ...] = ()
    blanks: tuple[Blank, ...] = ()
    step: Step | None = None
    sentence: Sentence | None = None
    tempts: str = ""  # a rule that the learner once used on such a word, where it does not belong
    native_options: bool = False  # the choices are in the language, not in English
    model: Reading | None = None  # the same form of another word, for a hint
    skills: tuple[SkillId, ...] = ()  # what it tests, where that is not the parts of one word
    meaning: str = ""  # of what is heard
    pairs: tuple[Pair, ...] = ()
    letter: Pair | None = None  # with how it sounds
    said: Utterance | None = None  # the phrase or sentence that it is about
    scene: Scene | None = None  # the passage that it is about, or as much of it as is shown

    @property
    def reading(self) -> Reading | None:
        return self.forms[0] if self.forms else None

    @property
    def questions(self) -> int:
        """How many answers it takes: one for each blank or pair, or the cuts and then the meanings."""
        return len(self.blanks or self.pairs) or (2 if self.response == "cut" else 1)

    def forms_for(self, question: int) -> tuple[Reading, ...]:
        return self.blanks[question].forms if self.blanks else self.forms
