"""Choosing what goes into a class pack. The choice is remembered, so that the next pack is the same but newer."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from stemwise.lessons.shelf import Shelf
from stemwise.library import catalogue
from stemwise.plurals import counted
from stemwise.sharing.packs.layout import ENDING
from stemwise.sharing.packs.writing import USUAL_TITLE, Choice, Written, everything, write_pack
from stemwise.store import library, words
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, ask_where_to_save, line, tick
from stemwise.ui.widgets.basic import label, row

_ABOUT = (
    "Copy the one file to each pupil’s computer, and open it there with File > Open. A newer pack of the same name "
    "takes the place of the older, and all progress is kept."
)


class PackDialog(Dialog):
    def __init__(self, context: Context, parent: QWidget) -> None:
        super().__init__(parent, "Make a class pack", "Save the pack…")
        self._context, self._setting = context, f"pack/choice/{context.language.code}"
        title, *left_out = context.store.setting(self._setting, USUAL_TITLE).split("\n")
        self._left_out, self.items = set(left_out), dict[str, QTreeWidgetItem]()
        self.title = line("The pack’s name", USUAL_TITLE, 100)
        self.title.setText(title)
        self.tree = QTreeWidget()
        self.tree.setAccessibleName("What goes into the pack")
        self.tree.setHeaderHidden(True)
        self._fill()
        self.tree.expandAll()
        empty = [] if self.items else [label("You have no lessons, words, texts or recordings to share yet.", "notice")]
        self.ok.setEnabled(bool(self.items))
        self.lay_out(label(_ABOUT, "muted"), row(label("Name", wrap=False), self.title), *empty, self.tree)
        self.fit_to_parent(48)

    def choice(self) -> Choice:
        ticked = {key for key, item in self.items.items() if item.checkState(0) == Qt.CheckState.Checked}
        title = self.title.text().strip() or USUAL_TITLE
        self._context.remember(self._setting, "\n".join([title, *sorted(self.items.keys() - ticked)]))

        def of(kind: str) -> set[str]:
            return {key.removeprefix(f"{kind} ") for key in ticked if key.startswith(f"{kind} ")}

        dictionaries, sources = set(map(int, of("dictionary"))), set(map(int, of("source")))
        return Choice(title, of("lesson"), "words" in ticked, dictionaries, "corrections" in ticked, sources)

    def _fill(self) -> None:
        store, language = self._context.store, self._context.language
        shelf = Shelf(store, language)
        shared = everything(shelf).lessons
        self._branch("Lessons", {f"lesson {each.id}": each.title for each in shelf.lessons() if each.id in shared})
        own = sum(stem.origin == "own" for stem in language.user_stems)
        vocabulary = {"words": f"My own words ({own:,})"} if own else {}
        for each in words.imports(store, language.code):
            vocabulary[f"dictionary {each.id}"] = f"{each.file_name} ({counted(each.words, 'word')})"
        if language.user_corrections:
            vocabulary["corrections"] = f"Corrections ({len(language.user_corrections):,})"
        self._branch("Words and corrections", vocabulary)
        sources = library.sources(store, language.code)
        described = {e: f"{e.title} ({catalogue.contents(e, library.size(store, e.id))})" for e in sources}
        self._branch("Texts and recordings", {f"source {e.id}": text for e, text in described.items() if e.shareable})
        if private := [text for source, text in described.items() if not source.shareable]:
            branch = QTreeWidgetItem(self.tree, ["Never in a pack, as they are for this computer only"])
            branch.addChildren([QTreeWidgetItem([text]) for text in private])

    def _branch(self, title: str, children: dict[str, str]) -> None:
        if not children:
            return
        branch = QTreeWidgetItem(self.tree, [title])
        branch.setFlags(branch.flags() | Qt.ItemFlag.ItemIsAutoTristate | Qt.ItemFlag.ItemIsUserCheckable)
        for key, text in children.items():
            self.items[key] = QTreeWidgetItem(branch, [text])
            self.items[key].setCheckState(0, tick(key not in self._left_out))


def make_pack(context: Context, parent: QWidget) -> None:
    dialog = PackDialog(context, parent)
    if not dialog.ask():
        return
    shelf, choice = Shelf(context.store, context.language), dialog.choice()
    if path := ask_where_to_save(context, parent, "Save the class pack", choice.title, ENDING):

        def saved(written: Written) -> None:
            messages.tell(parent, f"Saved {path}.\n\n{written.summary()}")

        tasks.with_progress(
            parent, "Making the pack…", lambda task: write_pack(shelf, choice, path, task.report), saved
        )
