"""Which class packs were opened here, and the words that travel in them, exactly as they are stored."""

import hashlib
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from stemwise.store.database import Store, timestamp

_COLUMNS = "fingerprint, given, name, form, class, tags, features, uncertain, weight, gloss, english, note, source"
_UPDATE = ", ".join(f"{column} = ?" for column in f"import_id, {_COLUMNS}".split(", "))


class PackedWord(NamedTuple):
    identity: str
    dictionary: str  # the name of the list that it was imported from; empty for a word that was typed
    fingerprint: str
    given: str
    name: str
    form: str
    stem_class: str
    tags: str
    features: str
    uncertain: int
    weight: float
    gloss: str
    english: str
    note: str
    source: str

    @property
    def entry(self) -> tuple[str, ...]:
        """Equal for two words that are the same entry."""
        return self.name, self.form, self.stem_class, self.tags, self.features, self.gloss.casefold()

    @property
    def digest(self) -> str:
        said = (*self.entry, self.gloss, self.english, self.note, str(self.uncertain))
        return hashlib.blake2b("\t".join(said).encode(), digest_size=8).hexdigest()


def revisions(store: Store, code: str) -> dict[str, int]:
    return dict(store.rows("SELECT id, revision FROM packs WHERE language = ?", [code]))


def note_opened(store: Store, code: str, pack: str, revision: int) -> None:
    with store.transaction() as db:
        db.table("packs").upsert({"language": code, "id": pack, "revision": revision}, pk=("language", "id"))


def stored_words(store: Store, code: str) -> Iterator[tuple[int | None, PackedWord]]:
    """Each with the id of its import."""
    query = (
        f"SELECT import_id, identity, coalesce(file_name, ''), {_COLUMNS} FROM words "
        "LEFT JOIN word_imports ON word_imports.id = import_id WHERE words.language = ? ORDER BY words.id"
    )
    return ((row[0], PackedWord(*row[1:])) for row in store.rows(query, [code]))


def replace_words(store: Store, code: str, pack: str, title: str, words: Iterable[PackedWord]) -> int:
    """In place of those that the pack brought before. One that was edited here stays as it is. Counts the changes."""
    with store.transaction() as db:
        merger = _Merger(store, code, pack, title)
        brought = {word.identity: word for word in words}
        for theirs in merger.earlier.keys() - brought.keys():
            merger.withdraw(theirs)
        for word in brought.values():
            merger.put(word)
        db.execute("DELETE FROM pack_words WHERE language = ? AND pack = ?", [code, pack])
        rows = ((code, pack, theirs, *link) for theirs, link in merger.links.items())
        db.conn.executemany("INSERT INTO pack_words VALUES (?, ?, ?, ?, ?)", rows)
        merger.drop_emptied_imports()
    return merger.changes


class _Merger:
    def __init__(self, store: Store, code: str, pack: str, title: str) -> None:
        self._run, self._code, self._suffix = store.db.conn.execute, code, f" (from “{title}”)"
        self._here = {word.identity: word for _, word in stored_words(store, code)}
        self._entries = {word.entry for word in self._here.values()}
        query = "SELECT theirs, ours, digest FROM pack_words WHERE language = ? AND pack = ?"
        self.earlier = {theirs: (ours, digest) for theirs, ours, digest in self._run(query, [code, pack])}
        self._imports = dict(self._run("SELECT file_name, id FROM word_imports WHERE language = ?", [code]))
        self.links: dict[str, tuple[str, str]] = {}
        self.changes = 0

    def withdraw(self, theirs: str) -> None:
        ours, digest = self.earlier[theirs]
        if ours in self._here and self._here[ours].digest == digest:
            self._entries.discard(self._here.pop(ours).entry)
            self._run("DELETE FROM words WHERE language = ? AND identity = ?", [self._code, ours])
            self.changes += 1

    def put(self, word: PackedWord) -> None:
        ours, digest = self.earlier.get(word.identity, ("", ""))
        if ours in self._here:
            is_outdated = self._here[ours].digest == digest != word.digest
            self.links[word.identity] = ours, word.digest if is_outdated else digest
            if is_outdated:
                update = f"UPDATE words SET {_UPDATE} WHERE language = ? AND identity = ?"
                self._run(update, [self._import_of(word), *word[2:], self._code, ours])
                self.changes += 1
        elif word.entry not in self._entries:
            names = (f"{word.identity}#{number}" if number > 1 else word.identity for number in count(1))
            ours = next(name for name in names if name not in self._here)
            insert = f"INSERT INTO words (language, identity, import_id, {_COLUMNS}) VALUES ({', '.join('?' * 16)})"
            self._run(insert, [self._code, ours, self._import_of(word), *word[2:]])
            self._here[ours], self.links[word.identity] = word, (ours, word.digest)
            self.changes += 1

    def drop_emptied_imports(self) -> None:
        unused = "id = ?1 AND NOT EXISTS (SELECT 1 FROM words WHERE import_id = ?1)"
        for name, number in self._imports.items():
            if name.endswith(self._suffix):
                self._run(f"DELETE FROM word_imports WHERE {unused}", [number])

    def _import_of(self, word: PackedWord) -> int | None:
        if not word.dictionary:
            return None
        if (name := word.dictionary + self._suffix) not in self._imports:
            now = timestamp()
            insert = "INSERT INTO word_imports (language, file_name, imported_at) VALUES (?, ?, ?)"
            self._imports[name] = self._run(insert, [self._code, name, now]).lastrowid
        return int(self._imports[name])
