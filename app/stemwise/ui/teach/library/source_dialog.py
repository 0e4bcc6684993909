"""One item of the library: its title, its speaker and what they allow, and its recordings one by one."""

from PySide6.QtWidgets import QWidget

from stemwise.library import catalogue
from stemwise.library.intake import common_voice
from stemwise.library.recordings import playable
from stemwise.library.sentences import tidy
from stemwise.store import library
from stemwise.store.library import Source
from stemwise.ui import messages
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, line
from stemwise.ui.teach.library.consent import Consent
from stemwise.ui.teach.library.rows import Rows
from stemwise.ui.widgets.basic import STRETCH, Item, button, clear, column, label, row
from stemwise.ui.widgets.listen import Listen


class SourceDialog(Dialog):
    def __init__(self, context: Context, source: Source, parent: QWidget) -> None:
        super().__init__(parent, source.title, "Save")
        self._context, self._source = context, source
        self._recordings = library.recordings_in(context.store, source.id)
        speakers = library.speakers_in(context.store, source.id)
        can_be_named = bool(self._recordings) and len(speakers) < 2 and common_voice.SPEAKER not in speakers
        self._speaker = "".join(speakers) if can_be_named else ""
        self.title = line("Title", longest=120)
        self.title.setText(source.title)
        self.consent = Consent(self._speaker, source.shareable, asks_name=can_be_named)
        self.table, self._player = Rows("Recordings", ("Says", "Speaker", "File")), column()
        self.remove = button("Remove this recording…", self._remove)
        self.table.moved.connect(self._offer_player)
        self.table.activated.connect(self._play)
        self._listen: Listen | None = None
        items: list[Item] = [row(label("Title", wrap=False), self.title), self.consent]
        if self._recordings:
            controls = row(self._player, STRETCH, self.remove)
            controls.setStretch(0, 4)
            self.lay_out(*items, self.table, controls)
            self.fit_to_parent(56)
            self._show()
        else:
            self.lay_out(*items)

    def accept(self) -> None:
        store, source = self._context.store, self._source
        with store.transaction():
            library.describe_source(store, source.id, tidy(self.title.text()) or source.title, self.consent.shareable)
            if (speaker := tidy(self.consent.speaker.text())) != self._speaker:
                library.name_speaker(store, source.id, speaker)
        self._context.library_changed.emit()
        super().accept()

    def _show(self) -> None:
        here, show = set(playable(self._context.store, self._recordings)), self._context.show
        self.table.show_rows(
            [
                (show(e.text) or "(the whole text)", e.speaker, e.file_name if e in here else "✗ not on this computer")
                for e in self._recordings
            ]
        )

    def _offer_player(self) -> None:
        clear(self._player)
        is_chosen = 0 <= self.table.at < len(self._recordings)
        self._listen = Listen(self._context, [self._recordings[self.table.at]], secret=True) if is_chosen else None
        self.remove.setEnabled(is_chosen)
        if self._listen:
            self._player.addWidget(self._listen)

    def _play(self) -> None:
        if self._listen:
            self._listen.play()

    def _remove(self) -> None:
        recording = self._recordings[self.table.at]
        if messages.choose(self, f"Remove the recording of “{recording.text or self._source.title}”?", "Remove"):
            catalogue.remove_recording(self._context.store, self._source, recording)
            self._recordings.remove(recording)
            self._show()
            self._context.library_changed.emit()
