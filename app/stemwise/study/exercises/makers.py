"""One function for each kind of exercise. Each yields nothing where its kind does not suit the word."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice

from stemwise.grammar.model import Reading
from stemwise.lessons.targets import Target
from stemwise.study.exercises.model import Blank, Exercise, Option, Response
from stemwise.study.exercises.pool import Pool, base_of, target_for
from stemwise.study.wording import short_gloss

Maker = Callable[[Pool, Target], Iterator[Exercise]]

OPTIONS = 4
MOST_CELLS = 8
_SPARE_TILES = 3


def ask(pool: Pool, target: Target, kind: str, response: Response, instruction: str, detail: str = "") -> Exercise:
    """English in, the word out: the common start of every exercise."""
    key = ":".join(filter(None, (kind, target.analysis, detail)))
    answers = tuple(form.word for form in target.forms if form.drillable)
    return Exercise(kind, key, response, instruction, pool.english(target.reading), answers, target.forms, target.stem)


def chance_for(exercise: Exercise) -> random.Random:
    """Seeded by the key, so that a teacher's preview is what the learner gets."""
    return random.Random(exercise.key)


def shuffled(options: Sequence[Option], chance: random.Random) -> tuple[Option, ...]:
    return tuple(chance.sample(options, len(options)))


def type_form(pool: Pool, target: Target) -> Iterator[Exercise]:
    yield ask(pool, target, "type-form", "type", "Type the word for")


def recall_word(pool: Pool, target: Target) -> Iterator[Exercise]:
    yield ask(pool, target, "vocabulary", "type", "Type the word for", "recall")


def recognise_word(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, "vocabulary", "choose", "What does this word mean?", "recognise")
    chance = chance_for(exercise)
    others = chance.sample(pool.targets, len(pool.targets))
    alike = sorted(others, key=lambda other: other.tags != target.tags)
    yield from _with_meanings(pool, exercise, chain(alike, _similar_words(pool, target)), chance)


def choose_meaning(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, "choose-meaning", "choose", "What does this word mean?")
    chance = chance_for(exercise)
    near, far = pool.neighbours(target, chance), pool.other_stems(target, chance)
    # With other stems alone among the options, the ending would not have to be read.
    spare = pool.untaught_neighbours(target)
    rivals = chain(near or islice(spare, 2), far, spare, _similar_words(pool, target))
    yield from _with_meanings(pool, exercise, rivals, chance)


def transform(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, "transform", "type", "Change it so that it means")
    for source in (*pool.neighbours(target, chance_for(exercise)), *pool.by_base[base_of(target)]):
        if source.reading.word not in exercise.answers and pool.english(source.reading) != exercise.prompt:
            yield replace(exercise, given=source.reading)
            return


def assemble(pool: Pool, target: Target) -> Iterator[Exercise]:
    """The spare tiles are parts as they would be with no sound change, and parts of neighbouring forms."""
    exercise = ask(pool, target, "assemble", "tiles", "Build the word for")
    chance, alphabet = chance_for(exercise), pool.language.alphabet
    needed = [part.text for part in target.reading.parts if part.text]
    if len(needed) < 2:
        return
    unchanged = [alphabet.plain(part.morpheme.form) for part in target.reading.parts if part.text]
    rivals = chain(pool.neighbours(target, chance)[:2], pool.other_stems(target, chance)[:1])
    rivals = chain(rivals, islice(pool.untaught_neighbours(target), 2))
    texts = chain(unchanged, (part.text for rival in rivals for part in rival.reading.parts))
    spare: list[str] = []
    for text in texts:
        if text and "(" not in text and text not in (*needed, *spare):
            spare.append(text)
        if len(spare) == _SPARE_TILES:
            break
    yield replace(exercise, options=shuffled([Option(text) for text in needed + spare], chance))


def break_down(pool: Pool, target: Target) -> Iterator[Exercise]:
    exercise = ask(pool, target, "break-down", "cut", "Cut this word into its parts")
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


def family_tree(pool: Pool, target: Target) -> Iterator[Exercise]:
    if target.stem.kin and pool.language.settings(target.tags).number < 2:
        yield ask(pool, target, "family-tree", "type", "Name the relative who is marked")


def tables(pool: Pool, targets: Sequence[Target]) -> list[list[tuple[int, int, Target]]]:
    """One word's forms in rows and columns, cut into tables that are small enough to fill in at one go."""
    tags = pool.language.tags
    values = [{tags[tag].group: tag for tag in target.tags} for target in targets]
    choices = {group: list(dict.fromkeys(v.get(group) for v in values)) for each in values for group in each}
    varying = [group for group, found in choices.items() if len(found) > 1]
    across = min(varying, key=lambda group: len(choices[group])) if len(varying) > 1 else ""
    across = across if across and len(choices[across]) <= 3 else ""
    rows: dict[object, list[tuple[int, Target]]] = {}
    for target, value in zip(targets, values, strict=True):
        key = frozenset(tag for group, tag in value.items() if group != across)
        rows.setdefault(key, []).append((choices[across].index(value.get(across)) if across else 0, target))
    lines, width = list(rows.values()), len(choices[across]) if across else 1
    count = -(-len(lines) // (min(MOST_CELLS, 6 * width) // width))
    chunks = [lines[i * len(lines) // count : (i + 1) * len(lines) // count] for i in range(count)]
    cells = [[(i, j, target) for i, line in enumerate(chunk) for j, target in line] for chunk in chunks]
    return [table for table in cells if len(table) > 1]


def fill_table(pool: Pool, cells: Sequence[tuple[int, int, Target]]) -> Iterator[Exercise]:
    """The first cell of a larger table is filled in, as a model."""
    given = cells[0][2].reading if len(cells) > 2 and cells[0][:2] == (0, 0) else None
    blanks = tuple(Blank(pool.english(t.reading), t.forms, i, j) for i, j, t in cells[bool(given) :])
    first = cells[bool(given)][2]
    exercise = ask(pool, first, "fill-table", "table", "Fill in the table for")
    prompt = " + ".join(map(short_gloss, (first.stem, *first.suffixes)))
    yield replace(exercise, prompt=prompt, answers=tuple(b.forms[0].word for b in blanks), blanks=blanks, given=given)


def _with_meanings(
    pool: Pool, exercise: Exercise, rivals: Iterable[Target], chance: random.Random
) -> Iterator[Exercise]:
    """Turn it round: the word is shown, with its meaning among others that it cannot have."""
    reading = exercise.forms[0]
    possible = [each for each in pool.language.analyze(reading.word, 20, respell=False, guess=False) if not each.flaw]
    taken = {exercise.prompt, *map(pool.english, possible)}
    options = [Option(exercise.prompt, reading)]
    for rival in rivals:
        meaning = pool.english(rival.reading)
        if meaning in taken or any(form.word == reading.word for form in rival.forms):
            continue
        if (
            rival.tags == reading.tags
            and rival.stem.name != reading.stem.name
            and _share_a_sense(rival.reading, reading)
        ):
            continue
        taken.add(meaning)
        options.append(Option(meaning, rival.reading))
        if len(options) == OPTIONS:
            break
    if len(options) > 1:
        yield replace(exercise, prompt=reading.word, answers=(exercise.prompt,), options=shuffled(options, chance))


def _share_a_sense(one: Reading, other: Reading) -> bool:
    senses = [{sense.strip() for sense in reading.stem.gloss.split(";")} for reading in (one, other)]
    return bool(senses[0] & senses[1])


def _similar_words(pool: Pool, target: Target) -> Iterator[Target]:
    """Wrong options for a lesson that has too few words to give its own."""
    stems = [s for s in pool.language.grammar.stems if s.stem_class == target.stem.stem_class and s.gloss]
    for stem in sorted(stems, key=lambda stem: stem.level)[:20]:
        if found := target_for(pool.language, stem, stem.tags or target.tags, target.suffixes):
            yield found
