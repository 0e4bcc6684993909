"""Start the window as `stemwise` does, and use every screen. Run by tour.py with the Python under test.

python screens.py FOLDER LANG ...
"""

import sys
import time
import traceback
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox, QTabWidget

from stemwise.cli.main import main
from stemwise.store import progress
from stemwise.study.checking import right_answer
from stemwise.ui import application, tasks
from stemwise.ui.places import SIDE_BAR


def settle(screen=None):
    deadline = time.monotonic() + 120
    while True:
        tasks.finish_all(cancel=False)
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as the event loop would between clicks
        boxes = [box for box in QApplication.topLevelWidgets() if isinstance(box, QMessageBox) and box.isVisible()]
        assert not boxes, boxes[0].text()
        if not getattr(screen, "busy", False):
            return
        assert time.monotonic() < deadline, f"{type(screen).__name__} is still busy"
        time.sleep(0.01)


def each_tab(widget):
    for tabs in filter(QTabWidget.isVisible, widget.findChildren(QTabWidget)):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            settle()


def learn(screen, word, folder):
    learner, context = screen.learner, screen.context
    lesson = next(each for each in learner.shelf.lessons() if each.practice)
    screen.open_lesson(lesson.id)
    settle()
    practice = learner.lesson_round(lesson)
    while not practice.finished:
        screen.play(practice)
        settle()
        for question in range(practice.turn.exercise.questions):
            assert practice.answer(right_answer(context.language, practice.turn.exercise, question), question).correct
        practice.advance()
    screen.sum_up(practice)
    settle()
    screen.open_progress()
    assert progress.answers(context.store, learner.profile, context.language.code)


def analyze(screen, word, folder):
    screen.open(word)
    assert screen.reading.status == "known"


def build(screen, word, folder):
    each_tab(screen)
    assert screen.reading


def dictionary(screen, word, folder):
    screen.search(word)
    settle(screen)
    assert screen.match


def read(screen, word, folder):
    (text := folder / "tëxt ŋ.txt").write_text(f"{word} elephant zzqqx", encoding="utf-8")
    screen.open_file(text)
    settle(screen)
    screen.export_to(page := folder / "pagë ŋ.html")
    settle(screen)
    assert "elephant" in page.read_text(encoding="utf-8")


def teach(screen, word, folder):
    each_tab(screen)
    shelf = screen.window().screens.learn.learner.shelf
    screen.edit(shelf.copy(next(each for each in shelf.bundled() if each.practice), "Iñupiaq ƛ̓"))
    each_tab(screen.editor)
    screen.editor.draft.change(title="Changed ƛ̓")
    assert screen.close_editor()
    assert "Changed ƛ̓" in [lesson.title for lesson in shelf.own()]


def walk(window, folder, codes):
    try:
        assert not QApplication.windowIcon().pixmap(32).isNull(), "the icon does not load"
        for code in codes:
            window.context.set_language(code)
            for title, place in SIDE_BAR.items():
                name = title.lower()
                window.context.go(place)
                screen = window.screens.showing(place)
                settle(screen)
                globals()[name](screen, window.context.language.manifest.examples[0], folder)
                settle(screen)
                assert any(label.isVisible() and label.text() for label in screen.findChildren(QLabel)), name
                assert window.grab().save(str(folder / f"{code}-{name}.png"))
        assert window.close()
        QApplication.exit(0)
    except Exception:
        traceback.print_exc()
        tasks.finish_all()
        QApplication.exit(1)


def open_and_walk(home, open_window=application.open_window):
    window = open_window(home)
    QTimer.singleShot(0, lambda: walk(window, Path(sys.argv[1]), sys.argv[2:]))
    return window


if __name__ == "__main__":
    application.open_window = open_and_walk
    sys.exit(main([]))
