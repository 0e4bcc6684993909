"""A teacher's corrections beside what the grammar says: for the teacher's list, and for the grammar's maintainers."""

from collections.abc import Sequence

from stemwise.dictionary.entries import headword
from stemwise.grammar.language import Language
from stemwise.grammar.model import ENTRY_ACTIONS, Correction, Morpheme
from stemwise.sharing.tables import Grid
from stemwise.store.corrections import StoredCorrection

_ACTIONS = {
    "approve": "approved",
    "replace": "replaced",
    "variant": "local form added",
    "hide": "hidden",
    "stem": "whole word respelt",
    "gloss": "meaning corrected",
    "meaning": "meaning corrected",
}
HEADINGS = ("Word", "Stemwise had", "Correction", "Teacher gave", "Note", "Status", "Date", "Analysis", "Language")


def corrections_table(language: Language, stored: Sequence[StoredCorrection]) -> Grid:
    uncorrected, in_force, rows = language.with_user(language.user_stems), set(language.user_corrections), []
    entries = _entries(uncorrected) if any(each.correction.action in ENTRY_ACTIONS for each in stored) else {}
    for each in stored:
        correction = each.correction
        if correction.action in ("stem", "gloss"):
            what, before, after = _of_entry(uncorrected, entries.get(correction.analysis), correction)
        elif correction.action == "meaning":
            what, before, after = _of_meaning(uncorrected, correction)
        else:
            what, before, after = _of_form(language, uncorrected, correction)
        status = "overruled" if correction not in in_force else "came in a file" if each.lesson else "made here"
        said = (what, before, _ACTIONS[correction.action], after, correction.note)
        rows.append((*said, status, each.made_at[:10], correction.analysis, language.code))
    return Grid(HEADINGS, tuple(rows))


def _entries(language: Language) -> dict[str, Morpheme]:
    entries = [*map(language.phrasebook.stem_of, language.phrases), *language.grammar.morphemes]
    return {entry.id: entry for entry in entries if not entry.variant}


def _of_form(language: Language, uncorrected: Language, correction: Correction) -> tuple[str, str, str]:
    before = uncorrected.generate(correction.analysis)
    readings = before or language.generate(correction.analysis)
    english = language.english(readings[0]) if readings else ""
    return english, " / ".join(reading.word for reading in before), correction.word or "(every form)"


def _of_entry(uncorrected: Language, entry: Morpheme | None, correction: Correction) -> tuple[str, str, str]:
    if entry is None:
        return correction.analysis, "", correction.word
    if correction.action == "gloss":
        return headword(uncorrected, entry), entry.gloss, correction.word
    return entry.gloss, uncorrected.headword(entry), uncorrected.headword(entry._replace(form=correction.word))


def _of_meaning(uncorrected: Language, correction: Correction) -> tuple[str, str, str]:
    word, _, analysis = correction.analysis.partition(" ")
    return word, next(map(uncorrected.english, uncorrected.generate(analysis)), ""), correction.word
