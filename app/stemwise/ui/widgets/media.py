"""A lesson's pictures and recordings on screen. They are decoded from memory, never from a path."""

from functools import partial

from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QGuiApplication, QHideEvent, QImage, QImageReader, QPixmap
from PySide6.QtWidgets import QWidget

from stemwise.errors import StemwiseError
from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.ui.context import Context
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.basic import STRETCH, button, column, holder, label, row
from stemwise.ui.widgets.flow import flow

MOST_PIXELS = 60_000_000  # more than a phone's camera takes


def decode_picture(data: bytes, largest: QSize) -> QImage:
    """Upright, and shrunk to fit if it is larger."""
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer, b"png" if data.startswith(b"\x89PNG") else b"jpeg")
    reader.setAutoDetectImageFormat(False)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.width() * size.height() > MOST_PIXELS:
        raise StemwiseError(f"A picture may have at most {MOST_PIXELS // 10**6} million pixels.")
    if (image := reader.read()).isNull():
        raise StemwiseError("The picture is damaged.")
    if image.width() <= largest.width() and image.height() <= largest.height():
        return image
    return image.scaled(largest, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)


def sharp_picture(data: bytes, largest: QSize) -> QPixmap:
    """As large on any screen, but with as many pixels as the finest screen can show."""
    ratio = max((screen.devicePixelRatio() for screen in QGuiApplication.screens()), default=1.0)
    picture = QPixmap.fromImage(decode_picture(data, largest * ratio))
    picture.setDevicePixelRatio(max(1.0, picture.width() / largest.width(), picture.height() / largest.height()))
    return picture


class Player(QWidget):
    """Listen and Slowly, for a recording that a lesson holds."""

    def __init__(self, data: bytes, caption: str = "", file: str = "") -> None:
        super().__init__()
        self._sound = playback.Sound(data, f"“{file}”") if file else playback.Sound(data)
        self.button = button("▶ Listen", self.play)
        self.button.setAccessibleName(f"Listen to {caption or 'the recording'}")
        self.problem = label("", "notice")
        self.problem.hide()
        captions = [label(caption, wrap=False)] if caption else []
        buttons = row(self.button, button("Slowly", partial(self.play, True)), *captions, STRETCH)
        self.setLayout(column(buttons, self.problem, STRETCH))

    def play(self, slowly: bool = False) -> None:
        self.problem.hide()
        try:
            playback.play(self, self._sound, self._complain, slowly)
        except StemwiseError as error:
            self._complain(str(error))

    def hideEvent(self, event: QHideEvent) -> None:
        playback.stop(self)

    def _complain(self, message: str) -> None:
        self.problem.setText(message)
        self.problem.setVisible(bool(message))


def media_view(shelf: Shelf, lesson: Lesson, file: str, caption: str = "", height: int = 300) -> QWidget:
    try:
        if (data := shelf.media(lesson, file)) is None:
            raise StemwiseError(f"The file “{file}” did not come with this lesson.")
        if media_kind(file) == "audio":
            return Player(data, caption, file)
        picture = label(wrap=False)
        picture.setPixmap(sharp_picture(data, QSize(2 * height, height)))
    except StemwiseError as error:
        return label(str(error), "notice")
    picture.setAccessibleName(caption or "Picture")
    return holder(column(picture, *([label(caption, "muted")] if caption else []), spacing=2))


def word_media(context: Context, lesson: Lesson, word: str, kind: str = "", height: int = 140) -> QWidget | None:
    """What a teacher attached to a word, if anything. `kind` may ask for `picture` or `audio` alone."""
    shelf = Shelf(context.store, context.language)
    files = [file for file in shelf.shown_with(lesson, word) if not kind or media_kind(file) == kind]
    return flow(*(media_view(shelf, lesson, file, height=height) for file in files[:4])) if files else None
