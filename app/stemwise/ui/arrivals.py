"""Files that the system asks Stemwise to open: named at the start, sent by macOS, or passed on by a second start."""

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QEvent, QFileSystemWatcher, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from stemwise.formats.files import write_atomically

_INBOX = "to-open"  # in the data folder. A folder, not a socket: the app never listens on anything.
_BUSY_WAIT = 300  # milliseconds


def pass_on(folder: Path, files: Sequence[Path]) -> None:
    """To the window that already has this data folder."""
    (folder / _INBOX).mkdir(exist_ok=True)
    write_atomically(folder / _INBOX / "request.json", json.dumps([str(file) for file in files]).encode())


class Arrivals(QObject):
    """Keeps files until there is a window with no dialog open, then hands them over one by one."""

    def __init__(self, application: QApplication, files: Sequence[Path]) -> None:
        super().__init__(application)
        self._waiting = list(files)
        self._open: Callable[[Path], None] | None = None
        # Only macOS sends the event, and a filter in Python would slow every other one.
        if application.platformName() == "cocoa":
            application.installEventFilter(self)

    def deliver_to(self, open_file: Callable[[Path], None], folder: Path) -> None:
        self._open, self._request = open_file, folder / _INBOX / "request.json"
        with suppress(OSError):  # a folder that cannot be written has been reported already
            self._request.parent.mkdir(exist_ok=True)
            self._request.unlink(missing_ok=True)
            QFileSystemWatcher([str(self._request.parent)], self).directoryChanged.connect(self._take_request)
        QTimer.singleShot(0, self, self._deliver)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QFileOpenEvent) and event.file()):
            return False
        self._waiting.append(Path(event.file()))
        QTimer.singleShot(0, self, self._deliver)
        return True

    def _take_request(self) -> None:
        with suppress(OSError, ValueError, TypeError):  # taking it changes the folder again
            names = json.loads(self._request.read_bytes())
            self._request.unlink()
            self._waiting += map(Path, names)
        self._deliver()

    def _deliver(self) -> None:
        if not (self._open and self._waiting):
            return
        QTimer.singleShot(_BUSY_WAIT, self, self._deliver)
        if QApplication.activeModalWidget() is None:
            self._open(self._waiting.pop(0))
