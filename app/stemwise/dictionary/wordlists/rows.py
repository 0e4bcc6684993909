"""From one row of a word list to a stem."""

import re
from collections.abc import Iterator
from functools import cached_property

from stemwise.dictionary.new_words import guess_part_of_speech, is_sentence, is_whole_word, read_word
from stemwise.dictionary.wordlists.columns import Columns
from stemwise.dictionary.wordlists.screening import is_affix, is_affix_label
from stemwise.formats.cleaning import visible
from stemwise.formats.typed_lists import spellings, split_remark, without_bullet, without_homonym_number
from stemwise.formats.wordlists.sheet import Row, Sheet, Skipped
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.grammar.language import Language
from stemwise.store.words import Word

LONGEST_CELL = 5000
WHOLE_WORDS = "whole"  # as a part of speech: take every row as it stands
_UNINFLECTED = re.compile("part|ptcl|interj|excl|adv|conj|phrase|expr|greeting|word|whole", re.IGNORECASE)
_TERMINAL_COLOURS = re.compile(r"\x1b\[[\d;]*m")


class RowReader:
    """Reads the rows of one list. `pos` is the part of speech of rows that give none; by default it is guessed."""

    def __init__(self, language: Language, sheet: Sheet, columns: Columns, pos: str = "") -> None:
        columns.check()
        self._language, self._sheet, self._columns, self._lists = language, sheet, columns, columns.lists
        self._fields = columns.fields
        self._header = [heading.casefold() for heading in columns.headings]
        if len(self._lists) > 1:
            self._fields = tuple(dict.fromkeys(field for each in self._lists for field in each))
            self._header = self._picked(self._header, self._lists[0])
        self._stem_at = self._fields.index("stem")
        self._pos = pos or self._pos_of_list()
        self.guessed = 0
        self.uninflected: list[int] = []  # lines that were meant to take endings, but became whole words

    @cached_property
    def rows(self) -> list[Row]:
        return [each for row in self._sheet.rows[self._columns.start :] for each in self.split(row)]

    def split(self, row: Row) -> Iterator[Row]:
        """A row of the sheet as rows of one word each, for `read`."""
        cells, at = self._with_apostrophes(row), self._stem_at
        lists = [cells] if len(self._lists) == 1 else [self._picked(cells, each) for each in self._lists]
        for each in filter(any, lists):
            if at < len(each) and ("/" in each[at] or ";" in each[at]):
                yield from (Row(row.line, [*each[:at], word, *each[at + 1 :]]) for word in spellings(each[at]))
            else:
                yield row if each is row.cells else Row(row.line, each)

    def read(self, row: Row) -> Word | Skipped:
        given: dict[str, str] = {}
        try:
            given = self._given(row)
            return self._word(given, row.line)
        except SkippedRow as reason:
            return Skipped(row.line, str(reason), (given.get("stem") or " ".join(" ".join(row.cells).split()))[:60])

    def _picked(self, cells: list[str], places: dict[str, int]) -> list[str]:
        return [
            cells[places[field]].strip() if places.get(field, len(cells)) < len(cells) else "" for field in self._fields
        ]

    def _with_apostrophes(self, row: Row) -> list[str]:
        """A spreadsheet hides an apostrophe typed first. It is put back where the language's words can start so."""
        if not row.quoted:
            return row.cells
        level = self._language.alphabet.normalise
        lost = {each["stem"] for each in self._lists}.intersection(row.quoted)
        return [
            f"'{cell}" if at in lost and level(f"'{cell}")[:2] in self._openings else cell
            for at, cell in enumerate(row.cells)
        ]

    @cached_property
    def _openings(self) -> set[str]:
        language = self._language
        return {each[:2] for each in (*language.alphabet.letters, *(stem.form for stem in language.grammar.stems))}

    def _given(self, row: Row) -> dict[str, str]:
        cells = self._within_width(row.cells)
        if self._header and cells[0].casefold() == self._header[0] and [c.casefold() for c in cells] == self._header:
            raise SkippedRow("it repeats the header")
        tidy = zip(self._fields, map(_tidy, cells), strict=False)
        given = {field: text for field, text in tidy if field and text}
        if any(len(text) > LONGEST_CELL for text in given.values()):
            raise SkippedRow(f"a cell is longer than {LONGEST_CELL:,} characters")
        if "stem" in given:
            word, remark = split_remark(without_bullet(given["stem"]))
            given["stem"] = without_homonym_number(word, self._language.alphabet.characters)
            if remark and not remark.isdigit():
                given["note"] = "; ".join(filter(None, (remark, given.get("note"))))
        return given

    def _within_width(self, cells: list[str]) -> list[str]:
        """Separators typed inside the last column are put back."""
        width, separator = len(self._fields), self._sheet.separator
        if len(cells) <= width or separator in ("", "\t"):
            return cells
        if self._fields[-1] not in ("gloss", "note"):
            raise SkippedRow(f"it has {len(cells)} cells, not {width}: quote any cell that holds “{separator}”")
        glue = separator.strip() + " " if len(separator) == 1 else separator
        return [*cells[: width - 1], glue.join(cell.strip() for cell in cells[width - 1 :])]

    def _require_a_word(self, given: dict[str, str]) -> None:
        word = given.get("stem", "")
        if word.startswith("#"):
            raise SkippedRow("it is a comment")
        if is_affix(self._language, word) or is_affix_label(given.get("pos", "")):
            raise SkippedRow("it is a suffix or another part of a word")
        if word and "gloss" not in given and "gloss" in self._fields and self._sheet.needs_meanings:
            raise SkippedRow("it has no meaning")

    def _word(self, given: dict[str, str], line: int) -> Word:
        self._require_a_word(given)
        given.setdefault("source", self._sheet.file_name)
        language, pos = self._language, ""
        if "pos" not in given and "class" not in given:
            pos = self._pos or guess_part_of_speech(language, given) or WHOLE_WORDS
        fields = given | {"pos": pos} if pos not in ("", WHOLE_WORDS) else given
        stem = read_word(language, fields, "imported", whole=pos == WHOLE_WORDS)[0].stem
        if not is_whole_word(language, stem):
            self.guessed += bool(pos and not self._pos)
        elif not (
            pos == WHOLE_WORDS
            or _UNINFLECTED.match(fields.get("pos", ""))
            or fields.get("class", "").lower() == stem.stem_class.lower()
        ):
            self.uninflected.append(line)
        return Word(stem, given)

    def _pos_of_list(self) -> str:
        """What the list as a whole shows: its file's name, or meanings that are sentences."""
        if "pos" in self._fields or "class" in self._fields:
            return ""
        title = " ".join([self._sheet.file_name, *self._sheet.tabs[:1]]).lower()
        if "gloss" in self._fields:
            at, rows = self._columns.fields.index("gloss"), self._sheet.rows[self._columns.start :]
            glosses = [row.cells[at] for row in rows[:: len(rows) // 500 + 1] if at < len(row.cells)]
            if len(glosses) >= 20 and 4 * sum(map(is_sentence, glosses)) > len(glosses) and "verb" not in title:
                return WHOLE_WORDS
        named = set(re.findall(r"(?<![a-z])(noun|verb)s?(?![a-z])", title))
        return named.pop()[0].upper() if len(named) == 1 else ""


def _tidy(cell: str) -> str:
    return " ".join(visible(cell if cell.isprintable() else _TERMINAL_COLOURS.sub("", cell)).split())
