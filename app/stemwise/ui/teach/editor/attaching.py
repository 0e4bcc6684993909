"""Getting a picture or a recording into a lesson. Each function gives its name there, or None if cancelled."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QImageWriter
from PySide6.QtWidgets import QFileDialog, QWidget

from stemwise.lessons.media import PICTURES, RECORDINGS, ending_of, read_media
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.recorder import RecordDialog
from stemwise.ui.widgets.media import decode_picture

_LARGEST_PICTURE = QSize(1280, 1280)


def attach_picture(draft: Draft, parent: QWidget) -> str | None:
    return _attach_file(draft, parent, "Pictures", PICTURES)


def attach_recording(draft: Draft, parent: QWidget) -> str | None:
    return _attach_file(draft, parent, "Recordings", RECORDINGS)


def record(draft: Draft, parent: QWidget, prompt: str = "") -> str | None:
    dialog = RecordDialog(parent, prompt)
    return draft.shelf.attach(draft.lesson, dialog.recording, "the recording") if dialog.ask() else None


def _attach_file(draft: Draft, parent: QWidget, kind: str, endings: tuple[str, ...]) -> str | None:
    patterns = " ".join(f"*{ending}" for ending in endings)
    if not (name := QFileDialog.getOpenFileName(parent, "Choose a file", "", f"{kind} ({patterns})")[0]):
        return None
    data = read_media(path := Path(name))
    return draft.shelf.attach(
        draft.lesson, _shrunk(data) if ending_of(data, path.name) in PICTURES else data, path.name
    )


def _shrunk(data: bytes) -> bytes:
    """Small enough to share. Saving it afresh also drops the place and time that a phone writes into a photo."""
    picture, buffer = decode_picture(data, _LARGEST_PICTURE), QBuffer()
    writer = QImageWriter(buffer, b"png" if data.startswith(b"\x89PNG") else b"jpeg")
    if not data.startswith(b"\x89PNG"):
        writer.setQuality(88)
    writer.write(picture)
    return bytes(buffer.data().data())
