"""Importing a word list: a preview with its columns named, then a report. Earlier imports can be undone here."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QPlainTextEdit, QWidget

from stemwise.dictionary.wordlists.columns import Columns, guess_columns
from stemwise.dictionary.wordlists.importing import Report, import_sheet
from stemwise.dictionary.wordlists.rows import WHOLE_WORDS
from stemwise.dictionary.wordlists.screening import require_words
from stemwise.errors import StemwiseError
from stemwise.formats.encodings import CODE_PAGES
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.formats.wordlists.sheet import Sheet
from stemwise.plurals import counted
from stemwise.store import words
from stemwise.ui.context import Context
from stemwise.ui.dialogs.base import BaseDialog
from stemwise.ui.dictionary.import_preview import ColumnMapper, PreviewTable, captioned
from stemwise.ui.messages import choose
from stemwise.ui.tasks import Task, read_with_progress, with_progress
from stemwise.ui.widgets.basic import STRETCH, Item, Page, button, card, column, label, row
from stemwise.ui.widgets.flow import flow

_FILES = (
    "Word lists (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.docx *.odt *.rtf *.apkg *.colpkg *.lift *.sfm *.db "
    "*.lex *.dic *.lexc);;All files (*)"
)
_KINDS = (
    "Any list with a word and its English meaning in each row: a spreadsheet, a table in Word, a typed list, cards "
    "from Anki or Quizlet, or a dictionary from FieldWorks (LIFT), Toolbox or lexc."
)
_UNSORTED = {"": "Guess", "N": "Nouns", "V": "Verbs", WHOLE_WORDS: "Whole words"}
_ENCODINGS = {"": "Detect", "utf-8": "UTF-8", "utf-16": "UTF-16", **CODE_PAGES}


class ImportDialog(BaseDialog):
    def __init__(self, context: Context, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Import {context.language.manifest.short_name} words")
        self._context, self._language = context, context.language
        self._path, self._encoding = Path(), ""
        self._importing: Task | None = None
        self.sheet: Sheet | None = None
        self.report: Report | None = None
        self.page, self.problem = Page(), label(role="bad")
        self.go = button("Import", self.start, "primary")
        self._choose = button("Choose a file…", self._ask_for_file)
        layout = column(self.page, self.problem, row(self._choose, STRETCH, self.go, button("Close", self.reject)))
        layout.setContentsMargins(16, 16, 12, 12)
        self.setLayout(layout)
        self.fit_to_parent(66)
        self._show_start()

    def load(self, path: Path, encoding: str = "", tab: str = "") -> None:
        self._path, self._encoding = path, encoding

        def work() -> tuple[Sheet, Columns] | StemwiseError:
            try:
                sheet = read_sheet(path, encoding, tab)
            except StemwiseError as error:
                return error
            return sheet, guess_columns(sheet, self._language)

        read_with_progress(self, f"Reading {path.name}…", work, self._show_preview)

    def start(self) -> None:
        if not self.sheet:
            return
        context, language, sheet = self._context, self._language, self.sheet
        columns, pos = self._columns(), self.unsorted.currentData()

        def work(task: Task) -> Report:
            return import_sheet(context.store, language, sheet, columns, pos, progress=task.report)

        self.go.setEnabled(False)
        task = with_progress(self, f"Importing {sheet.file_name}…", work, self._show_report)
        task.ended.connect(self._import_ended)
        self._importing = task

    def reject(self) -> None:
        """Closing in mid-import cancels it. The dialog stays, to say so if it was too late."""
        if self._importing:
            self._importing.cancel()
        else:
            super().reject()

    def _import_ended(self) -> None:
        self._importing = None
        self.go.setEnabled(True)

    def undo(self, done: words.WordImport) -> None:
        if choose(self, f"Remove the {done.words:,} words that came from {done.file_name}?", "Remove them"):
            words.undo_import(self._context.store, self._language.code, done.id)
            self._context.reload_language()
            self._show_start(label(f"The words from {done.file_name} were removed.", "good"))

    def _ask_for_file(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Choose a word list", "", _FILES)[0]:
            self.load(Path(name))

    def _show_start(self, *news: Item) -> None:
        self.sheet = None
        self.go.hide()
        self._say("")
        intro = card(
            label("Import a word list", "title"),
            label(_KINDS),
            label(self._language.grammar.import_rules.sources, "muted"),
        )
        earlier = [self._earlier(done) for done in words.imports(self._context.store, self._language.code)]
        listed = [card(label("Your imports", "heading"), *earlier)] if earlier else []
        self.page.fill(*(news or [intro]), *listed)
        self._choose.setFocus()

    def _earlier(self, done: words.WordImport) -> Item:
        undo = button("Undo…", partial(self.undo, done))
        undo.setAccessibleName(f"Undo the import of {done.file_name}")
        when = f"{done.imported_at.astimezone():%d %B %Y}"
        line = row(label(f"{done.file_name}: {counted(done.words, 'word')}, {when}"), undo)
        line.setStretch(0, 1)
        return line

    def _show_preview(self, loaded: tuple[Sheet, Columns] | StemwiseError) -> None:
        if isinstance(loaded, StemwiseError):
            if not self.sheet or self.sheet.file_name != self._path.name:
                self._show_start()
            self._say(str(loaded))
            return
        sheet, self._guessed = loaded
        self.sheet, self.report = sheet, None
        self.mapper = ColumnMapper(self._guessed, self._update)
        self.header = QCheckBox("The first row is a heading")
        self.header.setChecked(bool(self._guessed.headings))
        self.header.setEnabled(not sheet.has_header)
        self.header.toggled.connect(self._update)
        self.unsorted = _combo(_UNSORTED, "")
        self.unsorted.activated.connect(self._update)
        settings = [captioned("Rows with no part of speech", self.unsorted)]
        if len(sheet.tabs) > 1:
            tabs = _combo({tab: tab for tab in sheet.tabs}, sheet.tabs[0])
            tabs.activated.connect(lambda: self.load(self._path, tab=tabs.currentData()))
            settings.append(captioned("Part of the file", tabs))
        elif sheet.encoding:
            encodings = _combo(_ENCODINGS, self._encoding)
            encodings.activated.connect(lambda: self.load(self._path, encodings.currentData()))
            settings.append(captioned("Encoding", encodings))
        self.preview, rows = PreviewTable(self._context), counted(len(sheet.rows) - self._guessed.start, "row")
        self.page.fill(
            label(f"{sheet.file_name}: {rows}. Check what each column holds.", "heading"),
            *(label(notice, "notice") for notice in sheet.notices),
            self.mapper,
            self.preview,
            flow(*settings, self.header, spacing=16),
        )
        self.go.show()
        self._update()
        self.go.setFocus()

    def _columns(self) -> Columns:
        columns = replace(self._guessed, fields=self.mapper.fields())
        if self.header.isChecked() == bool(columns.headings):
            return columns
        if columns.headings:
            return replace(columns, headings=(), start=columns.start - 1)
        assert self.sheet
        return replace(columns, headings=tuple(self.sheet.rows[columns.start].cells), start=columns.start + 1)

    def _update(self) -> None:
        assert self.sheet
        problem = ""
        try:
            self._columns().check()
            require_words(self._language, self.sheet, self._columns(), self.unsorted.currentData())
        except StemwiseError as error:
            problem = str(error)
        self._say(problem)
        self.go.setEnabled(not problem)
        self.preview.fill(self.sheet, self._columns(), self.unsorted.currentData(), read=not problem)

    def _show_report(self, report: Report) -> None:
        self.report = report
        lines: list[Item] = [label(f"Added {counted(report.added, 'word')}", "title")]
        if report.already_there:
            lines.append(label(f"Already in your dictionary: {counted(report.already_there, 'word')}."))
        lines.append(label("Read as: " + ", ".join(f"{name} {count:,}" for name, count in report.classes.items())))
        lines += [label(notice, "notice") for notice in report.notices]
        if report.skipped:
            skipped = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
            skipped.setAccessibleName("Skipped rows")
            skipped.setPlainText("\n".join(f"Line {s.line} ({s.text}): {s.reason}." for s in report.skipped))
            lines += [label(f"Skipped rows: {len(report.skipped):,}", "heading"), skipped]
        self._show_start(card(*lines))
        if report.added or report.updated:
            self._context.reload_language()

    def _say(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))


def _combo(titles: dict[str, str], current: str) -> QComboBox:
    made = QComboBox()
    for value, title in titles.items():
        made.addItem(title, value)
    made.setCurrentIndex(made.findData(current))
    return made
