"""The question of a listening exercise: it plays by itself, and is never a dead end."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.library.recordings import recordings_of
from stemwise.store.library import has_recordings
from stemwise.ui.context import Context
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import button, column, label
from stemwise.ui.widgets.listen import Listen
from stemwise.ui.widgets.media import Player


class Speakers:
    """A round is planned on another thread, where Qt cannot be asked about sound. So it is asked beforehand."""

    def __init__(self, context: Context) -> None:
        self._context, self._why_silent = context, ""

    def look(self) -> None:
        """Only if there is any sound, as it is slow."""
        shelf = Shelf(self._context.store, self._context.language)
        if has_recordings(shelf.store) or any(lesson.media for lesson in shelf.own()):
            self._why_silent = playback.why_silent()

    def can_hear(self) -> bool:
        if self._why_silent:
            self._context.say(f"Listening exercises are left out. {self._why_silent}")
        return not self._why_silent


class SoundPrompt(QWidget):
    def __init__(self, context: Context, lesson: Lesson | None, text: str) -> None:
        super().__init__()
        self.player = _player(context, lesson, text)
        self.written = label(context.show(text), "title")
        self.written.setVisible(self.player is None)
        if self.player is None:
            self.setLayout(column(label("Its recording has been removed, so here it is in writing."), self.written))
            return
        cannot = button("I can’t listen now: show it in writing", self.written.show, "link")
        self.setLayout(column(self.player, cannot, self.written, spacing=2))
        self.player.button.setToolTip("Ctrl+R, or Ctrl+Shift+R to hear it slowly")
        play = self.player.play
        QShortcut(QKeySequence("Ctrl+R"), self).activated.connect(lambda: play(False))
        QShortcut(QKeySequence("Ctrl+Shift+R"), self).activated.connect(lambda: play(True))
        QTimer.singleShot(200, self, lambda: play(False) if self.isVisible() else None)


def _player(context: Context, lesson: Lesson | None, text: str) -> Listen | Player | None:
    shelf = Shelf(context.store, context.language)
    for file in shelf.attached(lesson, text) if lesson else ():
        if lesson and media_kind(file) == "audio" and (data := shelf.media(lesson, file)):
            return Player(data, file=file)
    found = recordings_of(context.store, context.language, text)
    return Listen(context, found, secret=True) if found else None
