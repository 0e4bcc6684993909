"""Start the window: find the data, deal with what is wrong with it, and run."""

import sys
from pathlib import Path

from PySide6.QtCore import QLockFile, QSize
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QFileDialog

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.store import backups
from stemwise.store.database import Store
from stemwise.store.failures import DamagedData
from stemwise.store.location import data_file
from stemwise.ui import messages, theme
from stemwise.ui.context import Context
from stemwise.ui.crashes import Reporter
from stemwise.ui.menus import BACKUP_FILES, apply_appearance
from stemwise.ui.window import MainWindow

_RESTORE, _AFRESH = "Restore a backup…", "Start afresh"


def run() -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Stemwise")
    application.setWindowIcon(QIcon(str(paths.RESOURCES / "icon.svg")))
    theme.apply(application)
    folder = paths.home()
    sys.excepthook = Reporter(folder)
    try:
        lock = claim(folder)
        if (store := open_store(folder)) is None:
            return 1
        apply_appearance(store)
        window = MainWindow(Context(store))
    except StemwiseError as error:
        print(f"stemwise: {error}", file=sys.stderr)
        messages.box(None, str(error)).exec()
        return 1
    window.resize(application.primaryScreen().availableSize().boundedTo(window.size().expandedTo(QSize(1280, 800))))
    window.show()
    status = application.exec()
    lock.unlock()
    return status


def claim(folder: Path) -> QLockFile:
    """One window for a data folder: two would overwrite each other's lesson drafts. Commands may run beside it."""
    lock = QLockFile(str(folder / "window.lock"))
    lock.setStaleLockTime(0)  # stale only once its process is gone
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if lock.tryLock(0):
            return lock
    except OSError:
        pass
    if lock.error() == QLockFile.LockError.LockFailedError:
        raise StemwiseError("Stemwise is already open with this data. Use that window, or close it first.")
    raise StemwiseError(
        f"Stemwise cannot save anything in {folder}: the folder is read-only or the disk is full. "
        "Put that right, or set STEMWISE_HOME to another folder."
    )


def open_store(folder: Path) -> Store | None:
    """None if the data is damaged and the user chooses to leave it alone."""
    while True:
        try:
            store = Store.open(folder)
            try:
                store.check()
            finally:
                store.close()
            return store
        except DamagedData:
            if not _recover(data_file(folder)):
                return None


def _recover(path: Path) -> bool:
    question = (
        f"Your data file, {path}, is damaged. You can restore a backup or start afresh. "
        "Either way the damaged file is kept in the backups folder."
    )
    choice = messages.choose(None, question, _RESTORE, _AFRESH, cancel="Quit")
    if choice == _AFRESH:
        backups.set_aside(path)
    elif choice and (
        name := QFileDialog.getOpenFileName(None, "Restore", str(path.parent / "backups"), BACKUP_FILES)[0]
    ):
        try:
            backups.restore(Path(name), path)
        except StemwiseError as error:
            messages.box(None, str(error)).exec()
    return choice is not None
