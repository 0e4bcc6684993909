"""What may stand before a clause's verb: a place or time, question words, and the subject."""

from collections.abc import Iterator
from dataclasses import replace

from stemwise.saying.reading import wordlists
from stemwise.saying.reading.noun_phrases import Words, noun_phrases
from stemwise.saying.reading.trees import Chunk, Clause, NounPhrase


def openings(start: Clause, words: Words) -> Iterator[tuple[Clause, Words]]:
    """A sentence may open with a place or a time: "In the winter we travel"."""
    yield start, words
    if words and words[0] in wordlists.PREPOSITIONS:
        for phrase, end in noun_phrases(words, 1):
            if not phrase.asks:
                opened = replace(start, chunks=(*start.chunks, Chunk(words[0], phrase)))
                yield opened, words[end + (words[end : end + 1] == [","]) :]


def subjects(words: Words, at: int) -> Iterator[tuple[NounPhrase | None, tuple[Chunk, ...], int]]:
    """With any place that follows the noun: "the store at Gambell". The subject of "there is" is None."""
    if words[at : at + 1] == ["there"]:
        yield None, (), at + 1
    for phrase, end in noun_phrases(words, at):
        yield phrase, (), end
        if not phrase.pronoun and end < len(words) and words[end] in ("at", "in", "on", "from"):
            for place, last in noun_phrases(words, end + 1):
                yield phrase, (Chunk(words[end], place),), last


def question_words(words: Words) -> Iterator[tuple[Chunk, int]]:
    """The question words that open a question."""
    preposition = words[0] if words and words[0] in wordlists.PREPOSITIONS else ""
    at = 1 if preposition else 0
    if words[at : at + 1] and words[at] in wordlists.ASKING_ADVERBS:
        yield Chunk(preposition, words=(words[at],)), at + 1
        if words[at] == "how" and len(words) > at + 1 and words[at + 1] not in {"many", *wordlists.AUXILIARIES}:
            yield Chunk(preposition, words=("how", words[at + 1])), at + 2
    for phrase, end in noun_phrases(words, at):
        if phrase.asks:
            yield Chunk(preposition, phrase), end
