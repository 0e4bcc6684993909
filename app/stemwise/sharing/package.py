"""One file that holds a lesson or a course, with its words, corrections and media."""

import io
import unicodedata
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import cast, get_args

from stemwise.errors import StemwiseError
from stemwise.formats.archive import Archive, Limits, open_archive
from stemwise.formats.files import MEGABYTE, write_atomically
from stemwise.formats.kinds import refusal
from stemwise.formats.sniffing import kind_of
from stemwise.formats.textfile import decode, read_text
from stemwise.grammar.model import ENTRY_ACTIONS, LONGEST_WORD, Action, Correction
from stemwise.lessons.contents import corrections_for, with_its_words
from stemwise.lessons.explanation import media_files
from stemwise.lessons.limits import require_within_limits
from stemwise.lessons.media import LARGEST_MEDIA, check_media, media_kind, read_beside
from stemwise.lessons.model import Course, Lesson
from stemwise.lessons.reader import ID, LARGEST_LESSON, parse_lesson
from stemwise.lessons.shelf import BUNDLED_COURSE, LOOSE_LESSONS, Shelf
from stemwise.lessons.versions import format_of
from stemwise.lessons.writer import write_lesson
from stemwise.reporting import Progress, unreported
from stemwise.sharing.records import Record, write_record
from stemwise.study.lesson_faults import require_known_kinds

ENDING = ".stemwise"
FORMAT = 2
LIMITS = Limits(200 * MEGABYTE, 5000, "Share fewer lessons at a time.")
MOST_LESSONS = 200
MOST_CORRECTIONS = 2000  # for one lesson
_INDEX, _KIND = "package.json", "lessons"
_ALL_TEXT = 4 * MEGABYTE  # for the index, and for all lessons together


@dataclass(frozen=True)
class PackedLesson:
    lesson: Lesson
    media: Mapping[str, bytes] = field(default_factory=dict)
    corrections: tuple[Correction, ...] | None = None  # None for a text file, which says nothing of them


@dataclass(frozen=True)
class Package:
    language: str
    lessons: tuple[PackedLesson, ...]
    course: Course | None = None
    notice: str = ""  # to be shown to whoever opens it

    @property
    def title(self) -> str:
        if self.course or len(self.lessons) == 1:
            return (self.course or self.lessons[0].lesson).title
        return f"{self.lessons[0].lesson.title} and the lessons after it"


def pack(shelf: Shelf, lessons: Iterable[Lesson], course: Course | None = None) -> Package:
    language, packed = shelf.language, []
    for lesson in lessons:
        require_within_limits(lesson := with_its_words(language, lesson))
        media = {}
        for file in media_files(lesson):
            if (data := shelf.media(lesson, file)) is None:
                raise StemwiseError(f"“{lesson.title}” uses the file “{file}”, which is missing. Attach it again.")
            media[file] = data
        packed.append(PackedLesson(lesson, media, tuple(corrections_for(language, lesson))))
    if not 0 < len(packed) <= MOST_LESSONS:
        raise StemwiseError(f"A course needs from 1 to {MOST_LESSONS} lessons before it can be shared.")
    return Package(language.code, tuple(packed), course)


def _format_of(package: Package) -> int:
    """The oldest that can hold it, so that a computer with an older Stemwise can open what it can use."""
    corrections = (correction for each in package.lessons for correction in each.corrections or ())
    if any(correction.action in ENTRY_ACTIONS for correction in corrections):
        return 2
    return max((format_of(each.lesson) for each in package.lessons), default=1)


def write_package(package: Package, path: Path, report: Progress = unreported) -> None:
    write_atomically(path, package_bytes(package, report))


def package_bytes(package: Package, report: Progress = unreported) -> bytes:
    course = package.course
    members = {
        _INDEX: write_record(
            _KIND,
            _format_of(package),
            language=package.language,
            course=course and {"id": course.id, "title": course.title, "revision": course.revision},
            lessons=[
                {"id": each.lesson.id, "corrections": [asdict(c) for c in each.corrections or ()]}
                for each in package.lessons
            ],
        )
    }
    for each in package.lessons:
        members[f"{each.lesson.id}/lesson.txt"] = write_lesson(each.lesson).encode()
        members |= {f"{each.lesson.id}/{name}": data for name, data in each.media.items()}
    if len(members) > LIMITS.members or sum(map(len, members.values())) > LIMITS.size - 2 * MEGABYTE:
        raise LIMITS.passed_by(f"“{package.title}”")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for count, (name, data) in enumerate(members.items()):
            report(count, len(members))
            method = zipfile.ZIP_DEFLATED if name.endswith((".txt", ".json", ".wav")) else zipfile.ZIP_STORED
            archive.writestr(zipfile.ZipInfo(name), data, method)
    report(len(members), len(members))
    return buffer.getvalue()


def write_text(package: Package, path: Path) -> None:
    """One lesson's text, with its media beside it."""
    if len(package.lessons) > 1:
        raise StemwiseError(f"A text file holds one lesson. For a course, give the file the ending {ENDING}.")
    packed = package.lessons[0]
    for name, data in packed.media.items():
        if (beside := path.with_name(name)).exists() and beside.read_bytes() != data:
            raise StemwiseError(f"Another file called {name} is in the way. Choose another folder.")
    for name, data in packed.media.items():
        write_atomically(path.with_name(name), data)
    write_atomically(path, write_lesson(packed.lesson).encode())


def read_package(path: Path) -> Package:
    """A shared file, or a lesson's text with its media beside it. Which it is depends on the content, not the name."""
    if path.exists() and not (path.is_file() or path.is_dir()):
        raise StemwiseError(f"{path} is not an ordinary file.")
    if is_archive(path):
        with open_archive(path, LIMITS) as archive:
            if not archive.find(_INDEX):
                raise refusal(path.name, kind_of(path), "a Stemwise lesson")
            return package_in(archive, path.name)
    text = read_text(path, LARGEST_LESSON)
    require_within_limits(lesson := parse_lesson(text.text, path.name))
    require_known_kinds(lesson, path.name)
    media: dict[str, bytes] = {}
    for name in media_files(lesson):
        media[name] = read_beside(path.parent, name)
        if sum(map(len, media.values())) > LIMITS.size:
            raise LIMITS.passed_by(path.name)
    return Package(lesson.language, (PackedLesson(lesson, media),), notice=text.notice)


def is_archive(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) == b"PK\x03\x04"
    except OSError:
        return False  # reading it as text gives the reason


def package_in(archive: Archive, source: str) -> Package:
    if (text := archive.read(_INDEX, _ALL_TEXT)) is None:
        raise StemwiseError(f"{source} is not a Stemwise lesson.")
    index = Record.read(decode(text, source).text, source, _KIND, FORMAT)
    language, room = index.text("language"), _ALL_TEXT
    lessons: dict[str, PackedLesson] = {}
    for entry in index.records("lessons", MOST_LESSONS):
        lesson_id = entry.text("id")
        if lesson_id in lessons or (text := archive.read(f"{lesson_id}/lesson.txt", LARGEST_LESSON)) is None:
            raise index.damaged("a lesson")
        if (room := room - len(text)) < 0:
            raise StemwiseError(f"{source} holds more than {_ALL_TEXT // MEGABYTE} MB of text, which is the limit.")
        lesson = parse_lesson(decode(text, source).text, f"{source}, {lesson_id}")
        if (lesson.id, lesson.language) != (lesson_id, language):
            raise index.damaged("a lesson’s id or language")
        require_within_limits(lesson)
        require_known_kinds(lesson, f"{source}, {lesson_id}")
        media = {name: _read_media(archive, index, lesson, name) for name in media_files(lesson)}
        corrections = tuple(map(read_correction, entry.records("corrections", MOST_CORRECTIONS)))
        lessons[lesson_id] = PackedLesson(lesson, media, corrections)
    if not lessons:
        raise index.damaged("a lesson")
    course = _read_course(index.record("course"), language, tuple(lessons)) if index.has("course") else None
    return Package(language, tuple(lessons.values()), course)


def _read_media(archive: Archive, index: Record, lesson: Lesson, name: str) -> bytes:
    media_kind(name)
    if (data := archive.read(f"{lesson.id}/{name}", LARGEST_MEDIA)) is None:
        raise index.damaged(f"“{name}”")
    check_media(name, data)
    return data


def read_correction(record: Record) -> Correction:
    action, word, analysis = record.text("action"), record.text("word"), record.text("analysis")
    if action not in get_args(Action) or not analysis or len(word) > LONGEST_WORD or not (word or action == "hide"):
        raise record.damaged("a correction")
    return Correction(unicodedata.normalize("NFC", analysis), cast(Action, action), word, record.text("note"))


def _read_course(record: Record, language: str, lessons: tuple[str, ...]) -> Course | None:
    if not ID.fullmatch(record.text("id")):
        raise record.damaged("the course’s id")
    if record.text("id") in (BUNDLED_COURSE, LOOSE_LESSONS):
        return None  # every computer makes these itself
    return Course(record.text("id"), language, record.text("title"), lessons, record.count("revision"))
