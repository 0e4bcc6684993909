import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QPushButton

from stemwise.ui.widgets.basic import column, holder
from stemwise.ui.widgets.word_entry import KeyBar, WordEntry


def test_a_long_alphabet_takes_two_lines_and_the_menu_has_all_of_it(qtbot, context):
    context.set_language("ess")
    context.set_orthography("cyrillic")
    qtbot.addWidget(entry := WordEntry(context, "Word"))
    entry.resize(300, 200)
    entry.show()
    qtbot.wait(1)
    assert len({key.y() for key in entry.keys.findChildren(QPushButton) if key.isVisible()}) == 2
    assert entry.keys.more.isVisible()
    for action in entry.keys.more.menu().actions():
        action.trigger()
    assert set(context.show("pagunghalighnaqaqa")) <= set(entry.edit.text())


def test_the_menu_types_into_the_line_that_was_in_use(qtbot, context):
    context.set_language("kwk")
    lines = QLineEdit(), QLineEdit()
    qtbot.addWidget(page := holder(column(*lines, keys := KeyBar(context, *lines))))
    page.show()
    page.activateWindow()
    qtbot.waitUntil(page.isActiveWindow)
    lines[1].setFocus()
    qtbot.keyClick(lines[1], Qt.Key.Key_Tab)
    assert keys.more.hasFocus()
    keys.more.menu().actions()[-1].trigger()
    assert [line.text() for line in lines] == ["", context.language.manifest.keys[-1]]


def test_a_spelling_with_no_special_letters_has_no_keys(qtbot, context):
    context.set_language("kwk")
    qtbot.addWidget(entry := WordEntry(context, "Word"))
    entry.show()
    context.set_orthography("grubb")
    qtbot.wait(1)
    assert not [key for key in entry.findChildren(QPushButton) if key.isVisible()]


@pytest.mark.parametrize("code", ["ess", "cay", "kwk"])
def test_the_keys_can_type_the_examples_in_every_spelling(qtbot, context, code):
    context.set_language(code)
    qtbot.addWidget(entry := WordEntry(context, "Word"))
    for orthography in context.language.orthographies:
        context.set_orthography(orthography)
        keys = "".join(action.text() for action in entry.keys.more.menu().actions())
        words = context.show(" ".join(context.language.manifest.examples))
        assert {letter for letter in words if not letter.isascii()} <= set(keys), orthography
