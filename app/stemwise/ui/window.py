"""The one window: a language switch, a side bar and the screens."""

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QKeyEvent
from PySide6.QtWidgets import QFrame, QListWidget, QMainWindow, QStackedWidget

from stemwise.grammar import catalog
from stemwise.ui import keyboard, tasks, theme
from stemwise.ui.context import Context
from stemwise.ui.icons import icon
from stemwise.ui.menus import Menus
from stemwise.ui.places import SIDE_BAR, Place, ToDictionary, ToLearn, ToRead, ToTeach
from stemwise.ui.screens import Screens
from stemwise.ui.widgets.basic import button, column, has_large_text, holder, label, row, tip
from stemwise.ui.widgets.switch import Switch

_PLACES = list(SIDE_BAR.values())
_ICONS = {
    "Learn": "map-marker-path",
    "Analyze": "magnify",
    "Build": "puzzle",
    "Dictionary": "book-alphabet",
    "Read": "book-open-page-variant",
    "Teach": "human-male-board",
}
_WIDEST_SIDE = 230
UNREVIEWED = (
    "No speaker has reviewed the words and lessons that come with Stemwise. "
    "Where a speaker or teacher says otherwise, they are right."
)


class MainWindow(QMainWindow):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self._stack = QStackedWidget()
        self.screens = Screens(context, self._stack)
        self.languages, self.orthographies, self.sidebar = Switch("Language"), Switch("Spelling system"), QListWidget()
        self._spelling_label = label("Spelling system", "small")
        self._side = self._make_side()
        self.notice, self._notice_key, self._dismissed = label("", "notice"), "", set[str]()
        self._notice_bar = holder(row(self.notice, button("Got it", self._dismiss_notice)))
        page = column(self._notice_bar, self._stack)
        page.setStretch(1, 1)
        page.setContentsMargins(20, 12, 14, 10)
        self.setCentralWidget(holder(row(self._side, page, spacing=0)))
        self.setAcceptDrops(True)
        self.menus = Menus(self, self, context)
        context.place_wanted.connect(self.go)
        for signal in (context.language_changed, context.words_changed, context.display_changed):
            signal.connect(self._follow_context)
        context.said.connect(self._say)
        self.statusBar().hide()  # it takes up room only while it has something to say
        self.statusBar().messageChanged.connect(lambda message: self.statusBar().setVisible(bool(message)))
        self._follow_context()
        self.go(ToLearn())

    def go(self, place: Place) -> None:
        screen = self.screens.showing(place)
        with QSignalBlocker(self.sidebar):
            self.sidebar.setCurrentRow([type(each) for each in _PLACES].index(type(place)))
        self._stack.setCurrentWidget(screen)
        screen.catch_up()
        if not self.sidebar.hasFocus():
            screen.setFocus()
        self.screens.open(place)

    def choose_language(self) -> None:
        self.languages.showPopup()

    def open_file(self, path: Path) -> None:
        from stemwise.ui.opening import Destination, destination

        def send(where: Destination) -> None:
            match where:
                case Destination.DICTIONARY:
                    self.go(ToDictionary())
                    self.screens.dictionary.import_file(path)
                case Destination.READ:
                    self.go(ToRead())
                    self.screens.read.open_file(path)
                case Destination.TEACH:
                    self.go(ToTeach())
                    self.screens.teach.open_file(path)
                case Destination.LIBRARY:
                    self.go(ToTeach())
                    self.screens.teach.add_to_library([path])
                case Destination.RESTORE:
                    self.menus.restore(path)

        language = self.context.language
        tasks.read_with_progress(self, f"Opening {path.name}…", lambda: destination(path, language), send)

    def can_close(self) -> bool:
        return all(screen.can_close() for screen in self.screens.made)

    def forget_screens(self) -> None:
        """Start every screen afresh, once the data under them has been replaced."""
        self.screens.discard()
        self.screens = Screens(self.context, self._stack)
        self.context.reload_language()
        self.go(ToLearn())

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.can_close())
        if event.isAccepted():
            tasks.finish_all()

    def focusNextPrevChild(self, forward: bool) -> bool:
        return keyboard.move_focus(self, forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not keyboard.scroll_page(self, event):
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        from stemwise.library.clips import ENDINGS

        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if len(paths) > 1 and any(path.suffix.lower() in ENDINGS for path in paths):  # one preview for them all
            self.go(ToTeach())
            self.screens.teach.add_to_library(paths)
            return
        for path in paths:
            self.open_file(path)

    def _make_side(self) -> QFrame:
        for manifest in catalog.manifests():
            if manifest.code not in self.context.broken_languages:
                self.languages.addItem(manifest.short_name, manifest.code)
        self.languages.activated.connect(lambda: self.context.set_language(self.languages.currentData()))
        self.orthographies.activated.connect(lambda: self.context.set_orthography(self.orthographies.currentData()))
        self.sidebar.setObjectName("screens")
        self.sidebar.setAccessibleName("Screens")
        self.sidebar.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sidebar.addItems(list(SIDE_BAR))
        self.sidebar.currentRowChanged.connect(lambda index: self.go(_PLACES[index]))
        self.sidebar.itemClicked.connect(self._focus_screen)
        layout = column(self.languages, self._spelling_label, self.orthographies, self.sidebar)
        layout.setContentsMargins(10, 12, 10, 10)
        side = QFrame()
        side.setObjectName("sidebar")
        side.setLayout(layout)
        return side

    def _show_notice(self) -> None:
        """Each caution is given until it is dismissed, and one at a time."""
        context = self.context
        broken = context.broken_languages.items()
        cautions = {f"notice-read/{why}": f"The language “{code}” was left out. {why}" for code, why in broken}
        cautions["notice-read"] = UNREVIEWED
        if note := self._orthography_note():
            cautions[f"notice-read/{context.language.code}/{context.orthography}"] = note
        unread = (key for key in cautions if key not in self._dismissed and not context.store.setting(key))
        self._notice_key = next(unread, "")
        self.notice.setText(cautions.get(self._notice_key, ""))
        self._notice_bar.setVisible(bool(self._notice_key))

    def _dismiss_notice(self) -> None:
        self._dismissed.add(self._notice_key)  # even if the disk is full
        self.context.remember(self._notice_key, "yes")
        self._show_notice()
        self._focus_screen()

    def _focus_screen(self) -> None:
        self.screens.showing(_PLACES[self.sidebar.currentRow()]).setFocus()

    def _orthography_note(self) -> str:
        language, chosen = self.context.language, self.context.orthography
        if chosen == language.manifest.orthography:
            return ""
        return language.grammar.orthographies[chosen].note

    def _draw_icons(self) -> None:
        """In the current colours. With large text the names need the room."""
        size = 0 if has_large_text(self) else self.fontMetrics().height()
        self.sidebar.setIconSize(QSize(size, size))
        for index, name in enumerate(SIDE_BAR):
            drawn = icon(_ICONS[name], theme.colour("muted"), theme.colour("on_accent")) if size else QIcon()
            self.sidebar.item(index).setIcon(drawn)

    def _say(self, message: str) -> None:
        self.statusBar().showMessage(message, 8000)

    def _follow_context(self) -> None:
        language = self.context.language
        self.setWindowTitle(f"{language.name} – Stemwise")
        self.languages.setCurrentIndex(self.languages.findData(language.code))
        self.orthographies.clear()
        for identity, name in language.orthographies.items():
            self.orthographies.addItem(name, identity)
        self.orthographies.setCurrentIndex(self.orthographies.findData(self.context.orthography))
        self.orthographies.setVisible(self.orthographies.count() > 1)
        self._spelling_label.setVisible(self.orthographies.count() > 1)
        self._draw_icons()
        self.orthographies.setToolTip(tip(self._orthography_note() or "The spelling system in which words are shown"))
        self._show_notice()
        # With large text the screen needs the room more than a language's full name does.
        wanted = min(self.fontMetrics().averageCharWidth() * 16 + 66, _WIDEST_SIDE)
        self._side.setFixedWidth(max(wanted, self.sidebar.sizeHintForColumn(0) + 24))
        for box in (self.languages, self.orthographies):
            box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
