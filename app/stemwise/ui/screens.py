"""The window's screens. Each is imported and made when it is first wanted, so that the window opens quickly."""

from functools import cached_property
from typing import TYPE_CHECKING, TypeVar, assert_never

from PySide6.QtWidgets import QStackedWidget

from stemwise.ui.context import Context
from stemwise.ui.places import Place, ToAnalyze, ToBuild, ToDictionary, ToLearn, ToRead, ToTeach
from stemwise.ui.screen import Screen

if TYPE_CHECKING:
    from stemwise.ui.analyze import AnalyzeScreen
    from stemwise.ui.build import BuildScreen
    from stemwise.ui.dictionary import DictionaryScreen
    from stemwise.ui.learn import LearnScreen
    from stemwise.ui.read import ReadScreen
    from stemwise.ui.teach import TeachScreen

AnyScreen = TypeVar("AnyScreen", bound=Screen)


class Screens:
    def __init__(self, context: Context, stack: QStackedWidget) -> None:
        self._context, self._stack = context, stack
        self.made: list[Screen] = []

    @cached_property
    def learn(self) -> "LearnScreen":
        from stemwise.ui.learn import LearnScreen

        return self._add(LearnScreen(self._context))

    @cached_property
    def analyze(self) -> "AnalyzeScreen":
        from stemwise.ui.analyze import AnalyzeScreen

        return self._add(AnalyzeScreen(self._context))

    @cached_property
    def build(self) -> "BuildScreen":
        from stemwise.ui.build import BuildScreen

        return self._add(BuildScreen(self._context))

    @cached_property
    def dictionary(self) -> "DictionaryScreen":
        from stemwise.ui.dictionary import DictionaryScreen

        return self._add(DictionaryScreen(self._context))

    @cached_property
    def read(self) -> "ReadScreen":
        from stemwise.ui.read import ReadScreen

        return self._add(ReadScreen(self._context))

    @cached_property
    def teach(self) -> "TeachScreen":
        from stemwise.ui.teach import TeachScreen

        return self._add(TeachScreen(self._context))

    def showing(self, place: Place) -> Screen:
        match place:
            case ToLearn():
                return self.learn
            case ToAnalyze():
                return self.analyze
            case ToBuild():
                return self.build
            case ToDictionary():
                return self.dictionary
            case ToRead():
                return self.read
            case ToTeach():
                return self.teach
        assert_never(place)

    def open(self, place: Place) -> None:
        """Hand a screen what the place carries. A place that carries nothing leaves its screen as it was."""
        match place:
            case ToLearn(lesson) if lesson:
                self.learn.open_lesson(lesson)
            case ToAnalyze(word) if word:
                self.analyze.open(word)
            case ToBuild(reading) if reading:
                self.build.open(reading)
            case ToDictionary(entry=entry) if entry:
                self.dictionary.show_entry(entry)
            case ToDictionary(query) if query:
                self.dictionary.search(query)
            case ToRead(text) if text:
                self.read.set_text(text)
            case ToRead(source=source, line=line) if source:
                self.read.open_story(source, line)
            case ToTeach(library=True):
                self.teach.show_library()

    def discard(self) -> None:
        for screen in self.made:
            self._stack.removeWidget(screen)
            screen.deleteLater()

    def _add(self, screen: AnyScreen) -> AnyScreen:
        self.made.append(screen)
        self._stack.addWidget(screen)
        return screen
