import os
import subprocess
import sys
from pathlib import Path

import pytest

from stemwise.ui import display, libraries

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display and libraries")


@pytest.fixture(autouse=True)
def no_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)


def test_with_no_display_the_commands_are_named(cli, home):
    result = cli()
    assert result.status == 1 and "no display" in result.err and "analyze, generate" in result.err
    assert not home.exists()


def test_qt_does_not_get_to_abort():
    environment = os.environ | {"QT_QPA_PLATFORM": "no-such-platform"}
    done = subprocess.run([sys.executable, "-m", "stemwise"], env=environment, capture_output=True, text=True)
    assert done.returncode == 1 and len(done.stderr.splitlines()) == 1
    assert "no-such-platform" in done.stderr and "analyze, generate" in done.stderr


def test_a_library_that_qt_lacks_is_named(cli, monkeypatch):
    class Lacking:
        def find_spec(self, name, *_):
            if name == "stemwise.ui.application":
                raise ImportError("libEGL.so.1: cannot open shared object file")

    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.delitem(sys.modules, "stemwise.ui.application", raising=False)
    monkeypatch.setattr(sys, "meta_path", [Lacking(), *sys.meta_path])
    result = cli()
    assert result.status == 1 and "libEGL.so.1" in result.err and "apt install" in result.err


def test_a_library_that_x11_lacks_is_named(monkeypatch):
    def lacking(_):
        raise OSError("libxcb-icccm.so.4: cannot open shared object file")

    monkeypatch.setattr(display.ctypes, "CDLL", lacking)
    assert "libxcb-icccm.so.4" in display._cause(['Could not load the Qt platform plugin "xcb" in ""'])


def test_an_unrelated_warning_is_not_given_as_the_cause():
    warnings = ['Detected locale "C"', "could not connect to display :1", "no Qt platform plugin could be initialized"]
    assert display._cause(warnings).endswith("(could not connect to display :1).")


def test_the_manual_lists_the_same_libraries():
    manual = (Path(__file__).parents[2] / "docs" / "install.md").read_text(encoding="utf-8")
    assert " ".join(libraries.FOR_QT) in manual and " ".join(libraries.FOR_X11) in manual


def test_a_file_goes_to_the_window(cli, monkeypatch, tmp_path):
    given = []
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setattr("stemwise.ui.application.run", lambda _, files: given.extend(files) or 0)
    monkeypatch.setattr("signal.signal", lambda *_: None)
    (path := tmp_path / "fish camp.stemwise").touch()
    assert cli(path).status == 0 and given == [path]


def test_a_missing_file_is_not_taken_for_a_command(cli):
    assert "There is no file" in cli("gone.stemwise").err
    assert cli("analyse").status == 2
