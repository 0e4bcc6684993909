"""A learner's progress as a file for the teacher. It holds totals, never what the learner typed."""

import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE, write_atomically
from stemwise.formats.textfile import read_text
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.records import Record, write_record
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.learner_settings import keep_times_sent, times_sent
from stemwise.store.progress import Profile, Skill
from stemwise.study.skills import RULE, SkillId, title

ENDING = ".stemwise-progress"
FORMAT = 1
LARGEST_REPORT = 2 * MEGABYTE  # a year's work in one language takes about 10 kB
_KIND = "progress"
_MOST_ROWS = 2000
_WEAKEST = 20


@dataclass(frozen=True)
class LessonScore:
    id: str
    title: str
    rounds: int
    best: float  # from 0 to 1


@dataclass(frozen=True)
class RuleScore:
    id: str
    tries: int
    mistakes: int


@dataclass(frozen=True)
class PartScore:
    """A word, affix or ending that was missed."""

    title: str  # the teacher's dictionary may lack the word, so the file says what it is
    tries: int
    mistakes: int


@dataclass(frozen=True)
class Work:
    """What a learner has done in one language."""

    language: str
    answers: int
    correct: int  # at the first try
    seconds: float
    last_day: str
    lessons: tuple[LessonScore, ...]
    rules: tuple[RuleScore, ...]
    weakest: tuple[PartScore, ...] = ()


@dataclass(frozen=True)
class Report:
    learner: str  # an id, which stays the same when the name changes
    name: str
    made_at: float
    languages: tuple[Work, ...]
    # When this learner's earlier files were made. A copied data folder shares ids, but not what was sent after.
    follows: tuple[float, ...] | None = None  # None in a file that does not say


def report_of(store: Store, profile: Profile) -> Report:
    work = tuple(_work(store, profile, code) for code in progress.practised_languages(store, profile))
    return Report(profile.id, profile.name, time.time(), work, times_sent(store, profile))


def send_report(store: Store, profile: Profile, path: Path) -> None:
    report = report_of(store, profile)
    write_report(report, path)
    with suppress(StemwiseError):  # a full disk must not keep the file from the teacher
        keep_times_sent(store, profile, [*times_sent(store, profile), report.made_at][-_MOST_ROWS:])


def write_report(report: Report, path: Path) -> None:
    write_atomically(path, write_record(_KIND, FORMAT, **asdict(report)))


def read_report(path: Path) -> Report:
    record = Record.read(read_text(path, LARGEST_REPORT).text, path.name, _KIND, FORMAT)
    work = tuple(map(_read_work, record.records("languages", 100)))
    name = record.text("name")[: progress.LONGEST_NAME]
    follows = tuple(record.numbers("follows", _MOST_ROWS)) if record.has("follows") else None
    return Report(record.text("learner"), name, record.number("made_at"), work, follows)


def _work(store: Store, profile: Profile, code: str) -> Work:
    days = progress.days(store, profile, code)
    language = open_language(code, store) if code in catalog.folders() else None
    lessons = Shelf(store, language).lessons() if language else []
    skills = progress.skills(store, profile, code)
    titles = {lesson.id: lesson.title[:200] for lesson in lessons}
    return Work(
        language=code,
        answers=sum(day.answers for day in days),
        correct=sum(day.correct for day in days),
        seconds=round(sum(day.seconds for day in days)),
        last_day=days[-1].day,
        lessons=tuple(
            LessonScore(result.lesson, titles.get(result.lesson, result.lesson), result.rounds, result.best)
            for result in progress.lesson_results(store, profile, code).values()
            if result.lesson
        ),
        rules=tuple(
            RuleScore(skill.name, max(skill.tries, skill.mistakes), skill.mistakes)
            for skill in skills
            if skill.kind == RULE
        ),
        weakest=_weakest(language, skills) if language else (),
    )


def _weakest(language: Language, skills: Iterable[Skill]) -> tuple[PartScore, ...]:
    missed = [skill for skill in skills if skill.kind != RULE and skill.mistakes]
    missed.sort(key=lambda skill: (-skill.mistakes / max(skill.tries, 1), -skill.mistakes))
    titled = ((title(language, SkillId(skill.kind, skill.name))[:200], skill) for skill in missed[:_WEAKEST])
    return tuple(PartScore(name, max(s.tries, s.mistakes), s.mistakes) for name, s in titled if name)


def _read_work(record: Record) -> Work:
    return Work(
        language=record.text("language"),
        answers=record.count("answers"),
        correct=record.count("correct", record.count("answers")),
        seconds=record.number("seconds"),
        last_day=record.text("last_day")[:10],
        lessons=tuple(
            LessonScore(each.text("id"), each.text("title"), each.count("rounds"), each.number("best", 1))
            for each in record.records("lessons", _MOST_ROWS)
        ),
        rules=tuple(
            RuleScore(each.text("id"), each.count("tries"), each.count("mistakes", each.count("tries")))
            for each in record.records("rules", _MOST_ROWS)
        ),
        weakest=tuple(
            PartScore(each.text("title"), each.count("tries"), each.count("mistakes", each.count("tries")))
            for each in (record.records("weakest", _MOST_ROWS) if record.has("weakest") else ())
        ),
    )
