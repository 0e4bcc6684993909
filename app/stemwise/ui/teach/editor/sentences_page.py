"""The teacher's own sentences, each with a word to fill in."""

import re
from functools import partial

from PySide6.QtWidgets import QButtonGroup, QWidget

from stemwise.lessons.model import Sentence
from stemwise.ui.dialogs.common import add_item, line, listing
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.widgets.basic import button, clear, column, holder, label
from stemwise.ui.widgets.flow import FlowLayout, flow
from stemwise.ui.widgets.word_entry import KeyBar

_WORD = re.compile(r'[^\s.,;!?"“”«»()…/]+')


class SentencesPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._editing: int | None = None
        self._gap = -1
        self.text = line("The sentence", f"A sentence in {draft.language.manifest.short_name}", 400)
        self.english = line("Its meaning", "What it means in English", 400)
        self.others = line("Other right answers", "Other words that also fit the gap, with commas between them")
        self.gaps = QButtonGroup(self)
        self._gap_buttons = FlowLayout()
        self._unknown = label("", "notice")
        self.add = button("Add the sentence", self._store, "primary")
        self.list = listing("The lesson’s sentences")
        self.change, self.remove = button("Change", self._change), button("Take out", self._remove)
        self.text.textChanged.connect(self._offer_gaps)
        self.list.currentRowChanged.connect(self._follow_choice)
        for field in (self.text, self.english, self.others):
            field.returnPressed.connect(self.add.click)
        self.setLayout(
            column(
                label("Write a sentence, then click the word that learners fill in", "heading"),
                self.text,
                KeyBar(draft.context, self.text, self.others),
                holder(self._gap_buttons),
                self._unknown,
                self.english,
                self.others,
                flow(self.add),
                self.list,
                flow(self.change, self.remove),
                spacing=6,
            )
        )
        self._offer_gaps()

    def load(self) -> None:
        self._editing = None
        self.add.setText("Add the sentence")
        self.list.clear()
        for index, sentence in enumerate(self._draft.lesson.sentences):
            add_item(self.list, f"{self._draft.context.show(sentence.text)}   {sentence.english}", index)
        self._follow_choice()

    def _standard(self, text: str) -> str:
        """Square brackets mark the gap in a lesson's file."""
        language, text = self._draft.language, " ".join(text.split()).replace("[", "(").replace("]", ")")
        return language.convert(text, self._draft.context.orthography, language.manifest.orthography)

    def _words(self) -> list[re.Match[str]]:
        return list(_WORD.finditer(self._standard(self.text.text())))

    def _offer_gaps(self) -> None:
        clear(self._gap_buttons)
        for old in self.gaps.buttons():
            self.gaps.removeButton(old)
        words = self._words()
        for index, word in enumerate(words):
            choice = button(self._draft.context.show(word[0]), partial(self._choose_gap, index))
            choice.setCheckable(True)
            choice.setAccessibleName(f"Leave out {word[0]}")
            self.gaps.addButton(choice, index)
            self._gap_buttons.addWidget(choice)
        self._choose_gap(self._gap if self._gap < len(words) else -1)

    def _choose_gap(self, index: int) -> None:
        self._gap = index
        self.add.setEnabled(index >= 0)
        self._unknown.hide()
        if index >= 0:
            self.gaps.button(index).setChecked(True)
            word = self._words()[index][0]
            if not self._draft.language.analyze(word, 1, respell=False, guess=False):
                self._unknown.setText(
                    f"Stemwise does not know “{self._draft.context.show(word)}”. Your spelling will count as right."
                )
                self._unknown.show()

    def _store(self) -> None:
        gap = self._words()[self._gap]
        others = filter(None, map(self._standard, re.split("[,;/]", self.others.text())))
        answers = tuple(dict.fromkeys([gap[0], *others]))
        sentence = Sentence(
            gap.string[: gap.start()], answers, gap.string[gap.end() :], " ".join(self.english.text().split())
        )
        sentences = list(self._draft.lesson.sentences)
        place = len(sentences) if self._editing is None else self._editing
        sentences[place : place + 1] = [sentence]
        self._draft.change(sentences=tuple(dict.fromkeys(sentences)))
        for field in (self.text, self.english, self.others):
            field.clear()
        self.load()
        self.text.setFocus()

    def _change(self) -> None:
        self._editing, show = self.list.currentRow(), self._draft.context.show
        sentence = self._draft.lesson.sentences[self._editing]
        self.text.setText(show(sentence.before + sentence.answers[0] + sentence.after))
        self.english.setText(sentence.english)
        self.others.setText(show(", ".join(sentence.answers[1:])))
        self._choose_gap(min(len(_WORD.findall(sentence.before)), len(self._words()) - 1))
        self.add.setText("Keep the change")
        self.text.setFocus()

    def _remove(self) -> None:
        sentences = self._draft.lesson.sentences
        self._draft.change(sentences=tuple(each for i, each in enumerate(sentences) if i != self.list.currentRow()))
        self.load()

    def _follow_choice(self) -> None:
        for each in (self.change, self.remove):
            each.setEnabled(self.list.currentRow() >= 0)
