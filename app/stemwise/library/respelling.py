"""The spelling under which Stemwise shows a word or phrase that it knows, so that a recording of it will be found.

A label may be in another orthography, and a file's name cannot hold a colon even where that is a letter.
"""

from functools import cached_property

from stemwise.grammar.language import Language
from stemwise.library.keys import key_of

_NOT_IN_NAMES = ':?*"<>|/\\'
_READINGS = 3


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._lost = str.maketrans("", "", "".join(language.alphabet.characters & set(_NOT_IN_NAMES)))

    def spelling(self, text: str) -> str:
        """The text itself if that will do, and nothing if it is not known. No misspelling is mended."""
        language, key = self._language, key_of(self._language, text)
        if language.phrasebook.find(key):
            return text
        phrases = self._phrases.get(key, {})
        if len(phrases) == 1:
            return next(iter(phrases.values()))
        words = [self._word(form) for form in key.split()]
        if not (words and all(words)):
            return text if key in self._stems else ""
        return text if " ".join(words) == key else " ".join(words)

    def _word(self, form: str) -> str:
        readings = self._language.analyze(form, _READINGS if self._lost else 1, respell=False, guess=False)
        if not readings:
            return ""
        generated = (self._language.generate(each.analysis)[:1] for each in readings if self._lost)
        taught = {each.word for forms in generated for each in forms} or {readings[0].word}
        fitting = {word for word in taught if word == form or form in self._ways_to_write(word)}
        return fitting.pop() if len(fitting) == 1 else form

    def _ways_to_write(self, text: str) -> set[str]:
        language = self._language
        keys = {key_of(language, language.show(text, orthography)) for orthography in language.orthographies}
        return keys | {key.translate(self._lost) for key in keys}

    @cached_property
    def _phrases(self) -> dict[str, dict[str, str]]:
        """By each way to write them, and then by their keys."""
        language, found = self._language, dict[str, dict[str, str]]()
        for phrase in language.grammar.phrases if self._lost or len(language.orthographies) > 1 else ():
            for written in self._ways_to_write(phrase.text):
                found.setdefault(written, {})[key_of(language, phrase.text)] = phrase.text
        return found

    @cached_property
    def _stems(self) -> set[str]:
        """As a dictionary prints them, which is not always their name."""
        return {self._language.alphabet.plain(form).strip("-") for form in self._language.lexicon.by_form}
