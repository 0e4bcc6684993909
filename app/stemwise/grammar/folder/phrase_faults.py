"""The faults in a language's phrases that only its grammar can find."""

from collections import Counter
from collections.abc import Iterator

from stemwise.grammar.language import Language
from stemwise.grammar.model import Phrase
from stemwise.grammar.phrasebook import NO_PARTS


def phrase_faults(language: Language) -> Iterator[str]:
    phrases, folder = language.grammar.phrases, language.grammar.folder / "phrases"
    texts = {phrase.text for phrase in phrases}
    for (text, _), count in Counter((phrase.text, phrase.english) for phrase in phrases).items():
        if count > 1:
            yield f"{folder}: {text} is listed {count} times with the same English."
    for phrase in phrases:
        yield from (f"{folder}: {phrase.text}: {fault}" for fault in _wrong_analyses(language, phrase))
        for reply in phrase.replies:
            if reply not in texts:
                yield f"{folder}: {phrase.text}: the reply {reply!r} is not the text of a phrase."


def _wrong_analyses(language: Language, phrase: Phrase) -> Iterator[str]:
    if not phrase.analyses:
        return
    words = language.words_of(phrase)
    if len(words) != len(phrase.analyses):
        yield "punctuation must not stand between spaces."
        return
    for (word, reading), analysis in zip(words, phrase.analyses, strict=True):
        if analysis != NO_PARTS and reading is None:
            made = ", ".join(form.word for form in language.generate(analysis)[:4]) or "nothing"
            yield f"{analysis} gives {made}, not {word}."
