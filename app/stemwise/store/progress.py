"""Learners' profiles, answers, skills and starred words."""

import time
import unicodedata
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, fields, replace
from datetime import date
from typing import TYPE_CHECKING, Any, TypeVar

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.store.database import Store

if TYPE_CHECKING:
    from sqlite_utils import Database

LONGEST_NAME = 40
LONGEST_ANSWER = 300  # characters kept of what was typed
FIRST_NAME = "Learner"
_OWNER = ("profile", "language")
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


_Row = TypeVar("_Row", Answer, Skill, Day, LessonResult)


# Profiles


def profiles(store: Store) -> list[Profile]:
    return [
        Profile(**row) for row in store.db.table("profiles").rows_where(select="id, name", order_by="created, name")
    ]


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
    with _writing(store, profile) as db:
        db.table("profiles").update(profile.id, {"name": renamed.name})
    return renamed


def remove_profile(store: Store, profile: Profile) -> None:
    """With all of the learner's progress, in every language."""
    with store.transaction() as db:
        for table in _TABLES:
            db.table(table).delete_where("profile = ?", [profile.id])
        db.table("settings").delete_where("instr(key, ?) = 1", [settings_prefix(profile)])
        db.table("profiles").delete_where("id = ?", [profile.id])


def settings_prefix(profile: Profile) -> str:
    return f"learner/{profile.id}/"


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
def _writing(store: Store, profile: Profile) -> Iterator["Database"]:
    """A transaction in which the learner exists, even if another copy of the app has just removed them."""
    with store.transaction() as db:
        db.table("profiles").insert_all([{**asdict(profile), "created": time.time()}], ignore=True)
        yield db


def _storable(text: str) -> str:
    return text.encode("utf-8", "replace").decode().replace("\0", "")


# Practice


def record(store: Store, profile: Profile, code: str, answer: Answer, changed: Iterable[Skill] = ()) -> None:
    """Save an answer together with the skills that it changed."""
    row = {**asdict(answer), "given": _storable(answer.given[:LONGEST_ANSWER])}
    first, today = answer.attempt == 1, date.fromtimestamp(answer.at).isoformat()
    with _writing(store, profile) as db:
        db.table("answers").insert_all([_owned(profile, code, row)])
        save_skills(store, profile, code, changed)
        day = next(iter(_rows(store, "practice_days", Day, profile, code, day=today)), Day(today, 0, 0, 0.0))
        day = Day(today, day.answers + first, day.correct + (first and answer.correct), day.seconds + answer.seconds)
        db.table("practice_days").upsert_all([_owned(profile, code, asdict(day))], pk=(*_OWNER, "day"))


def save_skills(store: Store, profile: Profile, code: str, changed: Iterable[Skill]) -> None:
    rows = [_owned(profile, code, asdict(each)) for each in changed]
    with _writing(store, profile) as db:
        db.table("skills").upsert_all(rows, pk=(*_OWNER, "kind", "name"))


def record_round(store: Store, profile: Profile, code: str, lesson: str, score: float, at: float) -> None:
    with _writing(store, profile) as db:
        before = lesson_results(store, profile, code).get(lesson, LessonResult(lesson, 0, score, at))
        result = LessonResult(lesson, before.rounds + 1, max(before.best, score), at)
        db.table("lesson_results").upsert_all([_owned(profile, code, asdict(result))], pk=(*_OWNER, "lesson"))


def record_skipped(store: Store, profile: Profile, code: str, lessons: Iterable[str], score: float, at: float) -> None:
    """Count lessons as done with no round played."""
    with _writing(store, profile) as db:
        known = lesson_results(store, profile, code)
        before = [known.get(lesson, LessonResult(lesson, 0, score, at)) for lesson in lessons]
        rows = [_owned(profile, code, asdict(replace(each, best=max(each.best, score), at=at))) for each in before]
        db.table("lesson_results").upsert_all(rows, pk=(*_OWNER, "lesson"))


def skill(store: Store, profile: Profile, code: str, kind: str, name: str) -> Skill:
    """A new one if the learner has not met it."""
    return next(iter(_rows(store, "skills", Skill, profile, code, kind=kind, name=name)), Skill(kind, name))


def skills(store: Store, profile: Profile, code: str) -> list[Skill]:
    """The one that is due soonest first."""
    return _rows(store, "skills", Skill, profile, code, "due")


def answers(store: Store, profile: Profile, code: str, limit: int = -1) -> list[Answer]:
    """The latest first."""
    rows = _rows(store, "answers", Answer, profile, code, "at DESC, id DESC", limit)
    return [replace(row, correct=bool(row.correct)) for row in rows]


def days(store: Store, profile: Profile, code: str) -> list[Day]:
    return _rows(store, "practice_days", Day, profile, code, "day")


def lesson_results(store: Store, profile: Profile, code: str) -> dict[str, LessonResult]:
    """By lesson id."""
    return {row.lesson: row for row in _rows(store, "lesson_results", LessonResult, profile, code)}


def practised_languages(store: Store, profile: Profile) -> list[str]:
    table = store.db.table("practice_days")
    return [row["language"] for row in table.rows_where("profile = ?", [profile.id], "language", "DISTINCT language")]


def _owned(profile: Profile, code: str, row: dict[str, Any]) -> dict[str, Any]:
    return {"profile": profile.id, "language": code, **row}


def _rows(
    store: Store,
    table: str,
    shape: type[_Row],
    profile: Profile,
    code: str,
    order: str | None = None,
    limit: int = -1,
    **equal: str,
) -> list[_Row]:
    """One learner's rows in one language, where the columns in `equal` have those values."""
    wanted = _owned(profile, code, equal)
    where, columns = " AND ".join(f"{key} = :{key}" for key in wanted), ", ".join(each.name for each in fields(shape))
    return [shape(**row) for row in store.db.table(table).rows_where(where, wanted, order, columns, limit)]


# Starred words, which join the current learner's review


def star(store: Store, language: Language, stem: Morpheme, starred: bool = True) -> None:
    profile = current_profile(store)
    row = _owned(profile, language.code, {"stem": stem.id})
    with _writing(store, profile) as db:
        if starred:
            db.table("stars").insert_all([{**row, "at": time.time()}], ignore=True)
        else:
            db.table("stars").delete_where("profile = :profile AND language = :language AND stem = :stem", row)


def starred_ids(store: Store, language: Language) -> list[str]:
    """In the order in which they were starred."""
    owner = [current_profile(store).id, language.code]
    return [row["stem"] for row in store.db.table("stars").rows_where("profile = ? AND language = ?", owner, "at")]


def is_starred(store: Store, language: Language, stem: Morpheme) -> bool:
    return stem.id in starred_ids(store, language)
