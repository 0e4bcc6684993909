"""Reading what the user chose into a plan. Nothing is stored, and no sound is read yet."""

import posixpath
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.archive import DamagedArchive
from stemwise.formats.documents.model import Document
from stemwise.formats.documents.reading import LARGEST_DOCUMENT, document_of, read_document
from stemwise.formats.files import is_litter, shown_name
from stemwise.formats.kinds import Kind, refusal
from stemwise.formats.sniffing import kind_of, kind_of_bytes
from stemwise.grammar.language import Language
from stemwise.library import clips
from stemwise.library.intake import annotated, common_voice
from stemwise.library.intake.boxes import Finder, archive_box, files_box
from stemwise.library.intake.model import Box, Item, Place, Plan, Skipped
from stemwise.library.intake.stories import Story, plan_stories
from stemwise.library.sentences import lines_of
from stemwise.reporting import Progress, unreported
from stemwise.store.library import TEXT, Line

MOST_TEXT = 20_000_000  # characters at a time: about two million words
_MOST_ANNOTATED = 100 * 1024 * 1024  # bytes of transcripts and dictionaries, which wait in memory for their sounds
_DICTIONARIES = (Kind.LIFT, Kind.TOOLBOX, Kind.ANKI_TEXT)
_TABLES = (".csv", ".tsv")


class _Waiting(NamedTuple):
    """A file that names sounds, which may come after it."""

    place: Place
    kind: Kind
    data: bytes
    path: Path | None


def survey(
    language: Language, paths: Sequence[Path], translation: Path | None = None, progress: Progress = unreported
) -> Plan:
    """A file that cannot be used is skipped, with the reason. If no file can be, that reason is raised."""
    surveyor = _Surveyor(language, progress)
    for box in _boxes(paths):
        surveyor.go_through(box)
    surveyor.plan_annotated()
    plan, stories, english = surveyor.plan, surveyor.stories, None
    if translation and (stories or plan.drafts or plan.named):
        stories = [story for story in stories if story.place.name != shown_name(translation)] or stories
        english = _translation_of(plan, stories, translation)
    plan.notices += [each.notice for each in (*(story.document for story in stories), english) if each and each.notice]
    plan_stories(plan, language, stories, english)
    claimed = {claim.place for draft in plan.drafts for claim in draft.claims}
    plan.named = [place for place in plan.named if place not in claimed]
    if not (plan.drafts or plan.named):
        raise _nothing_usable(plan, surveyor.faults, paths)
    return plan


def _translation_of(plan: Plan, stories: Sequence[Story], path: Path) -> Document:
    """If the one text is a transcript, which is planned already, this is given to it now."""
    transcripts = [draft for draft in plan.drafts if draft.kind == TEXT]
    if len(stories) + len(transcripts) != 1:
        raise StemwiseError("A translation goes with one text: choose that text alone.")
    if not (english := read_document(path)).paragraphs:
        raise StemwiseError(f"The translation, {shown_name(path)}, has no words in it.")
    for draft in transcripts:
        draft.lines, draft.english = [Line(line.text) for line in draft.lines], lines_of(english.paragraphs)
    return english


def _nothing_usable(plan: Plan, faults: list[StemwiseError], paths: Sequence[Path]) -> StemwiseError:
    if len(plan.skipped) == 1:
        return faults[-1] if faults else StemwiseError("{} cannot be added: {}.".format(*plan.skipped[0]))
    first = " For one, {} is skipped: {}.".format(*plan.skipped[0]) if plan.skipped else ""
    return StemwiseError(f"There are no texts or recordings in {', '.join(map(shown_name, paths[:3]))}.{first}")


def _boxes(paths: Sequence[Path]) -> list[Box]:
    chosen = dict.fromkeys(path.parent if common_voice.is_table(path.name) else path for path in paths)
    packed = [path for path in chosen if kind_of(path).family == "archive"]
    loose = [path for path in chosen if path not in packed and not (is_litter(path.name) and len(paths) > 1)]
    name = shown_name(loose[0] if len(loose) == 1 else loose[0].resolve().parent) if loose else ""
    return [*map(archive_box, packed), *([files_box(name, loose)] if loose else [])]


class _Surveyor:
    def __init__(self, language: Language, progress: Progress) -> None:
        self._language, self._progress = language, progress
        self.plan, self.stories, self.faults = Plan(), list[Story](), list[StemwiseError]()
        self._waiting: list[_Waiting] = []
        self._characters = self._bytes = 0

    def go_through(self, box: Box) -> None:
        for item in box.items():
            self._progress(0, 0)
            if item.name.lower().endswith(clips.ENDINGS):
                self.plan.named.append(Place(box, item.name))
                continue
            with self._or_skipped(item.name):
                self._take(Place(box, item.name), item)
            if self._characters > MOST_TEXT or self._bytes > _MOST_ANNOTATED:
                raise StemwiseError(f"{box.name} has too much text to add at once. Add a part of it at a time.")

    def plan_annotated(self) -> None:
        finder, language = Finder(self.plan.named), self._language
        for place, kind, data, path in self._waiting:
            self._progress(0, 0)
            with self._or_skipped(place.name):
                if kind is Kind.ELAN:
                    annotated.plan_transcript(self.plan, place, data, finder, path)
                elif kind in _DICTIONARIES:
                    annotated.plan_dictionary(self.plan, language, place, data, finder, path)
                else:
                    self._leave_the_rest_of(place)
                    common_voice.plan_download(self.plan, language, place, data, finder)

    def _take(self, place: Place, item: Item) -> None:
        kind = kind_of(item.path) if item.path else None
        if kind is Kind.ANKI_DECK and item.path:
            annotated.plan_deck(self.plan, self._language, item.name, item.path)
            return
        is_wanted = kind is None or kind.family in ("text", "document") or kind in _DICTIONARIES
        data = item.read(LARGEST_DOCUMENT) if is_wanted else b""
        kind = kind or kind_of_bytes(data)
        if kind is Kind.ANKI_DECK:
            self._bytes += len(data)
            annotated.plan_deck(self.plan, self._language, item.name, data)
        elif kind is Kind.ELAN or kind in _DICTIONARIES or common_voice.is_table(item.name):
            self._bytes += len(data)
            self._waiting.append(_Waiting(place, kind, data, item.path))
        elif kind.family == "sound":
            self.plan.named.append(place)
        elif item.name.lower().endswith(_TABLES):
            raise StemwiseError(f"{item.name} is a table, not a text. To add its words, import it in Dictionary.")
        elif kind.family in ("text", "document"):
            self.stories.append(Story(place, document := document_of(data, item.name)))
            self._characters += len(document.text)
        else:
            raise refusal(item.name, kind, "a text or a recording")

    def _leave_the_rest_of(self, table: Place) -> None:
        """A download's other tables, and its clips that listeners have not passed, are nobody's mistake."""
        plan, folder = self.plan, posixpath.dirname(table.name)
        inside = posixpath.join(folder, "clips/")
        plan.named = [each for each in plan.named if not (each.box is table.box and each.name.startswith(inside))]
        tables = [
            each for each in plan.skipped if each.file.endswith(_TABLES) and posixpath.dirname(each.file) == folder
        ]
        plan.skipped = [each for each in plan.skipped if each not in tables]

    @contextmanager
    def _or_skipped(self, name: str) -> Iterator[None]:
        try:
            yield
        except StemwiseError as error:
            if isinstance(error, DamagedArchive) and not str(error).startswith((name, posixpath.basename(name))):
                raise  # the box itself
            self.faults.append(error)
            self.plan.skipped.append(Skipped(name, reason_in(error, name)))


def reason_in(error: StemwiseError, name: str) -> str:
    """An error's message, to follow the name of its file."""
    return (
        str(error).replace(f"{name} ", "it ", 1).rstrip(".") if str(error).startswith(name) else str(error).rstrip(".")
    )
