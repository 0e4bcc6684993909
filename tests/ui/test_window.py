import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QComboBox, QLineEdit, QPlainTextEdit, QWidget

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.ui import tasks
from stemwise.ui.context import Context
from stemwise.ui.window import SCREENS


@pytest.mark.parametrize("code", catalog.codes())
def test_every_screen_fits_a_small_display_and_names_its_controls(qtbot, window, context, code):
    context.set_language(code)
    for name in SCREENS:
        window.go(name)
        qtbot.wait(1)
        assert context.screen(name).isVisible()
        assert window.size().toTuple() == (1280, 720), name
        for widget in window.findChildren(QWidget):
            if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
                if isinstance(widget, QAbstractButton):
                    assert widget.text() or widget.accessibleName(), (name, widget)
                elif isinstance(widget, QAbstractItemView | QComboBox | QLineEdit | QPlainTextEdit):
                    assert widget.accessibleName(), (name, widget)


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
