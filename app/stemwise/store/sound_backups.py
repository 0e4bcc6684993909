"""Sound in a backup that the user asks for: one more table in the copy, which a restore takes out again."""

import sqlite3
from pathlib import Path

from stemwise.reporting import Progress
from stemwise.store import sounds

_TABLE = "backed_up_sound"


def add_sound(data: Path, copy: sqlite3.Connection, progress: Progress) -> None:
    if not _has_table(copy, "library_recordings"):
        return
    names = [name for (name,) in copy.execute("SELECT DISTINCT clip FROM library_recordings")]
    if not names:
        return
    copy.execute("PRAGMA cache_spill = ON")
    copy.execute("BEGIN")
    copy.execute(f"CREATE TABLE IF NOT EXISTS {_TABLE} (name TEXT NOT NULL, data BLOB NOT NULL)")
    with sounds.reading(data) as held:
        for done, name in enumerate(names):
            progress(done, len(names))
            if clip := held.get(name):
                copy.execute(f"INSERT INTO {_TABLE} VALUES (?, ?)", [name, clip])
    copy.execute("COMMIT")


def take_sound(staged: sqlite3.Connection, data: Path) -> None:
    """Clips are only added, so the data that is being replaced, which is kept, still has its own."""
    if not _has_table(staged, _TABLE):
        return
    sounds.set_aside_if_damaged(data)
    with sounds.writing(data) as held:
        for name, clip in staged.execute(f"SELECT CAST(name AS TEXT), CAST(data AS BLOB) FROM {_TABLE}"):
            held.put(name, clip)
        held.save()
    staged.executescript(f"PRAGMA cache_spill = ON; PRAGMA journal_mode = OFF; DROP TABLE {_TABLE}; VACUUM;")


def _has_table(connection: sqlite3.Connection, name: str) -> bool:
    query = "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?"
    return connection.execute(query, [name]).fetchone() is not None
