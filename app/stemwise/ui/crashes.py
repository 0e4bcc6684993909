"""An error that nothing caught: tell the user, write it down, and carry on."""

import sqlite3
import sys
import traceback
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox

from stemwise.errors import StemwiseError
from stemwise.store.failures import explained
from stemwise.store.location import data_file
from stemwise.ui import messages

_LARGEST_LOG = 1_000_000  # bytes; past this the log starts again, and the last one is kept


class Reporter:
    """An instance is the `sys.excepthook`."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._box: QMessageBox | None = None

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            QApplication.quit()
            return
        known = explained(error, data_file(self._folder)) if isinstance(error, sqlite3.Error) else error
        if isinstance(known, StemwiseError):
            text = str(known)
        else:
            where = self._log("".join(traceback.format_exception(kind, error, trace)))
            text = f"Something went wrong in Stemwise ({kind.__name__}). What was saved before is safe. {where}"
        if self._box is None:  # a fault that repeats, as in painting, must not bury the window in boxes
            self._box = messages.warn(QApplication.activeWindow(), text)
            self._box.destroyed.connect(self._dismissed)

    def _dismissed(self) -> None:
        self._box = None

    def _log(self, details: str) -> str:
        path = self._folder / "stemwise.log"
        try:
            if path.exists() and path.stat().st_size > _LARGEST_LOG:
                path.replace(path.with_suffix(".old.log"))
            with path.open("a", encoding="utf-8", errors="replace") as log:
                log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S}\n{details}\n")
        except OSError:
            print(details, file=sys.stderr)
            return "The details could not be written to a log."
        return f"The details are in {path}."
