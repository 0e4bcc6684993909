"""A dictionary's word is better evidence than parts that happen to spell it, even where the parts are commoner."""

from collections.abc import Callable, Iterable

from stemwise.fst.lattice import START, Lattice
from stemwise.grammar.analysis.confidence import is_cited_noun, needs_evidence, rated
from stemwise.grammar.analysis.derived import added_suffixes
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Morpheme, Phrase, Reading
from stemwise.grammar.phrasebook import Phrasebook
from stemwise.grammar.readings import make_reading
from stemwise.grammar.shortcuts import replace


def may_be_listed(grammar: Grammar, best: Reading, lattice: Lattice) -> bool:
    """Whether the parts leave room for doubt, and the word begins with some other stem too."""
    if best.whole or not needs_evidence(grammar, best):
        return False
    if best.confidence == "sure" and not is_cited_noun(grammar, best):
        return False
    return any(edge.stem and "".join(edge.stem) != best.stem.form for edge in lattice.get(START, ()))


def with_listed_word(grammar: Grammar, readings: list[Reading], plain: Iterable[Reading]) -> list[Reading]:
    """The best reading takes the meaning of a listed word made of the same parts. If doubtful, it gives way to any."""
    best, *others = readings
    for listed in (rated(grammar, each) for each in plain):
        if listed.confidence != "sure" or listed.word != best.word:
            continue
        if best.confidence != "doubtful" and added_suffixes(listed.morphemes, best.morphemes):
            return [replace(best, whole=listed, confidence="likely" if best.doubt else "sure"), *others]
        if best.confidence == "doubtful":
            return [replace(listed, cost=best.cost), *(each for each in readings if each.analysis != listed.analysis)]
    return readings


def with_added_words(
    grammar: Grammar, phrasebook: Phrasebook, reading: Reading, read: Callable[[Phrase], Reading | None]
) -> Reading | None:
    """A word keeps its own meaning when "and" or "they say" is added to it."""
    added = [part for part in reading.parts if part.morpheme.kind == "enclitic" and part.morpheme.name]
    if not added or reading.flaw or tuple(added) != reading.parts[-len(added) :]:
        return None
    inner = reading.parts[: -len(added)]
    text = "".join(part.text for part in inner)
    phrases = phrasebook.find(text) or phrasebook.with_parts([part.morpheme for part in inner])
    listed = read(phrases[0]) if phrases else None
    if listed is None or listed.doubt or not listed.phrase:
        return None

    def with_added(morphemes: list[Morpheme], texts: list[str]) -> Reading:
        every = [*morphemes, *(part.morpheme for part in added)]
        return make_reading(grammar, every, [*texts, *(part.text for part in added)], cost=reading.cost)

    whole = with_added([phrasebook.stem_of(listed.phrase)], [text])
    if listed.word != text:
        return replace(reading, whole=whole, confidence="sure")
    opened = with_added(list(listed.morphemes), [part.text for part in listed.parts])
    return replace(opened, whole=whole if len(listed.parts) > 1 else None, odd=False)
