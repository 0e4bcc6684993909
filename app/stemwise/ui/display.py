"""Starting Qt, which aborts the whole process if it cannot reach a display."""

import ctypes
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from PySide6.QtCore import QLibraryInfo, QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from stemwise.ui.libraries import libraries_advice


def start(give_up: Callable[[str], NoReturn]) -> QApplication:
    """`give_up` is told the cause in place of the abort, and must end the process."""
    warnings: list[str] = []

    def listen(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        warnings.append(message)
        if kind == QtMsgType.QtFatalMsg:
            give_up(_cause(warnings))

    before = qInstallMessageHandler(listen)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(before)
    for message in warnings:
        print(message, file=sys.stderr)
    return application


def _cause(warnings: list[str]) -> str:
    """Qt blames libxcb-cursor for every failure on X11, so load its plugin to learn what is really missing."""
    if any('"xcb"' in message for message in warnings):
        try:
            ctypes.CDLL(str(Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforms", "libqxcb.so")))
        except OSError as error:
            return f"The window cannot start: {error}. {libraries_advice()}"
    why = next((message for message in warnings if "display" in message or "platform" in message), warnings[-1])
    return f"There is no display to open the window on ({' '.join(why.split()).rstrip('.')})."
