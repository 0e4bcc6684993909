"""A teacher's corrections beside what the grammar says: for the teacher's list, and for the grammar's maintainers."""

from collections.abc import Sequence

from stemwise.grammar.language import Language
from stemwise.sharing.tables import Grid
from stemwise.store.corrections import StoredCorrection

_ACTIONS = {"approve": "approved", "replace": "replaced", "variant": "local form added", "hide": "hidden"}
HEADINGS = ("Meaning", "Stemwise had", "Correction", "Teacher’s word", "Note", "Status", "Date", "Analysis", "Language")


def corrections_table(language: Language, stored: Sequence[StoredCorrection]) -> Grid:
    uncorrected, in_force, rows = language.with_user(language.user_stems), set(language.user_corrections), []
    for each in stored:
        correction = each.correction
        before = uncorrected.generate(correction.analysis)
        readings = before or language.generate(correction.analysis)
        status = "overruled" if correction not in in_force else "came with a lesson" if each.lesson else "made here"
        rows.append(
            (
                language.english(readings[0]) if readings else "",
                " / ".join(reading.word for reading in before),
                _ACTIONS[correction.action],
                correction.word or "(every form)",
                correction.note,
                status,
                each.made_at[:10],
                correction.analysis,
                language.code,
            )
        )
    return Grid(HEADINGS, tuple(rows))
