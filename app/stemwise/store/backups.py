"""Copies of the data file. A backup is itself a data file, so it carries the same version."""

import sqlite3
from contextlib import closing
from datetime import datetime
from itertools import count
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.store import schema
from stemwise.store.failures import DamagedData, explaining


def automatic_path(folder: Path, reason: str) -> Path:
    """A new name in the backups folder."""
    stamp = datetime.now().strftime("%Y-%m-%d-%H%M%S")
    names = (folder / "backups" / f"{stamp}-{reason}{f'-{n}' if n else ''}.db" for n in count())
    return next(path for path in names if not path.exists())


def back_up(data: Path, target: Path) -> None:
    """The target appears whole or not at all."""
    if target.resolve() == data.resolve():
        raise StemwiseError("A backup needs a file of its own: that is the data file itself.")
    partial = target.with_name(target.name + ".partial")
    try:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            partial.unlink(missing_ok=True)
            _copy(data, partial)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise StemwiseError(f"Cannot write the backup {target}: {error.strerror}.") from error


def restore(backup: Path, data: Path) -> Path | None:
    """Put a backup in place of the data, and return where the data that it replaced is kept."""
    if backup.resolve() == data.resolve():
        raise StemwiseError("That is the data file itself. Choose a backup.")
    if not backup.is_file() or not _is_sound(backup):
        raise StemwiseError(f"{backup} is not a Stemwise backup, or is damaged. Nothing was changed.")
    kept = None
    if data.exists() and _is_sound(data):
        back_up(data, kept := automatic_path(data.parent, "before-restore"))
    elif data.exists():
        kept = set_aside(data)
    _copy(backup, data)
    return kept


def set_aside(data: Path) -> Path:
    """Move a damaged file, and any journal with it, to the backups folder."""
    target = automatic_path(data.parent, "damaged")
    try:
        target.parent.mkdir(exist_ok=True)
        for suffix in ("-journal", ""):
            if (path := data.with_name(data.name + suffix)).exists():
                path.replace(target.with_name(target.name + suffix))
    except OSError as error:
        raise StemwiseError(f"Cannot move {data} aside: {error.strerror}.") from error
    return target


def _is_sound(path: Path) -> bool:
    """A file from a newer Stemwise raises its own error."""
    try:
        with explaining(path), closing(sqlite3.connect(path)) as connection:
            version = schema.version_of(connection, path)
            return version > 0 and connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok"
    except DamagedData:
        return False


def _copy(source: Path, target: Path) -> None:
    """Through SQLite, which copies a consistent state in one transaction even while the files are in use."""
    with explaining(target), closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(target)) as new:
        old.backup(new)
