"""Icons, from the Material Design set that QtAwesome bundles."""

from functools import lru_cache

from PySide6.QtGui import QIcon

from stemwise.grammar.model import Reading
from stemwise.study.wording import short_gloss
from stemwise.ui import theme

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
_PICTURES = {
    "airplane": "airplane", "apple": "food-apple", "axe": "axe", "bed": "bed-empty", "bicycle": "bicycle",
    "bird": "bird", "bone": "bone", "book": "book-open-page-variant", "bread": "bread-slice", "butterfly": "butterfly",
    "car": "car-side", "cat": "cat", "chair": "seat", "church": "church", "clock": "clock-outline", "cloud": "cloud",
    "coffee": "coffee", "computer": "laptop", "corn": "corn", "cow": "cow", "cup": "coffee-outline", "dog": "dog-side",
    "door": "door", "duck": "duck", "ear": "ear-hearing", "egg": "egg", "eye": "eye", "feather": "feather",
    "fire": "fire", "fish": "fish", "flower": "flower", "fork": "silverware-fork", "hammer": "hammer",
    "hand": "hand-back-right", "horse": "horse", "house": "home", "key": "key-variant", "knife": "knife",
    "leaf": "leaf", "moon": "moon-waning-crescent", "mountain": "image-filter-hdr", "mouse": "rodent", "owl": "owl",
    "pencil": "pencil", "pig": "pig-variant", "rabbit": "rabbit", "rain": "weather-pouring", "scissors": "content-cut",
    "sheep": "sheep", "shovel": "shovel", "snake": "snake", "snowmobile": "snowmobile", "snowmachine": "snowmobile",
    "spider": "spider", "spoon": "silverware-spoon", "star": "star", "sun": "white-balance-sunny",
    "table": "table-furniture", "tea": "tea", "tent": "tent", "tooth": "tooth", "tree": "pine-tree",
    "turtle": "tortoise", "water": "water", "wind": "weather-windy", "window": "window-closed-variant",
}  # fmt: skip


def icon(name: str, colour: str = "", selected: str = "") -> QIcon:
    """`name` is Material Design's, or a unit's. The colours are CSS colours; the default is that of text."""
    colour = colour or theme.colour("text")
    return _icon(UNITS.get(name, name), colour, selected or colour)


def picture_of(reading: Reading) -> str:
    """The icon that shows this word, if one does. A suffix may make it another thing, such as a boat of a kayak."""
    return "" if reading.named_affixes or reading.phrase else _PICTURES.get(short_gloss(reading.stem), "")


@lru_cache(maxsize=256)
def _icon(name: str, colour: str, selected: str) -> QIcon:
    import qtawesome

    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=colour, color_selected=selected, color_active=colour)
    return made
