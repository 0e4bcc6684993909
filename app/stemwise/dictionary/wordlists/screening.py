"""Files that can be read as rows, but whose rows are not words: running text, and lists of suffixes."""

import re

from stemwise.dictionary.wordlists.columns import Columns, guess_columns
from stemwise.dictionary.wordlists.contents import cells_at, is_only_english, reads_as_english, share
from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import DASHES
from stemwise.formats.typed_lists import split_remark, without_bullet
from stemwise.formats.wordlists.sheet import Sheet
from stemwise.grammar.language import Language
from stemwise.grammar.model import START

_AFFIX = re.compile(
    r"\b(suf(fix(es)?)?|sfx|pfx|(pre|in|circum)fix(es)?|affix(es)?|postbases?|endings?|(en|pro)?clitics?)\b", re.I
)
# The signs with which grammars show how a suffix joins on, then perhaps a letter that is sometimes there.
_JOINS = re.compile(rf"([{DASHES}+~=@:%÷±°!?]+)[ /]?[({{\[]?[^\W\dA-Z]")
_SAMPLE = 300
_LONG_LINE = 8  # words


def is_affix_label(pos: str) -> bool:
    """As "verb suffix" and "postbase (N→V)" are, but not "noun (needs a prefix)" or "verb ending in te"."""
    words = re.findall(r"\w+", pos[:80].partition("(")[0])
    return bool(words and (_AFFIX.fullmatch(words[0]) or (len(words) < 3 and _AFFIX.fullmatch(words[-1]))))


def is_affix(language: Language, word: str) -> bool:
    """Where stems need a prefix, dictionaries print those too with a hyphen first."""
    marks = _JOINS.match(word)
    if not marks or marks[1] == "?":
        return False
    has_bound_stems = any(
        all(source != START for source, _ in each.slots) for each in language.manifest.classes.values()
    )
    return not (has_bound_stems and marks[1] in DASHES)


def require_words(language: Language, sheet: Sheet, columns: Columns, pos: str = "") -> None:
    """`pos` is what the user says that the rows are, which outweighs the file's name."""
    name, at = sheet.file_name, columns.fields.index("stem")
    words = [split_remark(without_bullet(cell))[0] for cell in cells_at(_sample(sheet, columns), at)]
    heading = columns.headings[at] if at < len(columns.headings) else ""
    titles = [heading, *(() if pos or "pos" in columns.fields else (name.rpartition(".")[0], *sheet.tabs[:1]))]
    is_named = any(_AFFIX.fullmatch(re.split("[-_ ]", title)[-1]) for title in titles)
    if is_named or (share(words, lambda word: is_affix(language, word)) > 0.5 and not sheet.has_header):
        such = f", such as {words[0][:30]}" if words else ""
        raise StemwiseError(
            f"{name} is a list of suffixes or other word parts{such}. Only stems and whole words can be imported: "
            "a suffix needs rules for joining, so it belongs in the grammar."
        )
    if _is_running_text(sheet, columns):
        raise StemwiseError(f"{name} is running text, not a list of words with their meanings. Open it in Read.")
    is_guessed = not (pos or "pos" in columns.fields) and (sheet.has_header or not columns.headings)
    if is_guessed and share(words, lambda word: is_only_english(word, language)) > 0.5:
        raise StemwiseError(
            f"{name} has no column of {language.manifest.short_name} words: “{words[0][:30]}” and most of those under "
            "it are English. If they are meant, say what part of speech they are."
        )


def is_word_list(language: Language, sheet: Sheet) -> bool:
    """For plain text and documents, which may be either a list or something to read."""
    columns = guess_columns(sheet, language)
    if "stem" not in columns.fields or "gloss" not in columns.fields or _is_running_text(sheet, columns):
        return False
    sample = _sample(sheet, columns)
    meanings = cells_at(sample, columns.fields.index("gloss"))
    return bool(columns.headings) or (2 * len(meanings) > len(sample) and share(meanings, reads_as_english) > 0.3)


def _sample(sheet: Sheet, columns: Columns) -> list[list[str]]:
    return [row.cells for row in sheet.rows[columns.start :: len(sheet.rows) // _SAMPLE + 1]]


def _is_running_text(sheet: Sheet, columns: Columns) -> bool:
    """Sentences, with no translation beside them. Their commas may have passed for the ends of cells."""
    if columns.headings:
        return False
    sample = _sample(sheet, columns)
    lines = [without_bullet(" ".join(cells)) for cells in sample]
    words = cells_at(sample, columns.fields.index("stem"))
    meanings = cells_at(sample, columns.fields.index("gloss")) if "gloss" in columns.fields else []
    if (
        share(meanings, reads_as_english) > 0.3
        and share(words, reads_as_english) < 0.5
        and 2 * len(meanings) > len(lines)
    ):
        return False
    return share(lines, _is_sentence) > 0.5


def _is_sentence(line: str) -> bool:
    size = len(line.split())
    return size > _LONG_LINE or (size > 1 and bool(re.search(r"\.[\s\"”’']*$|[.!?] \S.* ", line[-200:])))
