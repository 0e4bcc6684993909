"""The renderer run backwards: single words whose own English is exactly what was typed.

It walks the grammar's categories, taking only morphemes whose English is among the typed words, renders each word that
it reaches and keeps those that match. So whatever a lesson or a table shows as a meaning can be typed back in, in any
language, with no patterns.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from stemwise.grammar.english import lemmas, stems
from stemwise.grammar.language import Language
from stemwise.grammar.model import START, Morpheme, Part, Reading, Tag
from stemwise.saying.building.plans import Plan, Word
from stemwise.saying.meanings.vocabulary import Entry, Vocabulary
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import verb_forms
from stemwise.saying.reading.tokens import first_reading, gist

_MOST_SUFFIXES, _MOST_STEPS, _MOST_RENDERINGS, _MOST_STEMS = 5, 6000, 150, 12
_A_SUFFIX, _RARITY = 0.2, 0.05
_PERSONS = {
    word: words.split()[0]
    for words in ("i me my", "we us our", "you your", "they them their", "he she it him her his its")
    for word in words.split()
}
_ALIKE = _PERSONS | {"cannot": "can", "could": "can", "able": "can", "never": "not", "no": "not"}
# The renderer adds, drops or changes these, so they say nothing of which morphemes a word has.
_FREE = (
    wordlists.BE
    | wordlists.DO
    | wordlists.HAVE
    | wordlists.REFLEXIVES
    | {"he", "to", "s", "'s", "one", "some", "any", "of", "at", "in", "on", "let", "will", "someone", "something"}
    | {
        "male",
        "female",
        "area",
        "amount",
        "amounts",
        "pairs",
        "for",
        "toward",
        "or",
        "ones",
        "singular",
        "what",
        "who",
        "whom",
        "by",
        "through",
    }
)


class _Step(NamedTuple):
    """Morphemes that render alike and lead to the same place, and the words that they must find typed."""

    morpheme: Morpheme
    target: str
    needs: frozenset[str]
    may_say: frozenset[str]


class _Path(NamedTuple):
    category: str
    morphemes: tuple[Morpheme, ...]
    said: frozenset[str]
    entry: Entry | None = None


class Backwards:
    def __init__(self, language: Language, vocabulary: Vocabulary) -> None:
        self._language, self._vocabulary = language, vocabulary
        self._steps: dict[str, list[_Step]] = defaultdict(list)
        seen = set()
        for affix in language.grammar.affixes:
            for source, target in affix.slots:
                key = source, target, affix.tags, affix.name and affix.id
                if key not in seen:
                    seen.add(key)
                    self._steps[source] += [_Step(affix, target, *each) for each in self._words_of(affix)]

    def plans(self, text: str) -> list[Plan]:
        typed = gist(text)
        words = _typed_words(typed, text)
        wanted = _plain(typed) - _FREE
        entries = self._entries(typed, words)
        steps = (
            {category: [s for s in each if s.needs <= words] for category, each in self._steps.items()}
            if entries
            else {}
        )
        found, rendered = [], 0
        for path in self._paths(steps, entries):
            if all(path.said.intersection(_forms(word)) for word in wanted):
                rendered += 1
                if rendered > _MOST_RENDERINGS:
                    break
                english = first_reading(self._english(path))
                if _alike(gist(english), typed) and _same_mark(english, text):
                    found.append(self._plan(path))
        return found

    def _words_of(self, affix: Morpheme) -> Iterator[tuple[frozenset[str], frozenset[str]]]:
        of_tags = [_words_of_tag(self._language.tags[tag]) for tag in affix.tags]
        needs = frozenset(word for each, _ in of_tags for word in each)
        may_say = frozenset(word for _, each in of_tags for word in each)
        flags = {f"@{flag}" for flag in stems.split_directives(affix.english)[0]}
        template = affix.english or (stems.first_sense(affix.gloss) if affix.name and not affix.tags else "")
        for sense in template.split(" | "):
            own = _literal(sense) | ({"not"} if "@not" in flags else set())
            marks = (flags & {"@past", "@future", "@perfect"}) | ({"@?"} if "{question}" in sense else set())
            if own or marks or not affix.name or affix.tags or "@progressive" in flags or affix.level < 3:
                yield needs | (own - _FREE) | marks | _verb_of(own), may_say | own | marks

    def _entries(self, typed: tuple[str, ...], words: frozenset[str]) -> list[tuple[Entry, frozenset[str]]]:
        """The stems whose own English is all among the typed words, those that say most first."""
        content = [word for word in typed if word not in wordlists.FUNCTION_WORDS - wordlists.ASKING_NOUNS] or list(
            typed
        )
        found = []
        for entry in self._vocabulary.entries_with(form for word in content for form in _forms(word) if form != "be"):
            for own in _senses(entry.gloss, "" if entry.suffixes else entry.stem.english):
                if own and own - _FREE <= words and not own.isdisjoint(words):
                    found.append((entry, own))
                    break
        weights = self._language.grammar.weights
        return sorted(found, key=lambda pair: (-len(pair[1] - _FREE), weights.cost(None, pair[0].stem)))[:_MOST_STEMS]

    def _paths(self, steps: dict[str, list[_Step]], entries: list[tuple[Entry, frozenset[str]]]) -> Iterator[_Path]:
        """Breadth first, so that if the search is cut short it has seen the simplest words."""
        paths, finals = [_Path(START, (), frozenset())], self._language.manifest.finals
        for path in paths:
            if path.entry and path.category in finals:
                yield path
            if len(paths) > _MOST_STEPS:
                continue
            if path.entry is None:
                paths += self._with_stems(path, entries)
            named = [morpheme.id for morpheme in path.morphemes if morpheme.name]
            for step in steps.get(path.category, ()):
                affix = step.morpheme
                repeats = affix.id in named or len(named) > _MOST_SUFFIXES or (step.needs and step.needs <= path.said)
                if not (affix.name and repeats):
                    paths.append(_Path(step.target, (*path.morphemes, affix), path.said | step.may_say, path.entry))

    def _with_stems(self, path: _Path, entries: list[tuple[Entry, frozenset[str]]]) -> Iterator[_Path]:
        for entry, own in entries:
            said = own.union(*(_words_of_tag(self._language.tags[tag])[1] for tag in entry.stem.tags))
            targets = [target for source, target in entry.stem.slots if source == path.category]
            for suffix in entry.suffixes:
                targets = [target for source, target in suffix.slots if source in targets]
            for target in targets:
                yield _Path(target, (*path.morphemes, entry.stem, *entry.suffixes), path.said | said, entry)

    def _english(self, path: _Path) -> str:
        parts = tuple(Part("", morpheme, "") for morpheme in path.morphemes)
        return self._language.english(Reading("", "", parts, ()))

    def _plan(self, path: _Path) -> Plan:
        assert path.entry is not None
        affixes = tuple(morpheme for morpheme in path.morphemes if morpheme.name and morpheme.kind != "stem")
        tags = tuple(tag for morpheme in path.morphemes for tag in morpheme.tags)
        cost = _A_SUFFIX * len(affixes) + _RARITY * self._language.grammar.weights.total(path.morphemes)
        return Plan((Word(path.entry.stem, affixes, tags, role="verb"),), cost)


@lru_cache(maxsize=1000)
def _words_of_tag(tag: Tag) -> tuple[frozenset[str], frozenset[str]]:
    """What a tag must find typed, and all that it may account for."""
    settings = tag.settings
    persons = _literal(" ".join([settings.subject, settings.object, settings.possessor]))
    frames = " ".join(settings.frames)
    needs = persons | _literal(re.sub(r"^\(.*?\)", "", frames)) | _literal(" ".join(settings.notes))
    needs |= {"not" if flag == "not" else f"@{flag}" for flag in settings.flags if flag not in ("future", "done")}
    needs |= {mark for slot, mark in (("{question}", "@?"), ("{command}", "@!")) if slot in frames}
    may_say = (
        needs
        | _literal(frames)
        | {"two", "three", "more", "later", *(["we", "you", "those"] if settings.possessor else [])}
    )
    if settings.subject.startswith("you"):
        needs -= {"you"}  # a command leaves it out
    return frozenset(needs - _FREE), frozenset(may_say)


@lru_cache(maxsize=50_000)
def _senses(gloss: str, english: str) -> tuple[frozenset[str], ...]:
    """The words of each way in which a stem renders."""
    return tuple(_literal(text) for text in (english.split(" | ") if _literal(english) else [stems.first_sense(gloss)]))


def _literal(template: str) -> frozenset[str]:
    text = re.sub(r"\{\w+\}|@\w+|\b(an?|the|one's)\b", " ", template.lower())
    return _plain(re.findall("[a-z]+", text))


def _plain(words: Iterable[str]) -> frozenset[str]:
    return frozenset(_ALIKE.get(part, part) for word in words for part in word.split("/"))


def _verb_of(words: frozenset[str]) -> frozenset[str]:
    """ "Be" and "have" are free as auxiliaries, but a suffix that means them needs them."""
    return words & {"be", "have"}


@lru_cache(maxsize=5_000)
def _forms(word: str) -> tuple[str, ...]:
    return tuple(lemmas(word))


def _typed_words(typed: tuple[str, ...], text: str) -> frozenset[str]:
    """With their dictionary forms, and a mark for each tense or mood that the text shows."""
    words = {form for word in _plain(typed) for form in _forms(word)}
    forms = {form for word in typed for _, form in verb_forms(word)}
    shown = {
        "@past": "past" in forms or "could" in typed or "participle" in forms,
        "@perfect": ("participle" in forms and not wordlists.HAVE.isdisjoint(typed)) or "having" in typed,
        "@future": "will" in typed or "going" in typed,
        "@?": "?" in text or typed[:1] in [(word,) for word in wordlists.AUXILIARIES | wordlists.ASKING_ADVERBS],
        "@!": "!" in text,
    }
    return frozenset(words | {mark for mark, is_shown in shown.items() if is_shown})


def _alike(rendered: tuple[str, ...], typed: tuple[str, ...]) -> bool:
    """ "She" is one of the things that "he/she" says."""
    return len(rendered) == len(typed) and all(
        a == b or b in a.split("/") for a, b in zip(rendered, typed, strict=True)
    )


def _same_mark(rendered: str, typed: str) -> bool:
    return ("!" in rendered) == ("!" in typed) and ("?" in rendered or "?" not in typed)
