"""Keeping the word index in step with the library, the grammar and the user's words."""

import re
import threading
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

from stemwise.grammar.alphabet import longest_first
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading
from stemwise.library.keys import form_of, words_in
from stemwise.reporting import Progress, unreported
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import Line
from stemwise.store.word_index import Basis, Parsed, Use, WordIndex, open_index

_READINGS = 3
_RIVAL = 1.0  # a reading that costs no more than this above the best may be the one that was meant
_BATCH = 500  # words
# What makes a sentence a worse example. One word more or less than the best length costs 1.
_BEST_LENGTH = 4
_UNTRANSLATED, _LOOSELY_PAIRED, _ONLY_LIKELY, _RIVAL_READING, _LONE_WORD = 30, 10, 8, 20, 6

_working = threading.RLock()


def part_key(language: Language, morpheme: Morpheme) -> str:
    """The same for a bundled stem and its namesake in an imported dictionary. A listed form has its name alone."""
    if morpheme.kind != "stem":
        return f"+{morpheme.id}"
    kind = "" if morpheme.tags else language.manifest.classes[morpheme.stem_class].english
    return f"{language.alphabet.normalise(morpheme.name)}/{kind}"


def likely_readings(language: Language, word: str) -> list[Reading]:
    """The best reading and its close rivals. A respelling or a guess is too weak to make a sentence an example."""
    found = [each for each in language.analyze(word, _READINGS, respell=False, guess=False) if not each.flaw]
    return [each for each in found if each.confidence != "doubtful" and each.cost <= found[0].cost + _RIVAL]


def stems_of(reading: Reading) -> list[Morpheme]:
    """With the longer stem that a dictionary lists."""
    return [
        morpheme for each in (reading, reading.whole) if each for morpheme in each.morphemes if morpheme.kind == "stem"
    ]


def forms_in(language: Language, text: str) -> list[str]:
    return [form_of(language, word.text) for word in words_in(language, text) if len(word.text) <= LONGEST_WORD]


def is_current(store: Store, language: Language) -> bool:
    with open_index(store.path, language.code) as index:
        return _is_current(index, store, language)


def catch_up(store: Store, language: Language, progress: Progress = unreported) -> None:
    """What is done before a cancel or a kill need not be done again."""
    with working_on(store, language, progress) as index:
        if _is_current(index, store, language):
            return
        wanted, held = _stamps(store, language), index.stamps()
        if gone := [number for number, stamp in held.items() if wanted.get(number) != stamp]:
            index.drop_sources(gone)
        new = [number for number, stamp in wanted.items() if held.get(number) != stamp]
        for done, number in enumerate(new):
            progress(done, len(new))
            lines = library.lines(store, number)
            index.add_forms(form for line in lines for form in forms_in(language, line.text))
            index.add_source(number, wanted[number], _uses(language, number, lines))
        if gone:
            index.drop_unused_forms()
        learn(index, language, (), progress)


@contextmanager
def working_on(store: Store, language: Language, progress: Progress) -> Iterator[WordIndex]:
    """One thread at a time, as a second would only repeat the work of the first."""
    while not _working.acquire(timeout=0.1):
        progress(0, 0)
    try:
        with open_index(store.path, language.code) as index:
            yield index
    finally:
        _working.release()


def learn(index: WordIndex, language: Language, forms: Iterable[str], progress: Progress) -> None:
    """Parse these forms if they are new, and any that the grammar or the user's words may now read otherwise."""
    old, basis = index.basis(), _basis(language)
    if old != basis:
        index.rebase(basis, _affected(language, index.forms(), old, basis))
    index.add_forms(forms)
    stale = index.stale_forms()
    for start in range(0, len(stale), _BATCH):
        parsed = {}
        for done, form in enumerate(stale[start : start + _BATCH], start):
            progress(done, len(stale))
            parsed[form] = _parse(language, form)
        index.save_parsed(parsed)


def _is_current(index: WordIndex, store: Store, language: Language) -> bool:
    return index.stamps() == _stamps(store, language) and index.basis() == _basis(language) and not index.stale_forms()


def _stamps(store: Store, language: Language) -> dict[int, str]:
    return {source.id: source.stamp for source in library.sources(store, language.code)}


def _parse(language: Language, form: str) -> Parsed:
    readings = likely_readings(language, form)
    if not readings:
        return Parsed()
    best, *rivals = readings
    costs = {part_key(language, stem): _RIVAL_READING for rival in rivals for stem in stems_of(rival)}
    cost = 0 if best.confidence == "sure" else _ONLY_LIKELY
    costs |= {part_key(language, morpheme): cost for morpheme in (*best.morphemes, *stems_of(best))}
    return Parsed(language.alphabet.normalise(best.stem.name), tuple(costs.items()))


def _uses(language: Language, number: int, lines: Sequence[Line]) -> Iterator[Use]:
    translated = any(line.english for line in lines[:100])
    for position, line in enumerate(lines):
        forms = forms_in(language, line.text)
        cost = _LONE_WORD if len(forms) == 1 else abs(len(forms) - _BEST_LENGTH)
        if not (line.english and line.sure):
            cost += _LOOSELY_PAIRED if translated else _UNTRANSLATED
        yield from (Use(form, number, position, cost) for form in dict.fromkeys(forms))


@lru_cache(maxsize=2)
def _basis(language: Language) -> Basis:
    grammar = language.grammar
    files = sorted([*grammar.folder.rglob("*.tsv"), *grammar.folder.glob("*.toml")])
    mark = zlib.crc32(b"".join(path.read_bytes() for path in files))
    words = [f"{stem.form}\t{stem.stem_class}\t{stem.name}" for stem in language.user_stems]
    words += [f"{each.word or each.analysis}\t{each.action}\t{each.analysis}" for each in language.user_corrections]
    return Basis(f"{mark}-{grammar.analyzer_path.stat().st_size}", "\n".join(words))


def _affected(language: Language, forms: list[str], old: Basis, new: Basis) -> Iterable[str]:
    """Only forms that share two early letters with a changed word, so that adding one word does not redo them all."""
    if old.grammar != new.grammar:
        return forms
    changed = set(old.words.splitlines()) ^ set(new.words.splitlines())
    spelt = [language.alphabet.plain(line.partition("\t")[0]).lower().strip("-") for line in changed]
    probes = {word[start : start + 2] for word in spelt for start in range(2 if len(word) > 2 else 1)}
    return filter(re.compile(longest_first(probes)).search, forms)
