import io
import json
import math
import os
import tempfile
from array import array
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from stemwise.cli.main import main
from stemwise.grammar import catalog
from stemwise.library.takes import Take
from stemwise.store.database import Store

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["STEMWISE_LANGUAGES"] = str(Path(__file__).parent / "languages")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    folder = tmp_path / "home"
    monkeypatch.setenv("STEMWISE_HOME", str(folder))
    return folder


@pytest.fixture
def store(home):
    opened = Store.open()
    yield opened
    opened.close()


@pytest.fixture
def toy():
    return catalog.load("toy")


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return [json.loads(line) for line in self.out.splitlines()]


@pytest.fixture
def cli(capsys, monkeypatch):
    """cli("analyze", "toy", "--json", stdin="tukaq") runs the command in this process."""

    def run(*arguments, stdin=""):
        monkeypatch.setattr("sys.stdin", io.StringIO(stdin))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture
def context(qapp, store):
    """On the toy language. Change it with context.set_language("esu")."""
    from stemwise.ui import tasks, theme
    from stemwise.ui.context import Context

    theme.apply(qapp)
    store.set_setting("welcomed", "yes")
    yield Context(store, "toy")
    tasks.finish_all()


@pytest.fixture
def window(qtbot, context):
    from stemwise.ui.window import MainWindow

    shown = MainWindow(context)
    qtbot.addWidget(shown)
    shown.resize(1280, 720)
    shown.show()
    return shown


@pytest.fixture(scope="session")
def tone():
    """tone(440) is a WAV of that pitch. Each pitch is another recording."""

    def make(pitch, seconds=0.05, rate=8000):
        samples = (int(12000 * math.sin(2 * math.pi * pitch * at / rate)) for at in range(int(rate * seconds)))
        return Take(array("h", samples).tobytes(), rate).wav()

    return make


@pytest.fixture
def folder_of(tmp_path, tone):
    """folder_of({"a.wav": 440, "b.txt": "text"}) makes a new folder. A number stands for a tone."""

    def make(files, name="clips"):
        folder = Path(tempfile.mkdtemp(dir=tmp_path)) / name
        for file, content in files.items():
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            data = tone(content) if isinstance(content, int) else content
            (folder / file).write_bytes(data.encode() if isinstance(data, str) else data)
        return folder

    return make
