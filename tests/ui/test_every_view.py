"""Every screen, tab, dialog and kind of exercise, by keyboard, with the largest text on the smallest display."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QRadioButton,
    QScrollArea,
    QTabBar,
    QTextEdit,
    QToolButton,
    QWidget,
)

from stemwise.library.booth import Sitting
from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Options
from stemwise.library.intake.survey import survey
from stemwise.store import library
from stemwise.study.exercises import exercises_of
from stemwise.study.exercises.spoken import without_sound
from stemwise.study.rounds import Round
from stemwise.ui import tasks, theme
from stemwise.ui.dialogs.compare import CompareDialog
from stemwise.ui.dialogs.correction_dialog import CorrectionDialog, MeaningDialog
from stemwise.ui.dialogs.print_preview import PrintPreview
from stemwise.ui.dialogs.sending import NameDialog
from stemwise.ui.dialogs.word_dialog import WordDialog
from stemwise.ui.dictionary.import_dialog import ImportDialog
from stemwise.ui.places import SIDE_BAR, ToBuild, ToDictionary, ToLearn, ToRead, ToTeach
from stemwise.ui.read.practice_dialog import PracticeDialog
from stemwise.ui.teach.course_dialog import CourseDialog
from stemwise.ui.teach.editor.inserting import ExampleDialog, TableDialog
from stemwise.ui.teach.editor.words_page import PasteDialog
from stemwise.ui.teach.library.add_dialog import AddDialog
from stemwise.ui.teach.library.booth import Booth
from stemwise.ui.teach.library.booth_setup import BoothSetup
from stemwise.ui.teach.library.lesson_dialog import LessonDialog
from stemwise.ui.teach.library.pack_dialog import PackDialog
from stemwise.ui.teach.library.pairing_dialog import PairingDialog
from stemwise.ui.teach.library.source_dialog import SourceDialog
from stemwise.ui.teach.new_lesson import NewLessonDialog
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import Fold
from stemwise.ui.widgets.playback import Sound

FIELDS = QAbstractItemView | QAbstractSpinBox | QComboBox | QLineEdit | QPlainTextEdit | QTextEdit | QTabBar


def learning(window):
    learn, language = window.screens.learn, window.context.language
    window.go(ToLearn())
    lessons, kinds = learn.learner.shelf.bundled(), {}
    learn.open_lesson(lessons[4].id)
    yield "lesson"
    for lesson in lessons:
        if {kind for practice in lesson.practice for kind in practice.exercises} - kinds.keys():
            kinds |= {exercise.kind: exercise for exercise in exercises_of(language, lesson)}
    for kind, exercise in kinds.items():
        learn.play(practice := Round(window.context.store, learn.learner.profile, language, [exercise]))
        yield kind
        learn.page.reveal.click()
        yield f"{kind}, answered"
    learn.sum_up(practice)
    yield "summary"
    learn.open_progress()
    yield "progress"


def looking_up(window, reading, folder):
    context = window.context
    context.analyze(reading)
    for fold in window.screens.analyze.findChildren(Fold):
        fold.toggle.setChecked(True)
    yield "a word"
    context.analyze("x" * 60)
    yield "no word"
    window.go(ToBuild())
    window.screens.build.open(reading)
    window.screens.build.tabs.setCurrentIndex(1)
    yield "a word to build on"
    window.go(ToDictionary())
    window.screens.dictionary.search(context.word(reading))
    yield "an entry"
    window.go(ToRead())
    window.screens.read.set_text(context.word(reading))
    yield "a text"
    yield PracticeDialog(context, window.screens.read.text.words, window)
    yield WordDialog(context, window, reading.stem)
    yield CorrectionDialog(context, reading, window)
    (path := folder / "words.csv").write_text(f"word,meaning\n{reading.stem.name},thing\n", encoding="utf-8")
    (dialog := ImportDialog(context, window)).load(path)
    yield dialog


def teaching(window):
    teach, shelf = window.screens.teach, window.screens.learn.learner.shelf
    window.go(ToTeach())
    for page in teach.tabs.pages[1:]:
        teach.tabs.go(page)
        yield type(page).__name__
    teach.edit(shelf.copy(shelf.bundled()[5], "Mine"))
    for page in teach.editor.tabs.pages:
        teach.editor.tabs.go(page)
        yield type(page).__name__
    yield ExampleDialog(teach.editor.draft, window)
    yield TableDialog(teach.editor.draft, window)
    yield PasteDialog(window.context, window)
    yield NewLessonDialog(shelf, window)
    yield CourseDialog(shelf, None, window)
    yield PrintPreview(window.context, window, "A", shelf.bundled()[:1], "worksheet")
    yield NameDialog(window.context, window)


def with_a_library(window, folder):
    context, shelf = window.context, window.screens.learn.learner.shelf
    store, language = context.store, context.language
    plan = survey(language, [folder], None, lambda *_: None)
    yield AddDialog(context, plan, window)
    add(store, language, plan, Options(), lambda *_: None)
    context.library_changed.emit()
    window.go(ToTeach(library=True))
    yield "the library"
    [text] = [each for each in library.sources(store, language.code) if each.kind == library.TEXT]
    for dialog in (PairingDialog, LessonDialog, SourceDialog):
        yield dialog(context, text, window)
    yield PackDialog(context, window)
    yield BoothSetup(shelf, window)
    script = without_sound(shelf, shelf.bundled()[:1], False, lambda *_: None)
    yield Booth(context, Sitting(store, language, "Ada", True), script, window)
    window.go(ToRead(source=text.id))
    yield "a story"
    window.screens.read.library.show_list()
    yield "the stories"
    context.analyze("qayaqa")
    yield "a word with a recording"
    window.go(ToDictionary("I want to eat"))
    yield "a saying"
    yield CompareDialog(window, "qayaqa", "Ada", Sound(b""))
    yield MeaningDialog(context, language.lexicon.named("qayar")[0], "qayaq", window)
    window.go(ToLearn())
    learn = window.screens.learn
    practice = learn.learner.lesson_round(shelf.bundled()[0])
    practice.position = [turn.exercise.kind.startswith("listen") for turn in practice.turns].index(True)
    learn.play(practice)
    yield "listening"


def helping(window):
    window.menus.about_language()
    yield QApplication.activeModalWidget()


def views(window, folder):
    """Brings up each view in turn, and gives its name or its dialog."""
    for name, place in SIDE_BAR.items():
        window.go(place)
        yield name
    language = window.context.language
    yield from learning(window)
    yield from looking_up(window, language.analyze(max(language.manifest.examples, key=len), 1)[0], folder)
    yield from teaching(window)
    yield from helping(window)


def shown(top):
    return [widget for widget in top.findChildren(QWidget) if widget.isVisible() and widget.window() is top]


def is_control(widget):
    if isinstance(widget, QHeaderView | QToolButton) or isinstance(widget.parentWidget(), FIELDS):
        return False  # a part of another
    if isinstance(widget, QRadioButton):
        return widget.isChecked()  # the arrow keys reach the others
    if widget.property("role") == "key":
        return bool(widget.menu()) and widget.isEnabled()  # the menu and the shortcuts reach the others
    return isinstance(widget, QAbstractButton | FIELDS) and widget.isEnabled()


def what_does_not_fit(top):
    if top.width() > 1280 or top.height() > 720:
        yield f"it is {top.width()} by {top.height()}"
    for widget in shown(top):
        if isinstance(widget, QScrollArea) and widget.horizontalScrollBar().maximum():
            yield "a page scrolls sideways"
        one_line = isinstance(widget, QPushButton) or (isinstance(widget, QLabel) and not widget.wordWrap())
        if one_line and widget.width() < widget.sizeHint().width() - 2:
            yield f"{widget.text()} is cut off"
        if isinstance(widget, QLabel | QAbstractButton) and "`" in widget.text():
            yield f"{widget.text()} has a backtick"
        if isinstance(widget, QTabBar) and widget.width() < widget.sizeHint().width():
            yield "the names of the tabs are cut short"


def what_tab_misses(qtbot, top):
    reached, first = [], top.focusWidget()
    for _ in range(1000):
        qtbot.keyClick(before := top.focusWidget(), Qt.Key.Key_Tab)
        now = top.focusWidget()
        if now is not before and now in reached:
            break
        reached.append(now)
        if now.visibleRegion().isEmpty():
            yield f"the focus is out of sight at {now.mapTo(top, QPoint())}"
    first.setFocus()
    for control in filter(is_control, shown(top)):
        name = control.accessibleName() or (control.text() if isinstance(control, QAbstractButton) else "")
        if not name and not isinstance(control, QTabBar):
            yield f"a {type(control).__name__} has no name"
        if control not in reached:
            yield f"Tab misses {name}"


def settle(qtbot, window):
    tasks.finish_all(cancel=False)
    qtbot.waitUntil(lambda: not any(getattr(screen, "busy", False) for screen in window.screens.made))
    tasks.finish_all(cancel=False)
    qtbot.wait(5)


@pytest.fixture
def largest_text(qapp, context):
    theme.apply(qapp, "dark", 2)
    yield
    theme.apply(qapp)


@pytest.mark.parametrize(
    ("code", "orthography"), [("esu", ""), ("ess", "cyrillic"), ("ipk", ""), ("cay", "linguistic"), ("kwk", "napa")]
)
def test_it_fits_and_tab_reaches_every_control(qtbot, largest_text, window, context, tmp_path, code, orthography):
    context.set_language(code)
    context.set_orthography(orthography or context.orthography)
    check(qtbot, window, views(window, tmp_path))


def test_so_does_the_library(qtbot, largest_text, window, context, folder_of, monkeypatch):
    monkeypatch.setattr(playback, "why_silent", lambda: "")
    monkeypatch.setattr(playback, "play", lambda *_, **__: None)
    context.set_language("esu")
    story = {"tale.txt": "Qayaqa assirtuq. Kaigtua.", "tale.eng.txt": "My kayak is good. I am hungry."}
    check(
        qtbot,
        window,
        with_a_library(window, folder_of({"qayaqa.wav": 440, "Voice 3.wav": 550, "quyana.wav": 660, **story})),
    )


def check(qtbot, window, views):
    faults = []
    for view in views:
        top = view if isinstance(view, QDialog) else window
        top.show()
        top.activateWindow()
        settle(qtbot, window)
        assert QApplication.activeWindow() is top
        faults += [f"{view}: {fault}" for fault in (*what_does_not_fit(top), *what_tab_misses(qtbot, top))]
        if top is not window:
            top.close()
    assert not faults, "\n".join(faults)
