import pytest

from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Options
from stemwise.library.intake.survey import survey
from stemwise.library.recordings import recordings_of


@pytest.fixture
def bring(store, toy):
    """bring(path, speaker="Ada") adds it to the toy language's library, and gives the report."""

    def run(*paths, translation=None, language=toy, progress=lambda *_: None, **options):
        return add(store, language, survey(language, paths, translation), Options(**options), progress)

    return run


@pytest.fixture
def heard(store, toy):
    return lambda text: recordings_of(store, toy, text)
