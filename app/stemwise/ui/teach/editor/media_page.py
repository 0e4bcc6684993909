"""Pictures and recordings for the lesson's words."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Attachment
from stemwise.lessons.speech import speech_of
from stemwise.lessons.targets import groups
from stemwise.ui.dialogs.common import VALUE, add_item, listing
from stemwise.ui.teach.editor import attaching
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.widgets.basic import Page, button, card, column, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.media import media_view


class MediaPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.words = listing("Words")
        self.words.currentRowChanged.connect(self._show_word)
        self.record = button("Record a speaker…", partial(self._attach, self._record), "primary")
        self.add_recording = button("Add a recording…", partial(self._attach, attaching.attach_recording))
        self.add_picture = button("Add a picture…", partial(self._attach, attaching.attach_picture))
        self._buttons, self._attached = flow(self.record, self.add_recording, self.add_picture), Page()
        sides = row(
            column(label("Choose a word", "heading"), self.words), column(self._buttons, self._attached), spacing=16
        )
        sides.setStretch(0, 1)
        sides.setStretch(1, 1)
        self.setLayout(sides)

    def load(self) -> None:
        draft, before = self._draft, self.words.currentRow()
        language, shelf, lesson = draft.language, draft.shelf, draft.lesson
        found = groups(language, lesson)
        meanings = {language.headword(stem): stem.gloss for group in found for stem in group.stems}
        for target in (target for group in found for target in group.targets):
            meanings.setdefault(target.reading.word, language.english(target.reading))
        speech = speech_of(language, lesson)
        for said in (*speech.phrases, *speech.sentences):
            meanings.setdefault(said.text, said.english)
        for word in [*(sentence.answers[0] for sentence in lesson.sentences), *(each.word for each in lesson.media)]:
            meanings.setdefault(word, "")
        self.words.clear()
        for word, meaning in meanings.items():
            kinds = ", ".join(sorted({media_kind(file) for file in shelf.attached(lesson, word)}))
            text = draft.context.show(word) + (f"  ‘{meaning}’" if meaning else "")
            add_item(self.words, f"{text}   ✓ {kinds}" if kinds else text, word)
        self.words.setCurrentRow(max(0, min(before, self.words.count() - 1)))
        self._show_word()

    def _word(self) -> str:
        return str(item.data(VALUE)) if (item := self.words.currentItem()) else ""

    def _show_word(self) -> None:
        shelf, lesson, word = self._draft.shelf, self._draft.lesson, self._word()
        self._buttons.setEnabled(bool(word))
        cards = [
            card(media_view(shelf, lesson, file, height=180), button("Take out", partial(self._remove, file), "link"))
            for file in shelf.attached(lesson, word)
        ]
        nothing = (
            "Learners see the picture and hear the recording with this word." if word else "Choose some words first."
        )
        self._attached.fill(*(cards or [label(nothing, "muted")]))

    def _record(self, draft: Draft, parent: QWidget) -> str | None:
        return attaching.record(draft, parent, draft.context.show(self._word()))

    def _attach(self, get: Callable[[Draft, QWidget], str | None]) -> None:
        if file := get(self._draft, self):
            self._draft.change(media=tuple(dict.fromkeys([*self._draft.lesson.media, Attachment(self._word(), file)])))
            self.load()

    def _remove(self, file: str) -> None:
        level, media = self._draft.language.alphabet.normalise, self._draft.lesson.media
        word = level(self._word()).strip("-")
        self._draft.change(media=tuple(m for m in media if (level(m.word).strip("-"), m.file) != (word, file)))
        self.load()
