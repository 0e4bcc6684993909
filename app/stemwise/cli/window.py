"""`stemwise` with no command."""

import ctypes
import os
import socket
import sys
from pathlib import Path

from stemwise.errors import StemwiseError

_WITHOUT = "These commands need no window: {}. See `stemwise --help`."
_LIBRARIES = "The manual's install page lists the system libraries that Qt needs."


def open_window(commands: list[str]) -> int:
    instead = _WITHOUT.format(", ".join(commands))
    if problem := _display_problem():
        raise StemwiseError(f"{problem} {instead}")
    try:
        from stemwise.ui.application import run
    except ImportError as error:
        raise StemwiseError(f"The window cannot start: {error}. {_LIBRARIES} {instead}") from error
    return run()


def _display_problem() -> str:
    """Qt aborts the whole process when it cannot reach a display, so look first."""
    chosen = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform in ("win32", "darwin") or chosen not in ("", "xcb") or os.environ.get("WAYLAND_DISPLAY"):
        return ""
    display = os.environ.get("DISPLAY", "")
    if not display or not _local_display_answers(display):
        return "There is no display to open the window on."
    try:
        ctypes.CDLL("libxcb-cursor.so.0")
    except OSError:
        return f"The window cannot start without libxcb-cursor0. {_LIBRARIES}"
    return ""


def _local_display_answers(display: str) -> bool:
    """A display on another machine is taken on trust."""
    if not display.startswith(":"):
        return True
    path = Path("/tmp/.X11-unix") / f"X{display[1:].partition('.')[0]}"
    for address in (str(path), f"\0{path}"):
        with socket.socket(socket.AF_UNIX) as connection:
            if connection.connect_ex(address) == 0:
                return True
    return False
