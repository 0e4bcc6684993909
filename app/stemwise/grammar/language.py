"""A grammar together with a user's words and corrections: what every screen and command talks to."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar import notation
from stemwise.grammar.agreement import as_meant, demanding
from stemwise.grammar.analysis.confidence import hedge, rate, rated
from stemwise.grammar.analysis.derived import with_listed_meaning
from stemwise.grammar.analysis.reader import MOST_GUESSES, Reader
from stemwise.grammar.corrected import corrected
from stemwise.grammar.corrections import Corrections
from stemwise.grammar.english import render
from stemwise.grammar.folder.import_rules import StemChoice, stems_from_row
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.generation import forms as generation
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import (
    Cell,
    Confidence,
    Correction,
    Layout,
    Morpheme,
    Origin,
    Phrase,
    Pronunciation,
    Reading,
    Step,
    Table,
)
from stemwise.grammar.phrasebook import Phrasebook
from stemwise.grammar.readings import make_reading
from stemwise.grammar.rules.explain import explain, steps_of
from stemwise.grammar.settings import Settings, combined
from stemwise.grammar.writing import Writing


class Language(Writing):
    def __init__(self, grammar: Grammar, stems: Iterable[Morpheme] = (), corrections: Iterable[Correction] = ()):
        self.user_stems, self.user_corrections = demanding(stems, grammar.manifest.features), tuple(corrections)
        super().__init__(corrected(grammar, self.user_corrections))
        self.corrections = Corrections(self.user_corrections, self.alphabet)

    def with_user(self, stems: Iterable[Morpheme] = (), corrections: Iterable[Correction] = ()) -> "Language":
        """The same grammar with these words and corrections in place of any that it had. Cheap."""
        return Language(self.grammar, stems, corrections)

    @cached_property
    def lexicon(self) -> Lexicon:
        return Lexicon(self.grammar.stems, self.user_stems, self.alphabet, self.phrasebook.unlisted_stems())

    # Analysis

    def analyze(self, word: str, limit: int = 10, *, respell: bool = True, guess: bool = True) -> list[Reading]:
        """Best first: as a phrase or as typed; failing that, as people mistype words, or with an unknown stem."""
        found = self._reader.analyze(word, limit, respell, guess)
        if respell and self.corrections.respells and not (found and _is_certain(found[0])):
            return [*self._superseded(word), *found][:limit]
        return found

    def _superseded(self, word: str) -> list[Reading]:
        """What a teacher says in place of this word, if the grammar alone would be sure of it."""
        for old in filter(_is_certain, self._uncorrected.analyze(word, 1, respell=False, guess=False)):
            stem = next((each for each in self.lexicon.named(old.stem.name) if each.id == old.stem.id), old.stem)
            for new in self.inflect(stem, old.tags, old.named_affixes)[:1]:
                if new.word != old.word:
                    return [replace(new, status="respelled", teacher="replace", confidence="likely")]
        return []

    @cached_property
    def _uncorrected(self) -> "Language":
        return self.with_user(self.user_stems)

    def guess(self, word: str, limit: int = MOST_GUESSES) -> list[Reading]:
        """Readings with an unknown stem."""
        return self._reader.guess(word, limit)

    def respellings(self, word: str, limit: int = 10) -> list[Reading]:
        """Readings of the other words that people mistype as this one, however good its own are."""
        return self._reader.respellings(self._reader.clean(word), limit)

    def near(self, word: str, limit: int = 10) -> list[Reading]:
        """The best reading of each real word that is one slip, or any number of usual mistypings, away."""
        return self._reader.near(word, limit)

    def confidence(self, reading: Reading) -> Confidence:
        """For a generated word. It searches nothing, so it is cheap; a reading from `analyze` has its own."""
        return rate(self.grammar, reading)

    def rated(self, reading: Reading) -> Reading:
        """A generated word with its confidence, and with its own meaning if it has one."""
        return rated(self.grammar, replace(reading, phrase=self.phrase_of(reading)))

    def is_possible(self, word: str) -> bool:
        """Whether it keeps to the language's sound patterns, be it a word or not."""
        return self._reader.is_possible(word)

    @cached_property
    def _reader(self) -> Reader:
        return Reader(self.grammar, self.lexicon, self.phrasebook, self.corrections, self.generate)

    # Phrases

    @cached_property
    def phrasebook(self) -> Phrasebook:
        return Phrasebook(self.grammar, self.user_stems)

    @property
    def phrases(self) -> tuple[Phrase, ...]:
        """The bundled ones, and a user's words that are of several words."""
        return self.phrasebook.phrases

    def read_phrase(self, phrase: Phrase) -> Reading | None:
        """As `analyze` gives it. None if a teacher has struck the word out."""
        return self._reader.of_phrase(phrase)

    def words_of(self, phrase: Phrase) -> list[tuple[str, Reading | None]]:
        """Each word of a phrase, with its reading there if that is known."""
        return self._reader.words_of(phrase)

    def phrase_of(self, reading: Reading) -> Phrase | None:
        """The meaning of its own that a generated word has, if it has one."""
        listed = filter(None, map(self.read_phrase, self.phrasebook.find(reading.word)))
        return reading.phrase or next((each.phrase for each in listed if each.analysis == reading.analysis), None)

    # Generation

    def generate(self, written: str, stem: Morpheme | None = None) -> list[Reading]:
        """The forms of an analysis, the one to teach first. `stem` picks one entry, even one not yet in the lexicon."""
        return self._generate(notation.parse(written), [stem] if stem else [])

    def inflect(self, stem: Morpheme, tags: Iterable[str], suffixes: Sequence[Morpheme] = ()) -> list[Reading]:
        """The forms of exactly this stem and these suffixes or enclitics, never of others with the same names."""
        chosen = generation.in_order(stem, suffixes)
        return self._generate(notation.describe(chosen)._replace(tags=tuple(tags)), chosen)

    def _generate(self, wanted: notation.Analysis, chosen: Sequence[Morpheme]) -> list[Reading]:
        regular = generation.generate(self.grammar, self.lexicon, wanted, chosen)
        if not self.corrections.of(regular[0].analysis if regular else str(wanted)):
            return regular
        if regular:
            return self.corrections.apply(regular, regular[0])
        # A teacher has filled a gap. Where the grammar has no such ending at all, a bare one carries the tags.
        found = next(generation.sequences(self.grammar, self.lexicon, wanted, chosen), None)
        morphemes = found or generation.with_bare_ending(self.grammar, self.lexicon, wanted, chosen)
        texts = [self.alphabet.plain(morpheme.form) for morpheme in morphemes]
        return self.corrections.apply([], make_reading(self.grammar, morphemes, texts)) if morphemes else []

    def layouts(self, stem: Morpheme, suffixes: Sequence[Morpheme] = ()) -> list[Layout]:
        last = generation.in_order(stem, suffixes)[-1]
        categories = {last.stem_class, *(target for _, target in last.slots)}
        return [layout for layout in self.grammar.layouts if categories.intersection(layout.fits)]

    def table(self, stem: Morpheme, layout: Layout, suffixes: Sequence[Morpheme] = ()) -> Table:
        """Forms that the stem's valency or number rules out are left as gaps."""
        names = [morpheme.name for morpheme in generation.in_order(stem, suffixes)]
        order = list(self.tags)

        def cell(tags: tuple[str, ...]) -> Cell:
            tags = tuple(sorted(tags, key=order.index))
            forms = tuple(form for form in self.inflect(stem, tags, suffixes) if not form.flaw)
            return Cell(forms[0].analysis if forms else notation.write(names, tags), tags, forms)

        return Table(layout, tuple(tuple(cell(layout.tags + r + c) for c in layout.columns) for r in layout.rows))

    def paradigm(self, stem: Morpheme, suffixes: Sequence[Morpheme] = ()) -> list[Table]:
        tables = (self.table(stem, layout, suffixes) for layout in self.layouts(stem, suffixes))
        return [table for table in tables if any(cell.forms for row in table.cells for cell in row)]

    def headword(self, stem: Morpheme) -> str:
        """The form under which a printed dictionary lists a stem."""
        stem_class = self.manifest.classes[stem.stem_class]
        if stem_class.citation and not stem.tags and (form := self._cited(stem, stem_class.citation)):
            word = form.word
        else:
            plain = self.alphabet.plain(stem.form) if self.grammar.cascade.fits_pattern(stem) else stem.form
            # A base that lacks its citation form, as when a teacher hides it, must not pass for a word.
            word = (
                f"{plain}-" if stem_class.citation and not stem.tags else stem_class.headword.replace("{stem}", plain)
            )
        return first_letter_as_in(stem.name, word)

    def _cited(self, stem: Morpheme, citation: tuple[str, ...]) -> Reading | None:
        """A noun with no singular, such as 'two' or 'scissors', is cited in the number that it has."""
        usual = next(iter(self.inflect(stem, citation)), None)
        if self.manifest.classes[stem.stem_class].english == "verb" and not (usual and usual.drillable):
            return self._known_form(stem, citation) or usual
        if (usual and not (usual.flaw or usual.odd)) or self.corrections.of(notation.write([stem.name], citation)):
            return usual
        numbers = [tag for tag in self.tags if self.tags[tag].settings.number]
        rest = [tag for tag in citation if tag not in numbers]
        others = (form for number in reversed(numbers) for form in self.inflect(stem, [*rest, number])[:1])
        return next((form for form in others if not (form.flaw or form.odd)), usual)

    def _known_form(self, stem: Morpheme, citation: tuple[str, ...]) -> Reading | None:
        """A verb whose usual form is only predicted is cited in another column of its first table."""
        person = [tag for tag in citation if self.tags[tag].settings.subject]
        columns = next((layout.columns for layout in self.layouts(stem)), ()) if stem.endings else ()
        forms = (form for tags in columns for form in self.inflect(stem, [*person, *tags])[:1])
        return next((form for form in forms if not (form.flaw or form.doubt)), None)

    # Explanation

    def explain(self, reading: Reading) -> tuple[Step, ...]:
        return explain(self.grammar.cascade, reading)

    def english(self, reading: Reading) -> str:
        if meaning := self.corrections.meaning(reading):
            return meaning
        return reading.phrase.english if reading.phrase else self._rendered(reading)

    def hedged(self, reading: Reading) -> str:
        """Its English, said no more firmly than its confidence allows."""
        opening = hedge(self.grammar, reading)
        return f"{opening}: {self.english(reading)}" if opening else self.english(reading)

    def literally(self, reading: Reading) -> str:
        """What the parts of a phrase say. Nothing for other readings, or where it would add nothing."""
        phrase = reading.phrase
        if phrase is None:
            return ""
        said = phrase.literally or (self._rendered(reading) if len(reading.parts) > 1 else "")
        senses = {sense.lower().strip(".!?") for sense in phrase.english.split("; ")}
        return "" if said.lower().strip(".!?") in senses else said

    def _rendered(self, reading: Reading) -> str:
        return render(as_meant(with_listed_meaning(self.grammar, reading)), self.tags, self.manifest.classes)

    def settings(self, tags: Iterable[str]) -> Settings:
        """The number, persons and so on that these tags choose."""
        return combined(self.tags[tag].settings for tag in tags)

    def kind_name(self, morpheme: Morpheme, stem: str = "") -> str:
        """What a part is called: "ending", "postbase". A stem goes by its class, unless `stem` names it."""
        if self.phrasebook.is_only_a_phrase(morpheme):
            return "phrase" if " " in morpheme.name else "whole word"
        if morpheme.kind == "stem":
            return stem or self.manifest.classes[morpheme.stem_class].name
        return {"suffix": self.manifest.suffix_term, "enclitic": "added word"}.get(morpheme.kind, morpheme.kind)

    def pronounce(self, word: str) -> Pronunciation | None:
        """None if the grammar has no rules for pronunciation, or they do not cover the word."""
        cascade = self.grammar.cascade
        form = cascade.code(self.alphabet.symbols_of_word(self._reader.clean(word)))
        if not (form and cascade.pronouncing and (outcomes := cascade.run(form, cascade.pronouncing))):
            return None
        steps = steps_of(cascade, [(None, change) for change in outcomes[0].changes])
        return Pronunciation(cascade.word(outcomes[0].form), tuple(steps))

    # Words from outside

    def stems_from_row(self, fields: Mapping[str, str], origin: Origin = "imported") -> list[StemChoice]:
        """The ways to read a row of a word list, likeliest first. Raises SkippedRow with the reason if it has none."""
        return stems_from_row(self.manifest, self.grammar.import_rules, self.grammar.cascade, fields, origin)


def _is_certain(reading: Reading) -> bool:
    return reading.status == "known" and reading.confidence == "sure"
