"""From the rows of a word list to stems, and into the user's dictionary."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from stemwise.dictionary.new_words import guess_part_of_speech, is_sentence, is_whole_word, read_word
from stemwise.dictionary.wordlists.columns import Columns
from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import visible
from stemwise.formats.typed_lists import spellings, split_remark, without_bullet
from stemwise.formats.wordlists.sheet import Row, Sheet, Skipped
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.grammar.language import Language
from stemwise.store import words
from stemwise.store.database import Store
from stemwise.store.words import Word

LONGEST_CELL = 5000
WHOLE_WORDS = "whole"  # as a part of speech: take every row as it stands
_UNINFLECTED = re.compile("part|ptcl|interj|excl|adv|conj|phrase|expr|greeting|word|whole", re.IGNORECASE)
_TERMINAL_COLOURS = re.compile(r"\x1b\[[\d;]*m")
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Report:
    added: int
    already_there: int
    skipped: tuple[Skipped, ...]
    classes: dict[str, int]  # rows read, by the name of their class
    notices: tuple[str, ...]
    import_id: int | None  # None if nothing was stored


class RowReader:
    """Reads the rows of one list. `pos` is the part of speech of rows that give none; by default it is guessed."""

    def __init__(self, language: Language, sheet: Sheet, columns: Columns, pos: str = "") -> None:
        columns.check()
        self._language, self._sheet, self._fields = language, sheet, columns.fields
        self.rows = list(_one_word_each(sheet.rows[columns.start :], columns.fields.index("stem")))
        self._header = [heading.casefold() for heading in columns.headings]
        self._pos = pos or self._pos_of_list()
        self.guessed = 0
        self.uninflected: list[int] = []  # lines that were meant to take endings, but became whole words

    def read(self, row: Row) -> Word | Skipped:
        given: dict[str, str] = {}
        try:
            given = self._given(row)
            return self._word(given, row.line)
        except SkippedRow as reason:
            return Skipped(row.line, str(reason), (given.get("stem") or " ".join(" ".join(row.cells).split()))[:60])

    def _given(self, row: Row) -> dict[str, str]:
        cells, width, separator = row.cells, len(self._fields), self._sheet.separator
        if len(cells) > width and separator not in ("", "\t"):
            if self._fields[-1] not in ("gloss", "note"):
                raise SkippedRow(f"it has {len(cells)} cells, not {width}: quote any cell that holds “{separator}”")
            glue = separator.strip() + " " if len(separator) == 1 else separator
            cells = [*cells[: width - 1], glue.join(cell.strip() for cell in cells[width - 1 :])]
        if self._header and cells[0].casefold() == self._header[0] and [c.casefold() for c in cells] == self._header:
            raise SkippedRow("it repeats the header")
        given = {
            field: text for field, cell in zip(self._fields, cells, strict=False) if field and (text := _tidy(cell))
        }
        if any(len(text) > LONGEST_CELL for text in given.values()):
            raise SkippedRow(f"a cell is longer than {LONGEST_CELL:,} characters")
        if "stem" in given:
            given["stem"], remark = split_remark(without_bullet(given["stem"]))
            if remark:
                given["note"] = "; ".join(filter(None, (remark, given.get("note"))))
        return given

    def _word(self, given: dict[str, str], line: int) -> Word:
        if given.get("stem", "").startswith("#"):
            raise SkippedRow("it is a comment")
        if "stem" in given and "gloss" not in given and "gloss" in self._fields and self._sheet.needs_meanings:
            raise SkippedRow("it has no meaning")
        given.setdefault("source", self._sheet.file_name)
        language, pos = self._language, ""
        if "pos" not in given and "class" not in given:
            pos = self._pos or guess_part_of_speech(language, given) or WHOLE_WORDS
        fields = given | {"pos": pos} if pos not in ("", WHOLE_WORDS) else given
        stem = read_word(language, fields, "imported", whole=pos == WHOLE_WORDS)[0].stem
        self.guessed += bool(pos and not self._pos and not is_whole_word(language, stem))
        if is_whole_word(language, stem) and pos != WHOLE_WORDS and not _UNINFLECTED.match(fields.get("pos", "")):
            self.uninflected += [line] * (fields.get("class", "").lower() != stem.stem_class.lower())
        return Word(stem, given)

    def _pos_of_list(self) -> str:
        """What the list as a whole shows: its file's name, or meanings that are sentences."""
        if "pos" in self._fields or "class" in self._fields:
            return ""
        title = " ".join([self._sheet.file_name, *self._sheet.tabs[:1]]).lower()
        if "gloss" in self._fields:
            at = self._fields.index("gloss")
            glosses = [row.cells[at] for row in self.rows[:: len(self.rows) // 500 + 1] if at < len(row.cells)]
            if len(glosses) >= 20 and 4 * sum(map(is_sentence, glosses)) > len(glosses) and "verb" not in title:
                return WHOLE_WORDS
        named = set(re.findall(r"(?<![a-z])(noun|verb)s?(?![a-z])", title))
        return named.pop()[0].upper() if len(named) == 1 else ""


def import_sheet(
    store: Store,
    language: Language,
    sheet: Sheet,
    columns: Columns,
    pos: str = "",
    *,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Nothing is written until every row is read, so `progress` may raise to cancel."""
    reader = RowReader(language, sheet, columns, pos)
    found: list[Word] = []
    skipped = list(sheet.skipped)
    for row in _counted(reader.rows, progress):
        result = reader.read(row)
        if isinstance(result, Word):
            found.append(result)
        else:
            skipped.append(result)
    if not found:
        first = f": line {skipped[0].line} was skipped because {skipped[0].reason}" if skipped else ""
        raise StemwiseError(f"{sheet.file_name} has no {language.manifest.short_name} words to import{first}.")
    stored = None if dry_run else words.add_import(store, language.code, sheet.file_name, found)
    if dry_run:
        added = len({words.fingerprint(word.stem) for word in found} - words.fingerprints(store, language.code))
    else:
        added = stored.words if stored else 0
    classes = Counter(language.manifest.classes[word.stem.stem_class].name for word in found)
    notices = (*sheet.notices, *_notices(sheet, columns, reader))
    return Report(
        added,
        len(found) - added,
        tuple(sorted(skipped)),
        dict(classes.most_common()),
        notices,
        stored.id if stored else None,
    )


def _one_word_each(rows: Sequence[Row], at: int) -> Iterator[Row]:
    for row in rows:
        if at < len(row.cells) and ("/" in row.cells[at] or ";" in row.cells[at]):
            yield from (Row(row.line, [*row.cells[:at], w, *row.cells[at + 1 :]]) for w in spellings(row.cells[at]))
        else:
            yield row


def _notices(sheet: Sheet, columns: Columns, reader: RowReader) -> Iterator[str]:
    above = sheet.rows[: columns.start - bool(columns.headings)]
    if above:
        yield f"Taken as a title, not as words: line {_some([row.line for row in above])}."
    if reader.uninflected:
        yield (
            "Kept as whole words, with no endings, because the grammar does not cover their spelling or their part of "
            f"speech: line {_some(reader.uninflected)}."
        )
    if guessed := reader.guessed:
        yield f"The list does not say which words are nouns or verbs, so that was guessed for {guessed:,}. Check them."
    if "gloss" not in columns.fields:
        yield "The list has no column of meanings."


def _some(lines: list[int]) -> str:
    return ", ".join(map(str, lines[:10])) + (f" and {len(lines) - 10:,} more" if len(lines) > 10 else "")


def _counted(rows: Sequence[Row], progress: Progress | None) -> Iterator[Row]:
    for done, row in enumerate(rows):
        if progress and done % 200 == 0:
            progress(done, len(rows))
        yield row


def _tidy(cell: str) -> str:
    return " ".join(visible(_TERMINAL_COLOURS.sub("", cell)).split())
