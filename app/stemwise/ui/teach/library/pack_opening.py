"""Opening a class pack on a pupil's computer."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from stemwise.sharing.packs.opening import Opened, open_pack, prepare_examples
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.places import Place, ToLearn, ToRead


def open_class_pack(context: Context, parent: QWidget, path: Path, even_if_older: bool = False) -> None:
    store = context.store
    tasks.with_progress(
        parent,
        f"Opening {path.name}…",
        lambda task: open_pack(store, path, even_if_older, task.report),
        partial(_opened, context, parent, path),
    )


def _opened(context: Context, parent: QWidget, path: Path, opened: Opened) -> None:
    if opened.older:
        if messages.choose(parent, opened.summary(), "Use the older pack", cancel="Close"):
            open_class_pack(context, parent, path, even_if_older=True)
        return
    context.set_language(opened.language)
    context.lessons_changed.emit()
    context.library_changed.emit()
    tasks.Task(parent, lambda task: prepare_examples(context.store, opened, task.report))
    places: dict[str, Place] = {"Go to Learn": ToLearn()}
    if opened.texts:
        places["Go to Read"] = ToRead()
    if choice := messages.choose(parent, opened.summary(), *places, cancel="Close"):
        context.go(places[choice])
