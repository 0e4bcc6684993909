"""Which column of a word list holds what: by its heading, or failing that by what is in it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

from stemwise.dictionary.folding import fold
from stemwise.dictionary.wordlists.contents import FIELDS, are_separate_lists, by_content
from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.sheet import MOST_COLUMNS, Row, Sheet
from stemwise.grammar.language import Language

# The headings of each field, the most telling first.
_HEADINGS = {
    "stem": "stem base root lemma headword lexeme citationform word term entry form name lx слово",
    "gloss": "gloss english meaning definition translation englishgloss englishmeaning englishtranslation "
    "englishword englishdefinition sense def eng en ge значение перевод",
    "pos": "pos partofspeech wordclass category wordtype type kind ps",
    "class": "class stemclass nounclass inflectionclass",
    "note": "note comment remark",
    "source": "source reference speaker",
}
_HEADER_WITHIN = 20
_SAMPLE = 300


@dataclass(frozen=True)
class Columns:
    fields: tuple[str, ...]  # one a column: a name from FIELDS, another heading in lower case, or "" to leave it out
    headings: tuple[str, ...]  # as written; none if the file has no header
    start: int  # index of the first row of words

    @property
    def lists(self) -> list[dict[str, int]]:
        """Where each field stands. A field that comes again starts another list, side by side with the first."""
        lists: list[dict[str, int]] = [{}]
        for at, field in enumerate(self.fields):
            if field in FIELDS and field in lists[-1]:
                lists.append({})
            if field:
                lists[-1][field] = at
        return lists

    def check(self) -> None:
        if "stem" not in self.fields:
            raise StemwiseError("No column is marked as holding the words.")
        if len(self.lists) > 1 and not all("stem" in each and "gloss" in each for each in self.lists):
            field = next(field for field in FIELDS if self.fields.count(field) > 1)
            raise StemwiseError(f"Two columns are marked as {'word' if field == 'stem' else field}: choose one.")


def guess_columns(sheet: Sheet, language: Language) -> Columns:
    ranks = _heading_ranks(language)
    header = 0 if sheet.has_header else _header_index(sheet.rows, ranks)
    headings: tuple[str, ...] = ()
    if header is None:
        start, width = _extent(sheet)
    else:
        headings = tuple(" ".join(cell.split()) for cell in sheet.rows[header].cells[:MOST_COLUMNS])
        start, width = header + 1, len(headings)
    sample = sheet.rows[start :: max(1, (len(sheet.rows) - start) // _SAMPLE)]

    def fields_of(places: range) -> list[str]:
        """As if the sheet had no other columns."""
        fields = _by_heading([headings[at] for at in places], ranks) if headings else [""] * len(places)
        by_content(fields, [row.cells[places.start : places.stop] for row in sample], language)
        return fields

    for lists in _parted_by_headings(headings, ranks) if headings else _parted_evenly(sample, width):
        parts = [fields_of(each) for each in lists]
        columns = Columns(tuple(field for part in parts for field in part), headings, start)
        are_whole = all("stem" in part and "gloss" in part for part in parts) and len(columns.lists) == len(parts)
        if are_whole and (headings or are_separate_lists(columns.lists, sample, language)):
            return columns
    return Columns(tuple(fields_of(range(width))), headings, start)


def _extent(sheet: Sheet) -> tuple[int, int]:
    """The first row of words, and the number of columns, where there is no header."""
    widths = Counter(len(row.cells) for row in sheet.rows)
    # Commas typed inside a meaning make a row longer, so the narrowest common width is the real one.
    common = [size for size, count in widths.items() if size > 1 and 4 * count >= len(sheet.rows)]
    width = min(common, default=widths.most_common(1)[0][0])
    start = next(index for index, row in enumerate(sheet.rows) if len(row.cells) >= min(width, 2))
    return start, min(max(widths) if sheet.separator in ("", "\t") else width, MOST_COLUMNS)


def _parted_by_headings(headings: Sequence[str], ranks: dict[str, tuple[str, int]]) -> Iterator[list[range]]:
    """Lists that stand side by side repeat their headings."""
    keys = [_key(heading) for heading in headings]
    repeated = [key for key in dict.fromkeys(keys) if key and keys.count(key) > 1]
    if len(repeated) > 1 and any(ranks.get(key, "-")[0] in ("stem", "gloss") for key in repeated):
        starts = [at for at, key in enumerate(keys) if key == repeated[0]]
        yield [range(first, end) for first, end in pairwise([0, *starts[1:], len(keys)])]


def _parted_evenly(rows: list[Row], width: int) -> Iterator[list[range]]:
    """The ways in which the columns could be lists side by side, perhaps with one more column before or after them."""
    filled = [at for at in range(width) if any(any(map(str.isalpha, "".join(row.cells[at : at + 1]))) for row in rows)]
    for columns, size in product((filled, filled[:-1], filled[1:]), (2, 3, 4)):
        if len(columns) > size and len(columns) % size == 0:
            yield [range(first, end) for first, end in pairwise([0, *columns[size::size], width])]


def name_columns(guessed: Columns, names: Sequence[str]) -> Columns:
    """The user's word on the columns, from the left. Any usual heading names a field, and "-" leaves a column out."""
    known = {heading: field for field, headings in _HEADINGS.items() for heading in headings.split()}
    fields = tuple("" if name.strip() in ("", "-") else known.get(_key(name), name.strip().lower()) for name in names)
    return replace(guessed, fields=fields + ("",) * (len(guessed.fields) - len(fields)))


def _key(heading: str) -> str:
    return fold(re.sub(r"\(.*\)", "", heading[:80])).replace(" ", "").rstrip("0123456789")


def _heading_ranks(language: Language) -> dict[str, tuple[str, int]]:
    manifest = language.manifest
    own = [manifest.name, manifest.short_name, manifest.name.split()[-1], manifest.code, manifest.orthography_name]
    own += [f"{name} {noun}" for name in own for noun in ("word", "stem", "base")]
    ranks: dict[str, tuple[str, int]] = {}
    for field, headings in _HEADINGS.items():
        for rank, heading in enumerate(headings.split() + ([_key(name) for name in own] if field == "stem" else [])):
            ranks.setdefault(heading, (field, rank))
            ranks.setdefault(heading + "s", (field, rank))
    return ranks


def _header_index(rows: list[Row], ranks: dict[str, tuple[str, int]]) -> int | None:
    known = [[ranks.get(_key(cell), ("", 0))[0] for cell in row.cells[:MOST_COLUMNS]] for row in rows[:_HEADER_WITHIN]]
    for index, fields in enumerate(known):
        if len(set(fields) - {""}) > 1:
            return index
    # One familiar heading is enough in the first full row, unless it could be a meaning, as "word" or "root" could.
    first = next((index for index, fields in enumerate(known) if len(fields) > 1), 0)
    return first if known[first][0] == "stem" or "gloss" in known[first] else None


def _by_heading(headings: Sequence[str], ranks: dict[str, tuple[str, int]]) -> list[str]:
    fields = ["" if heading.lower() in FIELDS else heading.lower() for heading in headings]
    for field in FIELDS:
        rivals = [(ranks[key][1], at) for at, key in enumerate(map(_key, headings)) if ranks.get(key, "-")[0] == field]
        if rivals:
            word = fields.index("stem") if "stem" in fields else 0  # of two alike, the one beside the word is its own
            fields[min(rivals, key=lambda rival: (rival[0], abs(rival[1] - word)))[1]] = field
    return fields
