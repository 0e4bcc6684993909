"""From an empty screen on the teacher's computer, to a learner's, and back."""

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLineEdit

from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.ui.context import Context
from stemwise.ui.dialogs.sending import export_progress
from stemwise.ui.learn.lesson_page import NewWordsPage
from stemwise.ui.learn.round_page import RoundPage
from stemwise.ui.window import MainWindow


def write_lesson(qtbot, user, teach):
    def start_empty(dialog):
        qtbot.keyClicks(dialog.title, "Many things")
        dialog.ok.click()

    def add_word(dialog):
        dialog.word.edit.setText("qanir")
        dialog.meaning.setText("sled")
        dialog.save()

    def correct(dialog):
        dialog.choices["replace"].click()
        dialog.word.edit.setText("tukait")
        dialog.ok.click()

    user.in_dialog = start_empty
    teach.lessons.new.click()
    editor = teach.editor
    qtbot.keyClicks(editor.words.picker.entry.edit, "house")
    qtbot.keyClick(editor.words.picker.entry.edit, Qt.Key.Key_Return)
    user.in_dialog = add_word
    editor.words.new_word.click()

    editor.tabs.go(editor.forms)
    grid = editor.forms.grid
    qtbot.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=grid.visualItemRect(grid.item(0, 1)).center())

    editor.tabs.go(page := editor.exercises)
    for kind in ("vocabulary", "choose-meaning", "assemble"):
        page.kinds[kind].click()
    user.wait()
    assert [row.answer for row in page.rows] == ["tukat", "qanit"]
    page.preview.setCurrentItem(page.preview.topLevelItem(0).child(0))
    user.in_dialog = correct
    page.correct.click()
    user.wait()
    assert [row.answer for row in page.rows] == ["tukait ✓ a teacher’s form", "qanit"]

    editor.tabs.go(editor.explanation)
    qtbot.keyClicks(editor.explanation.text, "Add t for many.")
    return editor


def take_lesson(qtbot, user, learn):
    """With one mistake: the r of qanir is kept. Returns the answers that were accepted."""
    learn.page.start.click()
    user.wait()
    if isinstance(learn.page, NewWordsPage):
        learn.page.start.click()
    accepted, slips = set(), ["qanirt"]
    while isinstance(page := learn.page, RoundPage):
        right = "tukait" if "house" in page.round.turn.exercise.prompt else "qanit"
        page.input.findChild(QLineEdit).setText(typed := slips.pop() if slips and right == "qanit" else right)
        page.proceed.click()
        assert page.round.turn.settled == (typed == right)
        if typed == right:
            accepted.add(typed)
            page.proceed.click()
    return accepted


def test_a_lesson_goes_to_a_learner_and_the_result_comes_back(qtbot, user, teach, tmp_path):
    editor = write_lesson(qtbot, user, teach)
    user.file = shared = tmp_path / "Many things.stemwise"
    editor.outputs.share()
    user.wait()
    assert teach.close_editor()

    store = Store.open(tmp_path / "second computer")
    progress.choose_profile(store, progress.add_profile(store, "Ciŋik"))
    window = MainWindow(Context(store, "toy"))
    qtbot.addWidget(window)
    window.show()
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(shared)])
    user.choice = "Start the lesson"
    left, plain = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, left, plain))
    user.wait()
    assert "1 lesson added; 1 word added to the dictionary; 1 correction" in user.asked[-1]
    learn = window.screens.learn
    assert (learn.page.lesson.title, learn.page.lesson.explanation) == ("Many things", "Add t for many.")
    assert take_lesson(qtbot, user, learn) == {"tukait", "qanit"}
    (tmp_path / "class").mkdir()
    user.file = tmp_path / "class" / "mine"
    user.in_dialog = lambda dialog: dialog.ok.click()
    export_progress(window.context, window)

    teach.open_file(tmp_path / "class")
    user.wait()
    view = teach.classroom
    assert [view.table.item(0, 0).text(), view.table.rowCount()] == ["Ciŋik", 1]
    view.view.setCurrentText("By lesson")
    assert [view.table.item(0, j).text() for j in range(3)] == ["Many things", "Ciŋik", "1"]
    view.view.setCurrentText("By rule")
    title = next(rule.title for rule in teach.context.language.grammar.rulebook.rules if rule.id == "drop")
    assert [view.table.item(0, j).text() for j in (0, 3)] == [title, "1"]
    user.file = tmp_path / "class.csv"
    view.export.click()
    assert title in user.file.read_text(encoding="utf-8-sig")
