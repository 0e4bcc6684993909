"""Finding the stems, suffixes and words that a lesson names, and naming them so that they are found again."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from stemwise.errors import StemwiseError
from stemwise.grammar import notation
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading
from stemwise.lessons.chains import Chains, ends_of
from stemwise.lessons.meanings import fit, require_meanings
from stemwise.lessons.model import NONE, NewWord
from stemwise.lessons.new_words import new_stem, same_word
from stemwise.lessons.syntax import is_nothing, likely_fix, split_meanings, with_meanings

# A word that a learner happens to have added must not take the place of the one that a lesson was written for.
_PREFERENCE = {"bundled": 1, "own": 2, "imported": 3, "guessed": 4}


@dataclass(frozen=True)
class Base:
    """A stem with any suffixes and enclitics, before it is inflected."""

    stem: Morpheme
    suffixes: tuple[Morpheme, ...] = ()


class WordFinder:
    """Each method raises StemwiseError, with the likely fix, for what it cannot find."""

    def __init__(self, language: Language, new_words: Iterable[NewWord] = ()) -> None:
        self.language, self._chains = language, Chains(language)
        self._brought: dict[str, list[Morpheme]] = {}
        for word in new_words:
            try:
                stem = new_stem(language, word)
            except StemwiseError:
                continue  # the checker reports it
            stem = next((known for known in language.lexicon.named(stem.name) if same_word(known, stem)), stem)
            for name in {word.word, stem.name}:
                self._brought.setdefault(language.alphabet.normalise(name), []).append(stem)

    def stems(self, name: str, meanings: Sequence[str] = ()) -> list[Morpheme]:
        """Those of this name, the likeliest first."""
        brought = self._brought.get(self.language.alphabet.normalise(name), [])
        known = sorted(
            self.language.lexicon.named(name), key=lambda s: (_PREFERENCE[s.origin], bool(s.tags), s.variant, s.level)
        )
        return sorted(dict.fromkeys([*brought, *known]), key=lambda stem: -fit([stem], meanings))

    def brings(self, stem: Morpheme) -> bool:
        return stem in self._brought.get(self.language.alphabet.normalise(stem.name), ())

    def base(self, item: str, suffixes: Sequence[str] = (), forms: Sequence[Sequence[str]] = ()) -> Base:
        """Of several with one name, such as a noun and a verb, the first that takes these suffixes and forms."""
        found = self.namesakes(item)
        if len(found) == 1 or not (suffixes or forms):
            return found[0]
        return next((base for base in found if self._takes(base, suffixes, forms)), found[0])

    def _takes(self, base: Base, suffixes: Sequence[str], forms: Sequence[Sequence[str]]) -> bool:
        for suffix in suffixes or [NONE]:
            with suppress(StemwiseError):
                longer = self.extend(base, suffix)
                if longer and (not forms or any(self.inflect(longer, tags) for tags in forms)):
                    return True
        return False

    def namesakes(self, item: str) -> list[Base]:
        """All that an item may stand for, the likeliest first."""
        name, meanings = split_meanings(item)
        parsed = notation.parse(name)
        if parsed.tags:
            raise StemwiseError(f"“{name}” has tags. Name the stem alone here, and put whole words under “also”.")
        if len(name) > LONGEST_WORD:
            raise StemwiseError(f"A word may have at most {LONGEST_WORD} letters.")
        # A stem's name may hold a hyphen. One with tags is a single irregular form, and so the last resort.
        starts = [
            (stem, parsed.names[size:])
            for size in range(len(parsed.names), 0, -1)
            for stem in self.stems("-".join(parsed.names[:size]).rstrip("-"), meanings)
        ]
        failure = None
        found: dict[tuple[str, str], Base] = {}
        for stem, rest in sorted(starts, key=lambda start: bool(start[0].tags)):
            try:
                if (base := self._extended(Base(stem), rest, parsed.enclitics, meanings)) is None:
                    raise StemwiseError(f"The parts of “{name}” do not go together in that order.")
                require_meanings(meanings, [base.stem, *base.suffixes], name)
                found.setdefault((stem.id, stem.gloss), base)
            except StemwiseError as error:
                failure = failure or error
        if found:
            best = max(fit([base.stem], meanings) for base in found.values())
            return [base for base in found.values() if fit([base.stem], meanings) == best]
        if failure:
            raise failure
        reading = self._spelt(name, meanings, bare=True)
        return [Base(reading.stem, reading.named_affixes)]

    def extend(self, base: Base, item: str) -> Base | None:
        """With a suffix or a chain of them added. None if they do not fit this base."""
        name, meanings = split_meanings(item)
        if is_nothing(name):
            return base
        parsed = notation.parse(name)
        if meanings:
            named = filter(None, (*parsed.names, *parsed.enclitics))
            require_meanings(meanings, [affix for each in named for affix in self.affixes(each)], name)
        longer = self._extended(base, parsed.names, parsed.enclitics, meanings)
        return longer if longer and fit(longer.suffixes, meanings) >= len(meanings) else None

    def affixes(self, name: str) -> list[Morpheme]:
        return self._chains.affixes(name)

    def tags(self, given: Iterable[str]) -> tuple[str, ...]:
        """In the language's own order and capitals."""
        known = self.language.tags
        found = []
        for tag in given:
            if tag not in known and tag.lower() not in self._tags_by_lower:
                by_name = {each.name: each.tag for each in known.values()}
                fix = f"Did you mean “{by_name[tag]}”?" if tag in by_name else likely_fix(tag, known)
                raise StemwiseError(f"There is no tag “{tag}”. {fix or '“stemwise analyze” shows a word’s tags.'}")
            found.append(tag if tag in known else self._tags_by_lower[tag.lower()])
        return tuple(sorted(found, key=list(known).index))

    def inflect(self, base: Base, tags: Sequence[str]) -> list[Reading]:
        return self.language.inflect(base.stem, tags, base.suffixes)

    def citation(self, base: Base) -> tuple[str, ...]:
        """The tags of a base's dictionary form."""
        classes = self.language.manifest.classes
        inner = [suffix for suffix in base.suffixes if suffix.kind != "enclitic"]
        if not inner:
            return base.stem.tags or classes[base.stem.stem_class].citation
        ends = ends_of(inner[-1])
        return next((c.citation for c in classes.values() if ends & {target for _, target in c.slots}), ())

    def forms(self, item: str) -> list[Reading]:
        """The forms of one word, given as an analysis or spelt out. Empty only if a teacher has hidden them."""
        name, meanings = split_meanings(item)
        parsed = notation.parse(name)
        if not parsed.tags and not self.stems(name) and not ("=" in name or self.stems(parsed.names[0])):
            return [self._spelt(name, meanings)]
        given = self.tags(parsed.tags)
        try:
            inner = with_meanings(notation.write(parsed.names, (), parsed.enclitics), meanings)
            base = self.base(inner, forms=[given] if given else [])
        except StemwiseError:
            if not given:  # a word that is spelt with a hyphen
                return [self._spelt(name, meanings)]
            if forms := self._generated(name, meanings):  # a named prefix stands before the stem
                return forms
            raise
        tags = given or self.citation(base)
        forms = self.inflect(base, tags) or self._generated(name, meanings)
        if forms or self.language.corrections.of(analysis_of(base, tags)):
            return forms
        raise StemwiseError(f"The grammar makes no word from “{name}”: a tag is missing, or one does not belong.")

    def name(self, base: Base) -> str:
        """The shortest item that `base` finds again."""
        parts = [base.stem, *base.suffixes]
        name = analysis_of(base, ())
        for meanings in ([], [base.stem.gloss], [part.gloss for part in parts]):
            item = with_meanings(name, filter(None, meanings))
            try:
                found, *others = self.namesakes(item)
            except StemwiseError:
                continue
            if not meanings and any(not other.stem.tags and other.stem.origin != "imported" for other in others):
                continue
            if [(m.id, m.gloss) for m in (found.stem, *found.suffixes)] == [(m.id, m.gloss) for m in parts]:
                return item
        return with_meanings(name, filter(None, [part.gloss for part in parts]))

    def name_of_form(self, reading: Reading) -> str:
        _, meanings = split_meanings(self.name(Base(reading.stem, reading.named_affixes)))
        return with_meanings(reading.analysis, meanings)

    def _generated(self, analysis: str, meanings: Sequence[str]) -> list[Reading]:
        return [form for form in self.language.generate(analysis) if fit(form.morphemes, meanings) >= len(meanings)]

    def _extended(
        self, base: Base, names: Sequence[str], enclitics: Sequence[str], meanings: Sequence[str]
    ) -> Base | None:
        suffixes = self._chains.extended(base.stem, base.suffixes, names, enclitics, meanings)
        return None if suffixes is None else Base(base.stem, suffixes)

    @cached_property
    def _tags_by_lower(self) -> dict[str, str]:
        return {tag.lower(): tag for tag in self.language.tags}

    def _spelt(self, word: str, meanings: Sequence[str], bare: bool = False) -> Reading:
        language = self.language
        readings = language.analyze(word, guess=False)
        if known := [reading for reading in readings if reading.status == "known" or reading.teacher]:
            known.sort(key=lambda r: (-fit(r.morphemes, meanings), bare and bool(r.named_affixes)))
            require_meanings(meanings, known[0].morphemes, word)
            return known[0]
        name = word.split("-")[0][:LONGEST_WORD]
        fix = f"Did you mean “{readings[0].word}”?" if readings else ""
        fix = fix or likely_fix(
            name, (s.name for s in language.lexicon.stems if s.name[:1].lower() == name[:1].lower())
        )
        raise StemwiseError(f"There is no word “{name}”. {fix + ' If not, a' if fix else 'A'}dd it under New words.")


def analysis_of(base: Base, tags: Iterable[str]) -> str:
    inner = notation.describe([base.stem, *base.suffixes])
    return notation.write(inner.names, tags, inner.enclitics)
