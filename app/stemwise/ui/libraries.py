"""The system libraries that Qt needs on Linux. This module loads even where Qt does not."""

import sys

# As Debian and Ubuntu name them. docs/install.md gives the same lists.
FOR_QT = ("libdbus-1-3", "libegl1", "libfontconfig1", "libgl1", "libglib2.0-0", "libxkbcommon0")
FOR_X11 = ("libxcb-cursor0", "libxcb-icccm4", "libxcb-keysyms1", "libxcb-shape0", "libxkbcommon-x11-0")


def libraries_advice() -> str:
    if sys.platform != "linux":
        return "Install Stemwise again."
    return f"On Debian or Ubuntu, run `sudo apt install {' '.join(FOR_QT + FOR_X11)}`."
