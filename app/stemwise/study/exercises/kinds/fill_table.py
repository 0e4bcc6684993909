"""Fill in a table of one word’s forms."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from stemwise.lessons.targets import Target
from stemwise.study.exercises import hinting, one_word
from stemwise.study.exercises.asking import GAP, ask
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Blank, Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.wording import listed_form, short_gloss

NAME = "fill-table"
MOST_CELLS = 8


def _offers(material: Material) -> Iterator[Offer]:
    for number in material.asking_for(NAME):
        pool = material.pools[number]
        for forms in pool.by_base.values():
            for cells in _tables(pool, forms):
                yield Offer(NAME, cells[-1][2], partial(_make, pool, cells), (number,))


def _across(values: Sequence[dict[str, str]]) -> tuple[str, list[str | None]]:
    """The group of tags that heads the columns, if one is small enough, and its tags."""
    choices = {group: list(dict.fromkeys(v.get(group) for v in values)) for each in values for group in each}
    varying = [group for group, found in choices.items() if len(found) > 1]
    across = min(varying, key=lambda group: len(choices[group])) if len(varying) > 1 else ""
    return (across, choices[across]) if across and len(choices[across]) <= 3 else ("", [None])


def _tables(pool: Pool, targets: Sequence[Target]) -> list[list[tuple[int, int, Target]]]:
    """One word's forms in rows and columns, cut into tables that are small enough to fill in at one go."""
    tags = pool.language.tags
    values = [{tags[tag].group: tag for tag in target.tags} for target in targets]
    across, columns = _across(values)
    rows: dict[object, list[tuple[int, Target]]] = {}
    for target, value in zip(targets, values, strict=True):
        key = frozenset(tag for group, tag in value.items() if group != across)
        rows.setdefault(key, []).append((columns.index(value.get(across)) if across else 0, target))
    lines, width = list(rows.values()), len(columns)
    count = -(-len(lines) // (min(MOST_CELLS, 6 * width) // width))
    chunks = [lines[i * len(lines) // count : (i + 1) * len(lines) // count] for i in range(count)]
    cells = [[(i, j, target) for i, line in enumerate(chunk) for j, target in line] for chunk in chunks]
    return [table for table in cells if len(table) > 1]


def _make(pool: Pool, cells: Sequence[tuple[int, int, Target]]) -> Iterator[Exercise]:
    """The first cell of a larger table is filled in, as a model."""
    given = cells[0][2].reading if len(cells) > 2 and cells[0][:2] == (0, 0) else None
    blanks = tuple(Blank(pool.english(t.reading), t.forms, i, j) for i, j, t in cells[bool(given) :])
    first = cells[bool(given)][2]
    exercise = ask(pool, first, NAME, "table", "Fill in the table for")
    prompt = " + ".join(map(short_gloss, (first.stem, *first.suffixes)))
    yield replace(
        exercise, prompt=prompt, answers=tuple(b.forms[0].word for b in blanks), blanks=blanks, given=given, model=None
    )


def _prompt(asked: Asked) -> list[Line]:
    added = asked.reading.named_affixes
    named = [f"{listed_form(asked.language, each, asked.orthography)} “{each.gloss}”" for each in added]
    return [
        Line("instruction", asked.exercise.instruction),
        Line("title", one_word.start_of(asked) or asked.exercise.prompt),
        *([Line("note", "with " + " and ".join(named))] if named else []),
    ]


def _paper(asked: Asked) -> tuple[str, str]:
    exercise, given = asked.exercise, asked.exercise.given
    model = [f"{asked.language.english(given)}: {asked.show(given.word)}"] if given else []
    lines = [f"{blank.label}: {GAP}" for blank in exercise.blanks]
    question = "\n".join([f"Fill in the forms of {one_word.start_of(asked) or exercise.prompt}.", *model, *lines])
    return question, "\n".join(f"{blank.label}: {asked.show(blank.forms[0].word)}" for blank in exercise.blanks)


KIND = Kind(NAME, "Fill in a table", _offers, _prompt, _paper, one_word.check, hinting.building)
