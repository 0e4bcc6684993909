"""From the rows of a word list to stems, and into the user's dictionary."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stemwise.dictionary.wordlists import screening
from stemwise.dictionary.wordlists.columns import Columns
from stemwise.dictionary.wordlists.repeats import sort_out
from stemwise.dictionary.wordlists.rows import RowReader
from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.sheet import Row, Sheet, Skipped
from stemwise.grammar.language import Language
from stemwise.reporting import Progress, unreported
from stemwise.store import library, words
from stemwise.store.database import Store
from stemwise.store.words import Word


@dataclass(frozen=True)
class Report:
    added: int
    already_there: int
    skipped: tuple[Skipped, ...]
    classes: dict[str, int]  # rows read, by the name of their class
    notices: tuple[str, ...]
    import_id: int | None  # None if no word was added
    updated: int = 0  # of those already there, the ones that the grammar now reads another way
    examples: int = 0  # sentences


def import_sheet(
    store: Store,
    language: Language,
    sheet: Sheet,
    columns: Columns,
    pos: str = "",
    *,
    dry_run: bool = False,
    progress: Progress = unreported,
) -> Report:
    """Nothing is written until every row is read, so `progress` may raise to cancel."""
    reader = RowReader(language, sheet, columns, pos)
    screening.require_words(language, sheet, columns, pos)
    results = [reader.read(row) for row in _reported(reader.rows, progress)]
    found = [each for each in results if isinstance(each, Word)]
    skipped = sorted([*sheet.skipped, *(each for each in results if isinstance(each, Skipped))])
    if not found:
        first = f": line {skipped[0].line} was skipped because {skipped[0].reason}" if skipped else ""
        raise StemwiseError(f"{sheet.file_name} has no {language.manifest.short_name} words to import{first}.")
    examples = list(dict.fromkeys((each.text, each.english) for row in sheet.rows for each in row.examples))
    new, changed = sort_out(store, language, found)
    added, import_id = len(new), None
    if not dry_run:
        with store.transaction():
            words.read_anew(store, language.code, changed)
            stored = words.add_import(store, language.code, sheet.file_name, new)
            added, import_id = (stored.words, stored.id) if stored else (0, None)
            if stored:
                library.add_examples(store, language.code, stored.id, sheet.file_name, examples)
    classes = Counter(language.manifest.classes[word.stem.stem_class].name for word in found)
    sentences = len(examples) if added else 0
    notices = (*sheet.notices, *_notices(sheet, columns, reader), *_changes(len(changed), sentences))
    if any(row.sounds for row in sheet.rows):
        notices += ("It also names recordings. To hear them, add the same file in Teach, under Library.",)
    by_class = dict(classes.most_common())
    return Report(added, len(found) - added, tuple(skipped), by_class, notices, import_id, len(changed), sentences)


def _changes(updated: int, examples: int) -> Iterator[str]:
    if updated:
        yield f"Words from an earlier import that are now read another way, and keep their progress: {updated:,}."
    if examples:
        yield f"Example sentences, which show under their words: {examples:,}."


def _notices(sheet: Sheet, columns: Columns, reader: RowReader) -> Iterator[str]:
    above = sheet.rows[: columns.start - bool(columns.headings)]
    if above:
        yield f"Taken as a title, not as words: line {_some([row.line for row in above])}."
    if len(columns.lists) > 1:
        yield f"Read as {len(columns.lists)} lists side by side."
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


def _reported(rows: Sequence[Row], progress: Progress) -> Iterator[Row]:
    for done, row in enumerate(rows):
        if done % 200 == 0:
            progress(done, len(rows))
        yield row
