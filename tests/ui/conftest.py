import pytest
from PySide6.QtCore import QEvent


@pytest.fixture(autouse=True)
def _bury_closed_windows(qapp):
    """No event loop runs between tests. Windows left undeleted would each be restyled at every change of theme."""
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
