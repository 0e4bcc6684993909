"""Dictionary stems that are themselves a shorter stem with a suffix."""

import re
from collections.abc import Iterable, Sequence

from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import Morpheme, Part, Reading

# A base and a suffix that leave this many letters in the word seldom match by chance.
_CLEAR_BASE, _CLEAR_SUFFIX = 4, 3
_EMPTY_WORDS = {"and", "for", "from", "have", "one", "other", "out", "someone", "something", "that", "the", "with"}


def added_suffixes(whole: Sequence[Morpheme], opened: Sequence[Morpheme]) -> int:
    """How many suffixes `opened` finds inside the stem of `whole`; 0 unless it is the same word in every other way."""
    extra = len(opened) - len(whole)
    if extra < 1:
        return 0
    at = next(index for index, morpheme in enumerate(whole) if morpheme.kind == "stem")
    if opened[at].kind != "stem" or len(opened[at].name) >= len(whole[at].name):
        return 0
    inner, outer = opened[at + 1 : at + 1 + extra], opened[at + 1 + extra :]
    same = [(m.name, m.tags) for m in outer] == [(m.name, m.tags) for m in whole[at + 1 :]]
    return extra if same and all(m.kind == "suffix" and m.name and not m.tags for m in inner) else 0


def shares_meaning(lexicon: Lexicon, whole: Reading, opened: Reading) -> bool:
    """Whether the glosses of the stem and of its supposed parts have a word in common."""
    suffix = _first_two(opened)[1]
    meanings = [suffix.gloss, *(stem.gloss for stem in lexicon.by_form[opened.stem.form])]
    return bool(suffix.text) and not word_roots(meanings).isdisjoint(word_roots([whole.stem.gloss]))


def is_transparent(lexicon: Lexicon, whole: Reading, opened: Reading) -> bool:
    """Whether the split is likely to be more than a coincidence of letters."""
    base, suffix = _first_two(opened)
    long = len(base.text) >= max(_CLEAR_BASE, len(base.morpheme.name) - 1) and len(suffix.text) >= _CLEAR_SUFFIX
    return long or shares_meaning(lexicon, whole, opened)


def _first_two(reading: Reading) -> tuple[Part, ...]:
    at = reading.morphemes.index(reading.stem)
    return reading.parts[at : at + 2]


def with_listed_meaning(grammar: Grammar, reading: Reading) -> list[Morpheme]:
    """The morphemes to render in English. Those that together mean 'pencil', not 'tool for writing', become one."""
    morphemes, attested = list((reading.whole or reading).morphemes), grammar.attested
    if not attested:
        return morphemes
    named = [at for at, morpheme in enumerate(morphemes) if morpheme.name and morpheme.kind != "enclitic"]
    for size in range(len(named), 1, -1):
        if meaning := attested.get("-".join(morphemes[at].name for at in named[:size])):
            stem, kind = morphemes[named[0]], "verb" if meaning.startswith("to ") else "noun"
            stem_class = next((c.id for c in grammar.manifest.classes.values() if c.english == kind), stem.stem_class)
            morphemes[named[0]] = stem._replace(gloss=meaning, english="", stem_class=stem_class)
            return [morpheme for at, morpheme in enumerate(morphemes) if at not in named[1:size]]
    return morphemes


def word_roots(glosses: Iterable[str]) -> set[str]:
    """The first four letters are enough to match "cook" with "cooking"."""
    words = re.findall("[a-z]{3,}", " ".join(glosses).lower())
    return {word[:4] for word in words if word not in _EMPTY_WORDS}
