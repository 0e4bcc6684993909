"""Writing a class pack. What a speaker allowed for this computer only is never put in one."""

import secrets
import time
import zipfile
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, astuple, dataclass, field, replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import MEGABYTE, replacing
from stemwise.lessons.shelf import Shelf
from stemwise.library.sentences import tidy
from stemwise.plurals import counted, tally
from stemwise.reporting import Progress, unreported
from stemwise.sharing.package import Package, pack, package_bytes
from stemwise.sharing.packs import layout
from stemwise.sharing.records import write_record
from stemwise.store import library, packs, sounds, words
from stemwise.store.database import Store
from stemwise.store.library import Source

USUAL_TITLE = "Class pack"
_LONGEST_TITLE = 100
_MAKER, _REVISION = "pack/maker", "pack/revision"


@dataclass(frozen=True)
class Choice:
    """What goes into a pack. A pack replaces an older one only if it has the same title."""

    title: str = USUAL_TITLE
    lessons: Collection[str] = ()  # ids; the courses that have them go too
    own_words: bool = False
    dictionaries: Collection[int] = ()  # ids of imports
    corrections: bool = False
    sources: Collection[int] = ()  # ids in the library


@dataclass
class Written:
    lessons: int = 0
    words: int = 0
    corrections: int = 0
    texts: int = 0
    recordings: int = 0
    kept_back: list[str] = field(default_factory=list)  # titles of what may not leave this computer
    missing: int = 0  # recordings whose sound is not here

    def summary(self) -> str:
        counts = zip(astuple(self), ("lesson", "word", "correction", "text", "recording"), strict=False)
        lines = [f"It holds {tally(counts) or 'nothing of your own'}."]
        if self.kept_back:
            lines.append(f"Left out, as they are for this computer only: {', '.join(self.kept_back)}.")
        if self.missing:
            lines.append(f"Left out, as their sound is not on this computer: {counted(self.missing, 'recording')}.")
        return " ".join(lines)


def everything(shelf: Shelf, title: str = USUAL_TITLE) -> Choice:
    store, code = shelf.store, shelf.language.code
    lessons = {each.id for each in shelf.own()} | {each for course in shelf.own_courses() for each in course.lessons}
    dictionaries = {each.id for each in words.imports(store, code)}
    return Choice(title, lessons, True, dictionaries, True, {each.id for each in library.sources(store, code)})


def write_pack(shelf: Shelf, choice: Choice, path: Path, progress: Progress = unreported) -> Written:
    """The file appears whole or not at all."""
    store, code, written = shelf.store, shelf.language.code, Written()
    chosen = [each for each in library.sources(store, code) if each.id in choice.sources]
    written.kept_back = [each.title for each in chosen if not each.shareable]
    sources = [each for each in chosen if each.shareable]
    packages = list(_packages(shelf, choice))
    corrections = shelf.language.user_corrections if choice.corrections else ()
    written.lessons = len({each.lesson.id for package in packages for each in package.lessons})
    written.corrections, written.texts = len(corrections), sum(each.kind == library.TEXT for each in sources)
    index = write_record(
        layout.KIND,
        layout.FORMAT,
        language=code,
        **_identity(store, choice.title),
        lessons=len(packages),
        corrections=[asdict(each) for each in corrections],
        library=[{"uid": e.uid, "stamp": e.stamp, "kind": e.kind, "title": e.title} for e in sources],
    )
    counts = (len(sources), layout.MOST_SOURCES), (len(packages), layout.MOST_COURSES)
    if any(count > most for count, most in (*counts, (len(corrections), layout.MOST_CORRECTIONS))):
        raise layout.too_much_text(path.name)
    with replacing(path) as temporary, zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED) as archive:
        writer = _Writer(store, archive, path.name, written)
        archive.writestr(layout.INDEX, index)
        writer.lessons(packages)
        writer.words(code, choice)
        writer.library(sources, progress)
    return written


def _identity(store: Store, title: str) -> dict[str, object]:
    """The revision is the time, so that it still goes up after an old backup is restored."""
    title = tidy(title)[:_LONGEST_TITLE] or USUAL_TITLE
    with store.transaction():
        maker = store.setting(_MAKER) or secrets.token_hex(8)
        revision = max(int(time.time()), int(store.setting(_REVISION, "0")) + 1)
        store.set_setting(_MAKER, maker)
        store.set_setting(_REVISION, str(revision))
    return {"id": f"{maker}/{title.casefold()}", "title": title, "revision": revision}


def _packages(shelf: Shelf, choice: Choice) -> Iterator[Package]:
    """One for each course, and one for the lessons that are in none."""
    left = {each.id: each for each in shelf.own() if each.id in choice.lessons}
    groups = []
    for course in shelf.own_courses():
        found = (shelf.find(each) for each in course.lessons if each in choice.lessons)
        lessons = [lesson for lesson in found if lesson]
        groups.append((lessons, course))
        left = {name: lesson for name, lesson in left.items() if name not in course.lessons}
    for lessons, own_course in (*groups, (list(left.values()), None)):
        if lessons:
            package = pack(shelf, lessons, own_course)
            if choice.corrections:  # the pack has them all
                package = replace(package, lessons=tuple(replace(each, corrections=()) for each in package.lessons))
            yield package


class _Writer:
    """Refuses whatever the pupils' computers would."""

    def __init__(self, store: Store, archive: zipfile.ZipFile, name: str, written: Written) -> None:
        self._store, self._archive, self._name, self._written = store, archive, name, written
        self._bytes = self._rows = 0

    def lessons(self, packages: list[Package]) -> None:
        size = 0
        for number, package in enumerate(packages):
            self._archive.writestr(layout.lessons_member(number), data := package_bytes(package), zipfile.ZIP_STORED)
            if (size := size + len(data)) > layout.ALL_LESSONS:
                limit = f"{layout.ALL_LESSONS // MEGABYTE} MB"
                raise StemwiseError(f"The lessons of a pack may take at most {limit}. {layout.LIMITS.advice}")

    def words(self, code: str, choice: Choice) -> None:
        wanted = {*choice.dictionaries, *([None] if choice.own_words else [])}
        rows = [word for origin, word in packs.stored_words(self._store, code) if origin in wanted]
        self._written.words = len(rows)
        self._write_rows(layout.WORDS, rows)

    def library(self, sources: list[Source], progress: Progress) -> None:
        clips: dict[str, int] = {}
        with sounds.reading(self._store.path) as held:
            for number, source in enumerate(sources):
                progress(0, 0)
                recordings = library.recordings_in(self._store, source.id)
                sizes = {each.clip: held.size(each.clip) for each in recordings}
                clips |= {clip: size for clip, size in sizes.items() if size}
                rows = [each[1:-1] for each in recordings if each.clip in clips]
                self._written.recordings += len(rows)
                self._written.missing += len(recordings) - len(rows)
                self._write_rows(layout.recordings_member(number), rows)
                self._write_rows(layout.lines_member(number), library.lines(self._store, source.id))
            size = sum(clips.values()) + sum(member.file_size for member in self._archive.infolist())
            members = len(clips) + len(self._archive.infolist())
            if size > layout.LIMITS.size - 50 * MEGABYTE or members > layout.LIMITS.members:
                raise layout.LIMITS.passed_by(self._name)
            for done, clip in enumerate(clips):
                progress(done, len(clips))
                self._archive.writestr(layout.sound_member(clip), held.get(clip) or b"", zipfile.ZIP_STORED)

    def _write_rows(self, member: str, rows: Sequence[Sequence[object]]) -> None:
        self._archive.writestr(member, data := layout.rows_bytes(rows))
        self._bytes, self._rows = self._bytes + len(data), self._rows + len(rows)
        if self._bytes > layout.ALL_ROWS or self._rows > layout.MOST_ROWS:
            raise layout.too_much_text(self._name)
