"""Finding the recordings of a word or phrase, and their sound."""

from collections.abc import Iterable

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.library.keys import key_of
from stemwise.store import library, sounds
from stemwise.store.database import Store
from stemwise.store.library import Recording


def recordings_of(store: Store, language: Language, *texts: str) -> list[Recording]:
    """Of exactly these words or phrases, the newest first. Not those whose sound is on another computer."""
    keys = filter(None, dict.fromkeys(key_of(language, text) for text in texts))
    return playable(store, [each for key in keys for each in library.recordings_saying(store, language.code, key)])


def recorded_keys(store: Store, language: Language, keys: Iterable[str]) -> set[str]:
    """Those of these keys that have a recording here."""
    found = (each for key in keys for each in library.recordings_saying(store, language.code, key))
    return {each.key for each in playable(store, found)}


def playable(store: Store, recordings: Iterable[Recording]) -> list[Recording]:
    if not (found := list(recordings)):
        return []
    with sounds.reading(store.path) as held:
        return [each for each in found if held.size(each.clip)]


def missing_sound(store: Store, language: Language) -> int:
    """How many recordings have no sound here, as when the data has roamed or a daily backup was restored."""
    clips = library.clips_of(store, language.code)
    with sounds.reading(store.path) as held:
        here = held.names() if clips else set()
    return sum(clip not in here for clip in clips)


def sound_of(store: Store, recording: Recording) -> bytes:
    with sounds.reading(store.path) as held:
        data = held.get(recording.clip)
    if data is None:
        raise StemwiseError(
            f"The sound of {name_of(recording)} is not on this computer. Add it, or open the class pack, again."
        )
    return data


def name_of(recording: Recording) -> str:
    return f"“{recording.file_name or recording.text}” in “{recording.source}”"


def credit(recording: Recording) -> str:
    """Who is speaking or, where that is not known, where the recording is from."""
    return recording.speaker or f"from “{recording.source}”"
