"""The real words that a misspelling may stand for, ranked by how likely each word is and how likely the slip."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from stemwise.dictionary.folding import orthography_of
from stemwise.fst.spellings import Spellings, Swap, with_one_slip, with_swaps
from stemwise.grammar.analysis.search import search
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Reading
from stemwise.grammar.readings import PREDICTED

# Costs, like those of morphemes, are negative logarithms of chances.
_MISTYPE, _SLIP = 4.0, 8.0
_ONE_WAY = 3.0  # there is one way to drop, double or exchange a given letter, but some twenty to add or change one
_NOISE = 9.0  # a word that costs this much more than the best suggestion only gets in its way
_READINGS_A_WORD = 6


def suggest(language: Language, word: str, limit: int) -> list[Reading]:
    """The best reading of each word."""
    word = language.alphabet.normalise(word)
    if not word or len(word) > LONGEST_WORD:
        return []
    if orthography_of(language, word):
        return _ranked(language, language.near(word, limit))
    usual, size = _usual(language, _MISTYPE), _READINGS_A_WORD * (limit + 3)
    found = _search(language, with_swaps(word, usual), size)
    slips = with_one_slip(word, [*usual, *_slips_of_long_letters(language, word)], _SLIP)
    best = {reading.word: reading for reading in reversed(found)}
    for reading in _search(language, slips, size):
        if reading.word not in best:
            discount = _ONE_WAY if _is_easy(language, word, reading.word) else 0.0
            best[reading.word] = replace(reading, cost=reading.cost - discount)
    return _ranked(language, [each for each in best.values() if each.word != word])[:limit]


def _ranked(language: Language, readings: list[Reading]) -> list[Reading]:
    """Without far-fetched words. One that the sources show comes before any that the rules only predict."""
    meant = [replace(each, phrase=language.phrase_of(each)) for each in readings]
    words = [each for each in meant if language.confidence(each) != "doubtful"]
    least = min((each.cost for each in words), default=0.0)
    rivals = [each for each in words if each.cost <= least + _NOISE]
    return sorted(rivals, key=lambda reading: (reading.doubt == PREDICTED, reading.cost))


def _search(language: Language, graph: Spellings, limit: int) -> list[Reading]:
    found = search(language.grammar, language.lexicon, graph, limit, "respelled", language.corrections.allows)
    return [reading for reading in found if not reading.flaw]


def _usual(language: Language, cost: float) -> list[Swap]:
    return [Swap(typed, meant, cost) for typed, options in language.manifest.mistypes.items() for meant in options]


def _slips_of_long_letters(language: Language, word: str) -> Iterator[Swap]:
    """A letter such as ng or ll is dropped, changed or moved as one."""
    alphabet = language.alphabet
    letters, typed = {alphabet.written[letter] for letter in alphabet.letters}, alphabet.split_word(word)
    long = sorted(letter for letter in letters if len(letter) > 1)
    yield from (Swap("", meant, _SLIP) for meant in long)
    for letter in dict.fromkeys(typed):
        if len(letter) > 1:
            yield from (Swap(letter, meant, _SLIP) for meant in ("", *sorted(letters - {letter})))
        elif letter not in language.manifest.vowels:
            yield from (Swap(letter, meant, _SLIP + 1) for meant in long if letter not in meant)
    for first, second in dict.fromkeys(pairwise(typed)):
        if len(first + second) > 2:
            yield Swap(first + second, second + first, _SLIP)


def _is_easy(language: Language, typed: str, meant: str) -> bool:
    """Whether a letter was dropped, doubled or exchanged."""
    if len(typed) > len(meant):
        return any(typed[:at] + typed[at + 1 :] == meant and typed[at] == typed[at - 1] for at in range(1, len(typed)))
    if len(typed) == len(meant):
        return sorted(typed) == sorted(meant)
    letters = language.alphabet.split_word(meant)
    return len(meant) == len(typed) + 1 or any(
        "".join(letters[:at] + letters[at + 1 :]) == typed for at in range(len(letters))
    )
