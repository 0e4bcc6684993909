"""Icons, from the Material Design set that QtAwesome bundles."""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPixmap, QRawFont

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Reading
from stemwise.study.wording import short_gloss
from stemwise.ui import theme

_PIXELS = 96

# One for each name in lessons.model.ICONS.
UNITS = {
    "greeting": "hand-wave", "letters": "alphabetical-variant", "people": "account-group",
    "family": "human-male-female-child", "home": "home", "school": "school", "food": "silverware-fork-knife",
    "weather": "weather-partly-cloudy", "travel": "map-marker-path", "boat": "kayaking", "land": "image-filter-hdr",
    "water": "waves", "animals": "paw", "fish": "fish", "birds": "bird", "plants": "sprout", "body": "human",
    "clothing": "tshirt-crew", "things": "bag-personal", "numbers": "numeric", "time": "clock-outline",
    "feelings": "emoticon-happy", "work": "hammer", "play": "basketball", "town": "home-group",
    "question": "chat-question", "talk": "forum", "story": "book-open-page-variant", "words": "puzzle",
}  # fmt: skip

# By a noun's whole meaning. Only where the picture is the very thing: a deer is no caribou, and a sailing boat is not
# what anyone here means by "boat".
PICTURES = {
    "airplane": "airplane", "apple": "food-apple", "axe": "axe", "bed": "bed-empty", "bicycle": "bicycle",
    "bird": "bird", "bone": "bone", "book": "book-open-page-variant", "bread": "bread-slice", "butterfly": "butterfly",
    "car": "car-side", "cat": "cat", "chair": "seat", "church": "church", "clock": "clock-outline", "cloud": "cloud",
    "computer": "laptop", "corn": "corn", "cow": "cow", "cup": "coffee-outline", "dog": "dog-side",
    "door": "door", "duck": "duck", "ear": "ear-hearing", "egg": "egg", "eye": "eye", "feather": "feather",
    "fire": "fire", "fish": "fish", "flower": "flower", "fork": "silverware-fork", "hammer": "hammer",
    "hand": "hand-back-right", "horse": "horse", "house": "home", "key": "key-variant", "knife": "knife",
    "leaf": "leaf", "moon": "moon-waning-crescent", "mountain": "image-filter-hdr", "mouse": "rodent", "owl": "owl",
    "pencil": "pencil", "pig": "pig-variant", "rabbit": "rabbit", "rain": "weather-pouring", "scissors": "content-cut",
    "sheep": "sheep", "shovel": "shovel", "snake": "snake", "snowmobile": "snowmobile", "snowmachine": "snowmobile",
    "spider": "spider", "spoon": "silverware-spoon", "star": "star", "sun": "white-balance-sunny",
    "table": "table-furniture", "tea": "tea", "tent": "tent", "tooth": "tooth", "tree": "pine-tree",
    "turtle": "tortoise", "wind": "weather-windy", "window": "window-closed-variant",
}  # fmt: skip


def icon(name: str, colour: str = "", selected: str = "") -> QIcon:
    """`name` is Material Design's, or a unit's. The colours are CSS colours; the default is that of text."""
    made = QIcon(_pixmap(name, colour or theme.colour("text")))
    if selected:
        made.addPixmap(_pixmap(name, selected), QIcon.Mode.Selected)
    return made


def draw_icon(painter: QPainter, name: str, colour: str, square: QRectF) -> None:
    font, codes = _icon_font()
    [glyph] = font.glyphIndexesForString(chr(int(codes[UNITS.get(name, name)], 16)))
    outline = font.pathForGlyph(glyph).translated(0, font.ascent())
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(square.topLeft())
    painter.scale(square.width() / _PIXELS, square.height() / _PIXELS)
    painter.fillPath(outline, QColor(colour))
    painter.restore()


def picture_of(reading: Reading) -> str:
    """The icon that shows this word, if one does. A suffix may make it another thing, such as a boat of a kayak."""
    return "" if reading.named_affixes or reading.phrase else PICTURES.get(short_gloss(reading.stem), "")


def _pixmap(name: str, colour: str) -> QPixmap:
    made = QPixmap(_PIXELS, _PIXELS)
    made.fill(Qt.GlobalColor.transparent)
    with QPainter(made) as painter:
        draw_icon(painter, name, colour, QRectF(made.rect()))
    return made


@cache
def _icon_font() -> tuple[QRawFont, dict[str, str]]:
    """Read from QtAwesome's folder. Importing it would load all of Qt's classes, and add 0.4 s to every start."""
    package = find_spec("qtawesome")
    if package is None or not package.submodule_search_locations:
        raise StemwiseError("The package QtAwesome is missing. Install Stemwise again.")
    folder = Path(next(iter(package.submodule_search_locations)), "fonts")
    font, codes = (next(folder.glob(f"materialdesignicons6-*.{ending}")).read_bytes() for ending in ("ttf", "json"))
    return QRawFont(QByteArray(font), _PIXELS, QFont.HintingPreference.PreferNoHinting), json.loads(codes)
