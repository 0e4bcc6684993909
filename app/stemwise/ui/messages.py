"""Message boxes, in which text is only ever text."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QMessageBox, QSizePolicy, QSpacerItem, QWidget

_LINE, _WIDEST = 70, 760  # letters, pixels


def box(parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.NoIcon) -> QMessageBox:
    made = QMessageBox(icon, "Stemwise", "", parent=parent)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    # Qt keeps a box narrow whatever the text size, and with large text it would be taller than the display.
    if isinstance(grid := made.layout(), QGridLayout):
        width = min(min(len(text), _LINE) * made.fontMetrics().averageCharWidth(), _WIDEST)
        grid.addItem(QSpacerItem(width, 0, QSizePolicy.Policy.Minimum), grid.rowCount(), 0, 1, grid.columnCount())
    return made


def tell(parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Information) -> QMessageBox:
    """Returns at once; the box stays until it is dismissed."""
    made = box(parent, text, icon)
    made.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    made.open()
    return made


def warn(parent: QWidget | None, text: str) -> QMessageBox:
    return tell(parent, text, QMessageBox.Icon.Warning)


def choose(parent: QWidget | None, text: str, *options: str, cancel: str = "Cancel") -> str | None:
    """The option that was clicked, or None."""
    made = box(parent, text, QMessageBox.Icon.Question)
    buttons = [made.addButton(option, QMessageBox.ButtonRole.AcceptRole) for option in options]
    made.setEscapeButton(made.addButton(cancel, QMessageBox.ButtonRole.RejectRole))
    made.exec()
    return next((o for o, button in zip(options, buttons, strict=True) if button is made.clickedButton()), None)
