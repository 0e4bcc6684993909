import sqlite3
import sys
from contextlib import closing

import pytest
from PySide6.QtWidgets import QFileDialog, QMessageBox

from stemwise.store import backups, connections, progress
from stemwise.ui import application, display, messages, tasks


@pytest.fixture
def choices(monkeypatch):
    """What the user will click, in order."""
    waiting = []
    monkeypatch.setattr(messages, "choose", lambda *_, **__: waiting.pop(0))
    yield waiting
    assert not waiting


@pytest.fixture
def told(monkeypatch):
    """The boxes that would have waited for a click."""
    texts = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: texts.append(box.text()))
    return texts


@pytest.fixture
def open_window(qtbot, store):
    def opened():
        if window := application.open_window(store.folder):
            qtbot.addWidget(window)
        return window

    store.set_setting("language", "toy")
    yield opened
    tasks.finish_all()


@pytest.fixture
def run(qapp, monkeypatch):
    monkeypatch.setattr(display, "start", lambda _: qapp)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    return lambda: application.run(pytest.fail)


def spoil(store):
    store.close()
    store.path.write_bytes(damaged := store.path.read_bytes()[:-4096] + b"\xff" * 4096)
    return damaged


def test_quitting_leaves_damaged_data_alone(open_window, store, choices):
    damaged = spoil(store)
    choices.append(None)
    assert open_window() is None
    assert store.path.read_bytes() == damaged


def test_starting_afresh_keeps_the_damaged_file(open_window, store, choices):
    damaged = spoil(store)
    choices.append("Start afresh")
    assert open_window().isVisible()
    assert [path.read_bytes() for path in (store.folder / "backups").iterdir()] == [damaged]


def test_restoring_asks_again_until_a_backup_works(open_window, store, choices, told, tmp_path, monkeypatch):
    progress.add_profile(store, "Aana")
    backups.back_up(store.path, tmp_path / "good.db")
    (tmp_path / "bad.db").write_text("no backup" * 20)
    spoil(store)
    picked = iter(["", str(tmp_path / "bad.db"), str(tmp_path / "good.db")])
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (next(picked), ""))
    choices += ["Restore a backup…"] * 3
    assert open_window().screens.learn.learner.profile.name == "Aana"
    assert len(told) == 1 and "not a Stemwise backup" in told[0]


def test_damage_that_only_a_screen_finds_is_recovered_too(open_window, store, choices):
    progress.add_profile(store, "Spoilt name")
    store.close()
    store.path.write_bytes(store.path.read_bytes().replace(b"Spoilt", b"Sp\xffilt"))
    choices.append("Start afresh")
    assert open_window().isVisible()


def test_the_window_opens_and_warns_when_nothing_can_be_saved(open_window, store, monkeypatch):
    progress.current_profile(store)
    monkeypatch.setattr(connections, "WAIT_FOR_LOCK", 0.05)
    with closing(sqlite3.connect(store.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        window = open_window()
    assert "nothing new can be saved" in window.findChild(QMessageBox).text()


def test_a_second_window_is_refused(run, told, home):
    with connections.claiming(home):
        assert run() == 1
    assert "already open" in told[0] and not (home / "stemwise.db").exists()


def test_newer_data_is_refused(run, told, store):
    store.db.execute("PRAGMA user_version = 999")
    before = store.path.read_bytes()
    assert run() == 1
    assert "newer Stemwise" in told[0] and store.path.read_bytes() == before


def test_an_unexpected_error_at_the_start_is_shown_and_logged(run, told, home, monkeypatch):
    monkeypatch.setattr(application, "MainWindow", lambda _: 1 / 0)
    assert run() == 1
    assert "stemwise.log" in told[0] and "ZeroDivisionError" in (home / "stemwise.log").read_text(encoding="utf-8")
