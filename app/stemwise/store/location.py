"""Where the user's data file is. Apart from `database`, so that finding out does not load SQLite's helpers."""

from pathlib import Path

from stemwise import paths


def data_file(folder: Path | None = None) -> Path:
    return (folder or paths.home()) / "stemwise.db"


def backups_folder(data: Path) -> Path:
    return data.parent / "backups"


def library_folder(data: Path) -> Path:
    """For what is too large to copy every day or to roam. A data folder that was named holds it itself."""
    return (paths.local_home() if data.parent == paths.home() else data.parent) / "library"


def sounds_file(data: Path) -> Path:
    return library_folder(data) / "sound.db"
