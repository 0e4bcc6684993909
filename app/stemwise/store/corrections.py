"""Teachers' corrections. All are kept and the latest wins, so undoing one brings back the one before."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

from stemwise.grammar.model import ENTRY_ACTIONS, Correction
from stemwise.grammar.notation import Analysis, parse
from stemwise.store.database import Store, timestamp


@dataclass(frozen=True)
class StoredCorrection:
    id: int
    correction: Correction
    lesson: str  # the shared lesson that brought it, if one did
    made_at: str


def load_corrections(store: Store, code: str) -> list[Correction]:
    """Those in force. One made on this computer wins over one that came in a shared file."""
    stored = sorted(list_corrections(store, code), key=lambda each: (not each.lesson, each.id))
    return in_force(each.correction for each in stored)


def in_force(oldest_first: Iterable[Correction]) -> list[Correction]:
    by_analysis: dict[Analysis, list[Correction]] = {}
    by_entry: dict[tuple[str, str], Correction] = {}
    for new in oldest_first:
        if new.action in ENTRY_ACTIONS:
            by_entry[new.action, new.analysis] = new
            continue
        earlier = by_analysis.setdefault(parse(new.analysis).key(), [])
        if not any(_confirms(new, old) for old in earlier):
            earlier[:] = [*(old for old in earlier if not _overrules(new, old)), new]
    return [*(each for corrections in by_analysis.values() for each in corrections), *by_entry.values()]


def _confirms(new: Correction, old: Correction) -> bool:
    return new.action == "approve" and new.word == old.word and old.action in ("replace", "variant")


def _overrules(new: Correction, old: Correction) -> bool:
    if new.action == "hide":
        # Hiding a replacement does not bring back the form that it replaced.
        return not new.word or (new.word == old.word and old.action != "replace")
    if new.word == old.word or new.action == "replace":
        return old.action != "variant" or new.word == old.word
    return new.action == "approve" and (old.action == "replace" or not old.word)


def list_corrections(store: Store, code: str) -> list[StoredCorrection]:
    """Newest first."""
    rows = store.rows(
        "SELECT id, lesson, made_at, analysis, action, word, note FROM corrections WHERE language = ? ORDER BY id DESC",
        [code],
    )
    return [StoredCorrection(row[0], Correction(*row[3:]), row[1], row[2]) for row in rows]


def add_correction(store: Store, code: str, correction: Correction, lesson: str = "") -> int:
    now = timestamp()
    row = asdict(correction) | {"language": code, "lesson": lesson, "made_at": now}
    with store.transaction() as db:
        return int(db.table("corrections").insert(row).last_rowid or 0)


def move_correction(store: Store, correction_id: int, analysis: str) -> None:
    """Onto another analysis, as when its stem is renamed."""
    with store.transaction() as db:
        db.table("corrections").update(correction_id, {"analysis": analysis})


def remove_corrections(store: Store, ids: Iterable[int]) -> None:
    with store.transaction() as db:
        for each in ids:
            db.table("corrections").delete_where("id = ?", [each])


def replace_shared(store: Store, code: str, lesson: str, corrections: Iterable[Correction]) -> None:
    """Put these in place of what an earlier copy of the lesson brought, so that a withdrawn correction goes too."""
    with store.transaction() as db:
        db.table("corrections").delete_where("language = ? AND lesson = ?", [code, lesson])
        own = {each.correction for each in list_corrections(store, code) if not each.lesson}
        for correction in corrections:
            if correction not in own:  # a teacher who opens their own file must still be able to undo it once
                add_correction(store, code, correction, lesson)
