"""A page that opens with how to say the English that is being typed into a screen's line."""

from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from stemwise.errors import StemwiseError
from stemwise.saying.model import Answer
from stemwise.saying.queries import is_plain_word, looks_english
from stemwise.saying.sayer import sayer_of
from stemwise.ui.context import Context
from stemwise.ui.tasks import Task
from stemwise.ui.widgets.basic import Item, Page, card, clear, column, holder, label
from stemwise.ui.widgets.saying_card import saying_card

_PAUSE = 150  # ms of quiet before the text is said
_SAYINGS = 5


class SayingPage(Page):
    """`fill` sets the screen's own content, which stands below the saying.

    With `instead`, the saying hides that content. With `beside_list`, a list of entries answers single plain words.
    """

    saying_shown = Signal(bool)

    def __init__(self, context: Context, edit: QLineEdit, *, instead: bool = False, beside_list: bool = False) -> None:
        self._top, self._own = column(), column()
        super().__init__()
        self._context, self._edit, self._instead, self._beside_list = context, edit, instead, beside_list
        self._saying_holder, self._own_holder = holder(self._top), holder(self._own)
        super().fill(self._saying_holder, self._own_holder)
        self._saying_holder.setAccessibleName("How to say it")
        self._saying_holder.hide()
        self.answer: Answer | None = None
        self._chosen: dict[str, str] = {}
        self._task: Task | None = None
        self._waiting = QTimer(self, singleShot=True, interval=_PAUSE)
        self._waiting.timeout.connect(self._start)
        edit.textChanged.connect(self._typed)
        for signal in (context.language_changed, context.words_changed, context.display_changed):
            signal.connect(self._changed)

    @property
    def busy(self) -> bool:
        return self._task is not None or self._waiting.isActive()

    def fill(self, *items: Item) -> None:
        clear(self._own)
        self._own.addWidget(content := holder(column(*items, spacing=12)))
        content.show()
        self._fit()
        self.verticalScrollBar().setValue(0)

    def dismiss(self) -> None:
        """Until the text changes again."""
        self._waiting.stop()
        if self._task:
            self._task.cancel()
        self._show(None)

    def _typed(self) -> None:
        self._chosen = {}
        if self._edit.text().strip():
            self._waiting.start()
        else:
            self.dismiss()

    def _changed(self) -> None:
        if self.answer or self.busy:
            self._typed()

    def _start(self) -> None:
        if self._task:  # one at a time
            self._task.cancel()
            self._waiting.start()
            return
        language, text, chosen = self._context.language, self._edit.text().strip(), dict(self._chosen)

        def work(task: Task) -> None:
            try:
                is_english = looks_english(language, text)
                task.send(sayer_of(language).say(text, _SAYINGS, chosen) if is_english else None)
            except StemwiseError as error:
                task.send(str(error))

        self._task = Task(self, work)
        self._task.produced.connect(self._said)
        self._task.ended.connect(self._ended)

    def _ended(self) -> None:
        self._task = None

    def _said(self, answer: Answer | str | None) -> None:
        if self._waiting.isActive():
            return  # the text or the language has changed since
        if isinstance(answer, str):
            self._show(card(label(answer, "notice")))
        elif answer and self._is_worth_showing(answer):
            self._draw(answer, 0)
        else:
            self._show(None)

    def _is_worth_showing(self, answer: Answer) -> bool:
        text = self._edit.text()
        if not answer.sayings:
            return len(text.split()) > 1 and not self._beside_list
        return not (self._beside_list and is_plain_word(text, answer.sayings[0]))

    def _draw(self, answer: Answer, rank: int) -> None:
        self._show(saying_card(self._context, answer, rank, partial(self._draw, answer), self._choose))
        self.answer = answer

    def _choose(self, about: str, option: str) -> None:
        self._chosen[about] = option
        self._start()

    def _show(self, saying: QWidget | None) -> None:
        if self._saying_holder.isAncestorOf(self.window().focusWidget() or self._edit):
            self._edit.setFocus()  # the button that has it is about to go
        self.answer = None
        clear(self._top)
        if saying:
            self._top.addWidget(saying)
            saying.show()
            self.verticalScrollBar().setValue(0)
        self._saying_holder.setVisible(saying is not None)
        self._own_holder.setHidden(self._instead and saying is not None)
        self._fit()
        self.saying_shown.emit(saying is not None)

    def _fit(self) -> None:
        """At once: Qt would first draw the new content squeezed into the height of the old."""
        for layout in (self._top, self._own):
            layout.activate()
        QCoreApplication.sendEvent(self, QEvent(QEvent.Type.LayoutRequest))
