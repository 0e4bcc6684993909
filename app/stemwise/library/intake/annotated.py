"""Files that say themselves what their sounds are: ELAN transcripts, LIFT and Toolbox dictionaries, and Anki decks."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path

from stemwise.dictionary.wordlists.columns import guess_columns
from stemwise.errors import StemwiseError
from stemwise.formats.archive import COLLECTION, Archive, open_archive, zip_of
from stemwise.formats.documents.elan import read_elan
from stemwise.formats.wordlists.anki import DeckMedia, read_deck
from stemwise.formats.wordlists.reading import sheet_of
from stemwise.formats.wordlists.sheet import Sheet
from stemwise.grammar.language import Language
from stemwise.library.clips import Unplayable
from stemwise.library.intake.boxes import Finder, bare_name
from stemwise.library.intake.model import Box, Claim, Draft, Item, Place, Plan, Skipped
from stemwise.library.respelling import Speller
from stemwise.library.sentences import tidy
from stemwise.store.library import LONGEST_LINE, RECORDINGS, TEXT, Line

_NEW_PARAGRAPH = 2000  # milliseconds of silence


def plan_transcript(plan: Plan, place: Place, data: bytes, finder: Finder, path: Path | None) -> None:
    transcript = read_elan(data, place.name)
    said = [each for each in transcript.utterances if 0 < len(tidy(each.text)) <= LONGEST_LINE]
    if not said:
        raise StemwiseError(f"{place.name} is an ELAN transcript in which nothing is written yet.")
    if too_long := len(transcript.utterances) - len(said):
        plan.skipped.append(Skipped(place.name, f"{too_long} of its annotations are over {LONGEST_LINE:,} letters"))
    media = sorted(transcript.media, key=lambda each: not each.is_sound)
    found = [(finder.find(each.relative, place, path), each.offset) for each in media if each.is_sound]
    found.append((finder.find(f"{bare_name(place.name)}.wav", place, path), 0))
    sound, offset = next(((sound, offset) for sound, offset in found if sound), (None, 0))
    if media and not sound:
        plan.skipped.append(
            Skipped(media[0].name, f"{place.name} needs it as a sound file beside it, and has no sound")
        )
    draft, paragraph = Draft(TEXT, bare_name(place.name)), 0
    for before, each in zip([said[0], *said], said, strict=False):
        # A line with no English must not be taken to share that of the line before.
        is_break = each.speaker != before.speaker or (each.start or 0) - (before.end or 0) > _NEW_PARAGRAPH
        paragraph += is_break or not each.translation
        draft.lines.append(Line(tidy(each.text), tidy(each.translation)[:LONGEST_LINE], paragraph))
        if sound and each.start is not None and each.end and each.start < each.end:
            draft.claims.append(
                Claim(sound, tidy(each.text), tidy(each.speaker), each.start + offset, each.end + offset)
            )
    plan.drafts.append(draft)


def plan_dictionary(
    plan: Plan, language: Language, place: Place, data: bytes, finder: Finder, path: Path | None
) -> None:
    _plan_sheets(plan, language, place.name, [sheet_of(data, place.name)], lambda name: finder.find(name, place, path))


def plan_deck(plan: Plan, language: Language, name: str, deck: Path | bytes) -> None:
    def opened() -> AbstractContextManager[Archive]:
        return open_archive(deck, COLLECTION) if isinstance(deck, Path) else nullcontext(zip_of(deck, name))

    def items() -> Iterator[Item]:
        with opened() as archive:
            media = DeckMedia(archive)
            yield from (Item(file, partial(_read_from, media, file)) for file in places)

    with opened() as archive:
        first = read_deck(archive)
        sheets = [first, *(read_deck(archive, tab) for tab in first.tabs[1:])]
    box, places = Box(name, items), dict[str, Place]()
    _plan_sheets(plan, language, name, sheets, lambda file: places.setdefault(file, Place(box, file)))


def _read_from(media: DeckMedia, file: str, limit: int) -> bytes:
    if (data := media.read(file, limit)) is None:
        raise Unplayable("it is not in the deck. Export the deck again, with “Include media” ticked")
    return data


def _plan_sheets(
    plan: Plan, language: Language, name: str, sheets: list[Sheet], find: Callable[[str], Place | None]
) -> None:
    draft, speller = Draft(RECORDINGS, bare_name(name)), Speller(language)
    said = dict.fromkeys(each for sheet in sheets for each in _said(language, sheet))
    if not said:
        raise StemwiseError(f"{name} names no recordings. To add its words, import it in Dictionary.")
    for file, text, english in said:
        if not 0 < len(text) <= LONGEST_LINE:
            plan.skipped.append(Skipped(file, f"{name} does not say what it is a recording of"))
        elif place := find(file):
            draft.claims.append(Claim(place, text if " " in text else speller.spelling(text) or text))
            if " " in text:
                draft.lines.append(Line(text, english[:LONGEST_LINE], len(draft.lines)))
        else:
            plan.skipped.append(Skipped(file, f"{name} names it, but it is not in the folder “audio” beside it"))
    plan.drafts.append(draft)


def _said(language: Language, sheet: Sheet) -> Iterator[tuple[str, str, str]]:
    """Each sound's file, with what it says and the English of that."""
    if not any(row.sounds or row.examples for row in sheet.rows):
        return
    columns = guess_columns(sheet, language)
    for row in sheet.rows[columns.start :]:
        cells = dict(zip(columns.fields, map(tidy, row.cells), strict=False))
        word = re.sub(r"(?<=\D)\d$|\s+\(.*\)$", "", cells.get("stem", ""))  # a homonym's number, or a note
        yield from ((file, word, cells.get("gloss", "")) for file in row.sounds)
        yield from ((file, tidy(each.text), tidy(each.english)) for each in row.examples for file in each.sounds)
