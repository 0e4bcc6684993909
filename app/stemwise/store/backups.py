"""Copies of the data file. A backup is itself a data file, so it carries the same version."""

import filecmp
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date, datetime
from itertools import count
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import replacing, scratch_file
from stemwise.reporting import Progress, unreported
from stemwise.store import schema, sound_backups
from stemwise.store.connections import connect
from stemwise.store.failures import DamagedData, UnusableData, explaining
from stemwise.store.location import backups_folder

DAYS_KEPT = 5
_PAGES_AT_ONCE = 4096  # 16 MB


def back_up(data: Path, target: Path, progress: Progress = unreported, with_sound: bool = True) -> None:
    """The target appears whole or not at all, and a damaged copy never replaces it. `progress` may raise to cancel."""
    with _failing_to(f"back up to {target}"):
        if not data.is_file():
            raise StemwiseError(f"There is nothing to back up: {data} is missing.")
        if target.exists() and target.samefile(data):
            raise StemwiseError("A backup needs a file of its own: that is the data file itself.")
        with replacing(target) as temporary, closing(connect(temporary)) as copy:
            copy.execute("PRAGMA journal_mode = OFF")  # it is thrown away if anything goes wrong
            _copy(data, copy, progress)
            schema.check(copy, data)
            if with_sound:
                with explaining(target):
                    sound_backups.add_sound(data, copy, progress)


def keep(data: Path, reason: str) -> Path:
    """Back up into the backups folder, without sound. Trying something again and again leaves one copy, not many."""
    with _failing_to(f"back up into {backups_folder(data)}"):
        earlier = _kept(data, reason)
        back_up(data, target := _new_name(data, reason), with_sound=False)
        if earlier and filecmp.cmp(earlier[-1], target, shallow=False):
            target.unlink()
            return earlier[-1]
    return target


def keep_daily(data: Path) -> None:
    """One copy for each of the last few days of use, so that there is something to restore after damage."""
    with _failing_to(f"back up into {backups_folder(data)}"):
        if any(path.name.startswith(date.today().isoformat()) for path in _kept(data, "daily")):
            return
        newest = keep(data, "daily")
        others = [path for path in _kept(data, "daily") if path != newest]  # the clock may have been set back
        for path in others[: 1 - DAYS_KEPT]:
            path.unlink()


def restore(backup: Path, data: Path) -> Path | None:
    """Put a backup in place of the data, and return where the data that it replaced is kept.

    The backup is checked and migrated in a scratch copy first, so whatever fails leaves both files as they were.
    """
    with _failing_to(f"restore {backup}"):
        if backup.exists() and data.exists() and backup.samefile(data):
            raise StemwiseError("That is the data file itself. Choose a backup.")
        with scratch_file(data.parent) as staged:
            _stage(backup, staged)
            with explaining(staged), closing(connect(staged)) as copy:
                sound_backups.take_sound(copy, data)
            try:
                kept = keep(data, "before-restore") if data.exists() else None
            except DamagedData:
                kept = set_aside(data)
            with closing(connect(data)) as connection:
                _copy(staged, connection)
    return kept


def set_aside(data: Path) -> Path:
    """Move a damaged file, and any journal with it, to the backups folder."""
    with _failing_to(f"move {data} aside"):
        target = _new_name(data, "damaged")
        for suffix in ("", "-journal"):
            with suppress(FileNotFoundError):
                data.with_name(data.name + suffix).replace(target.with_name(target.name + suffix))
    return target


def _stage(backup: Path, staged: Path) -> None:
    try:
        backup.open("rb").close()  # SQLite would create a missing file, and not say why it cannot read one
        with explaining(backup), closing(connect(staged)) as copy:
            copy.execute("PRAGMA journal_mode = MEMORY")
            copy.execute("PRAGMA cache_spill = ON")  # a backup with sound may be larger than the memory
            _copy(backup, copy)
            schema.check(copy, backup)
            if not schema.version_of(copy, backup):
                raise DamagedData(backup)
            copy.execute("BEGIN")
            schema.migrate(copy, backup)
            copy.execute("COMMIT")
    except DamagedData as error:
        raise StemwiseError(f"{backup} is not a Stemwise backup, or is damaged. Nothing was changed.") from error


def _copy(source: Path, target: sqlite3.Connection, progress: Progress = unreported) -> None:
    """Through SQLite, which copies a consistent state in one transaction even while the files are in use."""

    def step(status: int, remaining: int, total: int) -> None:
        if status == sqlite3.SQLITE_BUSY:  # Python would go on waiting for ever
            raise UnusableData(source, status)
        progress(total - remaining, total)

    with explaining(source), closing(connect(source)) as connection:
        connection.backup(target, pages=_PAGES_AT_ONCE, progress=step)


def _kept(data: Path, reason: str) -> list[Path]:
    """The oldest first. A copy that the user has renamed is not among them."""
    return sorted(backups_folder(data).glob(f"????-??-??-??????-{reason}.db"))


def _new_name(data: Path, reason: str) -> Path:
    (folder := backups_folder(data)).mkdir(exist_ok=True)
    now = int(datetime.now().timestamp())
    names = (folder / f"{datetime.fromtimestamp(second):%Y-%m-%d-%H%M%S}-{reason}.db" for second in count(now))
    return next(path for path in names if not path.exists())


@contextmanager
def _failing_to(action: str) -> Iterator[None]:
    """Two files are in play, and SQLite does not say which one failed. So name the action, and not a file."""
    try:
        yield
    except UnusableData as error:
        raise StemwiseError(f"Cannot {action}: {error.cause}. What was saved before is safe.") from error
    except OSError as error:
        raise StemwiseError(f"Cannot {action}: {error.strerror or error}. What was saved before is safe.") from error
