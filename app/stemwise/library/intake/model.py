"""What is to be added, how, and what came of it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from stemwise.store.library import Line, Source


class Item(NamedTuple):
    """A file in a box."""

    name: str  # with its folders inside the box
    read: Callable[[int], bytes]  # given a limit
    path: Path | None = None  # if it is an ordinary file


@dataclass(frozen=True, eq=False)
class Box:
    """A folder, an archive, a deck or some loose files. It is gone through once to plan, and again for its sound."""

    name: str
    items: Callable[[], Iterator[Item]]


class Place(NamedTuple):
    box: Box
    name: str


class Claim(NamedTuple):
    """That a file, or a stretch of it, is a recording of this text."""

    place: Place
    text: str  # empty for a whole text
    speaker: str = ""
    start: int = 0
    stop: int = 0


class Skipped(NamedTuple):
    file: str
    reason: str


@dataclass(eq=False)
class Draft:
    """A source to be."""

    kind: str
    title: str
    lines: list[Line] = field(default_factory=list)
    english: list[Line] = field(default_factory=list)  # a translation that is still to be paired with the lines
    claims: list[Claim] = field(default_factory=list)


@dataclass
class Plan:
    drafts: list[Draft] = field(default_factory=list)
    named: list[Place] = field(default_factory=list)  # sounds that have only their names to say what they are
    skipped: list[Skipped] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Options:
    speaker: str = ""  # for recordings that name none
    shareable: bool = True
    replacements: tuple[tuple[str, str], ...] = ()  # in file names
    unknown_too: bool = False  # take a name that Stemwise does not know as a word, if its letters are the language's
    words: Mapping[str, str] = field(default_factory=dict)  # what a file says, where the user has typed it


@dataclass
class Report:
    sources: list[Source] = field(default_factory=list)  # those that are new or changed
    texts: int = 0
    sentences: int = 0
    unsure: int = 0  # sentences whose English may be a neighbour's
    recordings: int = 0
    already_there: int = 0  # texts and recordings
    skipped: list[Skipped] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
