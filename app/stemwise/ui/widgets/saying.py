"""How to say the English that is being typed into a screen's line."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QSize, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QSizePolicy

from stemwise.errors import StemwiseError
from stemwise.saying.model import Answer
from stemwise.saying.queries import is_plain_word, looks_english
from stemwise.saying.sayer import sayer_of
from stemwise.ui.context import Context
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import Page, card, label
from stemwise.ui.widgets.saying_card import saying_card

_PAUSE = 150  # ms of quiet before the text is said
_SAYINGS = 5
_MOST_OF_THE_SCREEN = 0.55


class SayingPanel(Page):
    """Hidden unless `edit` holds English. Beside a list of entries, it leaves single plain words to the list."""

    shown = Signal(bool)

    def __init__(self, context: Context, edit: QLineEdit, beside_entries: bool = True) -> None:
        super().__init__()
        self._context, self._edit, self._beside_entries = context, edit, beside_entries
        self.answer: Answer | None = None
        self._chosen: dict[str, str] = {}
        self._task: Task | None = None
        self._waiting = QTimer(self, singleShot=True, interval=_PAUSE)
        self._waiting.timeout.connect(self._start)
        self.setAccessibleName("How to say it")
        if beside_entries:
            self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.hide()
        edit.textChanged.connect(self._typed)
        for signal in (context.language_changed, context.words_changed, context.display_changed):
            signal.connect(self._typed)

    @property
    def busy(self) -> bool:
        return self._task is not None or self._waiting.isActive()

    def dismiss(self) -> None:
        """Until the text changes again."""
        self._waiting.stop()
        if self._task:
            self._task.cancel()
        self._set_shown(False)

    def sizeHint(self) -> QSize:
        """As tall as its card, but the screen's own content stays in sight."""
        content, screen = self.widget(), self.parentWidget()
        if content is None or screen is None:
            return super().sizeHint()
        needed = content.heightForWidth(self.viewport().width()) + 2 * self.frameWidth()
        return QSize(super().sizeHint().width(), min(needed, int(_MOST_OF_THE_SCREEN * screen.height())))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A scroll area watches its content, whose height changes with its width and when a fold opens."""
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            self.updateGeometry()
        return super().eventFilter(watched, event)

    def _typed(self) -> None:
        self._chosen = {}
        if self._edit.text().strip():
            self._waiting.start()
        else:
            self.dismiss()

    def _start(self) -> None:
        if self._task:  # one at a time
            self._task.cancel()
            self._waiting.start()
            return
        language, text, chosen = self._context.language, self._edit.text().strip(), dict(self._chosen)

        def work(task: Task) -> None:
            try:
                task.send(
                    (text, sayer_of(language).say(text, _SAYINGS, chosen) if looks_english(language, text) else None)
                )
            except StemwiseError as error:
                task.send((text, str(error)))

        self._task = Task(self, work)
        self._task.produced.connect(self._said)
        self._task.ended.connect(self._ended)

    def _ended(self) -> None:
        self._task = None

    def _said(self, found: tuple[str, Answer | str | None]) -> None:
        text, answer = found
        if self._waiting.isActive():
            return  # the text or the language has changed since
        if isinstance(answer, str):
            self.fill(card(label(answer, "notice")))
            self._set_shown(True)
        elif answer is None or not self._is_worth_showing(text, answer):
            self._set_shown(False)
        else:
            self._draw(answer, 0)

    def _is_worth_showing(self, text: str, answer: Answer) -> bool:
        if not answer.sayings:
            return len(text.split()) > 1 and not self._beside_entries
        return not (self._beside_entries and is_plain_word(text, answer.sayings[0]))

    def _draw(self, answer: Answer, rank: int) -> None:
        had_focus = self.isAncestorOf(self.window().focusWidget() or self._edit)
        self.fill(saying_card(self._context, answer, rank, partial(self._draw, answer), self._choose))
        self._set_shown(True)
        self.answer = answer
        if had_focus:  # on a button that is gone now
            self._edit.setFocus()

    def _choose(self, about: str, option: str) -> None:
        self._chosen[about] = option
        self._start()

    def _set_shown(self, shown: bool) -> None:
        self.answer = None
        self.setVisible(shown)
        self.updateGeometry()
        self.shown.emit(shown)
