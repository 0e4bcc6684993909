"""The Analyze screen: the word's entry, and what to show for it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from stemwise.grammar.generation.building import group_alike
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading
from stemwise.ui.analyze.reading import other_readings, reading_views
from stemwise.ui.analyze.unknown import near_words, spelling_advice, what_the_ending_shows
from stemwise.ui.context import Context
from stemwise.ui.places import ToDictionary, ToRead
from stemwise.ui.screen import Screen
from stemwise.ui.widgets.basic import Fold, button, card, column, holder, label, quoted, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.saying import SayingPage
from stemwise.ui.widgets.word_entry import WordEntry
from stemwise.ui.widgets.word_view import word_link

_READINGS = 30
_FAR_FETCHED = 12.0  # a reading that costs this much more than the best is only noise to a learner
_WORDS_OFFERED = 12


class AnalyzeScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.entry = WordEntry(context, "Word to take apart", "Type a word and press Enter, or type some English")
        self.entry.edit.returnPressed.connect(self._submit)
        self.page = SayingPage(context, self.entry.edit, instead=True)
        self.reading: Reading | None = None
        self._word = ""
        go = button("Take apart", self._submit, "primary")
        top = row(self.entry, go)
        top.setAlignment(go, Qt.AlignmentFlag.AlignTop)
        self.setLayout(column(top, self.page))
        self.setFocusProxy(self.entry)

    @property
    def busy(self) -> bool:
        return self.page.busy

    def refresh(self, new_language: bool) -> None:
        if new_language:
            self._word, self.reading = "", None
            self.entry.edit.clear()
        self._show(self.reading.analysis if self.reading else "")

    def open(self, word: str | Reading) -> None:
        """A reading stays the one shown, even where the word has a likelier one."""
        self._word = word if isinstance(word, str) else word.word
        self.entry.edit.setText(self.context.show(word) if isinstance(word, str) else self.context.word(word))
        if isinstance(word, Reading):
            self.page.dismiss()
        self._show(None if isinstance(word, str) else word)

    def _submit(self) -> None:
        self._word = self.entry.edit.text().strip()
        self._show()

    def _show(self, wanted: Reading | str | None = None) -> None:
        self.reading = None
        words = self._word.split()
        if not words:
            self.page.fill(self._welcome())
            return
        readings = _offered(self.context.language, self._word, wanted)
        if not readings and len(words) > 1:
            self.page.fill(self._several(words))
        elif readings and (wanted or readings[0].confidence != "doubtful" or readings[0].flaw):
            self.page.fill(*self._known(readings))
        else:
            self.page.fill(*self._unknown(readings))

    def _known(self, readings: list[Reading]) -> list[QWidget]:
        best, *others = group_alike(readings)
        self.reading = reading = best[0]
        views = reading_views(self.context, best, self._choose)
        if reading.status == "respelled":
            spelt = self.context.word(reading)
            notice = label(f"{quoted(self._word)} is not known as typed. It may be this word, spelt {spelt}.", "notice")
            views.insert(0, holder(row(notice, button("Add it as typed…", partial(self._add_word, None)))))
        elif reading.status == "guessed":
            views.insert(0, flow(button("Add this word…", partial(self._add_word, reading.stem))))
        if others:
            fold = Fold(f"Other readings ({len(others)})", partial(other_readings, self.context, others, self._choose))
            views.insert(max(1, len(views) - 1), fold)
        if reading.status != "guessed" and len(reading.parts) > 1:
            views.append(Fold("Not the word you meant?", self._guesses))
        return views

    def _unknown(self, readings: list[Reading]) -> list[QWidget]:
        """No meaning is stated: what the ending shows comes first, and the rules' readings are folded away."""
        language = self.context.language
        if len(self._word) > LONGEST_WORD:
            return [card(label(f"That is too long for a word: the limit is {LONGEST_WORD} letters.", "heading"))]
        guesses = language.guess(self._word) if readings else []
        add = partial(self._add_word, guesses[0].stem if guesses else None)
        actions = flow(
            button("Add this word…", add, hint="If it is a real word, add it to your own"),
            button("Search the dictionary", self._look_up),
        )
        lines = [
            label(f"I don't know this word: {quoted(self._word)}", "heading"),
            *what_the_ending_shows(self.context, guesses, self._choose),
            *near_words(self.context, self._word),
        ]
        if not readings:
            return [card(*lines, *spelling_advice(language, self._word), actions, self._examples(), *self._limits())]
        groups = group_alike([reading for reading in readings if reading.status == "known"])
        fold = partial(other_readings, self.context, groups, self._choose)
        return [card(*lines, actions), *([Fold(f"Far-fetched readings ({len(groups)})", fold)] if groups else [])]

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
            flow(*(button(word[:LONGEST_WORD], partial(self._take, word), "link") for word in words[:_WORDS_OFFERED])),
            button("See them all in Read", self._read),
        )

    def _take(self, typed: str) -> None:
        """Unlike what `open` is given, it may be in any orthography."""
        self.entry.edit.setText(typed)
        self._submit()
        self.entry.setFocus()

    def _add_word(self, stem: Morpheme | None) -> None:
        from stemwise.ui.dialogs.word_dialog import add_word

        add_word(self.context, self, stem, self._word)

    def _read(self) -> None:
        self.context.go(ToRead(self._word))

    def _look_up(self) -> None:
        self.context.go(ToDictionary(self._word))


def _offered(language: Language, word: str, wanted: Reading | str | None) -> list[Reading]:
    """`wanted`, a reading or its analysis, comes first."""
    found = language.analyze(word, _READINGS, guess=len(word.split()) == 1)
    least = {reading.status: reading.cost for reading in reversed(found)}
    readings = [reading for reading in found if reading.cost < least[reading.status] + _FAR_FETCHED]
    if not isinstance(wanted, Reading):
        return sorted(readings, key=lambda reading: reading.analysis != wanted)
    if wanted.status == "known" and wanted.confidence == "sure":
        wanted = language.rated(wanted)  # it may be a generated word, which nothing has rated yet
    return [wanted, *(reading for reading in readings if reading.analysis != wanted.analysis)]
