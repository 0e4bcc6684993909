"""Predict the next step of a derivation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.language import Language
from stemwise.grammar.model import Step
from stemwise.grammar.readings import share_out
from stemwise.grammar.rules.explain import FINISH, TEACHER, hyphenate
from stemwise.lessons.targets import Target
from stemwise.study.exercises.makers import OPTIONS, ask, chance_for, shuffled
from stemwise.study.exercises.model import Exercise, Option
from stemwise.study.exercises.pool import Pool

_BRACKET = re.compile(r"\(([^()]*)\)")


def next_step(pool: Pool, target: Target) -> Iterator[Exercise]:
    language = pool.language
    steps = language.explain(target.reading)
    for number, step in enumerate(steps, 1):
        before, after = hyphenate(step.before_parts), hyphenate(step.after_parts)
        # A word in which nothing changes is asked too, or "no change" could always be ruled out.
        plain = len(steps) == 1 and step.rule == FINISH and len(step.before_parts) > 1
        if not plain and (step.rule in (FINISH, TEACHER) or _joined(before) == _joined(after)):
            continue
        step = replace(step, why="No rule changes anything in this word.") if plain else step
        exercise = ask(pool, target, "next-step", "choose", "What is the next step?", str(number))
        chance = chance_for(exercise)
        # A learner cannot know the order of the rules, so nothing that leads towards a right form may be called wrong.
        words = [_joined(form.word) for form in target.forms] + [_joined(later.after) for later in steps[number - 1 :]]
        wrong: dict[str, Option] = {}
        for option in _rivals(language, step):
            text = _joined(option.text)
            nearer = Levenshtein.distance(text, words[0]) < Levenshtein.distance(_joined(before), words[0])
            later = number < len(steps) - 1 and nearer and not option.why_not
            if text and text not in words and not later:
                wrong.setdefault(text, option)
        if wrong:
            options = shuffled([Option(after), *list(wrong.values())[: OPTIONS - 1]], chance)
            yield replace(exercise, prompt=before, answers=(after,), options=options, step=step)


def _rivals(language: Language, step: Step) -> Iterator[Option]:
    """Other things that might happen at the place that changes, the likeliest first."""
    old, new = step.before_parts, step.after_parts
    if step.tableau:
        for rival in step.tableau.candidates:
            if rival.lost_on is not None:
                yield Option(hyphenate(share_out(rival.word, new)), why_not=step.tableau.constraints[rival.lost_on][1])
    at = next((i for i, (was, now) in enumerate(zip(old, new, strict=False)) if was != now), _last_base(old))
    bracket = _BRACKET.search(old[at])
    if bracket and old[at].count("(") > new[at].count("("):
        for choice in ("", *bracket[1].split("/")):
            yield _changed(old, at, _BRACKET.sub(choice, old[at], count=1))
        return
    yield Option(hyphenate(old))
    split = language.alphabet.split_word
    letters, changed = split(old[at]), split(new[at])
    place = next((i for i, (a, b) in enumerate(zip(letters, changed, strict=False)) if a != b), len(changed))
    place = min(place, len(letters) - 1)
    if len(letters) > 1 and not bracket:
        yield _changed(old, at, "".join(letters[:place] + letters[place + 1 :]))
    following = next((i for i in range(at + 1, len(old)) if old[i]), None)
    if following is not None and len(rest := split(old[following])) > 1 and "(" not in old[following]:
        yield _changed(old, following, "".join(rest[1:]))
    if at and len(earlier := split(old[at - 1])) > 1 and "(" not in old[at - 1]:
        yield _changed(old, at - 1, "".join(earlier[:-1]))
    if letters and not bracket:
        for letter in _confusable(language, changed[place] if place < len(changed) else letters[place]):
            yield _changed(old, at, "".join([*letters[:place], letter, *letters[place + 1 :]]))


def _last_base(parts: Sequence[str]) -> int:
    """The part before the last join."""
    return [at for at, part in enumerate(parts) if part][-2:][0]


def _confusable(language: Language, letter: str) -> list[str]:
    """What people write for this letter, and what they write it for."""
    mistypes = language.manifest.mistypes
    found = [*mistypes.get(letter, ()), *(typed for typed, meant in mistypes.items() if letter in meant)]
    return [other for other in found if other in language.alphabet.letters]


def _changed(parts: Sequence[str], at: int, text: str) -> Option:
    return Option(hyphenate([*parts[:at], text, *parts[at + 1 :]]))


def _joined(text: str) -> str:
    return text.replace("-", "")
