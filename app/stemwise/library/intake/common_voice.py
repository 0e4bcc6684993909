"""A Common Voice download. Its terms forbid identifying its speakers, so nothing about them is even read."""

import math
import posixpath
from collections import Counter

from stemwise.errors import StemwiseError
from stemwise.formats.textfile import decode
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.library.intake.boxes import Finder
from stemwise.library.intake.model import Claim, Draft, Place, Plan, Skipped
from stemwise.library.sentences import tidy
from stemwise.store.library import LONGEST_LINE, RECORDINGS, Line

TABLE = "validated.tsv"
TITLE, SPEAKER = "Common Voice", "anonymous speaker"
_WANTED = ("path", "sentence", "up_votes", "down_votes", "locale")


def is_table(name: str) -> bool:
    return posixpath.basename(name).lower() == TABLE


def plan_download(plan: Plan, language: Language, place: Place, data: bytes, finder: Finder) -> None:
    rows = _rows(data, place.name)
    locale = Counter(row.get("locale", "") for _, row in rows).most_common(1)[0][0]
    if locale not in ("", language.code):
        if locale in catalog.folders():
            raise StemwiseError(f"{place.name} is Common Voice for the language “{locale}”: choose that language.")
        plan.notices.append(f"{place.name} says that its language is “{locale[:20]}”, not “{language.code}”.")
    draft = Draft(RECORDINGS, TITLE)
    for number, row in rows:
        file, sentence = row.get("path", ""), tidy(row.get("sentence", ""))
        # The first releases left the ending out.
        clip = finder.find(f"clips/{file}", place) or finder.find(f"clips/{file}.mp3", place)
        if not (file and 0 < len(sentence) <= LONGEST_LINE):
            plan.skipped.append(Skipped(f"{TABLE}, line {number}", "it has no clip or no usable sentence"))
        elif _votes(row, "down_votes") > _votes(row, "up_votes"):
            plan.skipped.append(Skipped(file, "more listeners found it wrong than right"))
        elif clip is None:
            plan.skipped.append(Skipped(file, f"{TABLE} lists it, but it is not in clips/"))
        else:
            draft.claims.append(Claim(clip, sentence, SPEAKER))
    sentences = dict.fromkeys(claim.text for claim in draft.claims)
    draft.lines = [Line(sentence, paragraph=number) for number, sentence in enumerate(sentences)]
    plan.drafts.append(draft)


def _rows(data: bytes, name: str) -> list[tuple[int, dict[str, str]]]:
    """Split at tabs alone: a quotation mark in a sentence is not escaped, and a CSV reader would swallow lines."""
    lines = [(number, line.split("\t")) for number, line in enumerate(decode(data, name).text.split("\n"), 1)]
    lines = [(number, cells) for number, cells in lines if any(cell.strip() for cell in cells)]
    for at, (_, cells) in enumerate(lines[:10]):
        header = [cell.strip(' "').lower().replace(" ", "_") for cell in cells]
        if "path" in header and "sentence" in header and lines[at + 1 :]:
            columns = {column: header.index(column) for column in _WANTED if column in header}
            return [
                (
                    number,
                    {column: _unquoted(row[place].strip()) for column, place in columns.items() if place < len(row)},
                )
                for number, row in lines[at + 1 :]
            ]
    raise StemwiseError(f"{name} lists no clips under the headings “path” and “sentence”, with tabs between them.")


def _unquoted(cell: str) -> str:
    """Some releases, and any spreadsheet, do wrap a cell in quotation marks and double those inside it."""
    is_wrapped = len(cell) > 2 and cell[0] == cell[-1] == '"' and '"' not in cell[1:-1].replace('""', "")
    return cell[1:-1].replace('""', '"') if is_wrapped and ('""' in cell or " " not in cell) else cell


def _votes(row: dict[str, str], column: str) -> float:
    try:
        return float(row.get(column, ""))
    except ValueError:
        return math.nan  # neither more nor fewer
