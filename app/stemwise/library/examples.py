"""Real sentences from the library, for a word, a phrase, a stem or an affix."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme
from stemwise.library import pairing
from stemwise.library.indexing import forms_in, likely_readings, part_key, stems_of
from stemwise.library.keys import form_of, key_of, words_in
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import Source
from stemwise.store.word_index import Use, open_index

_SPARE = 4  # uses asked for to each example, as a sentence may come twice
_LONGEST_PHRASE = 30  # words


@dataclass(frozen=True)
class Example:
    text: str
    english: str  # of `passage`; empty if there is no translation
    passage: str  # the text itself or, if its English cannot be told apart, the lines around it too
    source: Source
    line: int
    span: tuple[int, int]  # of the word in the text


def examples_of(store: Store, language: Language, word: str, limit: int = 20) -> list[Example]:
    """Sentences with the word itself, and then with any other form of its stem. Call `indexing.catch_up` first."""
    forms = forms_in(language, word)
    if not 0 < len(forms) <= _LONGEST_PHRASE:
        return []
    affixes = _affixes_written(language, word)
    with open_index(store.path, language.code) as index:
        uses = [] if affixes else index.uses_together(forms, _SPARE * limit)
        if len(forms) == 1:
            uses += index.uses_of_parts(_keys(language, affixes or _stems_meant(language, word)), _SPARE * limit)
    return _examples(store, language, uses, limit, " ".join(forms) if len(forms) > 1 else "")


def examples_for(store: Store, language: Language, entry: Morpheme, limit: int = 20) -> list[Example]:
    if " " in entry.name:
        return examples_of(store, language, entry.name, limit)
    with open_index(store.path, language.code) as index:
        uses = index.uses_of_parts(_keys(language, [entry]), _SPARE * limit)
    return _examples(store, language, uses, limit)


def _keys(language: Language, morphemes: Iterable[Morpheme]) -> list[str]:
    """A stem's irregular forms are entries of their own, under the same name."""
    found = list(morphemes)
    for stem in [each for each in found if each.kind == "stem"]:
        found += [other for other in language.lexicon.named(stem.name) if other.tags or stem.tags]
    return list(dict.fromkeys(part_key(language, each) for each in found))


def _affixes_written(language: Language, word: str) -> list[Morpheme]:
    """As a dictionary prints one: -yug, -yug- or =llu."""
    if not word.strip().startswith(("-", "=")):
        return []
    alphabet, bare = language.alphabet, language.alphabet.normalise(word.strip().strip("-="))
    affixes = language.grammar.affixes
    return [each for each in affixes if bare in (each.name, alphabet.plain(each.form).strip("-")) and each.name]


def _stems_meant(language: Language, word: str) -> list[Morpheme]:
    form = key_of(language, word)
    named = language.lexicon.named(word.strip().strip("-")) or language.lexicon.named(form)
    if named and word.strip().endswith("-"):
        return named
    readings = likely_readings(language, form) or language.analyze(form, 1, respell=False, guess=False)
    # A word that is listed whole is wanted as that word, and not for the stem that it was once built on.
    return [*named, *(stem for each in readings for stem in stems_of(each.whole or each))]


def _examples(store: Store, language: Language, uses: Sequence[Use], limit: int, phrase: str = "") -> list[Example]:
    sources = {source.id: source for source in library.sources(store, language.code)} if uses else {}
    found: dict[str, Example] = {}
    for use in uses:
        if len(found) == limit:
            break
        example = _example(store, language, sources[use.source], use) if use.source in sources else None
        key = key_of(language, example.text) if example else ""
        if example and (not phrase or f" {phrase} " in f" {key} "):
            found.setdefault(key, example)
    return list(found.values())


def _example(store: Store, language: Language, source: Source, use: Use) -> Example | None:
    """None if the index is behind the library."""
    first = max(0, use.line - pairing.REACH)
    lines, at = library.lines(store, source.id, first, use.line + pairing.REACH), use.line - first
    words = words_in(language, lines[at].text) if at < len(lines) else ()
    word = next((each for each in words if form_of(language, each.text) == use.form), None)
    if word is None:
        return None
    passage = pairing.passage_of(lines, at)
    return Example(lines[at].text, passage.english, passage.text, source, use.line, (word.start, word.end))
