"""Choose what was heard, tell it from a close word, or type it. These join a lesson when there is sound for it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD
from stemwise.study.exercises import hinting
from stemwise.study.exercises.asking import OPTIONS, chance_for, lettered, shuffled
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line, Option, Response
from stemwise.study.exercises.spoken import Spoken, heard_in
from stemwise.study.grading import Verdict
from stemwise.study.grading.typed import levelled, misspelt, spellings_of

Maker = Callable[[Language, Spoken, Sequence[Spoken]], Iterator[Exercise]]

_CHOOSE, _PAIR, _TYPE = "listen-choose", "listen-pair", "listen-type"
_CLOSE = 2  # letters changed
_MOST_TYPED = 3  # words


def _offers(name: str, make: Maker, material: Material) -> Iterator[Offer]:
    heard, spoken = heard_in(material)
    for each in heard:
        make_it = partial(make, material.language, each, spoken)
        yield Offer(name, each.target, make_it, skills=(each.skill,), later=name == _TYPE)


def _ask(name: str, heard: Spoken, response: Response, instruction: str) -> Exercise:
    target = heard.target
    return Exercise(
        name,
        f"{name}:{heard.text}",
        response,
        instruction,
        instruction,  # the question is the sound
        (heard.text,),
        (target.reading,) if target else (),
        target.stem if target else None,
        native_options=True,
        skills=(heard.skill,),
        meaning=heard.english,
    )


def _choose(language: Language, heard: Spoken, spoken: Sequence[Spoken]) -> Iterator[Exercise]:
    exercise = _ask(_CHOOSE, heard, "choose", "Listen, and choose what you heard")
    chance = chance_for(exercise)
    others = [each for each in chance.sample(spoken, len(spoken)) if _sounds_different(language, heard, each.text)]
    others.sort(key=lambda each: (" " in each.text) != (" " in heard.text))
    options = [Option(each.text, why_not=each.english) for each in (heard, *others[: OPTIONS - 1])]
    if others:
        yield replace(exercise, options=shuffled(options, chance))


def _pair(language: Language, heard: Spoken, spoken: Sequence[Spoken]) -> Iterator[Exercise]:
    """The other word is one of the lesson's or, failing that, a real word that is one slip away."""
    split = language.alphabet.split_word
    letters = split(levelled(language, heard.text))

    def distance(option: Option) -> int:
        return Levenshtein.distance(letters, split(levelled(language, option.text)))

    def close(options: list[Option]) -> list[Option]:
        most = min(_CLOSE, len(letters) // 3)
        return [each for each in options if distance(each) <= most and _sounds_different(language, heard, each.text)]

    rivals = close([Option(each.text, why_not=each.english) for each in spoken])
    if not rivals and heard.target:
        near = [each for each in language.near(heard.text) if language.confidence(each) == "sure"]
        others = [each for each in near if each.analysis != heard.target.reading.analysis]
        rivals = close([Option(each.word, why_not=language.english(each)) for each in others])
    if rivals:
        exercise = _ask(_PAIR, heard, "choose", "These two sound alike. Which did you hear?")
        yield replace(exercise, options=shuffled([Option(heard.text), min(rivals, key=distance)], chance_for(exercise)))


def _type(language: Language, heard: Spoken, spoken: Sequence[Spoken]) -> Iterator[Exercise]:
    if len(heard.text.split()) <= _MOST_TYPED:
        yield _ask(_TYPE, heard, "type", "Listen, and type what you heard")


def _sounds_different(language: Language, heard: Spoken, other: str) -> bool:
    """Not the same words, another spelling of the same form, or a word that is said the same."""
    if levelled(language, other) == levelled(language, heard.text):
        return False
    if heard.target and any(form.word == other for form in heard.target.forms):
        return False
    said = [language.pronounce(text) if " " not in text else None for text in (heard.text, other)]
    return not (said[0] and said[1] and said[0].text == said[1].text)


def _prompt(asked: Asked) -> list[Line]:
    return [Line("instruction", asked.exercise.instruction), Line("sound", asked.exercise.answers[0])]


def _paper(asked: Asked) -> tuple[str, str]:
    options = lettered(asked.show(option.text) for option in asked.exercise.options)
    return f"{asked.exercise.instruction}\n{options}".strip(), asked.answer


def _check_choice(asked: Asked, given: str) -> Verdict:
    if given in asked.exercise.answers:
        return _right(asked)
    meaning = next((option.why_not for option in asked.exercise.options if option.text == given), "")
    return Verdict(False, f"Not that one{f', which is “{meaning}”' if meaning else ''}. Listen again.", "unknown")


def _check_typed(asked: Asked, given: str) -> Verdict:
    language, exercise = asked.language, asked.exercise
    typed, spellings = levelled(language, given), spellings_of(language, exercise.answers, asked.orthography)
    if typed in spellings:
        return _right(asked)
    wrong = Verdict(False, "That is not what was said. Try it slowly.", "unknown", typed=typed[:LONGEST_WORD])
    return misspelt(language, typed, spellings) or wrong


def _right(asked: Asked) -> Verdict:
    """One word is shown with its meaning afterwards in any case."""
    meaning = "" if asked.exercise.forms else asked.exercise.meaning
    return Verdict(True, f"Right: “{meaning}”" if meaning else "Right.")


def _hints(asked: Asked, typed: str) -> list[str]:
    meaning = [f"It means “{asked.exercise.meaning}”"] if asked.exercise.meaning else []
    return meaning + (hinting.spelling(asked, typed) if asked.exercise.response == "type" else [])


def _kind(name: str, title: str, make: Maker, check: Callable[[Asked, str], Verdict]) -> Kind:
    offers = partial(_offers, name, make)
    return Kind(name, title, offers, _prompt, _paper, check, _hints, named=False, by_heart=True)


CHOOSE = _kind(_CHOOSE, "Choose what you heard", _choose, _check_choice)
PAIR = _kind(_PAIR, "Tell two close words apart", _pair, _check_choice)
TYPE = _kind(_TYPE, "Type what you heard", _type, _check_typed)
