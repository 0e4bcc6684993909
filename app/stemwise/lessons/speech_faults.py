"""What is wrong with a lesson's phrases, sentences and passages.

A teacher's words stand whatever the grammar says. A bundled lesson may use only what the grammar is sure of and the
course has taught.
"""

from collections.abc import Iterator

from stemwise.grammar.language import Language
from stemwise.lessons.model import Fault, Lesson, Said
from stemwise.lessons.speech import Speech, Utterance, Word, speech_of
from stemwise.lessons.syntax import likely_fix
from stemwise.lessons.taught import lessons_before


def speech_faults(language: Language, lesson: Lesson) -> Iterator[Fault]:
    speech, bundled = speech_of(language, lesson), lessons_before(language, lesson) is not None
    for said in lesson.phrases:
        if message := _phrase_fault(language, said, bundled):
            yield Fault(lesson.lines.get(("said", said.text), 0), message)
    lines = [("said", said.text, said) for said in lesson.said[len(lesson.phrases) :]]
    if bundled:
        filled = {
            each.text: Said(each.before + each.answers[0] + each.after, each.english) for each in lesson.sentences
        }
        lines += [("sentence", text, said) for text, said in filled.items()]
    for key, text, said in lines:
        for message, warning in _line_faults(language, speech, speech.read(said), bundled):
            yield Fault(lesson.lines.get((key, text), 0), message, warning)


def _phrase_fault(language: Language, said: Said, bundled: bool) -> str:
    found = language.phrasebook.find(said.text)
    if not found and (bundled or not said.english):
        otherwise = "Add it to the language's phrases." if bundled else "Write its meaning after a |."
        fix = likely_fix(said.text, [each.text for each in language.grammar.phrases], otherwise)
        return f"There is no phrase “{said.text}”. {fix}"
    return f"“{said.text}” is marked as uncertain." if bundled and found[0].uncertain else ""


def _line_faults(language: Language, speech: Speech, line: Utterance, bundled: bool) -> Iterator[tuple[str, bool]]:
    """Each message, and whether it is only a warning."""
    if not line.english:
        yield f"Write what “{line.text}” means after a |.", False
    for word in line.words:
        if word.fault:
            yield word.fault, False
        elif word.text and not (word.reading or word.phrase or word.is_name):
            if not bundled or " ".join(language.phrasebook.key(word.text)) not in speech.taught.words:
                yield _unknown(language, word, bundled), not bundled
        elif bundled and not word.is_name and (message := _unfit(language, speech, word)):
            yield message, False


def _unknown(language: Language, word: Word, bundled: bool) -> str:
    near = language.analyze(word.text, 1, guess=False)
    fix = f"Did you mean “{near[0].word}”?" if near else "If it is a name, write it as <Name>."
    return f"The grammar does not know “{word.text}”{'' if bundled else ', so it is kept as typed'}. {fix}"


def _unfit(language: Language, speech: Speech, word: Word) -> str:
    reading = word.reading
    if not word.text or " ".join(language.phrasebook.key(word.text)) in speech.taught.words:
        return ""
    if reading is None:
        return f"“{word.text}” has not been taught yet. Put its phrase under Phrases, here or in an earlier lesson."
    if not reading.drillable:
        return f"“{word.text}” should not be learnt. {reading.doubt or 'It makes little sense.'}"
    lacks = speech.taught.lacks(language, reading)
    return f"“{word.text}” ({reading.analysis}) has what is not taught yet: {', '.join(lacks)}." if lacks else ""
