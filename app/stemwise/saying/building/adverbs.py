"""Plans for what stands beside a verb and its persons: places, times and other single words."""

from stemwise.saying.building.kit import Kit, plan_of
from stemwise.saying.building.noun_stems import noun_senses, word_of
from stemwise.saying.building.nouns import nominals, position_words
from stemwise.saying.building.plans import Plan, best, lacking
from stemwise.saying.patterns import Way
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.trees import Chunk, NounPhrase, Person

_MOST_WORDS, _MOST_PHRASES = 3, 6
_AS_A_NOUN = 0.4
_NEEDS_NO_WORD = ("at", "in", "on")  # as in "where … at?" and "in here"


def role_of(chunk: Chunk) -> str:
    words = set(chunk.words)
    if words & wordlists.ASKING_ADVERBS or (chunk.noun and chunk.noun.asks):
        return "asking"
    if words & (wordlists.TIMES | wordlists.PERIODS):
        return "time"
    return "place" if chunk.preposition or words & wordlists.PLACES else "manner"


def adverb_words(kit: Kit, chunk: Chunk, facts: tuple[str, ...]) -> list[Plan]:
    """`facts` are the verb's tags and time, on which a word such as "when" may depend."""
    english = " ".join(chunk.words).replace("-", " ")
    preposition = "" if chunk.preposition in _NEEDS_NO_WORD else chunk.preposition
    words, found = kit.patterns.words, []
    exact = words.get(f"{preposition} {english}".strip())
    cases = [Way()] if exact or not preposition else kit.patterns.prepositions.get(preposition, ())[:1]
    for case in cases:
        for way in exact or words.get(english, ()):
            word = kit.listed(way)
            if word and set(way.only_with) <= set(facts):
                found.append(Plan((kit.tagged(word, case.tags),)) + plan_of(way))
    if found:
        least = min(plan.cost for plan in found)
        return best([plan + Plan(cost=-least) for plan in found], _MOST_WORDS)
    return best(_from_glosses(kit, english, preposition), _MOST_WORDS + 1) or [lacking([" ".join(chunk.typed())])]


def _from_glosses(kit: Kit, english: str, preposition: str) -> list[Plan]:
    found = []
    if english in wordlists.TIMES and not preposition:  # "yesterday" may be a noun
        plain = (*kit.patterns.role_tags("plain"), *kit.persons.number_tags(1))
        nouns = [(word_of(sense), plan) for sense, plan in noun_senses(kit, (english,)) if not plan.loose]
        found += [Plan((kit.tagged(word, plain),), _AS_A_NOUN) + plan for word, plan in nouns]
    for sense, plan in noun_senses(kit, tuple(english.split()), "word"):
        word = word_of(sense)._replace(tags=sense.stem.tags)
        if not preposition and not kit.categories(word).isdisjoint(kit.language.manifest.finals):
            found.append(Plan((word,)) + plan)
        else:  # a place word that takes cases
            for case in kit.patterns.prepositions.get(preposition or "at", ())[:1]:
                found.append(Plan((kit.tagged(word, case.tags),)) + plan)
    return found


def place_words(kit: Kit, preposition: str, noun: NounPhrase, subject: Person | None) -> list[Plan]:
    found = []
    for way in kit.patterns.prepositions.get(preposition.replace("-", " "), ()):
        if way.stem:
            plans = position_words(kit, noun, way, subject)
        else:
            plans = [plan for _, plan in nominals(kit, noun, way, subject)]
        found += [plan + plan_of(way) for plan in plans]
    return best(found, _MOST_PHRASES) or [lacking([preposition, *noun.typed()])]
