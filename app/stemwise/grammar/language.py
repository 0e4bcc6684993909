"""A grammar together with a user's words and corrections: what every screen and command talks to."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

from stemwise.errors import StemwiseError
from stemwise.fst import spellings
from stemwise.fst.spellings import Spellings, Swap
from stemwise.grammar import notation
from stemwise.grammar.analysis import search
from stemwise.grammar.analysis.derived import with_listed_meaning
from stemwise.grammar.analysis.guesser import guesser_of
from stemwise.grammar.corrections import Corrections
from stemwise.grammar.english import render
from stemwise.grammar.folder.import_rules import StemChoice, stems_from_row
from stemwise.grammar.folder.orthography import Orthography, convert_text
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.generation import forms as generation
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import (
    LONGEST_WORD,
    Cell,
    Correction,
    Layout,
    Morpheme,
    Origin,
    Pronunciation,
    Reading,
    Status,
    Step,
    Table,
)
from stemwise.grammar.readings import make_reading, share_out
from stemwise.grammar.rules.explain import explain, steps_of
from stemwise.grammar.settings import Settings, combined

_LONGEST_GUESS = 100  # a longer string is not a misspelt or unknown word
_MOST_GUESSES = 5
_MISTYPE, _SLIP = 4.0, 8.0
_PUNCTUATION = ' \t\r\n.,;:!?"“”«»()[]…\ufeff\u00a0\u200b'


class Language:
    def __init__(self, grammar: Grammar, stems: Iterable[Morpheme] = (), corrections: Iterable[Correction] = ()):
        self.grammar = grammar
        self.manifest, self.tags = grammar.manifest, grammar.tags
        self.code, self.name, self.alphabet = self.manifest.code, self.manifest.name, self.manifest.alphabet
        self.user_stems, self.user_corrections = tuple(stems), tuple(corrections)
        self.corrections = Corrections(self.user_corrections, self.alphabet)

    def with_user(self, stems: Iterable[Morpheme] = (), corrections: Iterable[Correction] = ()) -> "Language":
        """The same grammar with these words and corrections in place of any that it had. Cheap."""
        return Language(self.grammar, stems, corrections)

    @cached_property
    def lexicon(self) -> Lexicon:
        return Lexicon(self.grammar.stems, self.user_stems, self.alphabet)

    # Analysis

    def analyze(self, word: str, limit: int = 10, *, respell: bool = True, guess: bool = True) -> list[Reading]:
        """Best first: as typed; failing that, as people mistype words, and then with an unknown stem."""
        word = self._clean(word)
        if not word or limit < 1:
            return []
        for text, swaps in self._as_written(word):
            if found := self._known(text, swaps, limit):
                return found
        found = []
        if respell and self._mistypes:
            for text, swaps in self._as_written(word):
                found += self._search(spellings.with_swaps(text, [*swaps, *self._mistypes]), limit, "respelled")
            found = _cheapest(found, limit, lambda reading: (reading.analysis, reading.word))
        if not guess or (found and limit == 1):
            return found
        # A word that is spelt right but unknown often has far-fetched respellings, so guesses always get some room.
        guesses = self.guess(word, min(max(limit - len(found), limit // 3), _MOST_GUESSES) or 1)
        return found[: limit - len(guesses)] + guesses

    def guess(self, word: str, limit: int = _MOST_GUESSES) -> list[Reading]:
        """Readings with an unknown stem. None means that the word is not a possible one."""
        for text, swaps in self._as_written(self._clean(word)):
            if 0 < len(text) <= _LONGEST_GUESS and (
                found := guesser_of(self.grammar).guess(spellings.with_swaps(text, swaps), limit)
            ):
                return found
        return []

    def near(self, word: str, limit: int = 10) -> list[Reading]:
        """The best reading of each real word that is one slip, or any number of usual mistypings, away."""
        word, found = self._clean(word), []
        for text, swaps in self._as_written(word) if 0 < len(word) <= _LONGEST_GUESS else ():
            swaps = [*swaps, *self._mistypes]
            for graph in (spellings.with_swaps(text, swaps), spellings.with_one_slip(text, swaps, _SLIP)):
                found += self._search(graph, 6 * limit, "respelled")
        return _cheapest([r for r in found if r.word != word and not r.flaw], limit, lambda reading: reading.word)

    def _clean(self, word: str) -> str:
        if len(word) > LONGEST_WORD:
            return ""
        return self.alphabet.normalise(word).strip("".join(set(_PUNCTUATION) - self.alphabet.characters))

    def _as_written(self, word: str) -> Iterator[tuple[str, list[Swap]]]:
        """The word itself, then what it would be if it were in each other orthography."""
        yield word, []
        for other in self.grammar.orthographies.values():
            if re.search(other.detect, word) and (text := self.alphabet.normalise(other.read(word))) != word:
                yield text, [Swap(typed, meant, 0.5) for typed, options in other.either.items() for meant in options]

    def _known(self, word: str, swaps: list[Swap], limit: int) -> list[Reading]:
        graph = spellings.with_swaps(word, swaps) if swaps else spellings.exact(word)
        found = self._search(graph, limit, "known") or search.listed_as_given(self.grammar, self.lexicon, word)
        if corrections := self.corrections.by_word.get(word):
            vouched = [r for c in corrections for r in self.generate(c.analysis) if r.word == word]
            found = _cheapest([replace(r, cost=-1.0) for r in vouched] + found, limit, lambda r: r.analysis)
        return found[:limit]

    def _search(self, graph: Spellings, limit: int, status: Status) -> list[Reading]:
        return search.search(self.grammar, self.lexicon, graph, limit, status, self.corrections.allows)

    @cached_property
    def _mistypes(self) -> list[Swap]:
        return [Swap(typed, meant, _MISTYPE) for typed, options in self.manifest.mistypes.items() for meant in options]

    # Generation

    def generate(self, written: str, stem: Morpheme | None = None) -> list[Reading]:
        """The forms of an analysis, the one to teach first. `stem` picks one entry, even one not yet in the lexicon."""
        return self._generate(notation.parse(written), [stem] if stem else [])

    def inflect(self, stem: Morpheme, tags: Iterable[str], suffixes: Sequence[Morpheme] = ()) -> list[Reading]:
        """The forms of exactly this stem and these suffixes or enclitics, never of others with the same names."""
        chosen = [stem, *suffixes]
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
        last = suffixes[-1] if suffixes else stem
        categories = {last.stem_class, *(target for _, target in last.slots)}
        return [layout for layout in self.grammar.layouts if categories.intersection(layout.fits)]

    def table(self, stem: Morpheme, layout: Layout, suffixes: Sequence[Morpheme] = ()) -> Table:
        """Forms that the stem's valency or number rules out are left as gaps."""
        names = [morpheme.name for morpheme in (stem, *suffixes)]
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
        return word[:1].upper() + word[1:] if stem.name[:1].isupper() else word

    def _cited(self, stem: Morpheme, citation: tuple[str, ...]) -> Reading | None:
        """A noun with no singular, such as 'two' or 'scissors', is cited in the number that it has."""
        usual = next(iter(self.inflect(stem, citation)), None)
        if (usual and not (usual.flaw or usual.odd)) or self.corrections.of(notation.write([stem.name], citation)):
            return usual
        numbers = [tag for tag in self.tags if self.tags[tag].settings.number]
        rest = [tag for tag in citation if tag not in numbers]
        others = (form for number in reversed(numbers) for form in self.inflect(stem, [*rest, number])[:1])
        return next((form for form in others if not (form.flaw or form.odd)), usual)

    # Explanation

    def explain(self, reading: Reading) -> tuple[Step, ...]:
        return explain(self.grammar.cascade, reading)

    def english(self, reading: Reading) -> str:
        return render(with_listed_meaning(self.grammar, reading), self.tags, self.manifest.classes)

    def settings(self, tags: Iterable[str]) -> Settings:
        """The number, persons and so on that these tags choose."""
        return combined(self.tags[tag].settings for tag in tags)

    def kind_name(self, morpheme: Morpheme, stem: str = "") -> str:
        """What a part is called: "ending", "postbase". A stem goes by its class, unless `stem` names it."""
        if morpheme.kind == "stem":
            return stem or self.manifest.classes[morpheme.stem_class].name
        return {"suffix": self.manifest.suffix_term, "enclitic": "added word"}.get(morpheme.kind, morpheme.kind)

    def pronounce(self, word: str) -> Pronunciation | None:
        """None if the grammar has no rules for pronunciation, or they do not cover the word."""
        cascade = self.grammar.cascade
        form = cascade.code(self.alphabet.symbols_of_word(self._clean(word)))
        if not (form and cascade.pronouncing and (outcomes := cascade.run(form, cascade.pronouncing))):
            return None
        steps = steps_of(cascade, [(None, change) for change in outcomes[0].changes])
        return Pronunciation(cascade.word(outcomes[0].form), tuple(steps))

    # Orthographies

    @property
    def orthographies(self) -> dict[str, str]:
        """Names by id, the standard one first."""
        others = {other.id: other.name for other in self.grammar.orthographies.values()}
        return {self.manifest.orthography: self.manifest.orthography_name} | others

    def convert(self, text: str, source: str, target: str) -> str:
        reader, writer = self._orthography(source), self._orthography(target)
        if source.lower() == target.lower():
            return text
        level = partial(self.alphabet.normalise, keep_marks=True)
        conversions: list[Callable[[str], str]] = [level]
        if reader:
            conversions += [reader.read, level]
        return convert_text(text, [*conversions, writer.write] if writer else conversions)

    def show(self, text: str, orthography: str) -> str:
        """Standard text in the orthography that a user chose to see."""
        return self.convert(text, self.manifest.orthography, orthography) if orthography else text

    def show_parts(self, parts: Sequence[str], orthography: str) -> list[str]:
        """Pieces that join to the converted word, as converting each alone might not."""
        if orthography in ("", self.manifest.orthography) or not parts:
            return list(parts)
        return share_out(self.show("".join(parts), orthography), [self.show(part, orthography) for part in parts])

    def _orthography(self, name: str) -> Orthography | None:
        if name.lower() not in self.orthographies:
            raise StemwiseError(f"{self.name} has no orthography {name!r}: choose {', '.join(self.orthographies)}.")
        return self.grammar.orthographies.get(name.lower())

    # Words from outside

    def stems_from_row(self, fields: Mapping[str, str], origin: Origin = "imported") -> list[StemChoice]:
        """The ways to read a row of a word list, likeliest first. Raises SkippedRow with the reason if it has none."""
        return stems_from_row(self.manifest, self.grammar.import_rules, self.grammar.cascade, fields, origin)


def _cheapest(readings: list[Reading], limit: int, key: Callable[[Reading], object]) -> list[Reading]:
    best: dict[object, Reading] = {}
    for reading in sorted(readings, key=lambda reading: reading.cost):
        best.setdefault(key(reading), reading)
    return list(best.values())[:limit]
