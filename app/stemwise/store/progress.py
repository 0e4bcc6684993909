"""Learners' profiles, answers, skills and starred words."""

import time
import unicodedata
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import astuple, dataclass, fields
from datetime import date
from typing import Any

from sqlite_utils import Database

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.store.database import Store

LONGEST_NAME = 40
LONGEST_ANSWER = 300  # characters kept of what was typed
FIRST_NAME = "Learner"
_CURRENT = "profile"
_TABLES = ("answers", "skills", "practice_days", "lesson_results", "stars")


@dataclass(frozen=True)
class Profile:
    id: str
    name: str


@dataclass(frozen=True)
class Answer:
    """One try at one question."""

    at: float
    lesson: str
    kind: str
    analysis: str
    given: str
    correct: bool
    attempt: int = 1
    hints: int = 0
    cause: str = ""
    rule: str = ""
    seconds: float = 0.0


@dataclass(frozen=True)
class Skill:
    """A word, affix, ending or rule, with how well it is known and its FSRS card."""

    kind: str
    name: str
    example: str = ""
    lesson: str = ""
    tries: int = 0
    mistakes: int = 0
    strength: float = 0.0
    state: int = 1
    step: int | None = None
    stability: float | None = None
    difficulty: float | None = None
    due: float = 0.0
    reviewed: float | None = None


@dataclass(frozen=True)
class Day:
    day: str
    answers: int
    correct: int
    seconds: float


@dataclass(frozen=True)
class LessonResult:
    lesson: str
    rounds: int
    best: float
    at: float


# Profiles


def profiles(store: Store) -> list[Profile]:
    return [Profile(*row) for row in store.db.execute("SELECT id, name FROM profiles ORDER BY created, name")]


def current_profile(store: Store) -> Profile:
    """The learner who was chosen last. A computer with none gets one."""
    chosen, known = store.setting(_CURRENT, ""), profiles(store)
    if known:
        return next((profile for profile in known if profile.id == chosen), known[0])
    first = Profile(uuid.uuid4().hex, FIRST_NAME)
    # Lessons can be read on a disk that is full or locked. The first answer will say what is wrong.
    with suppress(StemwiseError), _writing(store, first):
        pass
    return first


def choose_profile(store: Store, profile: Profile) -> None:
    store.set_setting(_CURRENT, profile.id)


def add_profile(store: Store, name: str) -> Profile:
    profile = Profile(uuid.uuid4().hex, _free_name(store, name))
    with _writing(store, profile):
        return profile


def rename_profile(store: Store, profile: Profile, name: str) -> Profile:
    renamed = Profile(profile.id, _free_name(store, name, profile.id))
    with store.transaction() as db:
        db.execute("UPDATE profiles SET name = ? WHERE id = ?", [renamed.name, profile.id])
    return renamed


def remove_profile(store: Store, profile: Profile) -> None:
    """With all of the learner's progress, in every language."""
    with store.transaction() as db:
        for table in _TABLES:
            db.execute(f"DELETE FROM {table} WHERE profile = ?", [profile.id])
        db.execute("DELETE FROM profiles WHERE id = ?", [profile.id])


def _free_name(store: Store, name: str, own_id: str = "") -> str:
    name = " ".join(unicodedata.normalize("NFC", _storable(name)).split())
    if not name:
        raise StemwiseError("Type the learner's name.")
    if len(name) > LONGEST_NAME:
        raise StemwiseError(f"A name may have at most {LONGEST_NAME} letters.")
    if any(other.name.casefold() == name.casefold() and other.id != own_id for other in profiles(store)):
        raise StemwiseError(f"There is already a learner called {name}. Add an initial to tell them apart.")
    return name


@contextmanager
def _writing(store: Store, profile: Profile) -> Iterator[Database]:
    """A transaction in which the learner exists, even if another copy of the app has just removed them."""
    with store.transaction() as db:
        db.execute("INSERT OR IGNORE INTO profiles VALUES (?, ?, ?)", [profile.id, profile.name, time.time()])
        yield db


def _storable(text: str) -> str:
    return text.encode("utf-8", "replace").decode().replace("\0", "")


# Practice


def record(store: Store, profile: Profile, code: str, answer: Answer, changed: Iterable[Skill] = ()) -> None:
    """Save an answer together with the skills that it changed."""
    row = {**vars(answer), "given": _storable(answer.given[:LONGEST_ANSWER])}
    first = answer.attempt == 1
    day = [date.fromtimestamp(answer.at).isoformat(), first, first and answer.correct, answer.seconds]
    with _writing(store, profile) as db:
        db.execute(_insert("answers", Answer), [profile.id, code, *row.values()])
        save_skills(store, profile, code, changed)
        db.execute(
            _insert("practice_days", Day) + " ON CONFLICT (profile, language, day)"
            " DO UPDATE SET answers = answers + excluded.answers,"
            " correct = correct + excluded.correct, seconds = seconds + excluded.seconds",
            [profile.id, code, *day],
        )


def save_skills(store: Store, profile: Profile, code: str, changed: Iterable[Skill]) -> None:
    with _writing(store, profile) as db:
        for each in changed:
            db.execute(_insert("skills", Skill, "OR REPLACE"), [profile.id, code, *astuple(each)])


def record_round(store: Store, profile: Profile, code: str, lesson: str, score: float, at: float) -> None:
    with _writing(store, profile) as db:
        db.execute(
            _insert("lesson_results", LessonResult) + " ON CONFLICT (profile, language, lesson)"
            " DO UPDATE SET rounds = rounds + 1, best = max(best, excluded.best), at = excluded.at",
            [profile.id, code, lesson, 1, score, at],
        )


def skill(store: Store, profile: Profile, code: str, kind: str, name: str) -> Skill:
    """A new one if the learner has not met it."""
    rows = _select(store, "skills", Skill, "AND kind = ? AND name = ?", profile.id, code, kind, name)
    return Skill(*rows[0]) if rows else Skill(kind, name)


def skills(store: Store, profile: Profile, code: str) -> list[Skill]:
    """The one that is due soonest first."""
    return [Skill(*row) for row in _select(store, "skills", Skill, "ORDER BY due", profile.id, code)]


def answers(store: Store, profile: Profile, code: str, limit: int = -1) -> list[Answer]:
    """The latest first."""
    rows = _select(store, "answers", Answer, "ORDER BY at DESC, id DESC LIMIT ?", profile.id, code, limit)
    return [Answer(*row[:5], bool(row[5]), *row[6:]) for row in rows]  # type: ignore[call-arg]


def days(store: Store, profile: Profile, code: str) -> list[Day]:
    return [Day(*row) for row in _select(store, "practice_days", Day, "ORDER BY day", profile.id, code)]


def lesson_results(store: Store, profile: Profile, code: str) -> dict[str, LessonResult]:
    """By lesson id."""
    return {row[0]: LessonResult(*row) for row in _select(store, "lesson_results", LessonResult, "", profile.id, code)}


def practised_languages(store: Store, profile: Profile) -> list[str]:
    query = "SELECT DISTINCT language FROM practice_days WHERE profile = ? ORDER BY language"
    return [code for (code,) in store.db.execute(query, [profile.id])]


def _insert(table: str, shape: type, on_conflict: str = "") -> str:
    columns = ["profile", "language", *(field.name for field in fields(shape))]
    return f"INSERT {on_conflict} INTO {table} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"


def _select(store: Store, table: str, shape: type, rest: str, *values: object) -> list[Any]:
    columns = ", ".join(field.name for field in fields(shape))
    query = f"SELECT {columns} FROM {table} WHERE profile = ? AND language = ? {rest}"
    return store.db.execute(query, values).fetchall()


# Starred words, which join the current learner's review


def star(store: Store, language: Language, stem: Morpheme, starred: bool = True) -> None:
    profile = current_profile(store)
    row = [profile.id, language.code, stem.id]
    with _writing(store, profile) as db:
        if starred:
            db.execute("INSERT OR IGNORE INTO stars VALUES (?, ?, ?, ?)", [*row, time.time()])
        else:
            db.execute("DELETE FROM stars WHERE profile = ? AND language = ? AND stem = ?", row)


def starred_ids(store: Store, language: Language) -> list[str]:
    """In the order in which they were starred."""
    query = "SELECT stem FROM stars WHERE profile = ? AND language = ? ORDER BY at"
    return [stem for (stem,) in store.db.execute(query, [current_profile(store).id, language.code])]


def is_starred(store: Store, language: Language, stem: Morpheme) -> bool:
    return stem.id in starred_ids(store, language)
