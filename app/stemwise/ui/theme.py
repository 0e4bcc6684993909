"""Colours, fonts and text size. Light and dark follow the system unless the user chooses one."""

from functools import cache
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

from stemwise import paths
from stemwise.formats.files import files_in

FAMILY = "Andika"  # made for new readers, and places stacked marks well
_POINTS = 11
_FEWEST_POINTS = 9.75  # below this a mark runs into its letter
_SIZES = {"small": 0.86, "heading": 1.15, "large": 1.3, "title": 1.55, "word": 1.9}
_COLOURS = {  # light, dark
    "window": ("#f5f6f7", "#1b1f23"),
    "sidebar": ("#e9edf0", "#15181b"),
    "base": ("#ffffff", "#252a30"),
    "text": ("#1c2429", "#e8ecef"),
    "muted": ("#4f5c65", "#b0bac2"),
    "disabled": ("#8c979e", "#747f88"),
    "line": ("#dbe0e4", "#373e46"),
    "border": ("#aab4bb", "#5c6771"),
    "hover": ("#e2ebf1", "#323b44"),
    "selected": ("#cfe4f1", "#2b4c60"),
    "accent": ("#145f85", "#7cc4ea"),
    "on_accent": ("#ffffff", "#0d2431"),
    "good": ("#155d2b", "#9fe0b0"),
    "good_back": ("#e0f4e4", "#1d3a27"),
    "bad": ("#9c1f1a", "#ffb3ac"),
    "bad_back": ("#fde7e4", "#482523"),
    "notice": ("#664500", "#f5d58c"),
    "notice_back": ("#fff3d3", "#40351a"),
    "mark": ("#ffe68a", "#6b5510"),
    "stem": ("#d6e9fb", "#23425f"),
    "prefix": ("#fadbe6", "#58293c"),
    "suffix": ("#d5f0d9", "#234b2f"),
    "ending": ("#fde6c2", "#573f17"),
    "enclitic": ("#e7defa", "#40335f"),
}
_ROLES = {
    "window": (QPalette.ColorRole.Window, QPalette.ColorRole.AlternateBase),
    "base": (QPalette.ColorRole.Base, QPalette.ColorRole.Button, QPalette.ColorRole.ToolTipBase),
    "text": (
        QPalette.ColorRole.WindowText,
        QPalette.ColorRole.Text,
        QPalette.ColorRole.ButtonText,
        QPalette.ColorRole.ToolTipText,
        QPalette.ColorRole.HighlightedText,
    ),
    "muted": (QPalette.ColorRole.PlaceholderText,),
    "selected": (QPalette.ColorRole.Highlight,),
    "accent": (QPalette.ColorRole.Link, QPalette.ColorRole.LinkVisited, QPalette.ColorRole.Accent),
    "border": (QPalette.ColorRole.Mid, QPalette.ColorRole.Dark),
}
_dark = False


def colour(name: str, dark: bool | None = None) -> str:
    """In the current scheme; pass dark=False for paper."""
    return _COLOURS[name][_dark if dark is None else dark]


@cache
def load_fonts() -> str:
    """Needs a QGuiApplication. Returns the family's name."""
    for path in files_in(paths.RESOURCES, "fonts/*.ttf"):
        QFontDatabase.addApplicationFontFromData(path.read_bytes())
    return FAMILY


def apply(application: QApplication, scheme: str = "system", scale: float = 1.0) -> None:
    """`scheme` is system, light or dark."""
    global _dark
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _dark = scheme == "dark" or (scheme == "system" and system_is_dark)
    values = {name: colour(name) for name in _COLOURS}
    values |= {name: f"{max(_POINTS * scale * size, _FEWEST_POINTS):.2f}pt" for name, size in _SIZES.items()}
    values |= {"dot": f"{round(7 * scale) * 2}px", "dot_radius": f"{round(7 * scale) + 2}px"}
    values["one_line"] = f"{max(_POINTS * min(scale, 1.7), _FEWEST_POINTS):.2f}pt"  # for what cannot wrap or scroll
    values["crowded"] = f"{max(_POINTS * min(scale, 1.5), _FEWEST_POINTS):.2f}pt"
    values["resources"] = paths.RESOURCES.as_posix()
    sheet = Template((paths.RESOURCES / "style.qss").read_text(encoding="utf-8")).substitute(values)
    if sheet == application.styleSheet():
        return
    if not application.styleSheet():
        application.setStyle("Fusion")
    palette = QPalette(QColor(colour("base")), QColor(colour("window")))
    for name, roles in _ROLES.items():
        for role in roles:
            palette.setColor(role, QColor(colour(name)))
    for role in _ROLES["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(colour("disabled")))
    font = QFont(load_fonts())
    font.setPointSizeF(max(_POINTS * scale, _FEWEST_POINTS))
    # Hinting snaps the bar of g̱ onto the tail of the g, and the two letters then look alike.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    application.setPalette(palette)
    application.setFont(font)
    application.setStyleSheet(sheet)
