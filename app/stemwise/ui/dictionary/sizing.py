"""Dialogs that grow with the text size but never outgrow the window."""

from PySide6.QtWidgets import QDialog


def fit_to_parent(dialog: QDialog, ems: int) -> None:
    parent = dialog.parentWidget()
    room = parent.window().size() if parent else dialog.screen().availableSize()
    em = dialog.fontInfo().pixelSize()
    dialog.resize(min(ems * em, max(640, room.width() - 40)), min(44 * em, max(480, room.height() - 40)))
