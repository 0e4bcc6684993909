"""A learner's progress as a file for the teacher. It holds totals, never what the learner typed."""

import time
from dataclasses import asdict, dataclass
from pathlib import Path

from stemwise.formats.files import write_atomically
from stemwise.formats.textfile import MEGABYTE, read_text
from stemwise.grammar import catalog
from stemwise.lessons.shelf import Shelf
from stemwise.sharing.records import Record, write_record
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.store.progress import Profile

ENDING = ".stemwise-progress"
FORMAT = 1
LARGEST_REPORT = 2 * MEGABYTE  # a year's work in one language takes about 10 kB
_KIND = "progress"
_MOST_ROWS = 2000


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
class Work:
    """What a learner has done in one language."""

    language: str
    answers: int
    correct: int  # at the first try
    seconds: float
    last_day: str
    lessons: tuple[LessonScore, ...]
    rules: tuple[RuleScore, ...]


@dataclass(frozen=True)
class Report:
    learner: str  # an id, which stays the same when the name changes
    name: str
    made_at: float
    languages: tuple[Work, ...]


def report_of(store: Store, profile: Profile) -> Report:
    work = tuple(_work(store, profile, code) for code in progress.practised_languages(store, profile))
    return Report(profile.id, profile.name, time.time(), work)


def write_report(report: Report, path: Path) -> None:
    write_atomically(path, write_record(_KIND, FORMAT, **asdict(report)))


def read_report(path: Path) -> Report:
    record = Record.read(read_text(path, LARGEST_REPORT).text, path.name, _KIND, FORMAT)
    work = tuple(map(_read_work, record.records("languages", 100)))
    return Report(record.text("learner"), record.text("name")[: progress.LONGEST_NAME], record.number("made_at"), work)


def _work(store: Store, profile: Profile, code: str) -> Work:
    days = progress.days(store, profile, code)
    lessons = Shelf(store, catalog.load(code)).lessons() if code in catalog.folders() else []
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
            for skill in progress.skills(store, profile, code)
            if skill.kind == "rule"
        ),
    )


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
    )
