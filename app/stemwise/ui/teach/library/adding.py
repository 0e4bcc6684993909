"""From the files that a teacher chose to the library: read, preview, add, and say what was skipped."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from stemwise.formats.documents.reading import read_document
from stemwise.library import catalogue
from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Draft, Options, Plan, Report
from stemwise.library.intake.survey import survey
from stemwise.library.sentences import lines_of
from stemwise.store import library
from stemwise.store.library import Line, Source
from stemwise.ui import messages, tasks
from stemwise.ui.context import Context
from stemwise.ui.teach.library.add_dialog import AddDialog

_TEXTS = "*.txt *.docx *.odt *.rtf *.pdf *.eaf"
_SOUNDS = "*.wav *.mp3 *.m4a *.ogg *.flac *.zip *.gz *.tgz *.tar *.apkg *.lift"


def ask_for_files(context: Context, parent: QWidget) -> None:
    kinds = f"Texts, recordings and archives ({_TEXTS} {_SOUNDS});;All files (*)"
    if names := QFileDialog.getOpenFileNames(parent, "Add to the library", "", kinds)[0]:
        add_paths(context, parent, [Path(name) for name in names])


def ask_for_folder(context: Context, parent: QWidget) -> None:
    if name := QFileDialog.getExistingDirectory(parent, "Add a folder of recordings or texts"):
        add_paths(context, parent, [Path(name)])


def add_paths(context: Context, parent: QWidget, paths: Sequence[Path], translation: Path | None = None) -> None:
    language = context.language

    def preview(plan: Plan) -> None:
        dialog = AddDialog(context, plan, parent)
        if not dialog.ask():
            return
        if dialog.wants_translation:
            add_paths(context, parent, paths, _ask_for_translation(parent))
        else:
            _add(context, parent, plan, dialog.options())

    tasks.with_progress(parent, "Reading…", lambda task: survey(language, paths, translation, task.report), preview)


def add_translation(context: Context, parent: QWidget, source: Source) -> None:
    def plan(path: Path) -> Plan:
        lines = [Line(each.text, paragraph=each.paragraph) for each in library.lines(context.store, source.id)]
        return Plan([Draft(source.kind, source.title, lines, lines_of(read_document(path).paragraphs))])

    if path := _ask_for_translation(parent):
        tasks.read_with_progress(parent, "Reading…", partial(plan, path), lambda p: _add(context, parent, p, Options()))


def _ask_for_translation(parent: QWidget) -> Path | None:
    name = QFileDialog.getOpenFileName(parent, "Choose the English", "", f"Texts ({_TEXTS});;All files (*)")[0]
    return Path(name) if name else None


def _add(context: Context, parent: QWidget, plan: Plan, options: Options) -> None:
    store, language = context.store, context.language

    def added(report: Report) -> None:
        context.library_changed.emit()
        box = messages.tell(parent, "\n\n".join(list(catalogue.summary(report))[:6]))
        box.setDetailedText("\n".join(f"{file}: {reason}." for file, reason in report.skipped))

    tasks.with_progress(
        parent, "Adding to the library…", lambda t: add(store, language, plan, options, t.report), added
    )
