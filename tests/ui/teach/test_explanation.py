import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QTextCursor

from stemwise import paths
from stemwise.lessons.explanation import Text, split_explanation
from stemwise.lessons.markup import to_html
from stemwise.lessons.reader import read_lesson


@pytest.fixture
def text(editor):
    editor.tabs.go(editor.explanation)
    return editor.explanation.text


def as_shown(markdown):
    blocks = split_explanation(markdown)
    html = " ".join(to_html(b.markdown, "«{}»".format) if isinstance(b, Text) else str(b) for b in blocks)
    return " ".join(html.split())


def test_formatting_and_live_blocks(qtbot, user, editor, text):
    text.toggle_heading()
    qtbot.keyClicks(text, "Many")
    qtbot.keyClick(text, Qt.Key.Key_Return)
    qtbot.keyClicks(text, "Add ")
    text.toggle_bold()
    qtbot.keyClicks(text, "-t ")
    text.toggle_bold()
    qtbot.keyClicks(text, "as in ")

    def choose(style):
        def answer(dialog):
            dialog.search.edit.setText("tukat")
            dialog.style_chooser.setCurrentIndex(dialog.style_chooser.findData(style))
            dialog.accept()

        return answer

    user.in_dialog = choose("")
    editor.explanation.example.click()
    qtbot.keyClicks(text, ".")
    user.in_dialog = choose("steps")
    editor.explanation.example.click()
    user.in_dialog = lambda dialog: dialog.accept()
    editor.explanation.table.click()
    text.toggle_list()
    qtbot.keyClicks(text, "one")
    assert editor.draft.lesson.explanation.split("\n\n") == [
        "## Many",
        "Add **-t** as in {{tukar+Pl}}.",
        "@steps tukar+Pl",
        "@table tukar | noun",
        "- one",
    ]


def test_a_live_word_that_is_changed_becomes_the_teachers_text(text):
    text.set_markdown("{{tukar+Pl}}")
    text.moveCursor(QTextCursor.MoveOperation.End)
    text.textCursor().deletePreviousChar()
    assert text.markdown() == "tuka"


def test_live_blocks_survive_cut_and_paste(text):
    text.set_markdown(markdown := "See {{tukar+Pl}}.\n\n@word min+Pl")
    text.selectAll()
    copied = text.createMimeDataFromSelection()
    text.clear()
    text.insertFromMimeData(copied)
    assert text.markdown() == markdown


def test_text_from_word_keeps_its_emphasis_and_nothing_else(text):
    pasted = QMimeData()
    pasted.setHtml('<p style="color:red">It’s <b>“bold”</b>&nbsp;<a href="file:a">here</a><img src="a.png"></p>')
    text.insertFromMimeData(pasted)
    assert text.markdown() == "It’s **“bold”** here"
    assert "a.png" not in text.toHtml()


def test_editing_a_bundled_explanation_changes_nothing_else(text):
    for path in sorted(paths.LESSONS.glob("*/*.txt")):
        prose = "\n".join("" if line.startswith("@") else line for line in read_lesson(path).explanation.split("\n"))
        text.set_markdown(prose)
        assert as_shown(text.markdown()) == as_shown(prose), path.name


@given(st.lists(st.sampled_from([*"a1.*_-#@=|\\`&;<>{}+) ", "{{", "}}", "amp;", "word ", "== "]), max_size=8))
def test_whatever_is_typed_stays_text(text, pieces):
    typed = " ".join("".join(pieces).split())
    text.clear()
    text.setPlainText(typed)
    text.set_markdown(text.markdown())
    assert text.toPlainText() == typed
