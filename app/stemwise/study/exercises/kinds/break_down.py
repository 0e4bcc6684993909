"""Cut a word into its parts, then give each part its meaning."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from stemwise.grammar.language import Language
from stemwise.grammar.model import Part
from stemwise.lessons.targets import Target
from stemwise.study.exercises.asking import ask, chance_for, shuffled
from stemwise.study.exercises.kind import Asked, Kind, each_form
from stemwise.study.exercises.model import SEPARATOR, Exercise, Line, Option
from stemwise.study.exercises.pool import Pool
from stemwise.study.grading import Verdict
from stemwise.study.skills import AFFIX, ENDING
from stemwise.study.wording import listed_form, part_name, written_parts

NAME = "break-down"


def _make(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, NAME, "cut", "Cut this word into its parts")
    chance, reading = chance_for(exercise), target.reading
    parts = [part for part in reading.parts if part.text]
    if len(parts) < 2 or not all(part.gloss for part in parts):
        return
    meanings = [part.gloss for part in parts]
    rivals = pool.neighbours(target, chance)[:1] + pool.other_stems(target, chance)[:1]
    texts = {part.text for part in parts}
    meanings += [p.gloss for rival in rivals for p in rival.reading.parts if p.text and p.text not in texts and p.gloss]
    options = [Option(meaning) for meaning in list(dict.fromkeys(meanings))[: len(parts) + 2]]
    answers = ("-".join(part.text.strip("-") for part in parts),)
    yield replace(exercise, prompt=reading.word, answers=answers, options=shuffled(options, chance))


def _prompt(asked: Asked) -> list[Line]:
    return [Line("instruction", asked.exercise.instruction), Line("example", asked.word(asked.reading), asked.english)]


def _paper(asked: Asked) -> tuple[str, str]:
    question = f"Cut {asked.show(asked.reading.word)}, “{asked.english}”, into its parts, and say what each means."
    return question, " + ".join(f"{text} “{part.gloss}”" for text, part in _parts(asked))


def _parts(asked: Asked) -> list[tuple[str, Part]]:
    return written_parts(asked.language, asked.reading, asked.orthography)


def _check(asked: Asked, given: str) -> Verdict:
    parts, pieces = _parts(asked), given.split(SEPARATOR)
    return _meanings(parts, pieces) if asked.question else _cuts(asked.language, parts, pieces, asked.orthography)


def _hints(asked: Asked, typed: str) -> list[str]:
    parts = _parts(asked)
    if asked.question:
        return [f"{text} is the {asked.language.kind_name(part.morpheme, 'stem')}." for text, part in parts[:1]]
    order = ", then ".join(f"“{part.gloss}”" for _, part in parts)
    return [f"It has {len(parts)} parts.", f"In order, they mean {order}."]


def _cuts(language: Language, parts: Sequence[tuple[str, Part]], pieces: Sequence[str], orthography: str) -> Verdict:
    cuts = list(accumulate(map(len, pieces)))[:-1]
    places = [_cut_places(language, parts, at, orthography) for at in range(1, len(parts))]
    if len(cuts) == len(places) and all(cut in place for cut, place in zip(cuts, places, strict=True)):
        return Verdict(True, "Right. Now say what each part means.")
    count = "" if len(cuts) == len(places) else f"This word has {len(parts)} parts, and you made {len(pieces)}. "
    missed = next((at for at, place in enumerate(places) if not place.intersection(cuts)), None)
    advice = "" if missed is None else f"Look for where {part_name(language, parts[missed][1])} ends."
    return Verdict(False, f"{count}{advice}".strip(), "unknown")


def _cut_places(language: Language, parts: Sequence[tuple[str, Part]], at: int, orthography: str) -> set[int]:
    """A letter that a rule has added or changed at a join may fairly be counted to either side."""
    exact = sum(len(text) for text, _ in parts[:at])
    places = {exact}
    for (text, part), edge, direction in ((parts[at - 1], -1, -1), (parts[at], 0, 1)):
        letters = language.alphabet.split_word(text)
        listed = listed_form(language, part.morpheme, orthography).strip("-")
        own = text in listed or (listed.endswith(letters[edge]) if edge else listed.startswith(letters[edge]))
        if len(letters) > 1 and (not own or letters[edge] == "-"):
            places.add(exact + direction * len(letters[edge]))
    return places


def _meanings(parts: Sequence[tuple[str, Part]], given: Sequence[str]) -> Verdict:
    padded = [*given, *[""] * len(parts)]
    wrong = [(text, meaning) for (text, part), meaning in zip(parts, padded, strict=False) if meaning != part.gloss]
    if not wrong:
        return Verdict(True, "Right.")
    sentences = [f"{text} is not “{meaning}”." if meaning else f"{text} needs a meaning." for text, meaning in wrong]
    return Verdict(False, " ".join(sentences), "unknown")


KIND = Kind(NAME, "Break a word down", each_form(NAME, _make), _prompt, _paper, _check, _hints, (AFFIX, ENDING))
