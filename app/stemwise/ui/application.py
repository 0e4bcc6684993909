"""Start the window: find the data, deal with what is wrong with it, and run."""

import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NoReturn

from PySide6.QtCore import QSize
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.store import backups
from stemwise.store.connections import AlreadyOpen, claiming
from stemwise.store.database import Store
from stemwise.store.failures import DamagedData, UnusableData, explaining
from stemwise.store.location import data_file
from stemwise.ui import display, messages, theme
from stemwise.ui.arrivals import Arrivals, pass_on
from stemwise.ui.context import Context
from stemwise.ui.crashes import Reporter
from stemwise.ui.menus import apply_appearance, choose_backup
from stemwise.ui.window import MainWindow

_RESTORE, _AFRESH = "Restore a backup…", "Start afresh"
_TITLE_BAR = 40  # pixels


def run(give_up: Callable[[str], NoReturn], files: Sequence[Path] = ()) -> int:
    """`give_up` ends the process if there turns out to be no display."""
    application = display.start(give_up)
    application.setApplicationName("Stemwise")
    application.setWindowIcon(QIcon(str(paths.RESOURCES / "icon.svg")))
    folder, arrivals = paths.home(), Arrivals(application, files)
    sys.excepthook = reporter = Reporter(folder)
    try:
        theme.apply(application)
        with claiming(folder):
            if (window := open_window(folder)) is None:
                return 1
            arrivals.deliver_to(partial(_open_in, window), folder)
            status = application.exec()
            with suppress(StemwiseError):  # whatever is in the way has been reported, or will be at the next start
                backups.keep_daily(window.context.store.path)
            return status
    except Exception as error:  # no event loop is running, so the box must bring its own
        if files and isinstance(error, AlreadyOpen):
            pass_on(folder, files)
            return 0
        print("stemwise:", text := reporter.describe(error), file=sys.stderr, flush=True)
        messages.box(None, text, QMessageBox.Icon.Warning).exec()
        return 1


def _open_in(window: MainWindow, path: Path) -> None:
    window.raise_()
    window.activateWindow()
    window.open_file(path)


def open_window(folder: Path) -> MainWindow | None:
    """None if the data is damaged and the user chooses to leave it alone."""
    while True:
        try:
            return _show(Store.open(folder))
        except DamagedData:
            if not _recover(data_file(folder)):
                return None


def _show(store: Store) -> MainWindow:
    try:
        with explaining(store.path):
            store.check()
            apply_appearance(store)
            window = MainWindow(Context(store))
    except DamagedData:
        store.close()
        raise
    wanted, room = window.size().expandedTo(QSize(1280, 800)), QApplication.primaryScreen().availableSize()
    window.resize(wanted.boundedTo(room))
    # On a small screen the title bar would push the window's foot out of sight.
    window.showMaximized() if room.height() < wanted.height() + _TITLE_BAR else window.show()
    try:
        store.try_saving()
    except UnusableData as error:  # say so now, not after a lesson has been typed
        messages.warn(window, f"You can look words up and make a backup, but nothing new can be saved.\n\n{error}")
    return window


def _recover(path: Path) -> bool:
    question = (
        f"Your data file, {path}, is damaged. You can restore a backup or start afresh. "
        "Either way the damaged file is kept in the backups folder."
    )
    choice = messages.choose(None, question, _RESTORE, _AFRESH, cancel="Quit")
    try:
        if choice == _AFRESH:
            backups.set_aside(path)
        elif choice and (backup := choose_backup(None, path)):
            backups.restore(backup, path)
    except StemwiseError as error:
        messages.box(None, str(error), QMessageBox.Icon.Warning).exec()
    return choice is not None
