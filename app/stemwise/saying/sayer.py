"""From English to sayings. The sources of an answer are asked here, in the order of their evidence:

1. phrases.py: a teacher's phrases, then set phrases;
2. backwards.py: single words whose own English is exactly the text;
3. reading/ parses the text, meanings/ finds its words, and building/ plans words by the sentence patterns.

spelling.py then spells the plans, cheapest first, until there are enough.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.saying.backwards import Backwards
from stemwise.saying.building.kit import Kit
from stemwise.saying.building.plans import Plan, lacking
from stemwise.saying.building.sentences import sentence_plans
from stemwise.saying.meanings import typos
from stemwise.saying.meanings.persons import Persons
from stemwise.saying.meanings.templates import Templates
from stemwise.saying.meanings.vocabulary import Vocabulary
from stemwise.saying.model import Answer, Saying, least_sure
from stemwise.saying.patterns import patterns_of
from stemwise.saying.phrases import Phrases
from stemwise.saying.reading import tokens, wordlists
from stemwise.saying.spelling import Speller

LONGEST_TEXT, MOST_WORDS = 200, 20
_WIDTH = 5.0  # a saying that costs this much more than the best is not offered
# A saying without these would say the opposite.
_TURN_ROUND = {"not", "no", "never", "no longer", "without", "nobody", "nothing", "none", "neither", "hardly"}
_MOST_TRIES = 40  # plans to spell
_EXACT = 1.0  # how far a word whose own English is the text goes before the best plan from the patterns
_NEXT = 0.05  # and how far behind that plan it goes if the patterns do not know it


class Sayer:
    def __init__(self, language: Language) -> None:
        self._language = language
        vocabulary = Vocabulary(language)
        patterns = patterns_of(language.grammar)
        self._kit = Kit(language, patterns, vocabulary, Templates(language.grammar), Persons(language.tags))
        self._phrases, self._backwards = Phrases(language), Backwards(language, vocabulary)
        self._speller = Speller(language)

    def say(self, text: str, limit: int = 5, chosen: Mapping[str, str] | None = None) -> Answer:
        """`chosen` answers the choices of an earlier saying: {"we": "two"}."""
        if is_too_long(text):
            raise StemwiseError(
                f"That is too long to say: use at most {MOST_WORDS} words and {LONGEST_TEXT} characters."
            )
        text, mended = self._mended(text)
        found: dict[tuple[str, ...], Saying] = {}
        for saying in self._sayings(text, replace(self._kit, chosen=chosen or {})):
            confidence = least_sure([saying.confidence, "likely" if mended else "sure"])
            found.setdefault(self._language.phrasebook.key(saying.text), replace(saying, confidence=confidence))
            if len(found) >= limit:
                break
        sayings = tuple(found.values())
        return Answer(sayings, sayings[0].missing if sayings else self._unknown(text), mended)

    def _mended(self, text: str) -> tuple[str, tuple[tuple[str, str], ...]]:
        names = (
            {word.lower() for word in re.findall(r"(?<=[a-z] )[A-Z][a-z]+", text)} if text != text.title() else set()
        )
        typed = [word for word in tokens.words_of(text) if word not in self._phrases.words and word not in names]
        pairs = [(word, typos.mended(self._kit.vocabulary, word)) for word in dict.fromkeys(typed)]
        mended = tuple(pair for pair in pairs if pair[0] != pair[1])
        for word, meant in mended:
            text = re.sub(rf"\b{re.escape(word)}\b", meant, text, flags=re.IGNORECASE)
        return text, mended

    def _sayings(self, text: str, kit: Kit) -> Iterator[Saying]:
        phrases = self._phrases.sayings(text)
        if not kit.chosen:
            yield from phrases
        pieces = self._pieces(text)
        if len(pieces) > 1:
            yield from self._one_after_another(pieces, kit)
            return
        # Word for word, "good morning" is a morning that is good. Beside a set phrase, only the sure is offered.
        yield from (each for each in self._built(text, kit) if each.confidence == "sure" or not phrases or kit.chosen)

    def _built(self, text: str, kit: Kit) -> Iterator[Saying]:
        first, tried = None, set()
        for plan in self._plans(text, kit)[:_MOST_TRIES]:
            if first and (plan.cost > first.cost + _WIDTH or len(plan.missing) > len(first.missing)):
                continue
            if plan.words in tried:
                continue
            tried.add(plan.words)
            if saying := self._speller.saying(plan, text):
                first = first or plan
                yield saying

    def _pieces(self, text: str) -> list[str]:
        """Its sentences, and any set phrase that a comma parts from the rest: "Hello, how are you?"."""
        pieces = []
        for sentence in re.split(r"(?<=[.!?])\s+(?=\w)", text.strip()):
            parts = [sentence] if "(" in sentence else re.split(r"(?<=,)\s*(?=\w)", sentence)
            is_list = all(len(part.split()) == 1 for part in parts)
            pieces += parts if is_list or (len(parts) > 1 and any(map(self._phrases.sayings, parts))) else [sentence]
        return pieces

    def _one_after_another(self, pieces: list[str], kit: Kit) -> Iterator[Saying]:
        found = [(piece, self._first(piece, kit)) for piece in pieces]
        said = [(piece, saying) for piece, saying in found if saying]
        missing = [word for piece, saying in found for word in (saying.missing if saying else self._unknown(piece))]
        if said:
            yield Saying(
                " ".join(_ended_like(saying.text, piece) for piece, saying in said),
                " ".join(_ended_like(saying.english, piece) for piece, saying in said),
                least_sure(["doubtful" if missing else "likely", *(saying.confidence for _, saying in said)]),
                tuple(word for _, saying in said for word in saying.words),
                "rule",
                tuple(missing),
                tuple(dict.fromkeys(note for _, saying in said for note in saying.notes)),
                tuple({choice.about: choice for _, saying in said for choice in saying.choices}.values()),
            )

    def _first(self, piece: str, kit: Kit) -> Saying | None:
        return next(iter(self._phrases.sayings(piece) or self._built(piece, kit)), None)

    def _plans(self, text: str, kit: Kit) -> list[Plan]:
        text = tokens.first_reading(text)
        plain, asides = tokens.without_asides(text)
        words = tokens.grouped(tokens.words_of(plain))
        mark = "?" if "?" in text else "!" if "!" in text else ""
        plans = [plan + lacking(asides) for plan in sentence_plans(kit, words, mark) if plan.words]
        # A saying that leaves out all that carries meaning would only mislead.
        content = {word for word in words if word not in wordlists.FUNCTION_WORDS}
        plans = [plan for plan in plans if not plan.missing or not content <= set(" ".join(plan.missing).split())]
        plans = [plan for plan in plans if _TURN_ROUND.isdisjoint(plan.missing)]
        is_reworded = any(age in words and age not in text.lower() for age in ("older", "younger"))  # "little brother"
        exact = [] if kit.chosen or is_reworded else self._backwards.plans(text)
        is_infinitive = len(words) > 1 and words[0] == "to" and kit.vocabulary.is_verb(words[1])
        # For "to carry", the patterns only make do with "he/she is carrying".
        return [*sorted(exact, key=lambda plan: plan.cost), *plans] if is_infinitive else _merged(exact, plans)

    def _unknown(self, text: str) -> tuple[str, ...]:
        """With no saying: the words that the dictionary lacks, or if it has them all, all that carry meaning."""
        words = [word for word in dict.fromkeys(tokens.words_of(text)) if word not in (",", "'s")]
        content = [word for word in words if word not in wordlists.FUNCTION_WORDS - _TURN_ROUND]
        return tuple([word for word in content if not typos.is_known(self._kit.vocabulary, word)] or content or words)


def is_too_long(text: str) -> bool:
    return len(text) > LONGEST_TEXT or len(text.split()) > MOST_WORDS or len(tokens.gist(text)) > 2 * MOST_WORDS


def _merged(exact: list[Plan], plans: list[Plan]) -> list[Plan]:
    """Exact words go first, but keep the choices and the order that the patterns found for the same words."""

    def key(plan: Plan) -> object:
        return tuple((w.stem.id, w.affixes, frozenset(w.tags), w.respell) for w in plan.words)

    def parts(plan: Plan) -> object:
        return tuple((w.stem.id, frozenset(w.affixes), frozenset(w.tags)) for w in plan.words)

    twins = {key(plan): plan for plan in reversed(plans) if not plan.missing} if exact else {}
    least = min((plan.cost for plan in twins.values()), default=0.0)
    first = min((plan.cost for plan in exact), default=0.0)
    merged = list(plans)
    # English does not show the order of suffixes, so the patterns' order is trusted over any other.
    ordered = {parts(plan) for plan in exact if key(plan) in twins}
    for plan in (plan for plan in exact if key(plan) in twins or parts(plan) not in ordered):
        cost = least + _NEXT + plan.cost - first
        if twin := twins.get(key(plan)):
            merged.append(replace(twin, cost=min(twin.cost - _EXACT, cost), loose=False))
        else:
            merged.append(replace(plan, cost=cost))
    return sorted(merged, key=lambda plan: plan.cost)


def _ended_like(text: str, piece: str) -> str:
    return text.rstrip(".,!?") + piece[-1] if piece[-1] in ".,!?" else text


@lru_cache(maxsize=1)
def sayer_of(language: Language) -> Sayer:
    """Indexing a full dictionary takes a moment, so the last language's sayer is kept."""
    return Sayer(language)
