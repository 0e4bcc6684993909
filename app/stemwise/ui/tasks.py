"""Slow work off the UI thread, with progress and cancel."""

import threading
import time
from collections.abc import Callable
from typing import Any

import shiboken6
from PySide6.QtCore import QCoreApplication, QObject, Qt, Signal
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QPushButton, QWidget

from stemwise.errors import StemwiseError
from stemwise.ui.messages import warn
from stemwise.ui.widgets.basic import label


class Cancelled(Exception):
    """Raised inside the work by `Task.report`, so that an open transaction rolls back."""


class Task(QObject):
    """`work(task)` runs on its own thread and must not touch widgets. Everything else happens on the UI thread."""

    progressed = Signal(int, int)  # done, total
    produced = Signal(object)  # what the work passed to `send`
    ended = Signal()  # however it ended
    _posted = Signal(object)

    def __init__(
        self,
        owner: QWidget,
        work: "Callable[[Task], Any]",
        done: Callable[[Any], object] | None = None,
        failed: Callable[[StemwiseError], object] | None = None,
    ) -> None:
        super().__init__()
        self.cancelled = False
        self._owner, self._work, self._done, self._failed = owner, work, done, failed
        self._reported = 0.0
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        _running.add(self)
        self._thread.start()

    def cancel(self) -> None:
        """The work stops at its next report. If it has finished already, `done` is still called."""
        self.cancelled = True

    def report(self, done: int, total: int) -> None:
        if self.cancelled:
            raise Cancelled
        if (now := time.monotonic()) - self._reported > 0.05:
            self._reported = now
            self._posted.emit(lambda: self.progressed.emit(done, total))

    def send(self, value: object) -> None:
        """Hand over a partial result. It is dropped if the task is cancelled meanwhile."""
        self._posted.emit(lambda: None if self.cancelled else self.produced.emit(value))

    def _run(self) -> None:
        result = error = None
        try:
            result = self._work(self)
        except Exception as raised:
            error = raised
        self._posted.emit(lambda: self._finish(result, error))

    def _deliver(self, call: Callable[[], object]) -> None:
        if shiboken6.isValid(self._owner):
            call()
        elif not self._thread.is_alive():
            _running.discard(self)

    def _finish(self, result: object, error: Exception | None) -> None:
        _running.discard(self)
        self.ended.emit()
        if error is None and self._done:
            self._done(result)
        elif isinstance(error, StemwiseError):
            self._failed(error) if self._failed else warn(self._owner, str(error))
        elif error and not isinstance(error, Cancelled):
            raise error


_running: set[Task] = set()


def with_progress(
    owner: QWidget, title: str, work: Callable[[Task], Any], done: Callable[[Any], object] | None = None
) -> Task:
    """A task behind a progress dialog, which appears only if the work takes a while."""
    dialog = QProgressDialog("", "Cancel", 0, 0, owner)
    dialog.setLabel(label(title))
    for cancel in dialog.findChildren(QPushButton):
        cancel.setAutoDefault(False)  # or an impatient second Enter would undo the first
    dialog.setBar(QProgressBar(textVisible=False, maximum=0))
    dialog.setMinimumWidth(40 * dialog.fontMetrics().averageCharWidth())
    dialog.setWindowTitle("Stemwise")
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setMinimumDuration(400)
    dialog.setAutoReset(False)
    dialog.setValue(0)  # until it has a value, Qt waits its own four seconds
    task = Task(owner, work, done)

    def advance(finished: int, total: int) -> None:
        if not task.cancelled:  # a late report would bring the dialog back
            dialog.setMaximum(total)
            dialog.setValue(finished)

    task.progressed.connect(advance)
    task.ended.connect(dialog.reset)
    task.ended.connect(dialog.deleteLater)
    dialog.canceled.connect(task.cancel)
    return task


def read_with_progress(owner: QWidget, title: str, read: Callable[[], Any], done: Callable[[Any], object]) -> Task:
    """For work that changes nothing and cannot report. After Cancel, what it gives or raises is dropped."""

    def work(task: Task) -> object:
        try:
            return read()
        finally:
            task.report(1, 1)

    return with_progress(owner, title, work, done)


def finish_all(cancel: bool = True) -> None:
    """Wait for every task, and deliver what they posted."""
    while _running:
        task = _running.pop()
        if cancel:
            task.cancel()
        task._thread.join()
        QCoreApplication.sendPostedEvents(task)
