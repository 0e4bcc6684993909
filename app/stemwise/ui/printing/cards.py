"""Cards to cut out, one for each word and phrase of a lesson. One with no picture leaves room to draw one."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.ui.printing.blocks import Typesetter, grey, image
from stemwise.ui.printing.pages import Piece, Printout

_PICTURE = QSize(280, 180)
_LONG_WORD = 20  # letters; a longer one is set smaller
_CUT = 'border="1" cellpadding="8" style="border-collapse:collapse;border-style:dashed;border-color:#888888"'


def cards(shelf: Shelf, lessons: Iterable[Lesson], orthography: str = "") -> Printout:
    found: dict[tuple[str, str], QImage | None] = {}
    for lesson in lessons:
        setter = Typesetter(shelf, lesson, orthography)
        for each in (*setter.words(), *setter.phrases()):
            key = shelf.language.show(each.word, orthography), each.meaning
            found[key] = found.get(key) or setter.picture_of(each.word)
    if not found:
        raise StemwiseError("There are no cards to print: add some words first.")
    faces = list(found.items())
    pieces = [_row(faces[at : at + 2]) for at in range(0, len(faces), 2)]
    return Printout(f"{shelf.language.name} · Cards", pieces, exact=True)


def _row(faces: list[tuple[tuple[str, str], QImage | None]]) -> Piece:
    pictures, cells = {}, ["<td width='50%'></td>"] * 2
    for at, ((word, meaning), picture) in enumerate(faces):
        frame = QImage(_PICTURE * 3, QImage.Format.Format_RGB32)
        frame.fill("white")
        pictures[f"card{at}"] = _centred(frame, picture) if picture else frame
        points = 20 if len(word) <= _LONG_WORD else 14
        cells[at] = (
            f'<td width="50%" align="center">{image(f"card{at}", frame, _PICTURE)}<br>'
            f'<span style="font-size:{points}pt"><b>{escape(word)}</b></span><br>{grey(meaning)}</td>'
        )
    return Piece(f'<table width="100%" {_CUT}><tr>{"".join(cells)}</tr></table>', pictures=pictures)


def _centred(frame: QImage, picture: QImage) -> QImage:
    """In a frame of one size, so that all cards are alike."""
    area = QRect(QPoint(), picture.size().scaled(frame.size(), Qt.AspectRatioMode.KeepAspectRatio))
    area.moveCenter(frame.rect().center())
    with QPainter(frame) as painter:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(area, picture)
    return frame
