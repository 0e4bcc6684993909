from PySide6.QtCore import Qt

from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.widgets.basic import Page, button, column, row


def test_tab_follows_the_layout_whenever_a_control_was_made(qtbot, context):
    dialog, page = BaseDialog(), Page()
    qtbot.addWidget(dialog)
    first, last = button("first"), button("last")
    dialog.setLayout(column(row(first), page, last))
    page.fill(button("redrawn"))
    dialog.show()
    first.setFocus()
    visited = []
    for key in (Qt.Key.Key_Tab,) * 3 + (Qt.Key.Key_Backtab,) * 2:
        qtbot.keyClick(dialog.focusWidget(), key)
        visited.append(dialog.focusWidget().text())
    assert visited == ["redrawn", "last", "first", "last", "redrawn"]


def test_page_down_scrolls_a_derivation_from_the_word_entry(qtbot, window, context):
    context.set_language("esu")
    context.analyze("ciunillrullinilriaten")
    screen = window.screens.analyze
    bar = screen.page.verticalScrollBar()
    qtbot.waitUntil(lambda: bar.maximum() > 0)
    qtbot.keyClick(screen.entry.edit, Qt.Key.Key_PageDown)
    assert bar.value() > 0
    qtbot.keyClick(screen.entry.edit, Qt.Key.Key_PageUp)
    assert bar.value() == 0
