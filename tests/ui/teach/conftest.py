import pytest
from PySide6.QtWidgets import QDialog, QFileDialog

from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.shelf import Shelf
from stemwise.ui import messages, tasks
from stemwise.ui.places import ToTeach


class User:
    """Answers the modal dialogs, which would otherwise wait for ever."""

    def __init__(self, monkeypatch):
        self.in_dialog, self.file, self.choice, self.asked = None, "", None, []
        monkeypatch.setattr(QDialog, "exec", lambda dialog: self._run(dialog))
        monkeypatch.setattr(messages, "choose", self._choose)
        for name in ("getSaveFileName", "getOpenFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_: (str(self.file), ""))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(self.file))

    def wait(self):
        tasks.finish_all(cancel=False)

    def _run(self, dialog):
        dialog.show()
        self.in_dialog(dialog)
        dialog.hide()
        return dialog.result()

    def _choose(self, parent, text, *options, cancel=""):
        self.asked.append(text)
        return self.choice


@pytest.fixture
def user(monkeypatch):
    return User(monkeypatch)


@pytest.fixture
def teach(window, qtbot):
    window.go(ToTeach())
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return window.screens.teach


@pytest.fixture
def shelf(context):
    return Shelf(context.store, context.language)


@pytest.fixture
def editor(teach, shelf):
    teach.edit(shelf.save(Lesson("a", "toy", "A", practice=(Practice(("tukar", "min"), exercises=("type-form",)),))))
    return teach.editor
