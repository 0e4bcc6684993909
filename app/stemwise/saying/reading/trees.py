"""What an English sentence says, with its words still in English."""

from dataclasses import dataclass
from typing import Literal

MANY = 3  # as a number: three or more
PLURAL = 4  # two or more, where English does not say which
DOER = "someone"  # as a preposition, it marks the "you" of "I want you to go"

Mood = Literal["statement", "yes-no", "question", "command", "wish", "naming"]


@dataclass(frozen=True)
class Person:
    person: int = 3
    number: int = 1  # 1, 2, MANY or PLURAL; 0 for "you", which may be any
    gender: str = ""  # he, she or it
    own: bool = False  # "his own": the same one as the subject
    word: str = ""  # as typed


@dataclass(frozen=True)
class NounPhrase:
    words: tuple[str, ...] = ()  # the noun and the words that describe it: "big polar bears"
    pronoun: Person | None = None
    closed: str = ""  # a word that the patterns list stands for the noun: what, who, which, this, something
    number: int = 1
    definite: bool = False
    article: bool = False
    owner: "NounPhrase | None" = None
    pointer: str = ""  # this or that
    count: str = ""  # seven, many, how many
    negative: bool = False  # "no dog"
    also: "NounPhrase | None" = None  # what follows "and"

    @property
    def asks(self) -> bool:
        return (
            self.closed in ("what", "who", "which") or self.count == "how many" or bool(self.owner and self.owner.asks)
        )

    def typed(self) -> tuple[str, ...]:
        """Its words that carry meaning."""
        own = (self.pronoun.word,) if self.pronoun else (self.pointer, self.count, self.closed, *self.words)
        return (
            *(self.owner.typed() if self.owner else ()),
            *filter(None, own),
            *(self.also.typed() if self.also else ()),
        )


@dataclass(frozen=True)
class Chunk:
    """Something that follows the verb: a noun phrase, with or without a preposition, or other words."""

    preposition: str = ""
    noun: NounPhrase | None = None
    words: tuple[str, ...] = ()

    def typed(self) -> tuple[str, ...]:
        return (*filter(None, [self.preposition]), *(self.noun.typed() if self.noun else self.words))


@dataclass(frozen=True)
class Clause:
    mood: Mood = "statement"
    link: str = ""  # if, because, when
    subject: NounPhrase | None = None
    verb: str = ""  # its plain form; none in a phrase such as "in my boat"
    governors: tuple[str, ...] = ()  # outermost first: "want", "can", "be going"
    time: str = "present"  # present, ongoing, past, perfect, future or passive
    negative: bool = False
    chunks: tuple[Chunk, ...] = ()
    cost: float = 0.0  # how far-fetched this reading of the English is
