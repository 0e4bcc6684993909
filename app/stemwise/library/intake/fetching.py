"""Reading the sound that a plan claims, a clip at a time, into the store of sounds."""

import io
import posixpath
import struct
import wave
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.archive import DamagedArchive
from stemwise.grammar.language import Language
from stemwise.library import clips
from stemwise.library.intake.model import Box, Claim, Draft, Item, Skipped
from stemwise.library.intake.survey import reason_in
from stemwise.library.keys import key_of
from stemwise.reporting import Progress
from stemwise.store.library import Recording
from stemwise.store.sounds import Sounds

_LONGEST_NAME = 200


class _Clip(NamedTuple):
    name: str
    data: bytes
    start: int = 0
    stop: int = 0


class Fetcher:
    def __init__(self, language: Language, sounds: Sounds, speaker: str, skipped: list[Skipped]) -> None:
        self._language, self._sounds, self._speaker, self._skipped = language, sounds, speaker, skipped

    def fetch(self, drafts: Sequence[Draft], progress: Progress) -> dict[Claim, Recording]:
        """Without the claims whose sound will not play, which are reported."""
        wanted: dict[Box, dict[str, list[Claim]]] = {}
        for claim in (claim for draft in drafts for claim in draft.claims):
            wanted.setdefault(claim.place.box, {}).setdefault(claim.place.name, []).append(claim)
        found: dict[Claim, Recording] = {}
        total = sum(len(draft.claims) for draft in drafts)
        for box, files in wanted.items():
            for item in box.items():
                progress(len(found), total)
                if item.name in files:
                    for claim, recording in self._recordings(item, files.pop(item.name)):
                        found[claim] = recording
                        progress(len(found), total)
            self._skipped += [Skipped(name, "it is no longer there") for name in files]
        self._sounds.save()
        return found

    def _recordings(self, item: Item, claims: list[Claim]) -> Iterator[tuple[Claim, Recording]]:
        file = posixpath.basename(item.name)[-_LONGEST_NAME:]
        for claim, clip in self._clips(item, claims):
            self._sounds.put(clip.name, clip.data)
            key, speaker = key_of(self._language, claim.text), (claim.speaker or self._speaker)[:_LONGEST_NAME]
            if key or not claim.text:
                yield claim, Recording(key, claim.text, clip.name, speaker, file, clip.start, clip.stop)

    def _clips(self, item: Item, claims: list[Claim]) -> Iterator[tuple[Claim, _Clip]]:
        """A stretch of a plain WAV is cut out, however long the whole. Any other is played from its place."""
        try:
            is_timed = all(claim.stop for claim in claims)
            data = b"" if is_timed and item.path else item.read(clips.LARGEST_CLIP)
            if is_timed and (whole := _plain_wav(io.BytesIO(data) if data or not item.path else str(item.path))):
                with whole:
                    yield from self._pieces(item, whole, claims)
                return
            data = item.read(clips.LARGEST_CLIP) if is_timed and item.path else data
            name = clips.clip_name(data)
            yield from ((claim, _Clip(name, data, claim.start, claim.stop)) for claim in claims)
        except DamagedArchive:
            raise
        except StemwiseError as error:
            self._skipped.append(Skipped(item.name, reason_in(error, item.name)))

    def _pieces(self, item: Item, whole: wave.Wave_read, claims: list[Claim]) -> Iterator[tuple[Claim, _Clip]]:
        for claim in claims:
            try:
                piece = clips.cut(whole, claim.start, claim.stop)
                yield claim, _Clip(clips.clip_name(piece), piece)
            except clips.Unplayable as error:
                self._skipped.append(Skipped(f"{item.name} at {claim.start / 1000:g} s", str(error)))


def _plain_wav(file: str | io.BytesIO) -> wave.Wave_read | None:
    try:
        whole = wave.open(file)  # noqa: SIM115 (the caller closes it)
    except (wave.Error, EOFError, OSError, RuntimeError, struct.error):
        return None
    return whole if 0 < whole.getframerate() <= 384_000 and whole.getsampwidth() <= 4 else None
