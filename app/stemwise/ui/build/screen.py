"""The Build screen."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QTabWidget, QWidget

from stemwise.dictionary.search import dictionary_of
from stemwise.grammar.generation.building import (
    examples,
    first_stems,
    layouts_that_fit,
    needs_noun,
    nouns_that_fit,
    options_of,
    plainest_ending,
    stem_to_build_on,
    suffixes_of,
    suffixes_that_fit,
)
from stemwise.grammar.model import Morpheme, Reading
from stemwise.ui.build.ending import EndingChooser, Tags
from stemwise.ui.build.options import PrefixOptions
from stemwise.ui.context import Context
from stemwise.ui.screen import Screen
from stemwise.ui.widgets.basic import button, card, clear, column, holder, label, row
from stemwise.ui.widgets.derivation import DerivationView
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.phrase_view import opened_views
from stemwise.ui.widgets.picker import Picker
from stemwise.ui.widgets.saying import SayingPage
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import notices, word_link

_STEMS_OFFERED = 60
_MOST_SUFFIXES = 12


class BuildScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.stem: Morpheme | None = None
        self.suffixes: list[Morpheme] = []
        self.reading: Reading | None = None
        self.stem_picker = Picker(context, "a stem", self._find_stems, self._describe)
        self.suffix_picker = Picker(context, "a part to add", self._find_suffixes, self._describe)
        self.stem_picker.picked.connect(self._start_from)
        self.suffix_picker.picked.connect(self._add)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.setAccessibleName("Stem, or parts to add")
        self.tabs.addTab(self.stem_picker, "1. Stem")
        self.tabs.addTab(self.suffix_picker, "")
        self.ending = EndingChooser()
        self.page = SayingPage(context, self.stem_picker.entry.edit, instead=True, beside_list=True)
        self.options = PrefixOptions()
        self.ending.changed.connect(lambda: self._offer_prefixes(self.options.tags))
        self.options.changed.connect(self._show_word)
        self._ending_title = label("", "heading")
        self._added = column()
        controls = holder(column(self._added, self._ending_title, self.ending, self.options))
        self.page.saying_shown.connect(controls.setHidden)
        layout = row(self.tabs, column(controls, self.page), spacing=16)
        layout.setStretch(0, 2)
        layout.setStretch(1, 4)
        self.setLayout(layout)
        self.setFocusProxy(self.stem_picker)

    @property
    def busy(self) -> bool:
        return self.page.busy

    def refresh(self, new_language: bool) -> None:
        language = self.context.language
        self._has_suffixes = any(affix.kind == "suffix" and affix.name for affix in language.grammar.affixes)
        self.tabs.setTabText(1, f"2. {language.manifest.suffix_term.capitalize()}")
        self.tabs.setTabVisible(1, self._has_suffixes)
        self._ending_title.setText("3. Ending" if self._has_suffixes else "2. Choose its form")
        if new_language or self.stem not in language.lexicon.stems:
            example = next(examples(language), None)
            self.stem = example.stem if example else next(iter(first_stems(language, 1)), None)
            self.suffixes = suffixes_of(example) if example else []
            self.stem_picker.entry.edit.clear()
            self.tabs.setCurrentIndex(0)
            self.ending.tags = example.tags if example else ()
        self.stem_picker.fill()
        self._update(self.ending.tags)

    def open(self, reading: Reading) -> None:
        self.page.dismiss()
        self.stem, self.suffixes = stem_to_build_on(self.context.language, reading), suffixes_of(reading)
        self._update(reading.tags)

    def _start_from(self, stem: Morpheme) -> None:
        self.page.dismiss()
        language = self.context.language
        self.stem, self.suffixes = stem, nouns_that_fit(language, stem, ())[:1] if needs_noun(language, stem) else []
        self._update(self.ending.tags)
        if self.suffix_picker.offered and self._has_suffixes:
            self.tabs.setCurrentIndex(1)
            self.suffix_picker.setFocus()

    def _add(self, suffix: Morpheme) -> None:
        self.page.dismiss()
        self.suffixes.append(suffix)
        self.suffix_picker.entry.edit.clear()
        self._update(self.ending.tags)

    def _remove(self, index: int) -> None:
        """Later suffixes stay as long as they still fit."""
        assert self.stem
        later, self.suffixes = self.suffixes[index + 1 :], self.suffixes[:index]
        for suffix in later:
            if suffix.id in {each.id for each in suffixes_that_fit(self.context.language, self.stem, self.suffixes)}:
                self.suffixes.append(suffix)
        self._update(self.ending.tags)
        self.suffix_picker.setFocus()

    def _update(self, wanted: Tags) -> None:
        language = self.context.language
        self.suffix_picker.fill()
        clear(self._added)
        if self.stem is None:
            self.page.fill(label("This language has no stems that take endings.", "muted"))
            return
        layouts = layouts_that_fit(language, self.stem, self.suffixes)
        extra = {*self.stem.demands, *(tag for layout in layouts for tag in layout.options)}
        prefixes, wanted = wanted, tuple(tag for tag in wanted if tag not in extra)
        self.options.offer(language, (), ())
        self.ending.offer(language, layouts, wanted)
        if not (wanted and set(self.ending.tags) == set(wanted) and self._forms()):
            self.ending.offer(language, layouts, plainest_ending(language, self.stem, self.suffixes, wanted))
        self._ending_title.setVisible(bool(layouts))
        if self.suffixes:
            chips = [self._chip(index, suffix) for index, suffix in enumerate(self.suffixes)]
            self._added.addWidget(flow(label("Added:", "muted", wrap=False), *chips))
        if not self._has_suffixes:
            self.tabs.setTabText(1, "Noun inside")
            self.tabs.setTabVisible(1, bool(self.stem.nouns))
        self._offer_prefixes(prefixes)

    def _offer_prefixes(self, wanted: Tags) -> None:
        language, table = self.context.language, self.ending.table
        self.options.offer(language, options_of(language, self.stem, table) if self.stem and table else (), wanted)
        self._show_word()

    def _forms(self) -> list[Reading]:
        tags = self.ending.tags + self.options.tags
        return self.context.language.inflect(self.stem, tags, self.suffixes) if self.stem else []

    def _chip(self, index: int, suffix: Morpheme) -> QWidget:
        chip = button(f"{self._spelling(suffix)}  ×", partial(self._remove, index), hint=f"Remove “{suffix.gloss}”")
        chip.setAccessibleName(f"Remove {self._describe(suffix)}")
        return chip

    def _show_word(self) -> None:
        context, forms = self.context, self._forms()
        self.reading = context.language.rated(forms[0]) if forms else None
        if not self.reading:
            advice = "Choose another ending." if self.ending.tags else "Add another part to make a word."
            self.page.fill(card(label("No form is known for this.", "heading"), label(advice, "muted")))
            return
        reading, others = self.reading, [form for form in forms[1:4] if not form.doubt]
        also = [label("Also:", "muted", wrap=False), *(word_link(context, form) for form in others)] if others else []
        cautions = notices(reading)
        added = self.options.tags or (self.suffixes and self._has_suffixes)
        if added and not (cautions or reading.phrase) and context.language.grammar.attested is None:
            cautions.append(label("Built by rule. A speaker can tell you whether people say it.", "small"))
        self.page.fill(
            card(
                WordLabel(context.word(reading)),
                label(context.language.hedged(reading), "large"),
                *listen(context, reading.word),
                *opened_views(context, reading),
                *cautions,
                flow(*also, button("Open in Analyze", partial(context.analyze, reading), "link")),
                spacing=4,
            ),
            card(DerivationView(context, reading)),
        )

    def _find_stems(self, query: str) -> Sequence[Morpheme]:
        language = self.context.language
        if not query:
            return first_stems(language, _STEMS_OFFERED)
        found = dictionary_of(language).stems(query, _STEMS_OFFERED)
        found = [stem for stem in found if stem.nouns or not needs_noun(language, stem)]
        return [stem for stem in found if language.layouts(stem) or suffixes_that_fit(language, stem, ())]

    def _find_suffixes(self, query: str) -> Sequence[Morpheme]:
        if self.stem is None or len(self.suffixes) >= _MOST_SUFFIXES:
            return []
        fitting = suffixes_that_fit(self.context.language, self.stem, self.suffixes)
        normalise = self.context.language.alphabet.normalise
        return [suffix for suffix in fitting if normalise(query) in normalise(self._describe(suffix))]

    def _spelling(self, morpheme: Morpheme) -> str:
        language = self.context.language
        if morpheme.kind == "stem":
            return self.context.show(dictionary_of(language).headword(morpheme))
        if morpheme.stem_class:
            return f"-{self.context.show(morpheme.name)}-"
        return "-" + self.context.show(language.alphabet.plain(morpheme.form))

    def _describe(self, morpheme: Morpheme) -> str:
        return f"{self._spelling(morpheme)}  ‘{morpheme.gloss}’" + (" (uncertain)" if morpheme.uncertain else "")
