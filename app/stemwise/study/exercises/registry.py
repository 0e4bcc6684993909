"""Every kind of exercise, easiest first. A new kind is a module in `kinds` and a line here."""

from stemwise.study.exercises.kind import Kind
from stemwise.study.exercises.kinds import (
    assemble,
    break_down,
    choose_meaning,
    family_tree,
    fill_gap,
    fill_table,
    find_stem,
    match_pairs,
    next_step,
    transform,
    type_form,
    vocabulary,
)

_KINDS = (
    vocabulary.KIND,
    match_pairs.KIND,
    choose_meaning.KIND,
    find_stem.KIND,
    break_down.KIND,
    assemble.KIND,
    type_form.KIND,
    transform.KIND,
    fill_table.KIND,
    next_step.KIND,
    family_tree.KIND,
    fill_gap.KIND,
)

KINDS: dict[str, Kind] = {kind.name: kind for kind in _KINDS}
