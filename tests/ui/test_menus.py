import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QMessageBox

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.store import backups, progress
from stemwise.ui import messages, tasks, theme
from stemwise.ui.places import ToTeach


def action(window, title):
    return next(each for each in window.findChildren(QAction) if each.text().replace("&", "").startswith(title))


def boxes(window):
    return [box.text() for box in window.findChildren(QMessageBox) if box.isVisible()]


@pytest.fixture
def pick(monkeypatch):
    """pick(path) is what the user does in the next file dialog, and `agree` at the question after it."""

    def answer(path, agree=True):
        for dialog in ("getSaveFileName", "getOpenFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))
        monkeypatch.setattr(messages, "choose", lambda parent, text, first, *_, **__: first if agree else None)

    return answer


def test_back_up_then_restore(window, store, tmp_path, pick):
    shelf = Shelf(store, window.context.language)
    shelf.put(Lesson("kept", "toy", "In the backup"))
    first = progress.current_profile(store)
    pick(tmp_path / "bäckup ƛ̓")
    action(window, "Back up").trigger()
    tasks.finish_all(cancel=False)
    assert "bäckup ƛ̓.db" in window.statusBar().currentMessage()

    progress.choose_profile(store, progress.add_profile(store, "Later"))
    action(window, "Dark").trigger()
    action(window, "Show tags").trigger()
    window.go(ToTeach())
    window.screens.teach.edit(shelf.get("kept"))
    window.screens.teach.editor.draft.change(title="Typed just now")
    pick(tmp_path / "bäckup ƛ̓.db")
    action(window, "Restore").trigger()
    QApplication.processEvents()
    assert [lesson.title for lesson in shelf.own()] == ["In the backup"]
    assert window.screens.learn.learner.profile == first and progress.profiles(store) == [first]
    for menu in window.findChildren(QMenu):
        menu.aboutToShow.emit()
    assert action(window, "Follow the system").isChecked() and not action(window, "Show tags").isChecked()

    (kept,) = (store.folder / "backups").iterdir()
    assert str(kept) in boxes(window)[0]
    pick(kept)
    action(window, "Restore").trigger()
    assert [lesson.title for lesson in shelf.own()] == ["Typed just now"]


def test_cancelling_a_restore_changes_nothing(window, store, tmp_path, pick):
    backups.back_up(store.path, tmp_path / "backup.db")
    store.set_setting("key", "value")
    for name, agree in (("", True), (tmp_path / "backup.db", False)):
        pick(name, agree)
        action(window, "Restore").trigger()
    assert store.setting("key") == "value" and not boxes(window)


def test_the_window_goes_on_after_a_bad_backup(window, store, tmp_path, pick, qtbot):
    (tmp_path / "notes.db").write_text("not a backup" * 20)
    pick(tmp_path / "notes.db")
    with qtbot.captureExceptions() as raised:
        QTimer.singleShot(0, action(window, "Restore").trigger)
        qtbot.waitUntil(lambda: bool(raised))
    assert raised[0][0] is StemwiseError and "not a Stemwise backup" in str(raised[0][1])
    action(window, "Larger text").trigger()
    assert store.setting("text-size") == "110"


def test_a_backup_that_cannot_be_written_is_reported(window, tmp_path, pick):
    pick(tmp_path / "unplugged" / "backup.db")
    action(window, "Back up").trigger()
    tasks.finish_all(cancel=False)
    assert "Cannot write" in boxes(window)[0] and "unplugged" in boxes(window)[0]


def test_appearance_is_applied_and_kept(window, store):
    normal = QApplication.font().pointSizeF()
    store.set_setting("text-size", "175")
    for title in ("Dark", "Larger text", "Larger text"):
        action(window, title).trigger()
    assert (store.setting("scheme"), store.setting("text-size")) == ("dark", "200")
    assert QApplication.font().pointSizeF() == 2 * normal and theme.colour("text") == theme.colour("text", dark=True)
    action(window, "Normal text").trigger()
    assert QApplication.font().pointSizeF() == normal


def test_about_says_where_the_data_is(window, store):
    action(window, "About Stemwise").trigger()
    assert str(store.path) in boxes(window)[0]
