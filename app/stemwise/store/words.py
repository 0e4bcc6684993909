"""The user's own words, and the word lists that they imported."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from typing import Any, NamedTuple

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.morphemes import stem_id
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.store.database import Store

_STEM_COLUMNS = "name, form, class, tags, features, uncertain, weight, gloss, english, note, source"


class Word(NamedTuple):
    """A stem, and the fields that it was read from."""

    stem: Morpheme
    given: Mapping[str, str]


class Imported(NamedTuple):
    id: str
    fingerprint: str
    stem_class: str
    given: Mapping[str, str]


@dataclass(frozen=True)
class WordImport:
    id: int
    file_name: str
    imported_at: datetime
    words: int


def load_stems(store: Store, language: Language) -> list[Morpheme]:
    """A word whose class has left the grammar is kept as a whole word."""
    classes = language.manifest.classes
    query = f"SELECT identity, import_id, {_STEM_COLUMNS} FROM words WHERE language = ? ORDER BY id"
    stems = []
    known_features = cache(lambda names: tuple(each for each in names.split() if each in language.manifest.features))
    for row in store.rows(query, [language.code]):
        identity, import_id, name, form, stem_class, tags, features, uncertain, weight, gloss, english, note, source = (
            row
        )
        if stem_class not in classes:
            stem_class, form = language.grammar.import_rules.whole_words, name.lower()
        stems.append(
            Morpheme(
                identity,
                "stem",
                name,
                form,
                classes[stem_class].slots,
                gloss,
                english,
                stem_class,
                tuple(tag for tag in tags.split() if tag in language.tags) if tags else (),
                known_features(features),
                uncertain=bool(uncertain),
                weight=weight,
                note=note,
                source=source,
                origin="own" if import_id is None else "imported",
            )
        )
    return stems


def fingerprint(stem: Morpheme) -> str:
    """Equal for two stems that are the same entry, wherever they came from."""
    parts = (stem.name, stem.form, stem.stem_class, *stem.tags, "", *stem.features, stem.gloss.casefold())
    return hashlib.blake2b("\t".join(parts).encode(), digest_size=10).hexdigest()


def fingerprints(store: Store, code: str) -> set[str]:
    return {row[0] for row in store.rows("SELECT fingerprint FROM words WHERE language = ?", [code])}


def add_import(store: Store, code: str, file_name: str, words: Iterable[Word]) -> WordImport | None:
    """Store, all or nothing, those of the words that are new. None if there are none."""
    now = datetime.now(UTC).replace(microsecond=0)
    with store.transaction() as db:
        seen = fingerprints(store, code)
        new: dict[str, Word] = {}
        for word in words:
            if (mark := fingerprint(word.stem)) not in seen:
                new.setdefault(mark, word)
        if not new:
            return None
        made = {"language": code, "file_name": file_name, "imported_at": now.isoformat()}
        import_id = int(db.table("word_imports").insert(made).last_rowid or 0)
        identities = _Identities(store, code)
        db.table("words").insert_all(_row(code, identities.take(w.stem.id), import_id, w) for w in new.values())
    return WordImport(import_id, file_name, now, len(new))


def imported(store: Store, code: str) -> Iterator[Imported]:
    """The words that came from lists, and have not been edited since."""
    query = "SELECT identity, fingerprint, class, given FROM words WHERE language = ? AND import_id IS NOT NULL"
    for identity, mark, stem_class, given in store.rows(query, [code]):
        yield Imported(identity, mark, stem_class, json.loads(given))


def read_anew(store: Store, code: str, words: Mapping[str, Word]) -> None:
    """Give imported words, by id, the reading that the grammar now has for them. Stars and progress go by id."""
    changes = ", ".join(f"{column} = ?" for column in f"fingerprint, given, {_STEM_COLUMNS}".split(", "))
    with store.transaction() as db:
        db.conn.executemany(
            f"UPDATE words SET {changes} WHERE language = ? AND identity = ?",
            ((fingerprint(word.stem), *_values(word), code, identity) for identity, word in words.items()),
        )


def imports(store: Store, code: str) -> list[WordImport]:
    """The latest first."""
    rows = store.rows(
        "SELECT id, file_name, imported_at, (SELECT count(*) FROM words WHERE import_id = word_imports.id) "
        "FROM word_imports WHERE language = ? ORDER BY id DESC",
        [code],
    )
    return [WordImport(number, name, datetime.fromisoformat(when), count) for number, name, when, count in rows]


def undo_import(store: Store, code: str, import_id: int | None = None) -> WordImport:
    """Remove an import's words, by default the latest one's. Words that the user has since edited stay."""
    with store.transaction() as db:
        undone = next((each for each in imports(store, code) if import_id in (None, each.id)), None)
        if undone is None:
            raise StemwiseError(f"There is no import {'' if import_id is None else f'{import_id} '}to undo.")
        db.table("words").delete_where("import_id = ?", [undone.id])
        db.table("word_imports").delete(undone.id)
    return undone


def save_word(store: Store, code: str, word: Word, replacing: Morpheme | None = None) -> Morpheme:
    """Add a word of the user's own, or put it in the place of a stored one. Returns the stem as it will be loaded."""
    stem = word.stem
    with store.transaction() as db:
        if replacing:
            identity = replacing.id
            changes = ", ".join(f"{column} = ?" for column in f"given, {_STEM_COLUMNS}".split(", "))
            update = f"UPDATE words SET import_id = NULL, {changes} WHERE language = ? AND identity = ?"
            if not db.execute(update, [*_values(word), code, identity]).rowcount:
                raise StemwiseError(f"“{replacing.name}” is no longer among your words: add it again.")
        else:
            identity = _Identities(store, code).take(stem_id(stem.name, stem.stem_class, stem.tags, "own"))
            db.table("words").insert(_row(code, identity, None, word))
    return stem._replace(id=identity, origin="own")


def remove_word(store: Store, code: str, stem: Morpheme) -> None:
    with store.transaction() as db:
        db.table("words").delete_where("language = ? AND identity = ?", [code, stem.id])


class _Identities:
    """Numbers the stems that share a name and a class."""

    def __init__(self, store: Store, code: str) -> None:
        self._taken = {row[0] for row in store.rows("SELECT identity FROM words WHERE language = ?", [code])}
        self._last: dict[str, int] = {}

    def take(self, wanted: str) -> str:
        identity = wanted
        while identity in self._taken:
            self._last[wanted] = self._last.get(wanted, 1) + 1
            identity = f"{wanted}#{self._last[wanted]}"
        self._taken.add(identity)
        return identity


def _row(code: str, identity: str, import_id: int | None, word: Word) -> dict[str, Any]:
    row = {"language": code, "identity": identity, "import_id": import_id, "fingerprint": fingerprint(word.stem)}
    return row | dict(zip(f"given, {_STEM_COLUMNS}".split(", "), _values(word), strict=True))


def _values(word: Word) -> tuple[Any, ...]:
    stem = word.stem
    return (
        json.dumps(word.given, ensure_ascii=False),
        *(stem.name, stem.form, stem.stem_class, " ".join(stem.tags), " ".join(stem.features)),
        *(stem.uncertain, stem.weight, stem.gloss, stem.english, stem.note, stem.source),
    )
