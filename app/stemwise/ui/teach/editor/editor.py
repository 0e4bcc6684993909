"""The frame of the editor: title, undo, saving, and a tab for each step."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QTextEdit, QWidget

from stemwise.lessons.model import Lesson
from stemwise.ui import messages
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import line
from stemwise.ui.dialogs.outputs import Chosen, Outputs
from stemwise.ui.places import ToLearn
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.exercises_page import ExercisesPage
from stemwise.ui.teach.editor.explanation_page import ExplanationPage
from stemwise.ui.teach.editor.forms_page import FormsPage
from stemwise.ui.teach.editor.media_page import MediaPage
from stemwise.ui.teach.editor.sentences_page import SentencesPage
from stemwise.ui.teach.editor.talk_page import TalkPage
from stemwise.ui.teach.editor.words_page import WordsPage
from stemwise.ui.teach.tabs import Tabs
from stemwise.ui.widgets.basic import button, column, label
from stemwise.ui.widgets.flow import flow

_UNDO, _REDO = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo


class LessonEditor(QWidget):
    done = Signal()

    def __init__(self, context: Context, lesson: Lesson) -> None:
        super().__init__()
        self._context = context
        self.draft = draft = Draft(context, lesson, self)
        self._announced = lesson
        self.title = line("The lesson’s title", "Title", 120)
        self.title.setMinimumWidth(320)
        self.title.textEdited.connect(lambda text: draft.change("title", title=text))
        self.undo, self.redo = (
            button("Undo", draft.undo, hint=QKeySequence(_UNDO).toString()),
            button("Redo", draft.redo, hint=QKeySequence(_REDO).toString()),
        )
        self.status, self.problem = label("", "muted", wrap=False), label("", "bad")
        self.words, self.forms, self.exercises = WordsPage(draft), FormsPage(draft), ExercisesPage(draft)
        self.explanation, self.sentences, self.media = ExplanationPage(draft), SentencesPage(draft), MediaPage(draft)
        self.talk = TalkPage(draft)
        pages = {
            "1  Words": self.words,
            "2  Forms": self.forms,
            "3  Exercises": self.exercises,
            "4  Explanation": self.explanation,
            "Talking": self.talk,
            "Gaps": self.sentences,
            "Pictures and sound": self.media,
        }
        self.tabs = Tabs("Steps of the lesson", pages)
        self.outputs = Outputs(context, self, self._saved_lesson)
        back = button("← Done", self.done.emit, hint="Back to your lessons. Everything is saved as you go.")
        attempt = button("Try it", self._try, hint="Take the lesson as a learner")
        actions = flow(back, self.title, self.undo, self.redo, attempt, *self.outputs.buttons(), self.status)
        self.setLayout(column(actions, self.problem, self.tabs))
        for keys, action in ((_UNDO, draft.undo), (_REDO, draft.redo), (QKeySequence.StandardKey.Save, draft.save)):
            shortcut = QShortcut(self)
            shortcut.setKeys(keys)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            shortcut.activated.connect(action)
        for field in (self.title, self.explanation.summary, self.explanation.text):
            field.installEventFilter(self)
        draft.changed.connect(self._show_state)
        draft.replaced.connect(self.load)
        draft.refused.connect(self._refused)
        self.load()

    def load(self) -> None:
        self.draft.follow_dictionary()
        if self.title.text() != self.draft.lesson.title:
            self.title.setText(self.draft.lesson.title)
        self.tabs.load()
        self._show_state()

    def can_close(self) -> bool:
        while not self.draft.save():
            again, lose = "Try again", "Close without the last changes"
            choice = messages.choose(self, f"The lesson is not saved. {self.draft.problem}", again, lose)
            if choice != again:
                return choice == lose
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Text fields would undo only their own text. The lesson has one history."""
        if isinstance(event, QKeyEvent) and isinstance(watched, QLineEdit | QTextEdit):
            return event.type() == QEvent.Type.ShortcutOverride and (event.matches(_UNDO) or event.matches(_REDO))
        return False

    def hideEvent(self, event: QHideEvent) -> None:
        """Learn may be next, and must see the lesson as it is now."""
        if self.draft.lesson != self._announced and self.draft.save():
            self._announced = self.draft.lesson
            QTimer.singleShot(0, self._context, self._context.lessons_changed.emit)

    def _saved_lesson(self) -> Chosen:
        self.draft.save()  # sharing still works if this fails, and is then the way to rescue the work
        return [self.draft.lesson], None

    def _try(self) -> None:
        if self.draft.save():
            self._announced = self.draft.lesson
            self._context.lessons_changed.emit()
            self._context.go(ToLearn(self.draft.lesson.id))

    def _refused(self, why: str) -> None:
        messages.warn(self, why)
        QTimer.singleShot(0, self, self.load)  # not from inside the signal of a control that loading replaces

    def _show_state(self) -> None:
        draft = self.draft
        self.undo.setEnabled(draft.can_undo)
        self.redo.setEnabled(draft.can_redo)
        self.status.setText("Saved" if draft.is_saved else "Not saved" if draft.problem else "Saving…")
        self.problem.setText(f"{draft.problem} Stemwise keeps trying. Share… can save a copy somewhere else.")
        self.problem.setVisible(bool(draft.problem))
