"""Where the user's data file is. Apart from `database`, so that finding out does not load SQLite's helpers."""

from pathlib import Path

from stemwise import paths


def data_file(folder: Path | None = None) -> Path:
    return (folder or paths.home()) / "stemwise.db"


def backups_folder(data: Path) -> Path:
    return data.parent / "backups"
