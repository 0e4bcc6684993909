"""Adding a class pack to this computer, all or nothing. It takes the place of an older one, and progress stays."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.archive import Archive, open_archive
from stemwise.library import clips, indexing
from stemwise.plurals import counted, tally
from stemwise.reporting import Progress, unreported
from stemwise.sharing.install import install
from stemwise.sharing.packs import layout
from stemwise.sharing.packs.reading import Pack, pack_in
from stemwise.store import corrections, library, packs
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.sounds import Sounds


@dataclass
class Opened:
    title: str
    language: str
    older: bool = False  # so nothing was changed
    lessons: list[str] = field(default_factory=list)  # ids, in order
    new_lessons: int = 0  # added or updated, as are the rest
    set_aside: int = 0
    words: int = 0
    corrections: int = 0
    texts: int = 0
    recordings: int = 0
    withdrawn: int = 0

    def summary(self) -> str:
        if self.older:
            return f"“{self.title}” is older than the one on this computer, so nothing was changed."
        counts = (
            (self.new_lessons, "lesson"),
            (self.words, "word"),
            (self.corrections, "correction"),
            (self.texts, "text"),
            (self.recordings, "recording"),
        )
        new = tally(counts)
        lines = [f"“{self.title}”: {f'{new} added or updated' if new else 'nothing new'}. All progress is kept."]
        if self.withdrawn:
            lines.append(f"Removed, as the pack no longer has them: {counted(self.withdrawn, 'item')}.")
        if self.set_aside:
            lines.append(f"Edited here, and now kept in the bin: {counted(self.set_aside, 'lesson')}.")
        return " ".join(lines)


def open_pack(store: Store, path: Path, even_if_older: bool = False, progress: Progress = unreported) -> Opened:
    with open_archive(path, layout.LIMITS) as archive:
        pack = pack_in(archive)
        opened = Opened(pack.title, pack.language)
        opened.older = packs.revisions(store, pack.language).get(pack.id, 0) > pack.revision and not even_if_older
        if opened.older:
            return opened
        with clips.changing_sound(store) as sounds:
            _fetch_sound(archive, pack, sounds, progress)
            progress(1, 1)  # the last moment to cancel
            with store.transaction():
                _put_teaching(store, pack, opened, even_if_older)
                _put_library(store, pack, sounds, opened)
                packs.note_opened(store, pack.language, pack.id, pack.revision)
    return opened


def prepare_examples(store: Store, opened: Opened, progress: Progress = unreported) -> None:
    """Worth doing at once, though whatever is left undone is done when examples are first wanted."""
    with suppress(StemwiseError):
        if library.sources(store, opened.language):
            indexing.catch_up(store, open_language(opened.language, store), progress)


def _fetch_sound(archive: Archive, pack: Pack, sounds: Sounds, progress: Progress) -> None:
    """Also for what is up to date: the data may have roamed to this computer without its sound."""
    wanted = {each.clip: each for packed in pack.sources for each in packed.recordings}
    for done, (name, recording) in enumerate(wanted.items()):
        progress(done, len(wanted))
        if sounds.size(name):
            continue
        data, found = archive.read(layout.sound_member(name), clips.LARGEST_CLIP) or b"", ""
        with suppress(clips.Unplayable):
            found = clips.clip_name(data)
        if found != name:
            what = recording.file_name or recording.text
            raise StemwiseError(f"{archive.name} is damaged: “{what}” will not play. Ask for the pack again.")
        sounds.put(name, data)
    sounds.save()


def _put_teaching(store: Store, pack: Pack, opened: Opened, even_if_older: bool) -> None:
    """Words come first, so that the lessons find theirs and do not add them again."""
    opened.words = packs.replace_words(store, pack.language, pack.id, pack.title, pack.words)
    before = set(corrections.load_corrections(store, pack.language))
    corrections.replace_shared(store, pack.language, f"pack:{pack.id}", pack.corrections)
    for package in pack.packages:
        done = install(store, package, even_if_older)
        opened.lessons += [each.lesson.id for each in package.lessons]
        opened.new_lessons += done.added + done.updated
        opened.set_aside += done.set_aside
        opened.words += done.words
    opened.corrections = len(before ^ set(corrections.load_corrections(store, pack.language)))


def _put_library(store: Store, pack: Pack, sounds: Sounds, opened: Opened) -> None:
    """What the pack no longer has is removed: a speaker may have taken back their leave."""
    here = {each.uid: each for each in library.sources(store, pack.language)}
    revisions = packs.revisions(store, pack.language) | {pack.id: 0}
    for source, lines, recordings in pack.sources:
        old = here.pop(source.uid, None)
        # This computer's own, on the teacher's; or as a newer pack with another name brought it.
        if old and (not old.pack or revisions.get(old.pack, 0) > pack.revision):
            continue
        if old and (old.stamp, old.pack) == (source.stamp, source.pack):
            continue
        if old:
            sounds.loosen(each.clip for each in library.recordings_in(store, old.id))
        library.add_source(store, pack.language, replace(source, id=old.id if old else 0), lines, recordings)
        opened.texts += source.kind == library.TEXT
        opened.recordings += len(recordings)
    for old in (each for each in here.values() if each.pack == pack.id):
        sounds.loosen(each.clip for each in library.recordings_in(store, old.id))
        library.remove_source(store, old.id)
        opened.withdrawn += 1
