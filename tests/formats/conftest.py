import io
import zipfile
from pathlib import Path

import pytest


@pytest.fixture
def sample():
    return lambda name: (Path(__file__).parent / "samples" / name).read_bytes()


@pytest.fixture
def zipped():
    def make(members, method=zipfile.ZIP_DEFLATED):
        with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
            for name, data in members.items():
                archive.writestr(name, data)
        return buffer.getvalue()

    return make
