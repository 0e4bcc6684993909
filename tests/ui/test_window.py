import threading

from PySide6.QtWidgets import (
    QPushButton,
)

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
