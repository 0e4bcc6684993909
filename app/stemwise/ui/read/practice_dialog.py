"""Choosing which of a text's words to star for practice."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from stemwise.dictionary.entries import can_be_starred
from stemwise.dictionary.spelling import CheckedWord
from stemwise.grammar.english import first_sense
from stemwise.plurals import counted
from stemwise.store import progress
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.widgets.basic import STRETCH, button, column, label, row

_MOST = 200


class PracticeDialog(BaseDialog):
    def __init__(self, context: Context, words: Sequence[CheckedWord], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Send words to practice")
        self._context, language = context, context.language
        starred = set(progress.starred_ids(context.store, language))
        readings = (word.readings[0] for word in words if word.status == "known")
        stems = (each.stem for each in readings if each.drillable and each.confidence == "sure")
        counts = Counter(stem for stem in stems if stem.id not in starred and can_be_starred(language, stem))
        self._stems = [stem for stem, _ in counts.most_common(_MOST)]
        self.list = QListWidget()
        self.list.setAccessibleName("Words to practise")
        for stem in self._stems:
            QListWidgetItem(f"{context.show(language.headword(stem))}: {first_sense(stem.gloss)}", self.list)
        self._check_all(Qt.CheckState.Checked)
        which = f"The {_MOST} commonest words" if len(counts) > _MOST else "The words"
        prompt = f"{which} of this text that you have not starred. Starred words come up on the Learn screen."
        star = button("Star these words", self.star, "primary")
        star.setEnabled(bool(counts))
        buttons = row(
            button("All", partial(self._check_all, Qt.CheckState.Checked)),
            button("None", partial(self._check_all, Qt.CheckState.Unchecked)),
            STRETCH,
            star,
            button("Cancel", self.reject),
        )
        layout = column(label(prompt if counts else "This text has no words left to star."), self.list, buttons)
        layout.setContentsMargins(16, 16, 16, 12)
        self.setLayout(layout)
        star.setDefault(True)
        self.fit_to_parent(36)

    def star(self) -> None:
        context = self._context
        chosen = [s for at, s in enumerate(self._stems) if self.list.item(at).checkState() == Qt.CheckState.Checked]
        with context.store.transaction():
            for stem in chosen:
                progress.star(context.store, context.language, stem)
        context.say(f"Starred {counted(len(chosen), 'word')}. Practise them on the Learn screen.")
        self.accept()

    def _check_all(self, state: Qt.CheckState) -> None:
        for at in range(self.list.count()):
            self.list.item(at).setCheckState(state)
