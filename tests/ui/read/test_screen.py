import pytest
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtWidgets import QLabel, QPushButton

from stemwise.store import progress
from stemwise.ui.read import ReadScreen, text_view
from stemwise.ui.read.practice_dialog import PracticeDialog
from stemwise.ui.read.word_panel import hover_text


@pytest.fixture
def screen(qtbot, context):
    made = ReadScreen(context)
    qtbot.addWidget(made)
    made.show()
    made.set_text("min 😀 tukakx 12 mit tukaka")
    qtbot.waitUntil(lambda: not made.busy)
    return made


def buttons(widget):
    return {button.text(): button for button in widget.findChildren(QPushButton)}


def test_only_unrecognised_words_are_underlined(screen):
    marks = screen.text.extraSelections()
    assert [mark.cursor.selectedText() for mark in marks if mark.format.underlineStyle().value] == ["tukakx"]
    assert screen.summary.text() == "5 words, 1 not recognised."


def test_the_keyboard_and_the_pointer_show_a_breakdown(qtbot, screen, context):
    qtbot.keyClick(screen.text, Qt.Key.Key_End)
    assert {"house", "big"} <= {label.text() for label in screen.panel.findChildren(QLabel)}
    assert "<b>tuka</b><br>house" in hover_text(context, screen.text.current)


def test_a_suggestion_replaces_its_word(qtbot, screen):
    screen.next.click()
    qtbot.waitUntil(lambda: "tukaka" in buttons(screen.panel))
    buttons(screen.panel)["tukaka"].click()
    qtbot.waitUntil(lambda: not screen.busy)
    assert screen.text.toPlainText() == "min 😀 tukaka 12 mit tukaka"
    assert screen.summary.text() == "5 words, none underlined."


def test_opening_a_file_can_be_undone(qtbot, screen, tmp_path):
    (path := tmp_path / "story.txt").write_text("nar", encoding="utf-16")
    screen.open_file(path)
    qtbot.waitUntil(lambda: screen.text.toPlainText() == "nar")
    screen.text.undo()
    assert screen.text.toPlainText().startswith("min 😀")


def test_each_language_keeps_its_text(screen, context):
    context.set_language("kwk")
    assert screen.text.toPlainText() == ""
    context.set_language("toy")
    assert screen.text.toPlainText().startswith("min 😀")


def test_too_long_a_paste_is_refused(qtbot, screen, monkeypatch):
    monkeypatch.setattr(text_view, "LONGEST_TEXT", 40)
    pasted = QMimeData()
    pasted.setText("min " * 10)
    with qtbot.waitSignal(screen.text.refused):
        screen.text.insertFromMimeData(pasted)
    assert screen.text.toPlainText().count("min ") == 1


def test_export_and_practice(qtbot, screen, context, tmp_path):
    screen.export_to(path := tmp_path / "story.html")
    qtbot.waitUntil(path.exists)
    assert "<td>house</td>" in path.read_text(encoding="utf-8")
    PracticeDialog(context, screen.text.words, screen).star()
    assert progress.starred_ids(context.store, context.language) == ["min/N", "tukar/N"]
