"""What the screens share: the data file, the current language, and ways to reach each other."""

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import QObject, Signal

from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar import catalog
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.ui.places import Place, ToAnalyze


class Context(QObject):
    language_changed = Signal()  # another language was chosen
    words_changed = Signal()  # the user's words or corrections
    display_changed = Signal()  # the orthography, symbols, colours or text size
    lessons_changed = Signal()  # the user's lessons or courses
    library_changed = Signal()  # texts or recordings
    learner_changed = Signal()  # who is learning
    place_wanted = Signal(object)
    said = Signal(str)

    def __init__(self, store: Store, code: str = "") -> None:
        super().__init__()
        self.store = store
        code = code or store.setting("language")
        self.broken_languages = catalog.problems()
        if code not in catalog.folders() or code in self.broken_languages:
            code = next(each for each in catalog.codes() if each not in self.broken_languages)
        self.language: Language = open_language(code, store)
        self.orthography = self._chosen_orthography()
        self.shows_symbols = store.setting("symbols") == "yes"

    def set_language(self, code: str) -> None:
        self.language = open_language(code, self.store)
        self.orthography = self._chosen_orthography()
        self.remember("language", code)
        self.language_changed.emit()

    def reload_language(self) -> None:
        """Call after changing the user's words or corrections."""
        self.language = open_language(self.language.code, self.store)
        self.words_changed.emit()

    def set_orthography(self, orthography: str) -> None:
        self.orthography = orthography
        self.remember(f"orthography/{self.language.code}", orthography)
        self.display_changed.emit()

    def set_shows_symbols(self, shown: bool) -> None:
        self.shows_symbols = shown
        self.remember("symbols", "yes" if shown else "no")
        self.display_changed.emit()

    def remember(self, key: str, value: str) -> None:
        """Keep a preference if that is possible. A full disk should not stop anyone from switching language."""
        with suppress(StemwiseError):
            self.store.set_setting(key, value)

    def show(self, text: str) -> str:
        """Text of the language in the orthography that the user chose."""
        return self.language.show(text, self.orthography)

    def prose(self, text: str) -> str:
        """English, with the letters that stand in backticks shown as `show` does."""
        return self.language.prose(text, self.orthography)

    def word(self, reading: Reading) -> str:
        """As `show`, and with a capital if it is a form of a name."""
        return self.show(first_letter_as_in(reading.stem.name, reading.word))

    def parts(self, reading: Reading) -> list[str]:
        """The pieces of `word`."""
        first, *rest = self.show_parts([part.text for part in reading.parts]) or [""]
        return [first_letter_as_in(reading.stem.name, first), *rest][: len(reading.parts)]

    def show_parts(self, parts: Sequence[str]) -> list[str]:
        return self.language.show_parts(parts, self.orthography)

    def go(self, place: Place) -> None:
        self.place_wanted.emit(place)

    def analyze(self, word: str | Reading) -> None:
        self.go(ToAnalyze(word))

    def say(self, message: str) -> None:
        """A passing line in the status bar."""
        self.said.emit(message)

    def _chosen_orthography(self) -> str:
        chosen = self.store.setting(f"orthography/{self.language.code}")
        return chosen if chosen in self.language.orthographies else self.language.manifest.orthography
