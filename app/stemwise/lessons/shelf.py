"""The lessons and courses of one language: those that are bundled, and a user's own."""

import re
import secrets
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE, files_in
from stemwise.grammar.language import Language
from stemwise.lessons.explanation import media_files
from stemwise.lessons.media import is_media_name, media_kind, name_for, read_beside
from stemwise.lessons.model import Course, Lesson
from stemwise.lessons.reader import LARGEST_LESSON, parse_with_faults, read_lesson_text
from stemwise.lessons.syntax import likely_fix
from stemwise.lessons.targets import groups
from stemwise.lessons.writer import write_lesson
from stemwise.store import lessons as stored
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.location import data_file

BUNDLED_COURSE, LOOSE_LESSONS = "bundled", "other-lessons"


class Shelf:
    """Holds nothing itself, so it is never out of date. With no store, it has the bundled lessons alone."""

    def __init__(self, store: Store | None, language: Language, can_hear: Callable[[], bool] = lambda: True) -> None:
        """`can_hear` says whether its recordings can be played. It may be slow, and is asked only if there are some."""
        self.can_hear = can_hear
        self._store, self.language, self._code = store, language, language.code
        folder = language.grammar.folder
        self._folder = paths.LESSONS / self._code if folder.parent == paths.ANALYZERS else folder / "lessons"

    @property
    def has_store(self) -> bool:
        return self._store is not None

    @property
    def store(self) -> Store:
        if self._store is None:
            raise StemwiseError("There is no data folder to keep lessons in.")
        return self._store

    def bundled(self) -> list[Lesson]:
        return list(_read_folder(self._folder))

    def own(self, removed: bool = False) -> list[Lesson]:
        texts = stored.lesson_texts(self._store, self._code, removed) if self._store else {}
        return [_parse(text) for text in texts.values()]

    def lessons(self) -> list[Lesson]:
        """In the order of the courses."""
        by_id = {lesson.id: lesson for lesson in [*self.bundled(), *self.own()]}
        return [by_id[each] for each in dict.fromkeys(each for course in self.courses() for each in course.lessons)]

    def find(self, lesson_id: str) -> Lesson | None:
        if self._store and (text := stored.lesson_text(self._store, self._code, lesson_id)):
            return _parse(text)
        return next((lesson for lesson in self.bundled() if lesson.id == lesson_id), None)

    def get(self, lesson_id: str) -> Lesson:
        if lesson := self.find(lesson_id):
            return lesson
        fix = likely_fix(lesson_id, [each.id for each in self.lessons()], f"See “stemwise lesson list {self._code}”.")
        raise StemwiseError(f"{self.language.name} has no lesson “{lesson_id}”. {fix}")

    def courses(self) -> list[Course]:
        """The bundled course, the user's courses, and last the lessons that are in none. None is empty."""
        bundled, own = [lesson.id for lesson in self.bundled()], [lesson.id for lesson in self.own()]
        known = {*bundled, *own}
        courses = [
            Course(BUNDLED_COURSE, self._code, f"{self.language.manifest.short_name} step by step", tuple(bundled))
        ]
        courses += [replace(c, lessons=tuple(each for each in c.lessons if each in known)) for c in self.own_courses()]
        placed = {each for course in courses for each in course.lessons}
        courses.append(Course(LOOSE_LESSONS, self._code, "From your teacher", tuple(i for i in own if i not in placed)))
        return [course for course in courses if course.lessons]

    def own_courses(self) -> list[Course]:
        rows = stored.courses(self._store, self._code) if self._store else []
        return [Course(course, self._code, title, lessons, revision) for course, title, lessons, revision in rows]

    def media(self, lesson: Lesson, file: str) -> bytes | None:
        if self._store and (data := stored.media(self._store, self._code, lesson.id, file)):
            return data
        try:
            return read_beside(self._folder, file)
        except StemwiseError:
            return None

    def attached(self, lesson: Lesson, word: str) -> list[str]:
        """The pictures and recordings of a word, as it is spelt."""
        level = self.language.alphabet.normalise
        files = [each.file for each in lesson.media if level(each.word).strip("-") == level(word).strip("-")]
        return [file for file in files if is_media_name(file)]

    def shown_with(self, lesson: Lesson, word: str) -> list[str]:
        """A form with no picture of its own borrows its dictionary word's. A recording is of one form only."""
        files = self.attached(lesson, word)
        if not lesson.media or any(media_kind(file) == "picture" for file in files):
            return files
        stems = (t.stem for group in groups(self.language, lesson) for t in group.targets if t.reading.word == word)
        borrowed = self.attached(lesson, self.language.headword(stem)) if (stem := next(stems, None)) else []
        return [*(file for file in borrowed if media_kind(file) == "picture"), *files]

    def save(self, lesson: Lesson) -> Lesson:
        """As the next revision, if anything has changed."""
        with self.store.transaction():
            old = self.find(lesson.id)
            if old and write_lesson(replace(lesson, revision=old.revision)) == write_lesson(old):
                return old
            return self.put(replace(lesson, revision=old.revision + 1 if old else lesson.revision))

    def put(self, lesson: Lesson, edited: bool = True) -> Lesson:
        """With the revision that it has."""
        text = write_lesson(lesson)
        if len(text.encode()) > LARGEST_LESSON:
            raise StemwiseError(
                f"A lesson's text may be at most {LARGEST_LESSON // MEGABYTE} MB. Make two lessons of it."
            )
        stored.save_text(self.store, self._code, lesson.id, text, edited)
        return lesson

    def copy(self, lesson: Lesson, title: str) -> Lesson:
        with self.store.transaction():
            copy = self.put(replace(lesson, id=self.new_id(title), title=title, revision=1))
            for file in media_files(lesson):
                if data := self.media(lesson, file):
                    stored.save_media(self.store, self._code, copy.id, file, data)
        return copy

    def new_id(self, title: str) -> str:
        """Readable, and unlike any that another teacher will make."""
        words = re.findall(
            r"[a-z0-9]+", unicodedata.normalize("NFKD", title.lower()).encode("ascii", "ignore").decode()
        )
        return "-".join([*(word[:12] for word in words[:4]), secrets.token_hex(4)])

    def attach(self, lesson: Lesson, data: bytes, source: str) -> str:
        """Keep a picture or recording, and give the name under which the lesson can use it."""
        name = name_for(data, source)
        stored.save_media(self.store, self._code, lesson.id, name, data)
        return name

    def drop_unused_media(self, lesson_id: str) -> None:
        with self.store.transaction():
            if lesson := self.find(lesson_id):
                stored.keep_only_media(self.store, self._code, lesson.id, media_files(lesson))

    def remove(self, lesson_id: str) -> None:
        """To the bin. Learners' progress stays."""
        stored.set_removed(self.store, self._code, lesson_id, True)

    def restore(self, lesson_id: str) -> None:
        stored.set_removed(self.store, self._code, lesson_id, False)

    def empty_bin(self) -> None:
        stored.empty_bin(self.store, self._code)

    def save_course(self, course: Course) -> Course:
        """As the next revision, if anything has changed."""
        with self.store.transaction():
            old = next((each for each in self.own_courses() if each.id == course.id), None)
            return self.put_course(replace(course, revision=old.revision + (old != course)) if old else course)

    def put_course(self, course: Course) -> Course:
        stored.save_course(self.store, self._code, course.id, course.title, course.lessons, course.revision)
        return course

    def remove_course(self, course_id: str) -> None:
        """Its lessons stay."""
        stored.remove_course(self.store, self._code, course_id)


def open_shelf(code: str) -> Shelf:
    """With the user's words and lessons. Reading lessons creates no data folder."""
    store = Store.open() if data_file().exists() else None
    return Shelf(store, open_language(code, store))


@cache
def _read_folder(folder: Path) -> tuple[Lesson, ...]:
    lessons = []
    for path in files_in(folder, "*.txt"):
        with suppress(StemwiseError):  # a file that is not text must not take the course away either
            lessons.append(_parse(read_lesson_text(path)))
    return tuple(lesson for lesson in lessons if lesson.id)


@lru_cache(maxsize=2048)
def _parse(text: str) -> Lesson:
    """One faulty line must not take a whole course away. `stemwise lesson check` finds such lines."""
    return parse_with_faults(text)[0]
