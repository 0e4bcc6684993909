"""Keeping what is recorded in the booth: one set for each speaker and what they allow."""

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.library.catalogue import remove_recording
from stemwise.library.clips import changing_sound, clip_name
from stemwise.library.keys import key_of
from stemwise.library.sentences import tidy
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import RECORDINGS, Recording, Source


class Sitting:
    def __init__(self, store: Store, language: Language, speaker: str, shareable: bool) -> None:
        self._store, self._language, self._shareable = store, language, shareable
        self.speaker = tidy(speaker)
        if not self.speaker:
            raise StemwiseError("Type the speaker’s name, as they would like it shown.")
        self.kept: dict[str, Recording] = {}  # by text

    def keep(self, text: str, sound: bytes) -> None:
        """On disk when it returns, in place of any take of this text from this sitting."""
        store, earlier = self._store, self.kept.get(text)
        recording = Recording(key_of(self._language, text), text, clip_name(sound), self.speaker)
        with changing_sound(store) as sounds:
            sounds.put(recording.clip, sound)
            sounds.save()
            sounds.loosen([earlier.clip] if earlier else [])
            with store.transaction():
                source = self._source()
                if earlier:
                    library.remove_recording(store, source.id, earlier)
                library.add_recordings(store, source.id, [recording])
        self.kept[text] = recording

    def discard(self, text: str) -> None:
        if text in self.kept:
            remove_recording(self._store, self._source(), self.kept[text])
            del self.kept[text]

    def _source(self) -> Source:
        code, wanted = self._language.code, Source(0, RECORDINGS, f"Recorded with {self.speaker}", self._shareable)
        for each in library.sources(self._store, code):
            if (each.kind, each.title, each.shareable, each.pack) == (wanted.kind, wanted.title, wanted.shareable, ""):
                return each
        return library.add_source(self._store, code, wanted)
