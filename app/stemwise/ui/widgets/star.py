"""The button that stars a word for practice."""

from PySide6.QtWidgets import QPushButton

from stemwise.dictionary.entries import Entry
from stemwise.store import progress
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button


def star_button(context: Context, stem: Entry, link: bool = False) -> QPushButton:
    made = button("", role="link" if link else "", hint="Starred words come up in practice, on the Learn screen")
    made.setCheckable(True)

    def follow() -> None:
        starred = progress.is_starred(context.store, context.language, stem)
        made.setChecked(starred)
        made.setText("★ Starred" if starred else "☆ Star for practice")
        made.setAccessibleName("Starred" if starred else "Star for practice")

    def toggle() -> None:
        try:
            progress.star(context.store, context.language, stem, made.isChecked())
        finally:
            follow()

    made.clicked.connect(toggle)
    follow()
    return made
