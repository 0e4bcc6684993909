"""Lists of entries to leaf through, for someone with nothing to search for."""

from collections.abc import Sequence

from stemwise.dictionary.search import Dictionary, Match
from stemwise.grammar.language import Language
from stemwise.grammar.model import Phrase


def shelves(language: Language) -> dict[str, str]:
    """Titles by id."""
    found = {"everyday": "Everyday words"}
    if any(map(_is_a_saying, language.phrases)):
        found["phrases"] = "Greetings and phrases"
    found |= {"starred": "Starred words", "own": "My own words"}
    if any(stem.origin == "imported" for stem in language.user_stems):
        found["imported"] = "Imported words"
    found["bundled"] = "All that come with Stemwise"
    suffixes = language.manifest.suffix_term.capitalize()
    titles = {"prefix": "Prefixes", "suffix": suffixes + ("es" if suffixes.endswith("x") else "s")}
    titles |= {"ending": "Endings", "enclitic": "Added words"}
    kinds = {affix.kind for affix in language.grammar.affixes}
    return found | {kind: title for kind, title in titles.items() if kind in kinds}


def shelf(dictionary: Dictionary, identity: str, starred: Sequence[str] = ()) -> list[Match]:
    """Words in the order of the language's alphabet, phrases as they are listed, and affixes commonest first."""
    language, stars = dictionary.language, set(starred)
    stems = [entry for entry in dictionary.entries if entry.kind == "stem"]
    if identity == "everyday":
        first = min((stem.level for stem in stems), default=1)
        found = [stem for stem in stems if stem.level == first and not stem.tags and stem.origin == "bundled"]
        found.sort(key=lambda stem: language.alphabet.sort_key(dictionary.headword(stem)))
    elif identity == "phrases":
        sayings = map(dictionary.entry_of, filter(_is_a_saying, language.phrases))
        found = list(dict.fromkeys(filter(None, sayings)))
    elif identity in ("starred", "own", "imported", "bundled"):
        found = [stem for stem in stems if stem.origin == identity or (identity == "starred" and stem.id in stars)]
        found.sort(key=lambda stem: language.alphabet.sort_key(language.alphabet.plain(stem.form)))
    else:
        found = [entry for entry in dictionary.entries if entry.kind == identity]
    return [Match(entry, "word", 0.0) for entry in found]


def _is_a_saying(phrase: Phrase) -> bool:
    """Not a single word that is listed only for its meaning."""
    return phrase.origin != "imported" and (bool(phrase.topics) or " " in phrase.text)
