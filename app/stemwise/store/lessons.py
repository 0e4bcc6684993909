"""A user's lessons, with their pictures and recordings, and courses."""

from collections.abc import Collection, Sequence

from stemwise.store.database import Store, timestamp


def lesson_texts(store: Store, code: str, removed: bool = False) -> dict[str, str]:
    """By id, in the order in which they were first saved."""
    query = "SELECT id, text FROM lessons WHERE language = ? AND removed = ? ORDER BY rowid"
    return dict(store.rows(query, [code, removed]))


def lesson_text(store: Store, code: str, lesson: str) -> str | None:
    rows = store.rows("SELECT text FROM lessons WHERE language = ? AND id = ? AND NOT removed", [code, lesson])
    return next((str(text) for (text,) in rows), None)


def was_edited_here(store: Store, code: str, lesson: str) -> bool:
    return store.db.table("lessons").count_where("language = ? AND id = ? AND edited", [code, lesson]) > 0


def save_text(store: Store, code: str, lesson: str, text: str, edited: bool) -> None:
    now = timestamp()
    row = {"language": code, "id": lesson, "text": text, "edited": edited, "removed": False, "saved_at": now}
    with store.transaction() as db:
        db.table("lessons").upsert(row, pk=("language", "id"))


def set_removed(store: Store, code: str, lesson: str, removed: bool) -> None:
    with store.transaction() as db:
        db.execute("UPDATE lessons SET removed = ? WHERE language = ? AND id = ?", [removed, code, lesson])


def empty_bin(store: Store, code: str) -> None:
    with store.transaction() as db:
        for lesson in lesson_texts(store, code, removed=True):
            keep_only_media(store, code, lesson, ())
        db.table("lessons").delete_where("language = ? AND removed", [code])


def media(store: Store, code: str, lesson: str, name: str) -> bytes | None:
    query = "SELECT data FROM lesson_media WHERE language = ? AND lesson = ? AND name = ?"
    return next((bytes(data) for (data,) in store.rows(query, [code, lesson, name])), None)


def save_media(store: Store, code: str, lesson: str, name: str, data: bytes) -> None:
    row = {"language": code, "lesson": lesson, "name": name, "data": data}
    with store.transaction() as db:
        db.table("lesson_media").upsert(row, pk=("language", "lesson", "name"))


def keep_only_media(store: Store, code: str, lesson: str, names: Collection[str]) -> None:
    where = "language = ? AND lesson = ?"
    with store.transaction() as db:
        table = db.table("lesson_media")
        for row in list(table.rows_where(where, [code, lesson], select="name")):
            if row["name"] not in names:
                table.delete_where(f"{where} AND name = ?", [code, lesson, row["name"]])


def courses(store: Store, code: str) -> list[tuple[str, str, tuple[str, ...], int]]:
    """The id, title, lessons and revision of each."""
    rows = store.rows("SELECT id, title, lessons, revision FROM courses WHERE language = ? ORDER BY rowid", [code])
    return [(course, title, tuple(lessons.split()), revision) for course, title, lessons, revision in rows]


def save_course(store: Store, code: str, course: str, title: str, lessons: Sequence[str], revision: int) -> None:
    row = {"language": code, "id": course, "title": title, "lessons": " ".join(lessons), "revision": revision}
    with store.transaction() as db:
        db.table("courses").upsert(row, pk=("language", "id"))


def remove_course(store: Store, code: str, course: str) -> None:
    with store.transaction() as db:
        db.table("courses").delete_where("language = ? AND id = ?", [code, course])
