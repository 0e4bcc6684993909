"""Where the bundled data and the user's data are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel or a bundle carries the data inside the package; a checkout keeps it at the top.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

ANALYZERS = _DATA / "analyzers"
LESSONS = _DATA / "lessons"
RESOURCES = _DATA / "resources"
TRANSDUCERS = RESOURCES / "transducers"


def home() -> Path:
    """The user's data folder. It may not exist yet."""
    if override := os.environ.get("STEMWISE_HOME"):
        return Path(os.path.expanduser(override)).absolute()
    import platformdirs

    # Roaming, so that on a school's Windows network the data follows a learner from one computer to the next.
    return platformdirs.user_data_path("Stemwise", appauthor=False, roaming=True)


def local_home() -> Path:
    """As `home`, but never in a roaming profile, which Windows copies whole at every sign-in."""
    if os.environ.get("STEMWISE_HOME"):
        return home()
    import platformdirs

    return platformdirs.user_data_path("Stemwise", appauthor=False, roaming=False)
