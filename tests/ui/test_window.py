import threading

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QProgressDialog, QPushButton

from stemwise.errors import StemwiseError
from stemwise.ui import tasks
from stemwise.ui.context import Context
from stemwise.ui.window import MainWindow


def test_each_caution_is_given_until_it_is_dismissed(window, context):
    dismiss = next(button for button in window.findChildren(QPushButton) if button.text() == "Got it")
    context.set_language("kwk")
    context.set_orthography("boas")
    assert "No speaker has reviewed" in window.notice.text()
    dismiss.click()
    assert "cannot be fully predicted" in window.notice.text()
    dismiss.click()
    assert not window.notice.isVisible()
    assert not MainWindow(Context(context.store)).notice.text()


def test_the_language_and_its_orthography_are_remembered(window, store):
    for box, data in ((window.languages, "kwk"), (window.orthographies, "napa")):
        box.setCurrentIndex(box.findData(data))
        box.activated.emit(box.currentIndex())
    again = Context(store)
    assert (again.language.code, again.orthography) == ("kwk", "napa")


def test_a_task_runs_off_the_ui_thread_and_reports_back_on_it(qtbot, window):
    seen = []
    tasks.Task(window, lambda _: threading.current_thread(), lambda it: seen.extend([it, threading.current_thread()]))
    qtbot.waitUntil(lambda: bool(seen))
    assert seen[0] is not seen[1] is threading.main_thread()


def test_a_cancelled_task_stops_and_a_failed_one_says_why(qtbot, window):
    outcomes = []

    def endless(task):
        while True:
            task.report(1, 2)

    def failing(_):
        raise StemwiseError("No room.")

    with qtbot.waitSignal((task := tasks.Task(window, endless, outcomes.append)).ended):
        task.cancel()
    tasks.Task(window, failing, outcomes.append, lambda error: outcomes.append(str(error)))
    qtbot.waitUntil(lambda: bool(outcomes))
    assert outcomes == ["No room."]


@pytest.mark.parametrize("key", [Qt.Key.Key_Down, Qt.Key.Key_Up, Qt.Key.Key_Home, Qt.Key.Key_PageUp, Qt.Key.Key_K])
def test_a_stray_key_on_the_language_box_changes_nothing(qtbot, window, context, key):
    context.set_language("ess")
    qtbot.keyClick(window.languages, key)
    assert context.language.code == window.languages.currentData() == "ess"
    assert window.languages.view().isVisible() == (key != Qt.Key.Key_PageUp)
    window.languages.hidePopup()


def test_nor_does_the_wheel(qapp, window, context):
    context.set_language("ess")
    keys = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    for box in (window.languages, window.orthographies):
        turn = QWheelEvent(QPointF(), QPointF(), QPoint(), QPoint(0, -120), *keys, Qt.ScrollPhase.NoScrollPhase, False)
        qapp.sendEvent(box, turn)
    assert (context.language.code, context.orthography) == ("ess", context.language.manifest.orthography)


def test_a_second_enter_does_not_cancel_slow_work_but_escape_does(qtbot, window):
    go_on = threading.Event()
    task = tasks.with_progress(window, "Working…", lambda _: go_on.wait(30))
    dialog = window.findChild(QProgressDialog)
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    qtbot.keyClick(dialog.findChild(QPushButton), Qt.Key.Key_Return)
    after_enter = task.cancelled
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    go_on.set()
    assert (after_enter, task.cancelled) == (False, True)
