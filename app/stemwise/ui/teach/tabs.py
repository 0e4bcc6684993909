"""Tabs whose pages are filled when they are shown, and scroll when large text leaves them too little room."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QTabWidget, QWidget

_FEW = 5  # more tabs than this take smaller type when the text is large


class Tabs(QTabWidget):
    """Each page has a `load` method."""

    def __init__(self, name: str, pages: Mapping[str, QWidget]) -> None:
        super().__init__()
        self.pages: list[Any] = list(pages.values())
        self.setDocumentMode(True)
        self.tabBar().setAccessibleName(name)
        self.tabBar().setDrawBase(False)
        self.tabBar().setExpanding(False)
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabBar().setProperty("crowded", len(pages) > _FEW)
        for title, page in pages.items():
            area = QScrollArea()
            area.setWidgetResizable(True)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            page.setContentsMargins(0, 10, 0, 0)
            area.setWidget(page)
            self.addTab(area, title)
        self.currentChanged.connect(self.load)

    @property
    def page(self) -> Any:
        return self.pages[self.currentIndex()]

    def load(self) -> None:
        self.page.load()

    def go(self, page: QWidget) -> None:
        self.setCurrentIndex(self.pages.index(page))
