import sqlite3
import sys
import threading

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QPushButton

from stemwise.errors import StemwiseError
from stemwise.ui import crashes

pytestmark = pytest.mark.qt_no_exception_capture


@pytest.fixture
def reporter(qapp, home, monkeypatch):
    home.mkdir()
    monkeypatch.setattr(sys, "excepthook", made := crashes.Reporter(home))
    yield made
    if made.box:
        made.box.close()


def fail_in_a_slot(error):
    def fail():
        raise error

    button = QPushButton()
    button.clicked.connect(fail)
    QTimer.singleShot(0, button, button.click)  # from the event loop, as a real click comes
    for _ in ("click", "box"):
        QApplication.processEvents()


def test_an_unexpected_error_is_shown_and_logged(reporter, home):
    fail_in_a_slot(KeyError("ƛ̓ \udcff"))
    assert reporter.box.isVisible() and str(home / "stemwise.log") in reporter.box.text()
    log = (home / "stemwise.log").read_text(encoding="utf-8")
    assert "KeyError: 'ƛ̓" in log and "in fail" in log and "Stemwise 0." in log


def test_an_error_with_a_known_cause_is_shown_as_it_is(reporter, home):
    fail_in_a_slot(StemwiseError("<b>Type a name.</b>"))
    assert reporter.box.text() == "<b>Type a name.</b>" and reporter.box.textFormat() == Qt.TextFormat.PlainText
    assert not (home / "stemwise.log").exists()


def test_a_failed_read_of_the_data_is_explained(reporter):
    error = sqlite3.DatabaseError("database disk image is malformed")
    error.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
    fail_in_a_slot(error)
    assert "stemwise.db is damaged" in reporter.box.text()


def test_one_box_at_a_time_but_every_error_in_the_log(reporter, home):
    fail_in_a_slot(KeyError())
    fail_in_a_slot(ValueError())
    assert "KeyError" in reporter.box.text()
    reporter.box.close()
    fail_in_a_slot(TypeError())
    assert reporter.box.isVisible() and "TypeError" in reporter.box.text()
    assert (home / "stemwise.log").read_text(encoding="utf-8").count("Traceback") == 3


def test_an_error_on_another_thread_is_shown_by_the_main_one(reporter):
    thread = threading.Thread(target=reporter, args=(KeyError, KeyError(), None))
    thread.start()
    thread.join()
    assert reporter.box is None
    QApplication.processEvents()
    assert reporter.box.isVisible()


def test_the_log_does_not_grow_for_ever(reporter, home):
    (home / "stemwise.log").write_text("x" * (crashes.LARGEST_LOG + 1))
    fail_in_a_slot(KeyError())
    assert (home / "stemwise.log").stat().st_size < 10_000 < (home / "stemwise.old.log").stat().st_size


def test_with_no_log_the_details_go_to_the_console(reporter, home, capsys):
    (home / "stemwise.log").mkdir()
    fail_in_a_slot(KeyError("lost?"))
    assert "could not be written" in reporter.box.text() and "lost?" in capsys.readouterr().err
