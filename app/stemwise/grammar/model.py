"""The values that a grammar is made of, and those that it gives back."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from stemwise.grammar.settings import Settings, read_settings

Kind = Literal["stem", "prefix", "suffix", "ending", "enclitic"]
Status = Literal["known", "respelled", "guessed"]
Confidence = Literal["sure", "likely", "doubtful"]
Origin = Literal["bundled", "imported", "own", "guessed"]
FormAction = Literal["approve", "replace", "variant", "hide"]
EntryAction = Literal["stem", "gloss", "meaning"]
Action = Literal[FormAction, EntryAction]
ENTRY_ACTIONS = get_args(EntryAction)

START = "start"
LONGEST_WORD = 256  # characters; the longest real words have about 60


class Morpheme(NamedTuple):
    """One shape of a stem or affix. The shapes of one morpheme share an id.

    A tuple, not a dataclass, because a full dictionary makes many thousands at start-up.
    """

    id: str
    kind: Kind
    name: str  # as in an analysis; empty for most endings
    form: str  # underlying, with attachment symbols
    slots: tuple[tuple[str, str], ...]  # (from, to) categories
    gloss: str = ""
    english: str = ""
    stem_class: str = ""
    tags: tuple[str, ...] = ()
    features: tuple[str, ...] = ()
    unfit: tuple[str, ...] = ()
    level: int = 3
    topics: tuple[str, ...] = ()
    kin: str = ""
    uncertain: bool = False
    replaces: bool = False
    weight: float = 0.0
    variant: int = 0  # 0 is the shape to teach
    note: str = ""
    source: str = ""
    origin: Origin = "bundled"
    former_gloss: str = ""  # before it was corrected; lessons may still name it by that
    needs: tuple[str, ...] = ()  # an affix makes sense only on a base with one of these features
    doers: tuple[str, ...] = ()  # a verb's subject has one of these features
    objects: tuple[str, ...] = ()  # and its object one of these
    demands: tuple[str, ...] = ()  # tags that the rest of the word must have: "A", "A|B" or "!A"
    endings: tuple[tuple[str, str, str], ...] = ()  # a stem's own: the tag, the stem's shape and the ending's form
    nouns: tuple[str, ...] = ()  # the names of the stems that are attested inside this one
    after: str = ""  # an ending that stems choose is predicted for those that match this pattern


@dataclass(frozen=True)
class Tag:
    tag: str
    group: str
    name: str
    term: str
    english: str
    weight: float = 0.0

    @cached_property
    def settings(self) -> Settings:
        return read_settings(self.english)


@dataclass(frozen=True)
class StemClass:
    id: str
    name: str
    slots: tuple[tuple[str, str], ...]
    english: str = "word"  # noun, verb or word
    citation: tuple[str, ...] = ()
    headword: str = "{stem}"
    pattern: str = "Stem"
    enters: str = ""
    guess: bool = False
    unlisted: bool = False  # `generate` may take a stem of this class on trust
    track: str = ""  # its words meet only the rules of this track
    loose: bool = False  # its words are also read in the manifest's loose spellings
    incorporated: tuple[tuple[str, str], ...] = ()  # the slots in which its stems can stand as prefixes


@dataclass(frozen=True)
class Feature:
    id: str
    name: str
    refuses: tuple[str, ...] = ()
    avoids: tuple[str, ...] = ()
    demands: tuple[str, ...] = ()  # passed on to a user's stem, which has no column of its own for them


@dataclass(frozen=True)
class Part:
    """A morpheme and the letters of the word that belong to it."""

    text: str
    morpheme: Morpheme
    gloss: str  # the morpheme's gloss, or its tags in plain English
    namesakes: tuple[Morpheme, ...] = ()  # other morphemes of the same name and shape that fit here too


@dataclass(frozen=True)
class Reading:
    """A word with its analysis: what analysis finds and what generation makes."""

    word: str
    analysis: str
    parts: tuple[Part, ...]
    tags: tuple[str, ...]
    status: Status = "known"
    cost: float = 0.0
    doubt: str = ""  # why it is uncertain or predicted
    flaw: str = ""  # why it is ungrammatical, such as an object on a verb that takes none
    odd: bool = False  # grammatical but senseless
    teacher: Literal["", "approve", "replace", "variant"] = ""
    whole: "Reading | None" = None  # the same word with the longer stem that a dictionary lists, and so its meaning
    confidence: Confidence = "sure"
    phrase: "Phrase | None" = None  # the meaning that the word has as a whole, whatever its parts say

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return tuple([part.morpheme for part in self.parts])

    @property
    def stem(self) -> Morpheme:
        return next(part.morpheme for part in self.parts if part.morpheme.kind == "stem")

    @property
    def named_affixes(self) -> tuple[Morpheme, ...]:
        """The suffixes and enclitics that an analysis names, as `Language.inflect` takes them."""
        return tuple([part.morpheme for part in self.parts if part.morpheme.name and part.morpheme.kind != "stem"])

    @property
    def drillable(self) -> bool:
        return self.status == "known" and bool(self.teacher or not (self.doubt or self.flaw or self.odd))


@dataclass(frozen=True)
class Phrase:
    """A set phrase, or a word whose meaning is not that of its parts."""

    text: str  # as written, with its capitals and punctuation
    english: str  # senses are separated by "; "
    topics: tuple[str, ...] = ()
    level: int = 3
    analyses: tuple[str, ...] = ()  # one for each word, or none; "-" for a word that has no parts
    literally: str = ""
    replies: tuple[str, ...] = ()  # texts of the phrases that answer it
    uncertain: bool = False
    note: str = ""
    source: str = ""
    origin: Origin = "bundled"


@dataclass(frozen=True)
class Candidate:
    word: str
    violations: tuple[int, ...]
    lost_on: int | None  # index of the constraint that ruled it out; None for the winner


@dataclass(frozen=True)
class Tableau:
    constraints: tuple[tuple[str, str], ...]  # title and why, highest first
    candidates: tuple[Candidate, ...]  # the winner, then its nearest rivals
    marked_whys: tuple[str, ...] = ()  # for each constraint, with the language's letters in backticks


@dataclass(frozen=True)
class Step:
    """One change on the way to a word. Each step starts where the one before it ended."""

    rule: str
    title: str
    why: str
    before: str  # the whole word, with hyphens between its parts
    after: str
    join: int | None = None  # index of the last part joined so far; None once the whole word is in play
    before_parts: tuple[str, ...] = ()
    after_parts: tuple[str, ...] = ()
    tableau: Tableau | None = None
    marked_why: str = ""  # `why`, with the language's letters in backticks


@dataclass(frozen=True)
class Pronunciation:
    text: str
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Layout:
    """A paradigm table with no stem in it. Rows and columns are sets of tags."""

    id: str
    title: str
    fits: tuple[str, ...]
    tags: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    columns: tuple[tuple[str, ...], ...]
    options: tuple[str, ...] = ()  # tags that may be added to any cell


@dataclass(frozen=True)
class Cell:
    analysis: str
    tags: tuple[str, ...]
    forms: tuple[Reading, ...]  # the form to teach first; none in a gap


@dataclass(frozen=True)
class Table:
    layout: Layout
    cells: tuple[tuple[Cell, ...], ...]  # by row, then column


@dataclass(frozen=True)
class Correction:
    """A teacher's word on one analysis. `word` is the form approved, supplied or hidden.

    For "stem" and "gloss", `analysis` is an entry's id and `word` its new form or gloss. For "meaning", `analysis` is
    one word, a space and its analysis, and `word` is what it means.
    """

    analysis: str
    action: Action
    word: str
    note: str = ""
