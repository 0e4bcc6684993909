"""Set phrases, and a teacher's own, found by their English."""

import re
from collections import defaultdict

from stemwise.grammar.language import Language
from stemwise.grammar.model import Phrase
from stemwise.saying.meanings import synonyms
from stemwise.saying.model import Saying
from stemwise.saying.reading.tokens import gist

_ORIGINS = ("own", "bundled", "imported")


class Phrases:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._by_gist: dict[tuple[str, ...], list[tuple[int, str, Phrase]]] = defaultdict(list)
        own_words = [
            Phrase(s.name, s.gloss, origin="own", note=s.note)
            for s in language.user_stems
            if self._is_whole(s.stem_class) and s.origin == "own" and " " not in s.name
        ]
        for phrase in (*own_words, *language.phrases):
            for rank, sense in enumerate(phrase.english.split(";")):
                for key in {_key(sense), _key(re.sub(r"\(.*?\)", "", sense))}:
                    self._by_gist[key].append((rank, sense.strip(), phrase))
        self.words = {word for key in self._by_gist for word in key}

    def _is_whole(self, stem_class: str) -> bool:
        return stem_class == self._language.grammar.import_rules.whole_words

    def sayings(self, text: str) -> list[Saying]:
        """A teacher's first, and then a beginner's."""
        key = _key(text)
        found = self._by_gist.get(key, []) if key else []
        if "?" in text and len(key) > 1:  # "you are well?" is not "you are well"
            found = [each for each in found if "?" in each[1] or each[2].origin == "own"]
        ranked = sorted(
            found, key=lambda each: (_ORIGINS.index(each[2].origin), each[2].uncertain, each[0], each[2].level)
        )
        sayings = [self._saying(phrase, sense) for _, sense, phrase in ranked]
        return [saying for saying in sayings if self._stands(saying)]

    def _stands(self, saying: Saying) -> bool:
        """Not if a teacher has replaced or hidden one of its words: the word that is built in its place then wins."""
        readings = [reading for _, reading in saying.words if reading]
        return all(reading.teacher or self._language.corrections.allows(reading) for reading in readings)

    def _saying(self, phrase: Phrase, sense: str) -> Saying:
        own = phrase.origin == "own"
        reading = self._language.read_phrase(phrase)
        literally = self._language.literally(reading) if reading else ""
        notes = (*([f"Literally “{literally}”."] if literally else []), *filter(None, [phrase.note]))
        words = tuple(self._language.words_of(phrase))
        return Saying(
            phrase.text,
            sense,
            "likely" if phrase.uncertain else "sure",
            words,
            "teacher" if own else "phrase",
            notes=notes,
        )


def _key(text: str) -> tuple[str, ...]:
    """Words that mean the same, such as "hi" and "hello", give one key."""
    words = " ".join(gist(text)).replace("thanks", "thank you").split()
    return tuple(min(synonyms.same(word)) for word in words)
