"""The preview of what is about to be added: which file names matched, and who is speaking."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QWidget

from stemwise.errors import StemwiseError
from stemwise.library.intake import common_voice
from stemwise.library.intake.model import Draft, Options, Plan
from stemwise.library.intake.names import Match, Matcher, replacements_in
from stemwise.plurals import counted
from stemwise.store.library import TEXT
from stemwise.ui.context import Context
from stemwise.ui.dialogs.common import Dialog, line
from stemwise.ui.tasks import Task
from stemwise.ui.teach.library.consent import Consent
from stemwise.ui.teach.library.rows import Rows
from stemwise.ui.widgets.basic import Item, button, clear, holder, label, row
from stemwise.ui.widgets.flow import FlowLayout
from stemwise.ui.widgets.word_entry import KeyBar

_PAUSE = 300  # ms after an edit
_MOST_NOTICES = 3


class AddDialog(Dialog):
    def __init__(self, context: Context, plan: Plan, parent: QWidget) -> None:
        super().__init__(parent, "Add to the library", "Add")
        self._plan, self._matcher = plan, Matcher(context.language)
        self._files = [place.name for place in plan.named]
        self._typed: dict[str, str] = {}
        self._task: Task | None = None
        self.wants_translation = False
        claims = [claim for draft in plan.drafts for claim in draft.claims]
        self.consent = Consent(asks_name=bool(plan.named) or any(not claim.speaker for claim in claims))
        self.summary = label("", "heading")
        self.table = Rows(
            "What is to be added", ("File", "Says" if plan.named else "Holds", "Note"), editable=1, wrap=True
        )
        self.table.edited.connect(self._edited)
        self.replacements = line("Replacements in the file names", "stand-in=letter, stand-in=letter", 500)
        self.unknown_too = QCheckBox("Also add names that Stemwise does not know, as they are spelt")
        self._offers = FlowLayout()
        self._waiting = QTimer(self, singleShot=True, interval=_PAUSE)
        self._waiting.timeout.connect(self._match)
        for changed in (self.replacements.textChanged, self.consent.speaker.textChanged, self.unknown_too.toggled):
            changed.connect(lambda: self._waiting.start())
        self.finished.connect(self._drop_task)
        items: list[Item] = [
            self.summary,
            *(label(each, "notice") for each in plan.notices[:_MOST_NOTICES]),
            self.table,
        ]
        if plan.named:
            letters = row(label("Replace", wrap=False), self.replacements, KeyBar(context, self.replacements))
            letters.setStretch(1, 1)
            letters.setStretch(2, 1)
            items += [letters, holder(self._offers), self.unknown_too]
        else:
            self.table.setEditTriggers(Rows.EditTrigger.NoEditTriggers)
        if len(plan.drafts) == 1 and not plan.named and _lacks_english(plan.drafts[0]):
            items.append(button("Choose its translation…", self._ask_for_translation))
        self.lay_out(*items, self.consent)
        self.fit_to_parent(60)
        self._match()

    @property
    def busy(self) -> bool:
        return self._task is not None or self._waiting.isActive()

    def options(self) -> Options:
        written = (each for each in self.replacements.text().replace(",", " ").split())
        return Options(
            self.consent.speaker.text(),
            self.consent.shareable,
            replacements_in(written),
            self.unknown_too.isChecked(),
            dict(self._typed),
        )

    def _match(self) -> None:
        self._drop_task()
        try:
            options = self.options()
        except StemwiseError as error:
            self.summary.setText(str(error))
            self.ok.setEnabled(False)
            return
        matcher, files = self._matcher, self._files

        def work(task: Task) -> None:
            matches = []
            for file in files:
                task.report(0, 0)
                matches.append(matcher.match(file, options))
            unmatched = [file for file, match in zip(files, matches, strict=True) if not match.text]
            task.send((matches, matcher.suggestions(unmatched, options)))

        self.ok.setEnabled(True)
        self.summary.setText(self.summary.text() or "Matching the names…")
        self._task = Task(self, work)
        self._task.produced.connect(lambda found: self._show(*found))

    def _drop_task(self) -> None:
        self._waiting.stop()
        if self._task:
            self._task.cancel()
        self._task = None

    def _show(self, matches: list[Match], suggestions: list[tuple[tuple[str, str], int]]) -> None:
        self._task, plan = None, self._plan
        named = [
            (file, text, f"✗ {reason}" if reason else "✓")
            for file, (text, reason) in zip(self._files, matches, strict=True)
        ]
        if not self.table.rows:  # those that need the user come first, and then stay where they are
            named.sort(key=lambda each: bool(each[1]))
            self._files = [file for file, _, _ in named]
        drafts = [(draft.title, _holds(draft), "✓") for draft in plan.drafts]
        self.table.show_rows([*named, *drafts, *((file, "", f"✗ {reason}") for file, reason in plan.skipped)])
        matched = sum(bool(match.text) for match in matches)
        texts = sum(draft.kind == TEXT for draft in plan.drafts)
        recordings = matched + sum(len(draft.claims) for draft in plan.drafts)
        ready = " and ".join(counted(n, noun) for n, noun in ((texts, "text"), (recordings, "recording")) if n)
        left = len(matches) - matched
        advice = f" {counted(left, 'name')} did not match: double-click under Says to type the word." if left else ""
        self.summary.setText(f"{ready or 'Nothing'} to add.{advice}")
        self.ok.setEnabled(bool(ready))
        clear(self._offers)
        for (old, new), count in suggestions[:4]:
            offer = f"Replace {old} with {new} ({counted(count, 'name')})"
            self._offers.addWidget(button(offer, partial(self._replace, f"{old}={new}"), "link"))

    def _replace(self, written: str) -> None:
        self.replacements.setText(", ".join(filter(None, (self.replacements.text().strip(", "), written))))
        self.replacements.setFocus()

    def _edited(self, at: int, text: str) -> None:
        if at < len(self._files):
            self._typed[self._files[at]] = text
            self._match()

    def _ask_for_translation(self) -> None:
        self.wants_translation = True
        self.accept()


def _lacks_english(draft: Draft) -> bool:
    return draft.kind == TEXT and not (draft.english or draft.claims or any(each.english for each in draft.lines))


def _holds(draft: Draft) -> str:
    if draft.kind != TEXT:
        anonymous = ", by speakers who stay anonymous" if draft.title == common_voice.TITLE else ""
        return counted(len(draft.claims), "recording") + anonymous
    english = "translated" if draft.english or any(each.english for each in draft.lines) else "no translation"
    return ", ".join([counted(len(draft.lines), "sentence"), english, *(["with sound"] if draft.claims else [])])
