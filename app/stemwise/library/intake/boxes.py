"""Going through the files that the user chose, wherever they are packed."""

import posixpath
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from stemwise.formats.archive import COLLECTION, open_archive
from stemwise.formats.files import read_bytes, shown_name
from stemwise.library.intake.model import Box, Item, Place

_SOUND_FOLDERS = ("", "audio", "media", "LinkedFiles/AudioVisual", "collection.media")


def archive_box(path: Path) -> Box:
    def items() -> Iterator[Item]:
        with open_archive(path, COLLECTION) as archive:
            for member in archive.members():
                on_disk = path / member.name
                yield Item(member.name, member.read, on_disk if path.is_dir() and on_disk.is_file() else None)

    return Box(re.sub(r"\.(zip|tar|tar\.gz|tgz)$", "", shown_name(path.resolve()), flags=re.IGNORECASE), items)


def files_box(name: str, paths: Iterable[Path]) -> Box:
    files: dict[str, Path] = {}
    for path in paths:
        clash = shown_name(path) in files
        files[f"{len(files)}/{shown_name(path)}" if clash else shown_name(path)] = path
    return Box(name, lambda: (Item(name, partial(read_bytes, path), path) for name, path in files.items()))


def bare_name(name: str) -> str:
    """Without its folders and its ending, which a converter or Windows may have doubled."""
    return re.sub(r"(?i)(\.(wav|mp3|m4a|txt))?\.[a-z][a-z0-9]{1,5}$", "", posixpath.basename(name))


class Finder:
    """Finds the sound that a transcript or a dictionary names: among the chosen files, or else beside it."""

    def __init__(self, places: Iterable[Place]) -> None:
        self._by_name: dict[str, list[Place]] = {}
        for place in places:
            self._by_name.setdefault(_level(posixpath.basename(place.name)), []).append(place)

    def find(self, reference: str, referrer: Place, beside: Path | None = None) -> Place | None:
        parts = [part for part in re.split(r"[/\\]", reference) if part not in ("", ".")]
        if not parts:
            return None
        wanted = posixpath.join(posixpath.dirname(referrer.name), *parts)

        def nearness(place: Place) -> tuple[bool, int]:
            return place.box is referrer.box, len(posixpath.commonprefix([place.name, wanted]))

        if found := self._by_name.get(_level(parts[-1])):
            return max(found, key=nearness)
        return _beside(beside.parent, parts) if beside else None


def _beside(folder: Path, parts: list[str]) -> Place | None:
    """Only in or under the file's own folder: a name from someone else must not fetch whatever it likes."""
    for inner in ("/".join(parts[:-1]), *_SOUND_FOLDERS):
        for form in ("NFC", "NFD"):
            with suppress(OSError, ValueError):
                path = folder / inner / unicodedata.normalize(form, parts[-1])
                if path.resolve().is_relative_to(folder.resolve()) and path.is_file():
                    return Place(files_box(folder.name, [path]), shown_name(path))
    return None


def _level(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
