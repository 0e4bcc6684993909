"""An error that nothing caught: tell the user, write it down, and carry on."""

import sqlite3
import sys
import traceback
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QMessageBox

from stemwise.errors import StemwiseError
from stemwise.store.failures import explained
from stemwise.store.location import data_file
from stemwise.ui import messages

LARGEST_LOG = 1_000_000  # bytes; past this the log starts again, and the last one is kept


class Reporter(QObject):
    """An instance is the `sys.excepthook`."""

    # The error may come on another thread or in the middle of painting, where no box can be made.
    _described = Signal(str)

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self.box: QMessageBox | None = None
        self._described.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        self._described.emit(self.describe(error))

    def describe(self, error: BaseException) -> str:
        """What to tell the user. An error that they cannot put right is also logged."""
        known = explained(error, data_file(self._folder)) if isinstance(error, sqlite3.Error) else error
        if isinstance(known, StemwiseError):
            return str(known)
        where = self._log("".join(traceback.format_exception(error)))
        return f"Something went wrong in Stemwise ({type(error).__name__}). What was saved before is safe. {where}"

    def _show(self, text: str) -> None:
        if self.box and self.box.isVisible():  # a fault that repeats must not bury the window in boxes
            return
        # It has no parent, or it would go with a dialog that the error is closing.
        self.box = messages.box(None, text, QMessageBox.Icon.Warning)
        self.box.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.box.show()

    def _log(self, details: str) -> str:
        path = self._folder / "stemwise.log"
        try:
            if path.exists() and path.stat().st_size > LARGEST_LOG:
                path.replace(path.with_suffix(".old.log"))
            with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
                log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S}  {_versions()}\n{details}\n")
        except OSError:
            print(details, file=sys.stderr)
            return "The details could not be written to a log."
        return f"The details are in {path}."


def _versions() -> str:
    import platform
    from importlib.metadata import version

    return f"Stemwise {version('stemwise')}, Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
