"""`stemwise` with no command, or with files to open."""

import os
import signal
import sys
from pathlib import Path
from typing import NoReturn

from stemwise.errors import StemwiseError
from stemwise.ui.libraries import libraries_advice

_WITHOUT = "These commands need no window: {}. See `stemwise --help`."


def open_window(commands: list[str], files: list[str]) -> int:
    paths = [Path(name).absolute() for name in files]
    for path in paths:
        if not path.exists():
            raise StemwiseError(f"There is no file {path}.")
    instead = _WITHOUT.format(", ".join(commands))

    def give_up(problem: str) -> NoReturn:
        """Qt aborts the process as soon as this returns, so no exception can carry the message out."""
        print(f"stemwise: {problem} {instead}", file=sys.stderr, flush=True)
        os._exit(1)

    if not _has_display():
        raise StemwiseError(f"There is no display to open the window on. {instead}")
    _restart_in_utf8()
    try:
        from stemwise.ui.application import run
    except ImportError as error:
        raise StemwiseError(f"The window cannot start: {error}. {libraries_advice()} {instead}") from error
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python would not notice Ctrl+C until the next click
    return run(give_up, paths)


def _has_display() -> bool:
    named = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    return named or sys.platform in ("win32", "darwin")


def _restart_in_utf8() -> None:
    """Qt takes file names as UTF-8 in every locale. Unless Python does too, the two mean different files."""
    if sys.getfilesystemencoding() != "utf-8":
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
