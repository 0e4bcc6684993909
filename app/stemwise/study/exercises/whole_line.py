"""What the exercises on a phrase or a whole sentence have in common."""

import random
import re
from collections.abc import Iterable
from dataclasses import replace

from stemwise.grammar.language import Language
from stemwise.lessons.speech import Utterance
from stemwise.study.exercises import hinting
from stemwise.study.exercises.asking import OPTIONS, chance_for, lettered, shuffled
from stemwise.study.exercises.kind import Asked
from stemwise.study.exercises.model import Exercise, Line, Option, Response
from stemwise.study.grading import Verdict
from stemwise.study.grading.sentences import judge_sentence, words_of
from stemwise.study.grading.typed import levelled, spellings_of
from stemwise.study.skills import SkillId

_STOPS = ".!?"


def ask(kind: str, way: str, said: Utterance, response: Response, instruction: str, skill: SkillId) -> Exercise:
    """English in, the line out."""
    answers, key = (said.text, *said.also), f"{kind}:{said.text}:{way}"
    return Exercise(kind, key, response, instruction, said.english, answers, said=said, skills=(skill,))


def with_meanings(language: Language, exercise: Exercise, others: Iterable[Utterance]) -> list[Exercise]:
    """Turn it round: the line is shown, with its meaning among others."""
    said, chance = line_of(exercise), chance_for(exercise)
    wrong = [
        Option(each.english, why_not=f"that would be “`{each.text}`”")
        for each in rivals(language, said, others, chance)
    ]
    options = shuffled([Option(said.english), *wrong], chance)
    return [replace(exercise, prompt=said.text, answers=(said.english,), options=options)] if wrong else []


def with_lines(language: Language, exercise: Exercise, others: Iterable[Utterance]) -> list[Exercise]:
    """The line is chosen from among others."""
    said, chance = line_of(exercise), chance_for(exercise)
    wrong = [Option(each.text, why_not=f"it means “{each.english}”") for each in rivals(language, said, others, chance)]
    options = shuffled([Option(said.text), *wrong], chance)
    return [replace(exercise, answers=(said.text,), options=options, native_options=True)] if wrong else []


def rivals(language: Language, said: Utterance, others: Iterable[Utterance], chance: random.Random) -> list[Utterance]:
    """Lines that cannot mean the same. Those that share most English come first, so that all of it has to be read."""
    words = _english_words(said.english)

    def unlikeness(other: Utterance) -> tuple[bool, float]:
        stands_out = (other.text[-1] in _STOPS) != (said.text[-1] in _STOPS)  # a bare word among sentences
        return stands_out, chance.random() - len(words & _english_words(other.english))

    ranked = sorted(others, key=unlikeness)
    chosen, taken = [], _marks(language, said)
    own = set(language.phrasebook.key(said.text))
    for other in ranked:
        theirs = set(language.phrasebook.key(other.text))
        if theirs <= own or own <= theirs:
            continue  # a part of the right line, or more than it, is not wrong enough
        if taken.isdisjoint(marks := _marks(language, other)):
            taken |= marks
            chosen.append(other)
        if len(chosen) == OPTIONS - 1:
            break
    return chosen


def _english_words(english: str) -> set[str]:
    return set(re.findall(r"\w+", english.lower()))


def _marks(language: Language, said: Utterance) -> set[tuple[str, ...]]:
    """Two lines that share one of these say the same: their words in any order, or a sense."""
    senses = [said.english, *(said.phrase.english.split("; ") if said.phrase else ())]
    bare = (re.sub(r"\(.*?\)", "", sense.lower()) for sense in senses)
    return {("", *sorted(language.phrasebook.key(said.text))), *(tuple(re.findall(r"\w+", each)) for each in bare)}


def line_of(exercise: Exercise) -> Utterance:
    assert exercise.said
    return exercise.said


def shows_the_line(exercise: Exercise) -> bool:
    return exercise.response == "choose" and not exercise.native_options


def prompt(asked: Asked) -> list[Line]:
    exercise, said = asked.exercise, line_of(asked.exercise)
    instruction = Line("instruction", exercise.instruction)
    if shows_the_line(exercise):
        return [instruction, Line("word", asked.show(said.text)), Line("media", said.text)]
    return [instruction, Line("english", said.english)]


def choices(asked: Asked) -> str:
    """For paper, on a line of their own."""
    exercise = asked.exercise
    texts = [each.text if shows_the_line(exercise) else asked.show(each.text) for each in exercise.options]
    if exercise.response == "order":
        return f"\nUse some of these: {', '.join(texts)}"
    return f"\n{lettered(texts)}" if texts else ""


def paper(asked: Asked) -> tuple[str, str]:
    said = line_of(asked.exercise)
    if shows_the_line(asked.exercise):
        return f"What does this mean? {asked.show(said.text)}{choices(asked)}", said.english
    return f"How do you say this? “{said.english}”{choices(asked)}", asked.answer


def check(asked: Asked, given: str) -> Verdict:
    exercise, language = asked.exercise, asked.language
    if exercise.response == "choose":
        return check_choice(asked, given)
    if levelled(language, given) in spellings_of(language, exercise.answers, asked.orthography):
        return Verdict(True, "Right.")
    return judge_sentence(language, line_of(exercise), given, asked.orthography)


def check_choice(asked: Asked, given: str) -> Verdict:
    if given in asked.exercise.answers:
        return Verdict(True, "Right.")
    why = next((option.why_not for option in asked.exercise.options if option.text == given), "")
    message = f"Not that one: {asked.prose(why)}" if why else "Not that one"
    return Verdict(False, message if message.rstrip("”")[-1] in ".!?" else f"{message}.", "unknown")


def hints(asked: Asked, typed: str) -> list[str]:
    exercise, said = asked.exercise, line_of(asked.exercise)
    words = words_of(said)
    if exercise.response == "choose":
        glossed = [word for word in words[:-1] if word.gloss and not word.phrase] if shows_the_line(exercise) else []
        return [f"{asked.show(word.text)} is “{word.gloss}”." for word in glossed[:2]]
    if said.is_set or not all(word.reading for word in words):
        return hinting.spelling(asked, typed, asked.show(said.text).rstrip(".!?"))
    have = levelled(asked.language, typed).split()
    left = [w for w in words if set(have).isdisjoint(spellings_of(asked.language, [w.text], asked.orthography))]
    if not left:
        return ["You have every word that you need. Check their order, and that there are no others."]
    needed = ", ".join(f"“{word.gloss}”" for word in left)
    plan = (
        f"You {'still ' if len(left) < len(words) else ''}need {'a word' if len(left) == 1 else 'words'} for {needed}."
    )
    start = hinting.spelling(asked, have[-1] if have else "", asked.show(left[0].text).lower())
    return [*([plan] if len(words) > 1 else []), *(f"“{left[0].gloss}”: {hint}" for hint in start)]
