"""Before the booth opens: who is speaking, what they allow, and what they are to say."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.library.booth import Sitting
from stemwise.study.exercises.spoken import Spoken, without_sound
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog
from stemwise.ui.teach.library.booth import Booth
from stemwise.ui.teach.library.consent import Consent
from stemwise.ui.widgets.basic import label


class BoothSetup(Dialog):
    def __init__(self, shelf: Shelf, parent: QWidget) -> None:
        super().__init__(parent, "Record a speaker", "Start")
        self.consent, self.what = Consent(shareable=None), QComboBox()
        self.what.setAccessibleName("Lesson or course")
        self.what.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.every_form = QCheckBox("Also every form that it drills")
        self._choices: list[list[Lesson]] = []
        by_id = {lesson.id: lesson for lesson in shelf.lessons()}
        for course in shelf.courses():
            self._offer(f"All of “{course.title}”", [by_id[each] for each in course.lessons])
            for each in course.lessons:
                self._offer(f"    {by_id[each].title}", [by_id[each]])
        for changed in (self.consent.speaker.textChanged, self.consent.private.toggled, self.consent.shared.toggled):
            changed.connect(self._follow)
        self.lay_out(
            label("Ask the speaker how they would like to be named, and where their voice may go."),
            self.consent,
            label("What to record", "heading"),
            self.what,
            self.every_form,
            label("You will be given the words and phrases that have no sound yet.", "muted"),
        )
        self._follow()

    @property
    def lessons(self) -> list[Lesson]:
        return self._choices[self.what.currentIndex()]

    def _offer(self, title: str, lessons: list[Lesson]) -> None:
        self.what.addItem(title)
        self._choices.append(lessons)

    def _follow(self) -> None:
        self.ok.setEnabled(bool(self._choices and self.consent.speaker.text().strip()) and self.consent.is_answered)


def open_booth(context: Context, parent: QWidget) -> None:
    shelf = Shelf(context.store, context.language)
    setup = BoothSetup(shelf, parent)
    if not setup.ask():
        return
    sitting = Sitting(context.store, context.language, setup.consent.speaker.text(), setup.consent.shareable)
    lessons, every_form = setup.lessons, setup.every_form.isChecked()

    def start(script: list[Spoken]) -> None:
        if not script:
            messages.tell(parent, "Every word and phrase there has a recording already.")
            return
        booth = Booth(context, sitting, script, parent)
        booth.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        booth.open()

    tasks.with_progress(
        parent, "Listing the words…", lambda t: without_sound(shelf, lessons, every_form, t.report), start
    )
