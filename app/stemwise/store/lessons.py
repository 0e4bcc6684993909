"""A user's lessons, with their pictures and recordings, and courses."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime

from stemwise.store.database import Store


def lesson_texts(store: Store, code: str, removed: bool = False) -> dict[str, str]:
    """By id, in the order in which they were first saved."""
    query = "SELECT id, text FROM lessons WHERE language = ? AND removed = ? ORDER BY rowid"
    return dict(store.db.execute(query, [code, removed]).fetchall())


def lesson_text(store: Store, code: str, lesson: str) -> str | None:
    query = "SELECT text FROM lessons WHERE language = ? AND id = ? AND NOT removed"
    row = store.db.execute(query, [code, lesson]).fetchone()
    return str(row[0]) if row else None


def was_edited_here(store: Store, code: str, lesson: str) -> bool:
    query = "SELECT 1 FROM lessons WHERE language = ? AND id = ? AND edited"
    return bool(store.db.execute(query, [code, lesson]).fetchone())


def save_text(store: Store, code: str, lesson: str, text: str, edited: bool) -> None:
    with store.transaction() as db:
        db.execute(
            "INSERT INTO lessons (language, id, text, edited, saved_at) VALUES (?, ?, ?, ?, ?) "
            "ON CONFLICT (language, id) DO UPDATE "
            "SET text = excluded.text, edited = excluded.edited, saved_at = excluded.saved_at, removed = 0",
            [code, lesson, text, edited, datetime.now(UTC).isoformat(timespec="seconds")],
        )


def set_removed(store: Store, code: str, lesson: str, removed: bool) -> None:
    with store.transaction() as db:
        db.execute("UPDATE lessons SET removed = ? WHERE language = ? AND id = ?", [removed, code, lesson])


def empty_bin(store: Store, code: str) -> None:
    with store.transaction() as db:
        for lesson in lesson_texts(store, code, removed=True):
            keep_only_media(store, code, lesson, ())
        db.execute("DELETE FROM lessons WHERE language = ? AND removed", [code])


def media(store: Store, code: str, lesson: str, name: str) -> bytes | None:
    query = "SELECT data FROM lesson_media WHERE language = ? AND lesson = ? AND name = ?"
    row = store.db.execute(query, [code, lesson, name]).fetchone()
    return bytes(row[0]) if row else None


def save_media(store: Store, code: str, lesson: str, name: str, data: bytes) -> None:
    with store.transaction() as db:
        db.execute("INSERT OR REPLACE INTO lesson_media VALUES (?, ?, ?, ?)", [code, lesson, name, data])


def keep_only_media(store: Store, code: str, lesson: str, names: Collection[str]) -> None:
    where = "FROM lesson_media WHERE language = ? AND lesson = ?"
    with store.transaction() as db:
        for (name,) in db.execute(f"SELECT name {where}", [code, lesson]).fetchall():
            if name not in names:
                db.execute(f"DELETE {where} AND name = ?", [code, lesson, name])


def courses(store: Store, code: str) -> list[tuple[str, str, tuple[str, ...], int]]:
    """The id, title, lessons and revision of each."""
    rows = store.db.execute(
        "SELECT id, title, lessons, revision FROM courses WHERE language = ? ORDER BY rowid", [code]
    )
    return [(course, title, tuple(lessons.split()), revision) for course, title, lessons, revision in rows]


def save_course(store: Store, code: str, course: str, title: str, lessons: Sequence[str], revision: int) -> None:
    with store.transaction() as db:
        db.execute(
            "INSERT INTO courses VALUES (?, ?, ?, ?, ?) ON CONFLICT (language, id) "
            "DO UPDATE SET title = excluded.title, lessons = excluded.lessons, revision = excluded.revision",
            [code, course, title, " ".join(lessons), revision],
        )


def remove_course(store: Store, code: str, course: str) -> None:
    with store.transaction() as db:
        db.execute("DELETE FROM courses WHERE language = ? AND id = ?", [code, course])
