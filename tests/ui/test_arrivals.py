from pathlib import Path

from PySide6.QtGui import QFileOpenEvent

from stemwise.store.connections import claiming
from stemwise.ui import application, display
from stemwise.ui.arrivals import Arrivals


def test_files_wait_for_the_window_and_come_in_order(qapp, qtbot, tmp_path):
    opened, arrivals = [], Arrivals(qapp, [Path("first.stemwise")])
    assert arrivals.eventFilter(qapp, QFileOpenEvent("/from/finder.stemwise"))
    arrivals.deliver_to(opened.append, tmp_path)
    qtbot.waitUntil(lambda: opened == [Path("first.stemwise"), Path("/from/finder.stemwise")])
    arrivals.deleteLater()


def test_a_second_start_passes_its_file_to_the_open_window(qapp, qtbot, home, monkeypatch):
    monkeypatch.setattr(display, "start", lambda _: qapp)
    monkeypatch.setattr("sys.excepthook", None)
    opened, arrivals = [], Arrivals(qapp, [])
    with claiming(home):
        arrivals.deliver_to(opened.append, home)
        assert application.run(None, [home / "läxa.stemwise"]) == 0
    qtbot.waitUntil(lambda: opened == [home / "läxa.stemwise"])
    arrivals.deleteLater()
