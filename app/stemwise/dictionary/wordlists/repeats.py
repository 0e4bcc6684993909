"""Which words of a list are already in the dictionary, even if the grammar read them another way at the time."""

from collections.abc import Iterable, Mapping

from stemwise.formats.typed_lists import without_homonym_number
from stemwise.grammar.language import Language
from stemwise.store import words
from stemwise.store.database import Store
from stemwise.store.words import Imported, Word


def sort_out(store: Store, language: Language, found: Iterable[Word]) -> tuple[list[Word], dict[str, Word]]:
    """The new words; and those that an earlier import holds in another reading, by the stored word's id."""
    stored = words.fingerprints(store, language.code)
    by_mark: dict[str, Word] = {}
    for word in found:
        by_mark.setdefault(words.fingerprint(word.stem), word)
    unseen = [word for mark, word in by_mark.items() if mark not in stored]
    earlier: dict[tuple[str, ...], list[Imported]] = {}
    for each in words.imported(store, language.code) if unseen else ():
        if each.fingerprint not in by_mark:
            earlier.setdefault(_as_typed(language, each.given), []).append(each)
    new, changed = [], {}
    for word in unseen:
        same = earlier.get(_as_typed(language, word.given), []) if earlier else []
        old = next((each for each in same if each.id not in changed and _is_one_entry(language, each, word)), None)
        if old:
            changed[old.id] = word
        else:
            new.append(word)
    return new, changed


def _as_typed(language: Language, given: Mapping[str, str]) -> tuple[str, ...]:
    alphabet = language.alphabet
    word = alphabet.normalise(without_homonym_number(given.get("stem", ""), alphabet.characters))
    return word, *(given.get(field, "").casefold() for field in ("gloss", "pos", "class"))


def _is_one_entry(language: Language, old: Imported, word: Word) -> bool:
    """A list of nouns and a list of verbs may each have a row with the same word and meaning."""
    classes = {old.stem_class, word.stem.stem_class} & set(language.manifest.classes)
    classes.discard(language.grammar.import_rules.whole_words)
    return len(classes) < 2 or "pos" in word.given or old.given.get("source") == word.given.get("source")
