"""Tab follows the layout, and Page Up and Page Down scroll the page, wherever the focus is."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSlider, QLayout, QRadioButton, QScrollArea, QSplitter, QTabWidget, QWidget

_SCROLLS = {
    Qt.Key.Key_PageDown.value: QAbstractSlider.SliderAction.SliderPageStepAdd,
    Qt.Key.Key_PageUp.value: QAbstractSlider.SliderAction.SliderPageStepSub,
}


def move_focus(window: QWidget, forward: bool) -> bool:
    """For a window's `focusNextPrevChild`.

    Qt's own order is that in which widgets were made. It puts whatever was redrawn last, and jumps at a focus proxy.
    """
    current = window.focusWidget()
    order = list(_in_order(window, current))[:: 1 if forward else -1]
    start = order.index(current) + 1 if current in order else 0
    for widget in order[start:] + order[:start]:
        is_open = widget.isEnabled() and widget.isVisibleTo(window)
        if (
            is_open
            and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
            and not (widget.focusProxy() or _is_passed(widget))
        ):
            window.setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)  # styles draw focus frames only then
            widget.setFocus(Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason)
            _scroll_to(widget)
            return True
    return False


def scroll_page(window: QWidget, event: QKeyEvent) -> bool:
    """For a key that no control wanted. Whether it scrolled anything."""
    if action := _SCROLLS.get(event.key()):
        for area in window.findChildren(QScrollArea):
            if area.isVisible() and area.verticalScrollBar().maximum():
                area.verticalScrollBar().triggerAction(action)
                return True
    return False


def keep_arrows_among(buttons: Sequence[QWidget]) -> None:
    """Left and Right stop at the ends of a row. Qt would go on to another control, which Enter then presses."""
    _RowOfButtons(buttons)


class _RowOfButtons(QObject):
    def __init__(self, buttons: Sequence[QWidget]) -> None:
        super().__init__(buttons[0])
        self._ends = ((buttons[0], Qt.Key.Key_Left), (buttons[-1], Qt.Key.Key_Right))
        for end, _ in self._ends:
            end.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return isinstance(event, QKeyEvent) and (watched, event.key()) in self._ends


def _is_passed(widget: QWidget) -> bool:
    """Tab stops at the chosen radio button. The arrow keys reach the others."""
    parent = widget.parentWidget()
    if not (isinstance(widget, QRadioButton) and parent) or widget.isChecked():
        return False
    return any(each.isChecked() and each.parentWidget() is parent for each in parent.findChildren(QRadioButton))


def bring_into_view(widget: QWidget) -> None:
    """Once it has been laid out."""
    QTimer.singleShot(0, widget, lambda: _scroll_to(widget))


def _scroll_to(widget: QWidget) -> None:
    parent = widget.parentWidget()
    while parent:
        if isinstance(parent, QScrollArea):
            parent.ensureWidgetVisible(widget, 0, 24)
        parent = parent.parentWidget()


def _in_order(widget: QWidget, current: QWidget | None) -> Iterator[QWidget]:
    """`current` keeps its place while it is being hidden, so that the focus goes to its neighbour, not to the top."""
    yield widget
    children = [c for c in widget.children() if isinstance(c, QWidget) and not c.isWindow()]
    children = [c for c in children if not c.isHidden() or (current is not None and c.isAncestorOf(current))]
    if isinstance(widget, QTabWidget):
        children.sort(key=lambda child: child is not widget.tabBar())
    elif isinstance(widget, QSplitter):
        children.sort(key=widget.indexOf)
    elif layout := widget.layout():
        children = list(dict.fromkeys([*_laid_out(layout, children), *children]))
    for child in children:
        yield from _in_order(child, current)


def _laid_out(layout: QLayout, widgets: Sequence[QWidget]) -> Iterator[QWidget]:
    """Without `itemAt`, whose Python objects outlive the items that they stand for."""
    members: dict[int, QWidget | QLayout] = {layout.indexOf(widget): widget for widget in widgets}
    members |= {layout.indexOf(inner): inner for inner in layout.children() if isinstance(inner, QLayout)}
    for index in sorted(members.keys() - {-1}):
        member = members[index]
        yield from _laid_out(member, widgets) if isinstance(member, QLayout) else [member]
