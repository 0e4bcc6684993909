"""The suffixes that fit a group's words, to tick."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtWidgets import QCheckBox, QListWidgetItem, QWidget

from stemwise.dictionary.folding import fold
from stemwise.errors import StemwiseError
from stemwise.grammar.generation.building import suffixes_that_fit
from stemwise.grammar.model import Morpheme
from stemwise.lessons.forms import words_of
from stemwise.lessons.model import NONE
from stemwise.lessons.syntax import is_nothing, with_meanings
from stemwise.lessons.words import Base
from stemwise.study.wording import listed_form
from stemwise.ui.dialogs.common import VALUE, add_item, line, listing, tick
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.widgets.basic import column, label


class SuffixChooser(QWidget):
    """Hidden where no suffix fits."""

    def __init__(self, draft: Draft, changed: Callable[[], None]) -> None:
        super().__init__()
        self._draft, self._changed = draft, changed
        term = draft.language.manifest.suffix_term
        self.search = line(f"Search for a {term}", "Search")
        self.list = listing(f"Each {term} to practise. Space ticks one.")
        self.bare = QCheckBox("Also the words alone")
        self.search.textChanged.connect(self._filter)
        self.list.itemChanged.connect(self._store)
        self.bare.clicked.connect(self._store)
        self.setLayout(column(label(f"Add a {term}?", "heading"), self.search, self.list, self.bare))

    def load(self) -> None:
        draft, practice = self._draft, self._draft.practice
        words = words_of(draft.finder, practice)
        shown: set[tuple[str, ...]] = set()
        self.list.blockSignals(True)
        self.list.clear()
        for item in (item for item in practice.suffixes if not is_nothing(item)):
            chain = self._chain(words, item)
            shown.add(tuple(suffix.id for suffix in chain))
            add_item(self.list, self._describe(chain) or f"{item} (fits none of the words)", item, True)
        for suffix in self._offered(words):
            if (suffix.id,) not in shown:
                item = f"={suffix.name}" if suffix.kind == "enclitic" else suffix.name
                namesakes = {other.id for other in draft.finder.affixes(suffix.name)}
                add_item(
                    self.list,
                    self._describe((suffix,)),
                    with_meanings(item, [suffix.gloss] if len(namesakes) > 1 else []),
                    False,
                )
        self.list.blockSignals(False)
        self.bare.setChecked(any(map(is_nothing, practice.suffixes)))
        self.bare.setEnabled(bool(practice.suffixes))
        self.setVisible(self.list.count() > 0)
        self._filter()

    def _offered(self, words: list[Base]) -> list[Morpheme]:
        """Where the sources list the combinations that exist, only those can be drilled."""
        language = self._draft.language
        attested, found = language.grammar.attested, {}
        for word in words[:20]:
            start = "-".join(part.name for part in (word.stem, *word.suffixes))
            for suffix in suffixes_that_fit(language, word.stem, word.suffixes):
                if attested is None or any(f"{known}-".startswith(f"{start}-{suffix.name}-") for known in attested):
                    found[suffix.id] = suffix
        inflects = any(language.layouts(word.stem) for word in words)
        found |= {
            a.id: a for a in language.grammar.affixes if a.kind == "enclitic" and a.name and not a.variant and inflects
        }
        return sorted((suffix for suffix in found.values() if not suffix.uncertain), key=lambda suffix: suffix.level)

    def _chain(self, words: list[Base], item: str) -> tuple[Morpheme, ...]:
        for word in words:
            with suppress(StemwiseError):
                if longer := self._draft.finder.extend(word, item):
                    return longer.suffixes[len(word.suffixes) :]
        return ()

    def _describe(self, chain: tuple[Morpheme, ...]) -> str:
        language, orthography = self._draft.language, self._draft.context.orthography
        forms = "".join(listed_form(language, suffix, orthography) for suffix in chain)
        return f"{' + '.join(suffix.gloss for suffix in chain)}   {forms}".strip()

    def _items(self) -> list[QListWidgetItem]:
        return [self.list.item(index) for index in range(self.list.count())]

    def _filter(self) -> None:
        wanted = fold(self.search.text())
        for item in self._items():
            item.setHidden(wanted not in fold(item.text()))

    def _store(self) -> None:
        ticked = [item.data(VALUE) for item in self._items() if item.checkState() == tick(True)]
        bare = [NONE] if ticked and self.bare.isChecked() else []
        self._draft.change_practice(suffixes=(*bare, *ticked))
        self.bare.setEnabled(bool(ticked))
        self._changed()
