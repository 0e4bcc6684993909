"""From English to sayings. The sources of an answer are asked here, in the order of their evidence:

1. phrases.py: a teacher's phrases, then set phrases;
2. backwards.py: single words whose own English is exactly the text;
3. reading/ parses the text, meanings/ finds its words, and building/ plans words by the sentence patterns.

Plans are then spelt, cheapest first, until there are enough.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.grammar.model import Confidence, Reading
from stemwise.saying import wording
from stemwise.saying.backwards import Backwards
from stemwise.saying.building.kit import Kit
from stemwise.saying.building.plans import Plan, lacking
from stemwise.saying.building.sentences import sentence_plans
from stemwise.saying.meanings import typos
from stemwise.saying.meanings.persons import Persons
from stemwise.saying.meanings.templates import Templates
from stemwise.saying.meanings.vocabulary import Vocabulary
from stemwise.saying.model import Answer, Saying
from stemwise.saying.patterns import patterns_of
from stemwise.saying.phrases import Phrases
from stemwise.saying.reading import tokens, wordlists
from stemwise.saying.spelling import Speller

LONGEST_TEXT, MOST_WORDS = 200, 20
_WIDTH = 5.0  # a saying that costs this much more than the best is not offered
_EXACT = 1.0  # how far a word whose own English is the text goes before the best plan from the patterns
_NEXT = 0.05  # and how far behind that plan it goes if the patterns do not know it
_CONFIDENCES: tuple[Confidence, ...] = ("sure", "likely", "doubtful")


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
        found: dict[str, Saying] = {}
        for saying in self._sayings(text, replace(self._kit, chosen=chosen or {})):
            key = " ".join(self._language.phrasebook.key(saying.text))
            found.setdefault(key, _at_most(saying, "likely") if mended else saying)
            if len(found) >= limit:
                break
        sayings = tuple(found.values())
        return Answer(sayings, sayings[0].missing if sayings else self._unknown(text), mended)

    def _mended(self, text: str) -> tuple[str, tuple[tuple[str, str], ...]]:
        typed = [word for word in tokens.words_of(text) if word not in self._phrases.words]
        pairs = [(word, typos.mended(self._kit.vocabulary, word)) for word in dict.fromkeys(typed)]
        mended = tuple(pair for pair in pairs if pair[0] != pair[1])
        for word, meant in mended:
            text = re.sub(rf"\b{re.escape(word)}\b", meant, text, flags=re.IGNORECASE)
        return text, mended

    def _sayings(self, text: str, kit: Kit) -> Iterator[Saying]:
        if not kit.chosen:
            yield from self._phrases.sayings(text)
        pieces = self._pieces(text)
        if len(pieces) > 1:
            yield from self._one_after_another(pieces, kit)
            return
        least = None
        for plan in self._plans(text, kit):
            if least is not None and (plan.cost > least.cost + _WIDTH or len(plan.missing) > len(least.missing)):
                continue
            if saying := self._spelt(plan, text):
                least = least or plan
                yield saying

    def _pieces(self, text: str) -> list[str]:
        """Its sentences, and any set phrase that a comma parts from the rest: "Hello, how are you?"."""
        pieces = []
        for sentence in re.split(r"(?<=[.!?])\s+(?=\w)", text.strip()):
            parts = [sentence] if "(" in sentence else re.split(r"(?<=,)\s*(?=\w)", sentence)
            pieces += parts if any(map(self._phrases.sayings, parts)) else [sentence]
        return pieces

    def _one_after_another(self, pieces: list[str], kit: Kit) -> Iterator[Saying]:
        found = [(piece, next(self._sayings(piece, kit), None)) for piece in pieces]
        said = [(piece, saying) for piece, saying in found if saying]
        missing = [word for piece, saying in found for word in (saying.missing if saying else self._unknown(piece))]
        if said:
            yield Saying(
                " ".join(_ended_like(saying.text, piece) for piece, saying in said),
                " ".join(_ended_like(saying.english, piece) for piece, saying in said),
                max(
                    ["doubtful" if missing else "likely", *(each.confidence for _, each in said)],
                    key=_CONFIDENCES.index,
                ),
                tuple(word for _, saying in said for word in saying.words),
                "rule",
                tuple(missing),
                tuple(dict.fromkeys(note for _, saying in said for note in saying.notes)),
                tuple({choice.about: choice for _, saying in said for choice in saying.choices}.values()),
            )

    def _plans(self, text: str, kit: Kit) -> list[Plan]:
        text = tokens.first_reading(text)
        plain, asides = tokens.without_asides(text)
        words = tokens.grouped(tokens.words_of(plain))
        mark = "?" if "?" in text else "!" if "!" in text else ""
        plans = [plan + lacking(asides) for plan in sentence_plans(kit, words, mark) if plan.words]
        # A saying that leaves out more than it says would only mislead.
        content = [word for word in words if word not in wordlists.FUNCTION_WORDS]
        plans = [plan for plan in plans if not set(content) <= set(" ".join(plan.missing).split()) or not plan.missing]
        exact = [] if kit.chosen else self._backwards.plans(text)
        return _merged(exact, plans)

    def _spelt(self, plan: Plan, text: str) -> Saying | None:
        readings: list[Reading] = []
        for word in plan.words:
            reading = self._speller.reading(word)
            if reading is None:
                return None
            readings.append(reading)
        if len(readings) > 1 and not self._kit.patterns.sentences and any(word.role != "verb" for word in plan.words):
            return None
        confidences = [self._language.confidence(reading) for reading in readings]
        english = wording.english_of(self._language, list(zip(plan.words, readings, strict=True)))
        if (
            len(readings) > 1
            or plan.loose
            or not wording.covers(english, text)
            or any(reading.doubt or reading.odd for reading in readings)
        ):
            confidences.append("likely")
        if plan.missing:
            confidences.append("doubtful")
        doubts = [reading.doubt for reading in readings if reading.doubt]
        return Saying(
            " ".join(self._written(reading) for reading in readings),
            english,
            max(confidences, key=_CONFIDENCES.index),
            tuple((reading.word, reading) for reading in readings),
            "rule" if len(readings) > 1 else "teacher" if readings[0].teacher else "word",
            tuple(dict.fromkeys(plan.missing)),
            tuple(dict.fromkeys([*plan.notes, *doubts])),
            tuple({choice.about: choice for choice in plan.choices}.values()),
        )

    def _written(self, reading: Reading) -> str:
        is_name = reading.stem.name[:1].isupper()
        return reading.word[:1].upper() + reading.word[1:] if is_name else reading.word

    def _unknown(self, text: str) -> tuple[str, ...]:
        """With no saying: the words that the dictionary lacks, or if it has them all, all that carry meaning."""
        words = [word for word in dict.fromkeys(tokens.words_of(text)) if word not in (",", "'s")]
        content = [word for word in words if word not in wordlists.FUNCTION_WORDS]
        return tuple([word for word in content if not typos.is_known(self._kit.vocabulary, word)] or content or words)


def is_too_long(text: str) -> bool:
    return len(text) > LONGEST_TEXT or len(tokens.gist(text)) > MOST_WORDS


def _merged(exact: list[Plan], plans: list[Plan]) -> list[Plan]:
    """Exact words go first, but keep the choices and the order that the patterns found for the same words."""

    def key(plan: Plan) -> object:
        return [(w.stem.id, [affix.id for affix in w.affixes], sorted(w.tags), w.respell) for w in plan.words]

    if not exact:
        return plans
    least = min([plan.cost for plan in plans if not plan.missing], default=0.0)
    first = min(plan.cost for plan in exact)
    keys = [key(plan) for plan in plans]
    merged = list(plans)
    for plan in exact:
        cost = least + _NEXT + plan.cost - first
        if key(plan) in keys and not plans[keys.index(key(plan))].missing:
            twin = plans[keys.index(key(plan))]
            merged.append(replace(twin, cost=min(twin.cost - _EXACT, cost), loose=False))
        else:
            merged.append(replace(plan, cost=cost))
    return sorted(merged, key=lambda plan: plan.cost)


def _ended_like(text: str, piece: str) -> str:
    return text.rstrip(".,!?") + piece[-1] if piece[-1] in ".,!?" else text


def _at_most(saying: Saying, confidence: Confidence) -> Saying:
    return replace(saying, confidence=max(saying.confidence, confidence, key=_CONFIDENCES.index))


@lru_cache(maxsize=1)
def sayer_of(language: Language) -> Sayer:
    """Indexing a full dictionary takes a moment, so the last language's sayer is kept."""
    return Sayer(language)
