"""The menu bar, and what its commands do."""

import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Protocol, cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QFileDialog, QMainWindow, QMenu, QWidget

from stemwise.store import backups
from stemwise.store.database import Store
from stemwise.store.location import backups_folder
from stemwise.ui import messages, tasks, theme
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import ask_where_to_save
from stemwise.ui.places import SIDE_BAR

_SCALES = (80, 90, 100, 110, 125, 150, 175, 200)
_KEYS = """Ctrl+1 to Ctrl+6: go to a screen
Ctrl+L: choose the language
Tab and Shift+Tab: move between controls
Alt+1 to Alt+0: type a special letter, in the order of the buttons
Ctrl+plus, Ctrl+minus, Ctrl+0: text size

In a round: Enter checks or goes on, 1 to 9 choose, Ctrl+T gives a hint and Ctrl+Shift+T the answer"""


def apply_appearance(store: Store) -> None:
    application = cast(QApplication, QApplication.instance())
    theme.apply(application, store.setting("scheme", "system"), _scale(store) / 100)


def choose_backup(parent: QWidget | None, data: Path) -> Path | None:
    start = backups_folder(data) if backups_folder(data).is_dir() else Path.home()
    name = QFileDialog.getOpenFileName(parent, "Restore from a backup", str(start), "Stemwise backups (*.db)")[0]
    return Path(name) if name else None


class Commands(Protocol):
    """What the menus ask of the window."""

    def choose_language(self) -> None: ...
    def open_file(self, path: Path) -> None: ...
    def can_close(self) -> bool: ...
    def forget_screens(self) -> None: ...


class Menus(QObject):
    def __init__(self, window: QMainWindow, commands: Commands, context: Context) -> None:
        super().__init__(window)
        self._window, self._commands, self._context = window, commands, context
        bar = window.menuBar()
        file, view, help_menu = bar.addMenu("&File"), bar.addMenu("&View"), bar.addMenu("&Help")
        _add(file, "&Open…", self.open_file, "Ctrl+O")
        file.addSeparator()
        _add(file, "&Back up my data…", self.back_up)
        _add(file, "&Restore from a backup…", self.restore)
        file.addSeparator()
        _add(file, "&Quit", window.close, "Ctrl+Q")
        for number, (name, place) in enumerate(SIDE_BAR.items(), 1):
            _add(view, name, partial(context.go, place), f"Ctrl+{number}")
        _add(view, "Choose the &language", commands.choose_language, "Ctrl+L")
        view.addSeparator()
        _add(view, "Lar&ger text", partial(self.resize_text, 1), "Ctrl++", "Ctrl+=")
        _add(view, "S&maller text", partial(self.resize_text, -1), "Ctrl+-")
        _add(view, "&Normal text", partial(self._set, "text-size", "100"), "Ctrl+0")
        colours, self._schemes = view.addMenu("&Colours"), QActionGroup(self)
        for scheme, title in (("system", "Follow the &system"), ("light", "&Light"), ("dark", "&Dark")):
            self._schemes.addAction(_add(colours, title, partial(self._set, "scheme", scheme))).setData(scheme)
        self._symbols = _add(
            view, "Show tags and attachment &symbols", lambda: context.set_shows_symbols(self._symbols.isChecked())
        )
        for action in (*self._schemes.actions(), self._symbols):
            action.setCheckable(True)
        self._tick()
        view.aboutToShow.connect(self._tick)
        # macOS would take any title that starts with "About" for the application's own.
        _add(help_menu, "About this &language", self.about_language).setMenuRole(QAction.MenuRole.NoRole)
        keys = _KEYS.replace("Ctrl", "Command").replace("Alt", "Option") if sys.platform == "darwin" else _KEYS
        _add(help_menu, "&Keyboard", partial(messages.tell, window, keys), "F1")
        _add(help_menu, "&About Stemwise", self.about)
        QApplication.styleHints().colorSchemeChanged.connect(self._restyle)

    def open_file(self) -> None:
        if name := QFileDialog.getOpenFileName(self._window, "Open a lesson, a word list or a text")[0]:
            self._commands.open_file(Path(name))

    def back_up(self) -> None:
        context = self._context
        if path := ask_where_to_save(context, self._window, "Back up my data", f"stemwise-{date.today()}", ".db"):
            tasks.with_progress(
                self._window,
                "Backing up…",
                lambda task: backups.back_up(context.store.path, path, task.report),
                lambda _: context.say(f"Everything is backed up in {path}."),
            )

    def restore(self, backup: Path | None = None) -> None:
        store = self._context.store
        if not (backup := backup or choose_backup(self._window, store.path)):
            return
        question = (
            f"Replace every learner's progress, and all your words and lessons, with those in {backup.name}? "
            "A copy of what is here now is kept."
        )
        if messages.choose(self._window, question, "Restore") and self._commands.can_close():
            tasks.finish_all()
            store.close()  # a damaged file is moved aside, which Windows refuses while it is open
            kept = backups.restore(backup, store.path)
            apply_appearance(store)
            self._commands.forget_screens()
            self._context.set_shows_symbols(store.setting("symbols") == "yes")
            where = f" The data from before is in {kept}." if kept else ""
            messages.tell(self._window, f"The backup is restored.{where}")

    def resize_text(self, steps: int) -> None:
        index = _SCALES.index(_scale(self._context.store)) + steps
        self._set("text-size", str(_SCALES[max(0, min(index, len(_SCALES) - 1))]))

    def about_language(self) -> None:
        manifest = self._context.language.manifest
        gaps = f"Limits: {manifest.not_covered}" if manifest.not_covered else ""
        messages.tell(self._window, "\n\n".join(filter(None, (manifest.name, manifest.about, gaps))))

    def about(self) -> None:
        messages.tell(
            self._window,
            f"Stemwise {version('stemwise')} is free software under the GPL, version 3 or later. It never uses the "
            "network.\n\nIts grammars follow published descriptions, which the manual credits. Its glosses and lessons "
            "were written by a language model, and no speaker has reviewed them.\n\n"
            f"Your data: {self._context.store.path}",
        )

    def _tick(self) -> None:
        """From what is stored, which a restored backup or a failed save may have made differ from the last click."""
        for action in self._schemes.actions():
            action.setChecked(action.data() == self._context.store.setting("scheme", "system"))
        self._symbols.setChecked(self._context.shows_symbols)

    def _set(self, key: str, value: str) -> None:
        self._context.store.set_setting(key, value)
        self._restyle()

    def _restyle(self) -> None:
        apply_appearance(self._context.store)
        self._context.display_changed.emit()


def _scale(store: Store) -> int:
    return next((scale for scale in _SCALES if str(scale) == store.setting("text-size")), 100)


def _add(menu: QMenu, title: str, run: Callable[[], object], *keys: str) -> QAction:
    action = menu.addAction(title)
    action.setShortcuts([QKeySequence(each) for each in keys])
    action.triggered.connect(lambda: run())
    return action
