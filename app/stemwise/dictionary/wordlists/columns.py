"""Which column of a word list holds what: by its heading, or failing that by what is in it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from stemwise.dictionary.english_words import is_english
from stemwise.dictionary.folding import fold
from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.sheet import MOST_COLUMNS, Row, Sheet
from stemwise.grammar.alphabet import Alphabet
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
FIELDS = tuple(_HEADINGS)
_PART_OF_SPEECH = re.compile(r"(n|v|vi|vt|noun|verb|name|particle|part|adj|adv|num|pron|interj|\w+root)\.?", re.I)
_HEADER_WITHIN = 20
_SAMPLE = 300


@dataclass(frozen=True)
class Columns:
    fields: tuple[str, ...]  # one a column: a name from FIELDS, another heading in lower case, or "" to leave it out
    headings: tuple[str, ...]  # as written; none if the file has no header
    start: int  # index of the first row of words

    def check(self) -> None:
        if "stem" not in self.fields:
            raise StemwiseError("No column is marked as holding the words.")
        for field in FIELDS:
            if self.fields.count(field) > 1:
                raise StemwiseError(f"Two columns are marked as {'word' if field == 'stem' else field}: choose one.")


def guess_columns(sheet: Sheet, language: Language) -> Columns:
    ranks = _heading_ranks(language)
    header = _header_index(sheet.rows, ranks)
    headings: tuple[str, ...] = ()
    if header is None:
        widths = Counter(len(row.cells) for row in sheet.rows)
        # Commas typed inside a meaning make a row longer, so the narrowest common width is the real one.
        common = [size for size, count in widths.items() if size > 1 and 4 * count >= len(sheet.rows)]
        width = min(common, default=widths.most_common(1)[0][0])
        start = next(index for index, row in enumerate(sheet.rows) if len(row.cells) >= min(width, 2))
        if sheet.separator in ("", "\t"):
            width = max(len(row.cells) for row in sheet.rows)
        fields = [""] * min(width, MOST_COLUMNS)
    else:
        headings = tuple(" ".join(cell.split()) for cell in sheet.rows[header].cells[:MOST_COLUMNS])
        start, fields = header + 1, _by_heading(headings, ranks)
    step = max(1, (len(sheet.rows) - start) // _SAMPLE)
    _by_content(fields, sheet.rows[start::step], language)
    return Columns(tuple(fields), headings, start)


def name_columns(guessed: Columns, names: Sequence[str]) -> Columns:
    """The user's word on the columns, from the left. Any usual heading names a field, and "-" leaves a column out."""
    known = {heading: field for field, headings in _HEADINGS.items() for heading in headings.split()}
    fields = tuple("" if name.strip() in ("", "-") else known.get(_key(name), name.strip().lower()) for name in names)
    return replace(guessed, fields=fields + ("",) * (len(guessed.fields) - len(fields)))


def _key(heading: str) -> str:
    return fold(re.sub(r"\(.*\)", "", heading[:80])).replace(" ", "")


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
            fields[min(rivals)[1]] = field
    return fields


def _by_content(fields: list[str], rows: list[Row], language: Language) -> None:
    """Fill in the part of speech, the word and the meaning where no heading named them."""
    free = {
        at: cells
        for at, field in enumerate(fields)
        if field not in FIELDS
        and (cells := [cell[:200] for row in rows if at < len(row.cells) and (cell := row.cells[at].strip())])
        and 2 * sum(any(map(str.isalpha, cell)) for cell in cells) > len(cells)
    }

    def claim(field: str, scores: dict[int, float], least: float) -> None:
        best = max(scores, key=scores.__getitem__, default=None)
        if field not in fields and best is not None and scores[best] >= least:
            fields[best] = field
            del free[best]

    def share(at: int, count: int) -> float:
        return count / len(free[at])

    classes = {name.lower() for name in language.manifest.classes}
    claim("pos", {at: share(at, sum(bool(_PART_OF_SPEECH.fullmatch(c)) for c in free[at])) for at in free}, 0.6)
    claim("class", {at: share(at, sum(cell.lower() in classes for cell in free[at])) for at in free}, 0.6)
    if "stem" in fields and "gloss" in fields:
        return
    filled = {at: len(set(cells)) / len(rows) for at, cells in free.items()}
    english = {at: share(at, sum(map(_reads_as_english, free[at]))) for at in free}
    native = {at: share(at, sum(_is_writable(cell, language) for cell in free[at])) for at in free}
    claim("stem", {at: native[at] - english[at] + filled[at] - at / 20 for at in free}, -2.0)
    if "stem" in fields:
        _prefer_fuller_spelling(fields, free, rows, language.alphabet)
    claim("gloss", {at: english[at] - native[at] / 2 + filled[at] - at / 20 for at in free}, -2.0)


def _prefer_fuller_spelling(fields: list[str], free: dict[int, list[str]], rows: list[Row], alphabet: Alphabet) -> None:
    """Lists made for a search box give each word twice, once without its marks."""
    for other in [at for at in free if not fields[at]]:
        word = fields.index("stem")
        pairs = [(row.cells[word], row.cells[other]) for row in rows if len(row.cells) > max(word, other)]
        if 2 * sum(fold(first, alphabet) == fold(second, alphabet) for first, second in pairs) > len(pairs):
            del free[other]
            if sum(len(second.encode()) - len(first.encode()) for first, second in pairs) > 0:
                fields[word], fields[other] = "", "stem"


def _reads_as_english(cell: str) -> bool:
    words = re.findall(r"\w+", cell.lower())
    return 2 * sum(map(is_english, words)) >= len(words) > 0


def _is_writable(cell: str, language: Language) -> bool:
    letters = {character for character in language.alphabet.normalise(cell) if character.isalpha() or character == " "}
    return letters <= language.alphabet.characters or any(
        re.search(other.detect, cell) for other in language.grammar.orthographies.values() if not cell.isascii()
    )
