"""What the library holds, in words; and taking things out of it."""

from collections.abc import Iterator

from stemwise.library.clips import changing_sound
from stemwise.library.intake.model import Report
from stemwise.plurals import counted, tally
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import TEXT, Recording, Size, Source


def remove(store: Store, source: Source) -> None:
    """With its sound, unless something else has the same."""
    with changing_sound(store) as sounds:
        sounds.loosen(each.clip for each in library.recordings_in(store, source.id))
        library.remove_source(store, source.id)


def remove_recording(store: Store, source: Source, recording: Recording) -> None:
    with changing_sound(store) as sounds:
        sounds.loosen([recording.clip])
        library.remove_recording(store, source.id, recording)


def contents(source: Source, size: Size) -> str:
    parts = [counted(size.lines, "sentence")] if size.lines else []
    if source.kind == TEXT:
        parts.append("translated" if size.translated else "no translation")
    if size.recordings:
        parts.append(counted(size.recordings, "recording"))
    return ", ".join(parts) or "empty"


def summary(report: Report) -> Iterator[str]:
    """A few sentences. The skipped files are listed apart."""
    counts = ((report.texts, "text"), (report.sentences, "sentence"), (report.recordings, "recording"))
    added = tally(counts) or "nothing"
    yield f"Added {added}; {report.already_there:,} already there; {len(report.skipped):,} skipped."
    if report.unsure:
        yield (
            f"The English of {counted(report.unsure, 'sentence')} is unsure, so their whole paragraph is shown. "
            "You can check the pairing in Teach, under Library."
        )
    yield from report.notices
