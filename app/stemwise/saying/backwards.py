"""The renderer run backwards: single words whose own English is exactly what was typed.

It walks the grammar's categories, taking only morphemes whose English is among the typed words, renders each word that
it reaches and keeps those that match. So whatever a lesson or a table shows as a meaning can be typed back in, in any
language, with no patterns.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from stemwise.grammar.agreement import unmet
from stemwise.grammar.language import Language
from stemwise.grammar.model import START, Morpheme, Part, Reading
from stemwise.saying.building.plans import Plan, Word
from stemwise.saying.meanings import clues
from stemwise.saying.meanings.clues import FREE, Words
from stemwise.saying.meanings.vocabulary import Entry, Vocabulary
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import forms_of
from stemwise.saying.reading.tokens import first_reading, gist

_MOST_SUFFIXES, _MOST_PATHS, _MOST_RENDERINGS, _MOST_STEMS, _MOST_FOUND = 5, 4000, 120, 6, 3
_A_SUFFIX, _RARITY = 0.2, 0.1


class _Step(NamedTuple):
    affix: Morpheme  # stands for all that have its tags and lead to the same place
    target: str
    needs: Words
    may_say: Words


class _Path(NamedTuple):
    category: str
    morphemes: tuple[Morpheme, ...]
    unsaid: Words  # typed words that no morpheme accounts for yet
    used: Words = frozenset()  # what its suffixes needed
    stem: Morpheme | None = None


class Backwards:
    def __init__(self, language: Language, vocabulary: Vocabulary) -> None:
        self._language, self._vocabulary = language, vocabulary
        self._steps: dict[str, list[_Step]] = defaultdict(list)
        seen, in_tables = set(), _tags_in_tables(language)
        for affix in language.grammar.affixes:
            # A prefix that some stems demand says nothing, and generation adds it where it is needed.
            if (
                affix.tags
                and not affix.english
                and not any(t in in_tables or language.tags[t].english for t in affix.tags)
            ):
                continue
            for source, target in affix.slots:
                key = source, target, affix.tags, affix.id if affix.name else affix.english, affix.demands
                if key not in seen:
                    seen.add(key)
                    found = clues.of_affix(affix, [language.tags[tag] for tag in affix.tags])
                    self._steps[source] += [_Step(affix, target, *each) for each in found]

    def plans(self, text: str) -> list[Plan]:
        typed = gist(text)
        words = clues.of_text(typed, text)
        wanted = clues.plain(typed) - FREE

        def accounted(said: Words) -> Words:
            return frozenset(word for word in wanted if not said.isdisjoint(forms_of(word)))

        steps = {
            category: [step._replace(may_say=accounted(step.may_say)) for step in each if step.needs <= words]
            for category, each in self._steps.items()
        }
        for_the_stem = wanted.difference(*(step.may_say for each in steps.values() for step in each))
        entries = [(entry, accounted(own)) for entry, own in self._entries(typed, words, for_the_stem)]
        entries = [(entry, said) for entry, said in entries if for_the_stem <= said][:_MOST_STEMS]
        found: list[Plan] = []
        for path in islice(self._paths(steps, entries, wanted), _MOST_RENDERINGS if entries else 0):
            if found and (len(found) == _MOST_FOUND or len(_affixes(path)) > len(found[0].words[0].affixes) + 1):
                break
            if any(unmet(affix, _tags(path)) for affix in path.morphemes if affix.kind != "stem"):
                continue
            english = first_reading(self._english(path))
            if _alike(gist(english), typed) and _same_mark(english, text):
                found.append(self._plan(path))
        return found

    def _entries(self, typed: tuple[str, ...], words: Words, needed: Words) -> list[tuple[Entry, Words]]:
        """The stems whose own English is all among the typed words, those that say most first."""
        content = [word for word in typed if word not in wordlists.FUNCTION_WORDS - wordlists.ASKING_NOUNS] or list(
            typed
        )
        content += ["who"] if "whom" in content else []
        if sure := needed.intersection(content):
            content = [min(sure, key=lambda word: (sum(map(self._vocabulary.count, forms_of(word))), word))]
        found = []
        for entry in self._vocabulary.entries_with(form for word in content for form in forms_of(word) if form != "be"):
            senses = clues.of_stem(entry.gloss, "" if entry.suffixes else entry.stem.english)
            fitting = [own for own in senses if own - FREE <= words and not own.isdisjoint(words)]
            if fitting:
                of_tags = [clues.of_tag(self._language.tags[tag]).may_say for tag in entry.stem.tags]
                found.append((len(max(fitting, key=len) - FREE), entry, frozenset().union(*fitting, *of_tags)))
        cost = self._language.grammar.weights.cost
        return [(entry, own) for _, entry, own in sorted(found, key=lambda each: (-each[0], cost(None, each[1].stem)))]

    def _paths(
        self, steps: dict[str, list[_Step]], entries: list[tuple[Entry, Words]], wanted: Words
    ) -> Iterator[_Path]:
        """Breadth first, so that a search that is cut short has seen the simplest words."""
        paths, finals = [_Path(START, (), wanted)], self._language.manifest.finals
        for path in paths:
            if path.stem and path.category in finals and not path.unsaid:
                yield path
            if len(paths) > _MOST_PATHS:
                continue
            if path.stem is None:
                paths += _with_stems(path, entries)
            has_room = sum(bool(morpheme.name) for morpheme in path.morphemes) <= _MOST_SUFFIXES
            for affix, target, needs, may_say in steps.get(path.category, ()):
                if affix.name and not (has_room and affix not in path.morphemes and (not needs or needs - path.used)):
                    continue
                unsaid = path.unsaid - may_say
                if not unsaid or target not in finals or any(step.may_say & unsaid for step in steps.get(target, ())):
                    used = path.used | (needs if affix.name else needs & {"@?"})  # one mark of a question is enough
                    paths.append(_Path(target, (*path.morphemes, affix), unsaid, used, path.stem))

    def _english(self, path: _Path) -> str:
        parts = tuple(Part("", morpheme, "") for morpheme in path.morphemes)
        return self._language.english(Reading("", "", parts, ()))

    def _plan(self, path: _Path) -> Plan:
        assert path.stem is not None
        affixes = _affixes(path)
        cost = _A_SUFFIX * len(affixes) + _RARITY * self._language.grammar.weights.total(path.morphemes)
        return Plan((Word(path.stem, affixes, _tags(path), role="verb"),), cost)


def _tags_in_tables(language: Language) -> set[str]:
    citations = [each.citation for each in language.manifest.classes.values()]
    cells = [tags for layout in language.grammar.layouts for tags in (layout.tags, *layout.rows, *layout.columns)]
    return {tag for tags in (*citations, *cells) for tag in tags}


def _tags(path: _Path) -> tuple[str, ...]:
    return tuple(tag for morpheme in path.morphemes for tag in morpheme.tags)


def _affixes(path: _Path) -> tuple[Morpheme, ...]:
    return tuple(morpheme for morpheme in path.morphemes if morpheme.name and morpheme.kind != "stem")


def _with_stems(path: _Path, entries: list[tuple[Entry, Words]]) -> Iterator[_Path]:
    for entry, said in entries:
        targets = [target for source, target in entry.stem.slots if source == path.category]
        for suffix in entry.suffixes:
            targets = [target for source, target in suffix.slots if source in targets]
        for target in targets:
            yield _Path(
                target, (*path.morphemes, entry.stem, *entry.suffixes), path.unsaid - said, path.used, entry.stem
            )


def _alike(rendered: tuple[str, ...], typed: tuple[str, ...]) -> bool:
    """Word for word, where "she" is one of the things that "he/she" says."""
    return len(rendered) == len(typed) and all(
        a == b or b in a.split("/") for a, b in zip(rendered, typed, strict=True)
    )


def _same_mark(rendered: str, typed: str) -> bool:
    return ("!" in rendered) == ("!" in typed) and ("?" in rendered or "?" not in typed)
