"""Which lines of the library hold which words, and which parts those words have: a file for each language.

All of it can be made again from the library, so it is never backed up, and is started afresh if anything is wrong.
"""

import json
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.store.connections import WAIT_FOR_LOCK
from stemwise.store.failures import DamagedData, explained, explaining
from stemwise.store.location import library_folder

VERSION = 1
_MOST_RANKED = 10_000  # uses of one part; more would only take longer to choose from
_TABLES = f"""
    BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS forms (id INTEGER PRIMARY KEY, form TEXT UNIQUE, stem TEXT, stale INTEGER);
    CREATE INDEX IF NOT EXISTS forms_by_stem ON forms (stem);
    CREATE INDEX IF NOT EXISTS stale_forms ON forms (form) WHERE stale;
    CREATE TABLE IF NOT EXISTS parts (
        part TEXT, cost INTEGER, form INTEGER, PRIMARY KEY (part, cost, form)
    ) WITHOUT ROWID;
    CREATE INDEX IF NOT EXISTS parts_by_form ON parts (form);
    CREATE TABLE IF NOT EXISTS uses (
        form INTEGER, source INTEGER, line INTEGER, cost INTEGER, PRIMARY KEY (form, source, line)
    ) WITHOUT ROWID;
    CREATE TABLE IF NOT EXISTS sources (id INTEGER PRIMARY KEY, stamp TEXT, words INTEGER);
    CREATE TABLE IF NOT EXISTS basis (id INTEGER PRIMARY KEY, grammar TEXT, words TEXT);
    PRAGMA user_version = {VERSION};
    COMMIT;
"""
_AMONG = "(SELECT value FROM json_each(?))"


class Parsed(NamedTuple):
    stem: str = ""  # the name of the likeliest
    parts: tuple[tuple[str, int], ...] = ()  # each with a cost: the surer, the lower


class Use(NamedTuple):
    form: str
    source: int
    line: int
    cost: int  # the better an example the line makes, the lower


class Basis(NamedTuple):
    """What the words were analysed with."""

    grammar: str = ""
    words: str = ""  # the user's, one a line


class WordIndex:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection, self._run = connection, connection.execute

    # Words

    def basis(self) -> Basis:
        return Basis(*self._run("SELECT grammar, words FROM basis").fetchone() or ())

    def rebase(self, basis: Basis, stale: Iterable[str]) -> None:
        with self._transaction():
            self._connection.executemany("UPDATE forms SET stale = 1 WHERE form = ?", zip(stale))
            self._run("INSERT OR REPLACE INTO basis VALUES (1, ?, ?)", basis)

    def forms(self) -> list[str]:
        return [form for (form,) in self._run("SELECT form FROM forms")]

    def add_forms(self, forms: Iterable[str]) -> None:
        """Those that are new are stale until they are parsed."""
        with self._transaction():
            self._connection.executemany("INSERT OR IGNORE INTO forms VALUES (NULL, ?, '', 1)", zip(forms))

    def stale_forms(self) -> list[str]:
        return [form for (form,) in self._run("SELECT form FROM forms WHERE stale")]

    def save_parsed(self, parsed: Mapping[str, Parsed]) -> None:
        with self._transaction():
            for form, (stem, parts) in parsed.items():
                for (number,) in self._run("SELECT id FROM forms WHERE form = ?", [form]).fetchall():
                    self._run("UPDATE forms SET stem = ?, stale = 0 WHERE id = ?", [stem, number])
                    self._run("DELETE FROM parts WHERE form = ?", [number])
                    rows = ((part, cost, number) for part, cost in parts)
                    self._connection.executemany("INSERT OR IGNORE INTO parts VALUES (?, ?, ?)", rows)

    def stem_of(self, form: str) -> str:
        row = self._run("SELECT stem FROM forms WHERE form = ?", [form]).fetchone()
        return str(row[0]) if row else ""

    def drop_unused_forms(self) -> None:
        unused = "SELECT id FROM forms WHERE NOT EXISTS (SELECT 1 FROM uses WHERE uses.form = forms.id)"
        with self._transaction():
            self._run(f"DELETE FROM parts WHERE form IN ({unused})")
            self._run(f"DELETE FROM forms WHERE id IN ({unused})")

    # Lines

    def stamps(self) -> dict[int, str]:
        return dict(self._run("SELECT id, stamp FROM sources"))

    def drop_sources(self, numbers: Collection[int]) -> None:
        with self._transaction():
            self._run(f"DELETE FROM uses WHERE source IN {_AMONG}", [json.dumps(list(numbers))])
            self._run(f"DELETE FROM sources WHERE id IN {_AMONG}", [json.dumps(list(numbers))])

    def add_source(self, number: int, stamp: str, uses: Iterable[Use]) -> None:
        with self._transaction():
            query = "INSERT OR REPLACE INTO uses SELECT id, ?2, ?3, ?4 FROM forms WHERE form = ?1"
            words = self._connection.executemany(query, uses).rowcount
            self._run("INSERT OR REPLACE INTO sources VALUES (?, ?, ?)", [number, stamp, words])

    def uses_of_parts(self, parts: Sequence[str], limit: int) -> list[Use]:
        """The best first."""
        found = (
            "SELECT parts.form AS id, source, line, uses.cost + parts.cost AS cost "
            f"FROM parts CROSS JOIN uses USING (form) WHERE part IN {_AMONG} LIMIT {_MOST_RANKED}"
        )
        best = f"SELECT * FROM ({found}) ORDER BY cost, source, line LIMIT ?"
        query = f"SELECT form, source, line, cost FROM ({best}) CROSS JOIN forms USING (id) ORDER BY cost, source, line"
        return [Use(*row) for row in self._run(query, [json.dumps(parts), limit])]

    def uses_together(self, forms: Sequence[str], limit: int) -> list[Use]:
        """Lines that have every one of these forms, the best first."""
        one = "SELECT source, line, cost FROM forms CROSS JOIN uses ON uses.form = id WHERE forms.form = ?"
        query = " INTERSECT ".join([one] * len(forms)) + " ORDER BY cost, source, line LIMIT ?"
        return [Use(forms[0], *row) for row in self._run(query, [*forms, limit])]

    def shares_known(self, stems: Collection[str]) -> dict[int, float]:
        """For each source, the share of its words that are built on one of these stems."""
        both = "forms CROSS JOIN uses ON uses.form = id"
        query = f"SELECT source, count(*) FROM {both} WHERE stem IN {_AMONG} GROUP BY source"
        known = dict(self._run(query, [json.dumps(list(stems))]))
        totals = self._run("SELECT id, words FROM sources WHERE words > 0")
        return {number: known.get(number, 0) / words for number, words in totals}

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        self._run("BEGIN IMMEDIATE")
        with self._connection:
            yield


class DamagedIndex(StemwiseError):
    def __init__(self) -> None:
        super().__init__("The library’s index was damaged, and will be made anew. Nothing is lost: try again.")


@contextmanager
def open_index(data: Path, code: str) -> Iterator[WordIndex]:
    path = library_folder(data) / f"words-{code}-{VERSION}.db"
    with suppress(OSError):  # SQLite then says that it cannot open the file
        path.parent.mkdir(parents=True, exist_ok=True)
    with explaining(path):
        try:
            connection = _connect(path)
        except DamagedIndex:
            connection = _connect(path)
        with _discarded_if_damaged(path), closing(connection):
            yield WordIndex(connection)


def _connect(path: Path) -> sqlite3.Connection:
    with _discarded_if_damaged(path), ExitStack() as on_failure:
        connection = sqlite3.connect(path, timeout=WAIT_FOR_LOCK, isolation_level=None)
        on_failure.callback(connection.close)
        connection.execute("PRAGMA synchronous = OFF")  # a power cut may spoil it, and it is then made again
        connection.execute("PRAGMA cache_size = -16000")
        if not connection.execute("PRAGMA user_version").fetchone()[0]:
            connection.executescript(_TABLES)
        on_failure.pop_all()
    return connection


@contextmanager
def _discarded_if_damaged(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        if not isinstance(explained(error, path), DamagedData):
            raise
        path.unlink(missing_ok=True)
        raise DamagedIndex from error
