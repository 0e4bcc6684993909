"""The menu bar, and what its commands do."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu

from stemwise.store import backups
from stemwise.store.database import Store
from stemwise.ui import messages, tasks, theme
from stemwise.ui.context import Context

if TYPE_CHECKING:
    from stemwise.ui.window import MainWindow

BACKUP_FILES = "Stemwise backups (*.db)"
_SCALES = (80, 90, 100, 110, 125, 150, 175, 200)
_KEYS = """Ctrl+1 to Ctrl+6: go to a screen
Ctrl+L: choose the language
Tab and Shift+Tab: move between controls
Alt+1 to Alt+0: type a special letter, in the order of the buttons
Ctrl+plus, Ctrl+minus, Ctrl+0: text size"""


def apply_appearance(store: Store) -> None:
    application = cast(QApplication, QApplication.instance())
    theme.apply(application, store.setting("scheme", "system"), _scale(store) / 100)


class Menus(QObject):
    def __init__(self, window: "MainWindow", context: Context, screens: Sequence[str]) -> None:
        super().__init__(window)
        self._window, self._context = window, context
        bar = window.menuBar()
        file, view, help_menu = bar.addMenu("&File"), bar.addMenu("&View"), bar.addMenu("&Help")
        _add(file, "&Open a lesson or course…", self.open_file, "Ctrl+O")
        file.addSeparator()
        _add(file, "&Back up my data…", self.back_up)
        _add(file, "&Restore from a backup…", self.restore)
        file.addSeparator()
        _add(file, "&Quit", window.close, "Ctrl+Q")
        for number, name in enumerate(screens, 1):
            _add(view, name.capitalize(), partial(context.go, name), f"Ctrl+{number}")
        _add(view, "Choose the &language", window.languages.showPopup, "Ctrl+L")
        view.addSeparator()
        _add(view, "Lar&ger text", partial(self.resize_text, 1), "Ctrl++", "Ctrl+=")
        _add(view, "S&maller text", partial(self.resize_text, -1), "Ctrl+-")
        _add(view, "&Normal text", partial(self._set, "text-size", "100"), "Ctrl+0")
        colours, group = view.addMenu("&Colours"), QActionGroup(self)
        for scheme, title in (("system", "Follow the &system"), ("light", "&Light"), ("dark", "&Dark")):
            action = group.addAction(_add(colours, title, partial(self._set, "scheme", scheme)))
            action.setCheckable(True)
            action.setChecked(scheme == context.store.setting("scheme", "system"))
        symbols = _add(
            view, "Show tags and attachment &symbols", lambda: context.set_shows_symbols(symbols.isChecked())
        )
        symbols.setCheckable(True)
        symbols.setChecked(context.shows_symbols)
        _add(help_menu, "About this &language", self.about_language)
        _add(help_menu, "&Keyboard", partial(messages.tell, window, _KEYS), "F1")
        _add(help_menu, "&About Stemwise", self.about)
        QApplication.styleHints().colorSchemeChanged.connect(self._restyle)

    def open_file(self) -> None:
        if name := QFileDialog.getOpenFileName(self._window, "Open a lesson or course")[0]:
            self._window.open_file(Path(name))

    def back_up(self) -> None:
        suggestion = str(Path.home() / f"stemwise-{date.today()}.db")
        if name := QFileDialog.getSaveFileName(self._window, "Back up my data", suggestion, BACKUP_FILES)[0]:
            tasks.with_progress(
                self._window,
                "Backing up…",
                lambda _: backups.back_up(self._context.store.path, Path(name)),
                lambda _: self._context.say(f"Everything is backed up in {name}."),
            )

    def restore(self) -> None:
        store = self._context.store
        name = QFileDialog.getOpenFileName(self._window, "Restore", str(store.folder / "backups"), BACKUP_FILES)[0]
        question = "Replace all progress, words and lessons with those in the backup? A copy of today's data is kept."
        if name and messages.choose(self._window, question, "Restore") and self._window.can_close():
            tasks.finish_all()
            kept = backups.restore(Path(name), store.path)
            store.close()
            store.bring_up_to_date()
            apply_appearance(store)
            self._window.forget_screens()
            messages.tell(self._window, f"The backup is restored. The data from before is in {kept}.")

    def resize_text(self, steps: int) -> None:
        index = _SCALES.index(_scale(self._context.store)) + steps
        self._set("text-size", str(_SCALES[max(0, min(index, len(_SCALES) - 1))]))

    def about_language(self) -> None:
        manifest = self._context.language.manifest
        gaps = f"What is not covered: {manifest.not_covered}" if manifest.not_covered else ""
        messages.tell(self._window, "\n\n".join(filter(None, (manifest.name, manifest.about, gaps))))

    def about(self) -> None:
        messages.tell(
            self._window,
            f"Stemwise {version('stemwise')} is free software under the GPL, version 3 or later. It never uses the "
            "network.\n\nIts grammars follow published descriptions, which the manual credits. Its glosses and lessons "
            f"were written by a language model, and no speaker has reviewed them.\n\nYour data: {self._context.store.path}",
        )

    def _set(self, key: str, value: str) -> None:
        self._context.store.set_setting(key, value)
        self._restyle()

    def _restyle(self) -> None:
        apply_appearance(self._context.store)
        self._context.changed.emit()


def _scale(store: Store) -> int:
    return next((scale for scale in _SCALES if str(scale) == store.setting("text-size")), 100)


def _add(menu: QMenu, title: str, run: Callable[[], object], *keys: str) -> QAction:
    action = menu.addAction(title)
    action.setShortcuts([QKeySequence(each) for each in keys])
    action.triggered.connect(lambda: run())
    return action
