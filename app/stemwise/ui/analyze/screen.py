"""The Analyze screen: the word's entry, and what to show for it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from stemwise.dictionary.suggestions import suggest
from stemwise.grammar.generation.building import group_alike
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading
from stemwise.ui.analyze.reading import other_readings, reading_views
from stemwise.ui.context import Context
from stemwise.ui.places import ToDictionary, ToRead
from stemwise.ui.screen import Screen
from stemwise.ui.widgets.basic import Fold, Page, button, card, column, holder, label, quoted, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_entry import WordEntry
from stemwise.ui.widgets.word_view import word_link

_READINGS = 30
_FAR_FETCHED = 12.0  # a reading that costs this much more than the best is only noise to a learner
_WORDS_OFFERED = 12


class AnalyzeScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.entry = WordEntry(context, "Word to take apart", "Type or paste a word, then press Enter")
        self.entry.edit.returnPressed.connect(self._submit)
        self.page = Page()
        self.reading: Reading | None = None
        self._word = ""
        go = button("Take apart", self._submit, "primary")
        top = row(self.entry, go)
        top.setAlignment(go, Qt.AlignmentFlag.AlignTop)
        self.setLayout(column(top, self.page))
        self.setFocusProxy(self.entry)

    def refresh(self, new_language: bool) -> None:
        if new_language:
            self._word, self.reading = "", None
            self.entry.edit.clear()
        self._show(self.reading.analysis if self.reading else "")

    def open(self, word: str | Reading) -> None:
        """A reading stays the one shown, even where the word has a likelier one."""
        self._word = word if isinstance(word, str) else word.word
        self.entry.edit.setText(self.context.show(word) if isinstance(word, str) else self.context.word(word))
        self._show(None if isinstance(word, str) else word)

    def _submit(self) -> None:
        self._word = self.entry.edit.text().strip()
        self._show()

    def _show(self, wanted: Reading | str | None = None) -> None:
        self.reading = None
        language, words = self.context.language, self._word.split()
        if not words:
            self.page.fill(self._welcome())
            return
        readings = language.analyze(self._word, _READINGS, guess=len(words) == 1)
        readings = [r for r in readings if r.status != readings[0].status or r.cost < readings[0].cost + _FAR_FETCHED]
        if isinstance(wanted, Reading):
            readings = [wanted, *(reading for reading in readings if reading.analysis != wanted.analysis)]
        elif wanted:
            readings.sort(key=lambda reading: reading.analysis != wanted)
        if not readings:
            self.page.fill(self._several(words) if len(words) > 1 else self._help(guessed=False))
            return
        best, *others = group_alike(readings)
        self.reading = best[0]
        views = reading_views(self.context, best, self._choose)
        if self.reading.status == "respelled":
            spelt = self.context.word(self.reading)
            notice = label(f"{quoted(self._word)} is not known as typed. It may be this word, spelt {spelt}.", "notice")
            views.insert(0, holder(row(notice, button("Add my word…", partial(self._add_word, None)))))
        elif self.reading.status == "guessed":
            views.insert(0, self._help(guessed=True))
        if others:
            title = f"Other {'guesses' if self.reading.status == 'guessed' else 'readings'} ({len(others)})"
            fold = Fold(title, partial(other_readings, self.context, others, self._choose))
            views.insert(len(views) - 1, fold)
        if self.reading.status != "guessed" and len(self.reading.parts) > 1:
            views.append(Fold("Not the word you meant?", self._guesses))
        self.page.fill(*views)

    def _guesses(self) -> QWidget:
        guesses = [[guess] for guess in self.context.language.guess(self._word, 3)]
        advice = label("Its stem may be one that Stemwise does not know. You can add it.", "muted")
        add = button("Add a word…", partial(self._add_word, guesses[0][0].stem if guesses else None))
        return holder(column(row(advice, add), other_readings(self.context, guesses, self._choose)))

    def _choose(self, reading: Reading) -> None:
        self._show(reading)
        self.entry.setFocus()

    def _welcome(self) -> QWidget:
        return card(
            label("Take a word apart", "title"),
            label("See its parts, what each one means, and why letters change where the parts meet."),
            self._examples(),
            label(self.context.language.manifest.about, "muted"),
            *self._limits(),
        )

    def _limits(self) -> list[QWidget]:
        limits = self.context.language.manifest.not_covered
        return [label(f"Limits: {limits}", "muted")] if limits else []

    def _examples(self) -> QWidget:
        examples = (word_link(self.context, word) for word in self.context.language.manifest.examples)
        return flow(label("Try:", wrap=False), *examples)

    def _several(self, words: list[str]) -> QWidget:
        return card(
            label("That is more than one word. Choose one:", "heading"),
            flow(*(word_link(self.context, word[:LONGEST_WORD]) for word in words[:_WORDS_OFFERED])),
            button("See them all in Read", self._read),
        )

    def _help(self, guessed: bool) -> QWidget:
        context, language = self.context, self.context.language
        if len(self._word) > LONGEST_WORD:
            return card(label(f"That is too long for a word: the limit is {LONGEST_WORD} letters.", "heading"))
        lines: list[QWidget] = [label(f"Stemwise does not know {quoted(self._word)}", "heading")]
        if near := suggest(language, self._word, 5):
            lines.append(flow(label("Did you mean:", wrap=False), *(word_link(context, each) for each in near)))
        if not guessed:
            typed = language.alphabet.normalise(self._word)
            if foreign := sorted({c for c in typed if c.isalnum()} - language.alphabet.characters):
                lines.append(label(f"{language.manifest.short_name} is not written with {', '.join(foreign[:8])}."))
            lines.append(label("Check the spelling and the language. If it is English, the dictionary can find it."))
        stem = self.reading.stem if self.reading else None
        lines.append(
            flow(
                button(
                    "Add this word…", partial(self._add_word, stem), hint="If it is a real word, add it to your own"
                ),
                button("Search the dictionary", self._look_up),
            )
        )
        return card(*lines, *([] if guessed else [self._examples(), *self._limits()]))

    def _add_word(self, stem: Morpheme | None) -> None:
        from stemwise.ui.dialogs.word_dialog import add_word

        add_word(self.context, self, stem, self._word)

    def _read(self) -> None:
        self.context.go(ToRead(self._word))

    def _look_up(self) -> None:
        self.context.go(ToDictionary(self._word))
