"""Where one screen can send the user. Screens name a place; only the window knows the screen that shows it."""

from dataclasses import dataclass

from stemwise.grammar.model import Morpheme, Reading


@dataclass(frozen=True)
class ToLearn:
    lesson: str = ""  # an id


@dataclass(frozen=True)
class ToAnalyze:
    word: str | Reading = ""


@dataclass(frozen=True)
class ToBuild:
    reading: Reading | None = None


@dataclass(frozen=True)
class ToDictionary:
    query: str = ""
    entry: Morpheme | None = None


@dataclass(frozen=True)
class ToRead:
    text: str = ""
    source: int = 0  # the id of a text in the library
    line: int = 0


@dataclass(frozen=True)
class ToTeach:
    library: bool = False  # its Library tab


Place = ToLearn | ToAnalyze | ToBuild | ToDictionary | ToRead | ToTeach

SIDE_BAR: dict[str, Place] = {
    "Learn": ToLearn(),
    "Analyze": ToAnalyze(),
    "Build": ToBuild(),
    "Dictionary": ToDictionary(),
    "Read": ToRead(),
    "Teach": ToTeach(),
}
